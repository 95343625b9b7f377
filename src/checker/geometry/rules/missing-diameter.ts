import type { GeometryRule } from "../rule.js";

export const missingDiameter: GeometryRule = {
  severity: "warning",
  summary: "The position or coaxiality of a round feature has no Ø.",
  reason:
    "Without it, the zone holds the axis in one direction only. Two such frames, or a note that gives the " +
    "direction, are taken as meant.",
  wrong: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { position 0.1 | A }`,
  right: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { position Ø0.1 | A }`,
  frame({ frame, feature, shape }, flag) {
    const { characteristic } = frame;
    if (
      frame.zone ||
      shape !== "cylinder" ||
      frame.note !== undefined ||
      (characteristic !== "position" && characteristic !== "coaxiality")
    )
      return;
    const isPair = feature?.frames.some(
      (other) => other !== frame && other.characteristic === characteristic && !other.zone,
    );
    if (!isPair)
      flag(
        frame,
        `this ${characteristic} holds the axis in one direction only`,
        `write Ø${frame.tolerance.digits}, or give the direction in a note`,
      );
  },
};
