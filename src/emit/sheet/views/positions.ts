import type { Feature } from "../../../checker/model.js";
import type { Plane } from "../../../checker/placement.js";

/** The faces' places along their axis, from the first. Those that no length reaches are spread between the others. */
export function positionsOf(faces: readonly Feature[], usualGap: number): { at: number[]; isSketched: boolean } {
  const planes = (faces as Plane[]).map(({ plane }) => plane);
  const offset = (from: number, to: number): number => {
    const [a, b] = [planes[from], planes[to]];
    return a && b && a.group === b.group ? b.position - a.position : NaN;
  };
  const known = planes.map((_, index) => (index === 0 ? 0 : offset(0, index)));
  const at = [...known];
  for (let index = 1; index < at.length; index++) {
    if (!Number.isNaN(at[index])) continue;
    const previous = at[index - 1] as number;
    let next = index;
    while (next < known.length && Number.isNaN(known[next])) next++;
    const room = (known[next] ?? Infinity) - previous;
    const given = offset(index - 1, index);
    at[index] = previous + (given < room ? given : room < Infinity ? room / (next - index + 1) : usualGap);
  }
  return { at, isSketched: known.some(Number.isNaN) };
}
