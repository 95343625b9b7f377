import type { GeometryRule } from "../rule.js";

export const datumNeedsSize: GeometryRule = {
  severity: "error",
  summary: "Ⓜ or Ⓛ follows a datum that has no size.",
  reason:
    "Only a feature of size can shift in its gauge. ASME allows it on a surface with a computable boundary, " +
    "and gives a warning.",
  wrong: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { position Ø0.1 | A (M) }`,
  right: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { position Ø0.1 | A }`,
  reference({ standard }, reference, flag) {
    const { letter, modifiers, datum } = reference;
    if (modifiers.includes("M") && modifiers.includes("L"))
      return flag(reference, "(M) and (L) exclude each other", "keep one");
    const [feature] = datum?.features ?? [];
    if (
      !feature ||
      feature.size ||
      feature.thread ||
      feature.element ||
      !modifiers.some((name) => name === "M" || name === "L")
    )
      return;
    flag(
      reference,
      `datum ${letter} is \`${feature.name}\`, which has no size`,
      `write ${letter} alone`,
      standard === "ASME" || feature.kind === "surface" ? "warning" : "error",
    );
  },
};
