import { widthOf } from "../bonus.js";
import { hasModifier, perUnitText } from "../frames.js";
import { sameDatums } from "../refinement.js";
import type { GeometryRule } from "../rule.js";

export const perUnit: GeometryRule = {
  severity: "error",
  summary: "A tolerance per unit is wider than the overall one.",
  reason: "The overall tolerance already holds every part of the feature. An equal value gives a warning.",
  wrong: `face top { flatness 0.05; flatness 0.1 / 25x25 }`,
  right: `face top { flatness 0.05; flatness 0.01 / 25x25 }`,
  pair({ frame }, other, flag) {
    if (
      !frame.per ||
      other.per ||
      frame.characteristic !== other.characteristic ||
      frame.zone !== other.zone ||
      !sameDatums(frame, other)
    )
      return;
    if (hasModifier(frame, "F") !== hasModifier(other, "F") || widthOf(frame) < widthOf(other)) return;
    flag(
      frame,
      `${frame.tolerance.digits}${perUnitText(frame)} is not tighter than the overall ${other.tolerance.digits}`,
      "swap the two values, or remove one",
      widthOf(frame) > widthOf(other) ? "error" : "warning",
    );
  },
};
