/** A size that is left open, and the trial sizes that a solver gives it. */
import { ARCSECOND, INCH, type Range } from "../../standards/units.js";
import { limitsOf } from "../chains/analysis.js";
import type { Equation } from "../chains/model.js";
import type { Feature, Requirement, Size } from "../model.js";

export interface Unknown {
  feature: Feature;
  /** As it is written. */
  open: Size;
  /** The chains with a requirement that it is a link of. */
  equations: Goal[];
}

/** A chain that has a requirement to solve for. */
export interface Goal extends Equation {
  required: Requirement & { nominal?: number };
  unknowns: Unknown[];
}

export const isOpen = ({ feature }: Unknown): boolean => feature.size?.origin === "unknown";

/** Solved limits are multiples of this: 0.1 µm, 0.00001 in or 0.0001°. */
export const gridOf = ({ open, feature }: Unknown): number =>
  open.quantity === "angle" ? 0.36 * ARCSECOND : feature.part.inch ? INCH / 1e5 : 100;

/** The size stays unknown, but chains can be worked out with it. */
export function trial({ feature, open }: Unknown, middle: number, tolerance: number): void {
  feature.size = { ...open, nominal: open.nominal ?? middle, min: middle - tolerance / 2, max: middle + tolerance / 2 };
}

/** Not a number where the formula has no value. */
export function trialLimits(goal: Goal): Range {
  const limits = limitsOf(goal);
  return "origin" in limits ? { min: NaN, max: NaN } : limits;
}

/** Float noise, far below a whole unit. */
export const NOISE = 1e-2;

export function passes(goal: Goal): boolean {
  const { min, max } = trialLimits(goal);
  return min >= (goal.required.min ?? -Infinity) - NOISE && max <= (goal.required.max ?? Infinity) + NOISE;
}

export const allowedSpread = ({ required }: Goal): number => (required.max ?? Infinity) - (required.min ?? -Infinity);

/** The largest whole number from 0 that `holds`, which must hold for 0. Infinite if there seems to be none. */
export function largest(holds: (value: number) => boolean): number {
  let [low, high] = [0, 1024];
  for (; holds(high); [low, high] = [high, 8 * high]) if (high > 1e12) return Infinity;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}
