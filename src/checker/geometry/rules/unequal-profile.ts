import { modifierText } from "../../sizes/notation.js";
import { familyOf } from "../characteristics.js";
import type { GeometryRule } from "../rule.js";

export const unequalProfile: GeometryRule = {
  severity: "error",
  summary: "Ⓤ or UZ is not on a profile, or Ⓤ lies outside the zone.",
  reason: "The value after Ⓤ is the part of the zone that lies outside the metal, from zero to all of it.",
  wrong: `standard ASME
face base { datum A; flatness 0.02 }
surface lip { profile 0.4 (U) 0.5 | A }`,
  right: `standard ASME
face base { datum A; flatness 0.02 }
surface lip { profile 0.4 (U) 0.1 | A }`,
  frame({ frame }, flag) {
    const modifier = frame.modifiers.find(({ name }) => name === "U" || name === "UZ");
    if (!modifier) return;
    const value = modifier.figure?.value ?? 0;
    if (familyOf[frame.characteristic] !== "profile")
      flag(modifier, `${modifierText(modifier.name)} is for profile only`, "remove it");
    else if (modifier.name === "U" && (value < 0 || value > frame.tolerance.value))
      flag(modifier, "the value after (U) lies outside the zone", `write a value from 0 to ${frame.tolerance.digits}`);
  },
};
