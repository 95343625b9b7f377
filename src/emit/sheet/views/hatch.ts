import { segmentsOf, without, type Interval } from "../../scene/geometry.js";
import { line, type Line, type Point } from "../../scene/scene.js";

const SPACING = 2.5 * Math.SQRT2;

/** Where each of the lines x + y = n · SPACING lies inside a polygon, as intervals of x. */
function intervalsIn(polygon: readonly Point[]): Map<number, Interval[]> {
  const crossings = new Map<number, number[]>();
  for (const { from, to } of segmentsOf(polygon, true)) {
    const [a, b] = [(from[0] + from[1]) / SPACING, (to[0] + to[1]) / SPACING];
    for (let n = Math.ceil(Math.min(a, b)); n < Math.max(a, b); n++) {
      if (!crossings.has(n)) crossings.set(n, []);
      crossings.get(n)?.push(from[0] + ((to[0] - from[0]) * (n - a)) / (b - a));
    }
  }
  const paired = (xs: number[]): Interval[] =>
    xs.sort((a, b) => a - b).flatMap((x, index): Interval[] => (index % 2 ? [[xs[index - 1] as number, x]] : []));
  return new Map([...crossings].map(([n, xs]) => [n, paired(xs)]));
}

/** Section lines at 45° over a polygon, except in its holes. */
export function hatch(metal: readonly Point[], holes: readonly (readonly Point[])[] = []): Line[] {
  const voids = holes.map(intervalsIn);
  return [...intervalsIn(metal)].flatMap(([n, intervals]) => {
    const gaps = voids.flatMap((hole) => hole.get(n) ?? []);
    return intervals
      .flatMap((interval) => without(interval, gaps))
      .filter(([from, to]) => to - from > 0.05)
      .map(([from, to]) => line("hatch", [from, n * SPACING - from], [to, n * SPACING - to]));
  });
}
