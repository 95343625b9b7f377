/** Interval arithmetic: each operation's range over ranges of its operands, and the ranges of its slopes. */
import type { FunctionName } from "./terms.js";

export type Interval = readonly [low: number, high: number];

const RADIAN = 180 / Math.PI;
const everything: Interval = [-Infinity, Infinity];

/** Zero times an unbounded slope is zero. */
const times = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b);
const hull = (...values: number[]): Interval => [Math.min(...values), Math.max(...values)];

export const add = (a: Interval, b: Interval): Interval => [a[0] + b[0], a[1] + b[1]];
export const scale = (a: Interval, by: number): Interval =>
  by < 0 ? [a[1] * by, a[0] * by] : [times(a[0], by), times(a[1], by)];
export const multiply = ([a, b]: Interval, [c, d]: Interval): Interval =>
  hull(times(a, c), times(a, d), times(b, c), times(b, d));

export function clamp([low, high]: Interval, [least, most]: Interval): Interval {
  return [Math.min(Math.max(low, least), most), Math.max(Math.min(high, most), least)];
}

function inverse([low, high]: Interval): Interval {
  if (low > 0 || high < 0) return [1 / high, 1 / low];
  return low === 0 ? [1 / high, Infinity] : everything;
}

const abs = ([low, high]: Interval): Interval => [Math.max(0, low, -high), Math.max(-low, high)];
const rising = (f: (x: number) => number, [low, high]: Interval): Interval => [f(low), f(high)];
const square = (a: Interval): Interval => rising((x) => x * x, abs(a));
const sqrt = (a: Interval): Interval => rising((x) => Math.sqrt(Math.max(0, x)), a);

/** Whether the interval holds `angle` plus a whole number of periods. */
export const holdsAngle = ([low, high]: Interval, angle: number, period: number): boolean =>
  Math.floor((high - angle) / period) * period + angle >= low;

function sin(a: Interval): Interval {
  if (!(a[1] - a[0] < 360)) return [-1, 1];
  const [low, high] = hull(Math.sin(a[0] / RADIAN), Math.sin(a[1] / RADIAN));
  return [holdsAngle(a, -90, 360) ? -1 : low, holdsAngle(a, 90, 360) ? 1 : high];
}

const cos = (a: Interval): Interval => sin(add(a, [90, 90]));
const asin = (a: Interval): Interval => rising((x) => RADIAN * Math.asin(x), clamp(a, [-1, 1]));
const asinSlope = (a: Interval): Interval => scale(inverse(sqrt(add([1, 1], scale(square(a), -1)))), RADIAN);

/** Whether atan2 has no value here, or jumps from 180° to -180°. */
export const breaksAtan2 = (y: Interval, x: Interval): boolean =>
  x[0] <= 0 && y[1] >= 0 && (y[0] < 0 || (y[0] === 0 && x[1] >= 0));

/** The slopes of `min`, which follows whichever operand is smaller. */
function follows(a: Interval, b: Interval): Interval[] {
  const share = (own: Interval, other: Interval): Interval => [own[1] < other[0] ? 1 : 0, own[0] > other[1] ? 0 : 1];
  return [share(a, b), share(b, a)];
}

export interface IntervalOperation {
  range(a: Interval, b: Interval): Interval;
  /** By each operand; `value` is the range. */
  slopes(a: Interval, b: Interval, value: Interval): Interval[];
}

export type OperationName = FunctionName | "multiply" | "divide" | "square";

/** Angles are degrees. */
export const operations: Record<OperationName, IntervalOperation> = {
  multiply: { range: multiply, slopes: (a, b) => [b, a] },
  square: { range: square, slopes: (a) => [scale(a, 2)] },
  divide: {
    range: (a, b) => multiply(a, inverse(b)),
    slopes: (_, b, value) => [inverse(b), scale(multiply(value, inverse(b)), -1)],
  },
  sqrt: { range: sqrt, slopes: (_a, _b, value) => [scale(inverse(value), 0.5)] },
  abs: { range: abs, slopes: ([low, high]) => [[low > 0 ? 1 : -1, high < 0 ? -1 : 1]] },
  hypot: {
    range: (a, b) => sqrt(add(square(a), square(b))),
    slopes: (a, b, value) => [a, b].map((leg) => clamp(multiply(leg, inverse(value)), [-1, 1])),
  },
  min: { range: (a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1])], slopes: follows },
  max: { range: (a, b) => [Math.max(a[0], b[0]), Math.max(a[1], b[1])], slopes: (a, b) => follows(b, a) },
  sin: { range: sin, slopes: (a) => [scale(cos(a), 1 / RADIAN)] },
  cos: { range: cos, slopes: (a) => [scale(sin(a), -1 / RADIAN)] },
  tan: {
    range: (a) => (holdsAngle(a, 90, 180) ? everything : rising((x) => Math.tan(x / RADIAN), a)),
    slopes: (_a, _b, value) => [scale(add([1, 1], square(value)), 1 / RADIAN)],
  },
  asin: { range: asin, slopes: (a) => [asinSlope(a)] },
  acos: { range: (a) => add([90, 90], scale(asin(a), -1)), slopes: (a) => [scale(asinSlope(a), -1)] },
  atan: {
    range: (a) => rising((x) => RADIAN * Math.atan(x), a),
    slopes: (a) => [scale(inverse(add([1, 1], square(a))), RADIAN)],
  },
  atan2: {
    range: (y, x) =>
      breaksAtan2(y, x)
        ? [-180, 180]
        : hull(...y.flatMap((up) => x.map((along) => RADIAN * Math.atan2(up + 0, along)))),
    slopes(y, x) {
      const perSquare = scale(inverse(add(square(x), square(y))), RADIAN);
      return [multiply(x, perSquare), scale(multiply(y, perSquare), -1)];
    },
  },
};
