/** The true range of a formula over the limits of its links, by branch and bound. An extreme may lie inside them. */
import Heap from "heap";
import { scale, type Interval } from "./intervals.js";
import { middleOf, rangesOver, slopesOver, valueAndSlopes, type KnownRanges, type Tape } from "./tape.js";

/** A quarter of a nanometre. */
const PRECISION = 2.5e-7;
/** Steps to evaluate before settling for a safe bound. */
const EFFORT = 200_000;

export interface Extremes {
  /** Values that the formula takes. */
  reached: Interval;
  /** It takes none outside these. They equal `reached` unless the search ran out of effort. */
  bounds: Interval;
}

interface Region {
  box: Interval[];
  bound: number;
  value: number;
  /** The variable to split. */
  widest: number;
}

function search(
  tape: Tape,
  whole: readonly Interval[],
  known: KnownRanges,
  sign: 1 | -1,
): [reached: number, bound: number] {
  let best = Infinity;
  const isSettled = (bound: number): boolean => bound >= best - Math.max(PRECISION, 1e-13 * Math.abs(best));

  /** Steps downhill from the middle as far as the bound allows, which finds the bottom of a valley or a kink at once. */
  function descend(box: Interval[], bound: number): void {
    let point = box.map(middleOf);
    for (let round = 0, last = Infinity; round < 30 && !isSettled(bound); round++) {
      const { value, slopes } = valueAndSlopes(tape, point);
      if (!(sign * value < last)) return;
      best = Math.min(best, (last = sign * value));
      const steps = box.map(([low, high], i) => sign * (slopes[i] as number) * (high - low) ** 2);
      const length = (last - bound) / steps.reduce((sum, step, i) => sum + step * sign * (slopes[i] as number), 0);
      if (!Number.isFinite(length)) return;
      point = box.map(([low, high], i) =>
        Math.max(low, Math.min(high, (point[i] as number) - length * (steps[i] as number))),
      );
    }
  }

  function examine(box: Interval[]): Region {
    let [ranges, slopes]: [Interval[], Interval[]] = [[], []];
    // A variable that the result only rises or only falls with goes to one end, which settles most formulas.
    for (let hasShrunk = true; hasShrunk;) {
      hasShrunk = false;
      ranges = rangesOver(tape, box, known);
      slopes = slopesOver(tape, ranges, box.length).map((slope) => scale(slope, sign));
      slopes.forEach(([least, most], i) => {
        const [low, high] = box[i] as Interval;
        if (low === high || !(least >= 0 || most <= 0)) return;
        box[i] = least >= 0 ? [low, low] : [high, high];
        hasShrunk = true;
      });
    }
    const middle = box.map((range): Interval => [middleOf(range), middleOf(range)]);
    const value = sign * middleOf(rangesOver(tape, middle)[tape.result] as Interval);
    const steepest = slopes.map(([least, most]) => Math.max(-least, most) || 0);
    const swings = box.map(([low, high], i) => (low === high ? 0 : ((high - low) / 2) * (steepest[i] as number)));
    const bound = Math.max(
      scale(ranges[tape.result] as Interval, sign)[0],
      value - swings.reduce((a, b) => a + b, 0) || -Infinity,
    );
    // Among unbounded slopes, the variable that has been split least.
    const weights = swings.map((swing, i) => (swing === Infinity ? 1e200 * (span(box[i]) / span(whole[i])) : swing));
    if (value < best) {
      best = value;
      descend(box, bound);
    }
    return { box, bound, value, widest: weights.indexOf(weights.reduce((a, b) => Math.max(a, b), 0)) };
  }

  const open = new Heap<Region>((a, b) => a.bound - b.bound || a.value - b.value);
  let region = examine([...whole]);
  for (let effort = EFFORT; !isSettled(region.bound); effort -= 2 * (tape.steps.length + whole.length)) {
    const split = region.box[region.widest];
    if (effort < 0 || !split) return [best, region.bound];
    open.push(examine(region.box.with(region.widest, [split[0], middleOf(split)])));
    region = open.pushpop(examine(region.box.with(region.widest, [middleOf(split), split[1]])));
  }
  return [best, best];
}

const span = ([low, high]: Interval = [0, 0]): number => high - low;

export function extremesOf(tape: Tape, box: readonly Interval[], known: KnownRanges): Extremes {
  const [low, high] = [search(tape, box, known, 1), search(tape, box, known, -1)];
  return { reached: [low[0], -high[0]], bounds: [low[1], -high[1]] };
}
