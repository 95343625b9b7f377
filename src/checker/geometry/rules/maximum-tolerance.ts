import { show } from "../../numbers.js";
import { hasBonus, materialLimits, widthOf, zoneWidth } from "../bonus.js";
import type { GeometryRule } from "../rule.js";

export const maximumTolerance: GeometryRule = {
  severity: "error",
  summary: "MAX has no bonus to limit, or is not above the tolerance.",
  reason: "MAX caps the tolerance with its bonus. Where the bonus can never reach it, this is a warning.",
  wrong: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { position Ø0.1 (M) | Ø0.05 MAX | A }`,
  right: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { position Ø0.1 (M) | Ø0.12 MAX | A }`,
  frame({ frame, feature, scope }, flag) {
    const { maximum } = frame;
    if (!maximum) return;
    const cap = zoneWidth(maximum.value, maximum.zone || frame.zone);
    const limits = feature && materialLimits(feature);
    const reach = widthOf(frame) + (limits ? limits.max - limits.min : Infinity);
    if (!hasBonus(frame)) flag(frame, "MAX limits a bonus, and this frame has none", "add (M) or (L), or remove MAX");
    else if (cap <= widthOf(frame))
      flag(
        frame,
        `${maximum.digits} MAX is not above the tolerance ${frame.tolerance.digits}`,
        "write a larger value, or remove MAX and the modifier",
      );
    else if (cap >= reach)
      flag(
        frame,
        `${maximum.digits} MAX has no effect: the bonus brings the zone to ${show(reach, scope.part)} at most`,
        "write a smaller value, or remove it",
        "warning",
      );
  },
};
