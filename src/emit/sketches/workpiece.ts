/** The workpiece as it is after an operation, along one axis. Lengths are nanometres. */
import { isTurned } from "../../checker/geometry/shapes.js";
import { diameterOf, sectionsOf } from "../../checker/graph/profile.js";
import type { Axis, Feature, Part } from "../../checker/model.js";
import type { Dimension, Operation, Process, State } from "../../checker/process/model.js";
import { MM } from "../../standards/units.js";
import { positionsOf } from "../sheet/views/positions.js";

export interface Stretch {
  from: number;
  to: number;
  /** Radii; `inner` is zero in solid metal. */
  outer: number;
  inner: number;
  outside: State | undefined;
  bore: State | undefined;
}

export interface Workpiece {
  /** The faces that exist, and where they lie. */
  faces: Map<Feature, number>;
  stretches: Stretch[];
  /** A block has no axis, and its height here is only a sketch. */
  isRound: boolean;
}

export function workpieceAfter(process: Process, operation: Operation | undefined, axis: Axis): Workpiece | undefined {
  const part = process.target as Part;
  const last = operation ? (operation.cuts.at(-1) as Dimension).index : Infinity;
  const stateOf = (surface: Feature | undefined): State | undefined =>
    surface &&
    process.states.get(surface)?.findLast(({ madeBy }) => !madeBy.operation || (operation && madeBy.index <= last));
  const placeOf = (state: State | undefined): number | undefined => state && process.positions?.[state.node];
  const all = part.faces[axis];
  const drawn = positionsOf(all, 10 * MM).at;
  // A face that is not made yet bounds a stretch where it will finally lie.
  const places = all.map((face) => placeOf(stateOf(face) ?? process.states.get(face)?.at(-1)));
  const anchor = places.findIndex((place) => place !== undefined);
  const at = places.map(
    (place, index) =>
      place ?? (drawn[index] as number) + (anchor < 0 ? 0 : (places[anchor] as number) - (drawn[anchor] as number)),
  );
  const sections = axis === "x" && isTurned(part) ? sectionsOf(part) : [];
  const radiusOf = (surface: Feature | undefined): number | undefined => {
    // A surface that the plan does not deal with is drawn as the drawing has it.
    if (surface && !process.states.has(surface)) return (diameterOf(surface) ?? 0) / 2;
    const { size } = stateOf(surface)?.madeBy ?? {};
    return size && size.nominal / 2;
  };
  const length = (at.at(-1) ?? 0) - (at[0] ?? 0);
  const widest = sections.reduce(
    (most, { outer, inner }) =>
      Math.max(most, radiusOf(outer) ?? (outer ? (diameterOf(outer) ?? 0) / 2 : 0), 1.4 * (radiusOf(inner) ?? 0)),
    0,
  );
  if (!(length > 0)) return undefined;
  const stretches = at.slice(1).map((to, index): Stretch => {
    const { outer, inner } = sections[index] ?? {};
    const bore = inner && stateOf(inner);
    return {
      from: at[index] as number,
      to,
      outer: radiusOf(outer) ?? (widest || length / 5),
      inner: radiusOf(inner) ?? 0,
      outside: stateOf(outer),
      bore,
    };
  });
  const faces = new Map(all.flatMap((face, index) => (stateOf(face) ? [[face, at[index] as number] as const] : [])));
  return { faces, stretches: stretches.filter(({ from, to }) => to > from), isRound: widest > 0 };
}
