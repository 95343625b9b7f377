import { modifierText } from "../../sizes/notation.js";
import { listOf } from "../../wording.js";
import { hasBonus, materialLimits } from "../bonus.js";
import { hasModifier } from "../frames.js";
import type { GeometryRule } from "../rule.js";

export const bonusNeedsSize: GeometryRule = {
  severity: "error",
  summary: "Ⓜ or Ⓛ has no size limits to work from.",
  reason:
    "They need a shaft, hole, tab, slot or thread with limits, and exclude each other and Ⓢ. Ⓡ needs one of " +
    "them. On a surface whose shape tolc does not know, this is a warning.",
  wrong: `face base { datum A; flatness 0.02 }
face top { parallelism 0.1 (M) | A }`,
  right: `face base { datum A; flatness 0.02 }
tab top = 20 h11 { parallelism 0.1 (M) | A }`,
  frame({ frame, feature, shape }, flag) {
    if (frame.modifiers.length === 0) return;
    const conditions = ["M", "L", "S"].filter((name) => hasModifier(frame, name));
    if (conditions.length > 1)
      return flag(frame, `${listOf(conditions.map(modifierText))} exclude each other`, "keep one");
    if (hasModifier(frame, "R") && !hasBonus(frame))
      return flag(frame, "(R) needs (M) or (L) before it", "add one, or remove (R)");
    if (!hasBonus(frame) || feature?.thread || (feature && materialLimits(feature))) return;
    const hint =
      feature?.kind === "length"
        ? "declare it as a `tab` or a `slot`, so that its metal side is known"
        : "give the feature both limits, or remove the modifier";
    const isUnsure =
      (shape === "unknown" && feature?.kind !== "length") ||
      (feature?.size?.origin === "own" && feature.kind !== "length");
    flag(
      frame,
      `${modifierText(conditions[0] ?? "M")} needs a feature of size with limits${feature ? `, and \`${feature.name}\` is not one` : ""}`,
      hint,
      isUnsure ? "warning" : "error",
    );
  },
};
