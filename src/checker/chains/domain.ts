/** Finds where a formula has no value within the limits of its links. */
import { decimal } from "../../standards/units.js";
import { extremesOf } from "./extremes.js";
import { breaksAtan2, holdsAngle, type Interval, type OperationName } from "./intervals.js";
import { rangesOver, type CompiledFormula, type KnownRanges } from "./tape.js";
import type { Operation } from "./terms.js";

/** Lets `sqrt(a - b)` just touch zero, whatever the last bits. */
const NOISE = 1e-9;

const between = ([low, high]: Interval, unit = ""): string =>
  low === high ? `is ${decimal(low, 6)}${unit}` : `runs from ${decimal(low, 6)}${unit} to ${decimal(high, 6)}${unit}`;

export interface Domain {
  isLeft(a: Interval, b: Interval): boolean;
  message(a: Interval, b: Interval): string;
  hint: string;
}

const ofSine = (name: string): Domain => ({
  isLeft: ([low, high]) => low < -1 - NOISE || high > 1 + NOISE,
  message: (a) => `${name} needs a value from -1 to 1, but this one ${between(a)}`,
  hint: "the side must be no longer than the hypotenuse, at all limits",
});

export const domains: Partial<Record<OperationName | "linear" | "add", Domain>> = {
  divide: {
    isLeft: (_, [low, high]) => low <= NOISE && high >= -NOISE,
    message: (_, b) => `the divisor can be zero: it ${between(b)}`,
    hint: "keep the divisor on one side of zero; for an angle, use atan2",
  },
  sqrt: {
    isLeft: ([low]) => low < -NOISE,
    message: (a) => `this takes the root of a negative number: its argument ${between(a)}`,
    hint: "check the signs and the limits under the root",
  },
  asin: ofSine("asin"),
  acos: ofSine("acos"),
  tan: {
    isLeft: (a) => holdsAngle(a, 90, 180),
    message: (a) => `tan has no value at a right angle, and this angle ${between(a, "°")}`,
    hint: "measure the angle from the other leg",
  },
  atan2: {
    isLeft: breaksAtan2,
    message: (y, x) => `atan2 jumps by 360° or has no value here: y ${between(y)}, and x ${between(x)}`,
    hint: "measure the angle from the opposite direction, so that x stays above zero",
  },
};

export interface Undefined {
  origin: Operation;
  message: string;
  hint: string;
}

/** The first step that has no value somewhere in `box`, or else the true ranges that were worked out on the way. */
export function checkDomains(formula: CompiledFormula, box: readonly Interval[]): Undefined | KnownRanges {
  const known: KnownRanges = [];
  let ranges = rangesOver(formula, box);
  for (const [step, origin] of formula.origins) {
    const domain = domains[step.operation];
    const [first = 0, last = first] = step.operands;
    if (!domain?.isLeft(ranges[first] as Interval, ranges[last] as Interval)) continue;
    // Interval arithmetic overstates a range in which a link occurs twice, so look closer before refusing.
    const found = step.operands.map((result) => extremesOf({ steps: formula.steps, result }, box, known));
    const [a, b = a] = found.map(({ reached }) => reached) as [Interval, Interval?];
    if (domain.isLeft(a, b)) return { origin, message: domain.message(a, b), hint: domain.hint };
    step.operands.forEach((slot, k) => (known[slot] = found[k]?.bounds));
    ranges = rangesOver(formula, box, known);
  }
  return known;
}
