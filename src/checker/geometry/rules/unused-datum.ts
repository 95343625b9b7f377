import type { GeometryRule } from "../rule.js";

export const unusedDatum: GeometryRule = {
  severity: "warning",
  summary: "No frame refers to a datum.",
  reason: "A frame is probably missing, or names the wrong letter.",
  wrong: `face base { datum A; flatness 0.02 }`,
  right: `face base { datum A; flatness 0.02 }
face top { parallelism 0.1 | A }`,
  datum({ uses, isComplete }, datum, flag) {
    if (isComplete && !uses.has(datum))
      flag(datum, `no frame refers to datum ${datum.letter}`, "refer to it, or remove it");
  },
};
