import { hasBonus } from "../bonus.js";
import type { GeometryRule } from "../rule.js";

export const zeroTolerance: GeometryRule = {
  severity: "error",
  summary: "A tolerance is zero, with no bonus.",
  reason: "No part is exact. Zero is right only with Ⓜ or Ⓛ, where the size tolerance gives the zone.",
  wrong: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { position Ø0 | A }`,
  right: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { position Ø0 (M) | A }`,
  frame({ frame }, flag) {
    if (frame.tolerance.value === 0 && !hasBonus(frame))
      flag(
        frame,
        `a ${frame.characteristic} tolerance of zero cannot be made`,
        "write a value, or add (M) or (L) on a feature of size",
      );
  },
};
