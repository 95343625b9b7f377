/** Where the middle of an unknown link may lie. */
import { DEGREE, type Range } from "../../standards/units.js";
import { trial, trialLimits, type Goal, type Unknown } from "./unknown.js";

/** Where `miss` is zero, by secants from `guess`, and whether it rises there. For a linear chain one step is exact. */
function rootOf(miss: (middle: number) => number, guess: number): { root: number; rises: boolean } | undefined {
  let [a, b] = [guess, guess + 1000];
  let [atA, atB] = [miss(a), miss(b)];
  let slope = (atB - atA) / (b - a);
  for (let round = 0; round < 60 && Number.isFinite(slope) && Math.abs(slope) > 1e-12; round++) {
    let step = -atB / slope;
    // The search for an extreme is good to a quarter of a unit, so nothing finer can be had from it.
    if (Math.abs(step) < 1e-3 || (round > 6 && Math.abs(atB) < 0.4)) return { root: b + step, rises: slope > 0 };
    [a, atA] = [b, atB];
    for (let tries = 0; tries < 40 && !Number.isFinite((atB = miss((b = a + step)))); tries++) step /= 2;
    if (Math.abs(step) > 10) slope = (atB - atA) / step;
  }
  return undefined;
}

/** The middle at which the chain's own middle is on target: for a curved formula, the first from zero upwards. */
export function firstGuess(unknown: Unknown, goal: Goal): number | undefined {
  if (unknown.open.nominal !== null) return unknown.open.nominal;
  const { min, max } = goal.required;
  const target = ((min ?? max ?? 0) + (max ?? min ?? 0)) / 2;
  const miss = (middle: number): number => {
    trial(unknown, middle, 0);
    const limits = trialLimits(goal);
    return (limits.min + limits.max) / 2 - target;
  };
  if (!goal.formula) return rootOf(miss, 0)?.root;
  const isAngle = unknown.open.quantity === "angle";
  const scan = Array.from({ length: isAngle ? 721 : 500 }, (_, i) =>
    isAngle ? (i * DEGREE) / 2 : i && 1000 * 1.04 ** i,
  );
  let [last, atLast] = [0, NaN];
  for (const next of scan) {
    const atNext = miss(next);
    // A root may lie between the edge of the formula's domain and the nearest point inside it.
    if (atLast * atNext <= 0 || (next > 0 && Number.isNaN(atLast) !== Number.isNaN(atNext))) {
      const found = rootOf(miss, Number.isNaN(atNext) ? last : next)?.root;
      if (found !== undefined && found >= last - 1 && found <= next + 1) return found;
    }
    [last, atLast] = [next, atNext];
  }
  return undefined;
}

/** The middles at which a link with this tolerance lets the chain pass. There are none if `min` is above `max`. */
export function centresOf(unknown: Unknown, goal: Goal, tolerance: number, guess: number): Range {
  const centres = { min: -Infinity, max: Infinity };
  for (const side of ["min", "max"] as const) {
    const limit = goal.required[side];
    if (limit === null) continue;
    const miss = (middle: number): number => (trial(unknown, middle, tolerance), trialLimits(goal)[side] - limit);
    const found = rootOf(miss, guess);
    // A limit that the link never reaches holds everywhere or nowhere.
    if (!found && !(side === "min" ? miss(guess) >= 0 : miss(guess) <= 0)) return { min: Infinity, max: -Infinity };
    if (!found) continue;
    if (found.rises === (side === "min")) centres.min = Math.max(centres.min, found.root);
    else centres.max = Math.min(centres.max, found.root);
  }
  return centres;
}
