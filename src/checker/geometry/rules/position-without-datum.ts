import type { GeometryRule } from "../rule.js";

export const positionWithoutDatum: GeometryRule = {
  severity: "warning",
  summary: "One feature has a position, but nothing to be located from.",
  reason: "Without datums, a position holds only the features of a pattern to each other.",
  wrong: `hole pin = Ø10 H9 { position Ø0.1 }`,
  right: `hole pin = 2x Ø10 H9 { position Ø0.1 }`,
  frame({ frame, feature }, flag) {
    if (
      frame.characteristic !== "position" ||
      frame.datums.length > 0 ||
      frame.above ||
      feature?.count !== 1 ||
      frame.note !== undefined
    )
      return;
    const hasPartner = feature.part.features.some(
      (other) =>
        other !== feature &&
        other.frames.some(({ characteristic, datums }) => characteristic === "position" && datums.length === 0),
    );
    if (!hasPartner)
      flag(
        frame,
        `\`${feature.name}\` is one feature, and its position has no datum`,
        "add the datums, or the count of the pattern",
      );
  },
};
