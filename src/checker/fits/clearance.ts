import type { Range } from "../../standards/units.js";
import type { FitType, Part } from "../model.js";
import { show, showRange } from "../numbers.js";

/** Negative is interference. */
export const clearanceOf = (hole: Range, shaft: Range): Range => ({
  min: hole.min - shaft.max,
  max: hole.max - shaft.min,
});

/** From the numbers, never from the letters: H7/p6 is a transition fit up to 3 mm. */
export const typeOf = ({ min, max }: Range): FitType =>
  min >= 0 ? "clearance" : max <= 0 ? "interference" : "transition";

/** A range of clearance in the trade's words, with no negative number. */
export function describeClearance(
  { min, max }: { min: number | null; max: number | null },
  part: Pick<Part, "inch">,
): string {
  if (max !== null && max <= 0 && min !== 0)
    return `interference ${showRange({ min: 0 - max, max: min === null ? null : 0 - min }, part)}`;
  if (min === null || max === null || min >= 0) return `clearance ${showRange({ min, max }, part)}`;
  return `interference up to ${show(-min, part)}, clearance up to ${show(max, part)}`;
}
