/**
 * Solves dimensions that share their chains. With the tolerances fixed, each chain and each known dimension only bounds
 * the distance between the middles of two states. Shortest paths give the exact band of any unknown in such a system,
 * and any size within that band leaves the others solvable.
 */
import type { Range } from "../../standards/units.js";
import { addTo } from "../lists.js";
import type { Closure, Dimension } from "./model.js";
import { likelyTolerance } from "./sizes.js";

/** The middle of `to` lies at most `most` beyond that of `from`. */
interface Bound {
  from: number;
  to: number;
  most: number;
}

/** Bellman and Ford's, with a queue. Undefined if the bounds contradict each other. */
function distancesFrom(start: number, bounds: ReadonlyMap<number, Bound[]>): Map<number, number> | undefined {
  const distances = new Map([[start, 0]]);
  const steps = new Map([[start, 0]]);
  const waiting = new Set([start]);
  for (const node of waiting) {
    waiting.delete(node);
    for (const { to, most } of bounds.get(node) ?? []) {
      const distance = (distances.get(node) as number) + most;
      if (distance >= (distances.get(to) ?? Infinity) - 1e-3) continue;
      distances.set(to, distance);
      steps.set(to, (steps.get(node) as number) + 1);
      if ((steps.get(to) as number) > bounds.size) return undefined;
      waiting.add(to);
    }
  }
  return distances;
}

/** The band that the unknown's limits must lie in, for all the chains at once. Undefined if nothing can satisfy them. */
export function jointBand(unknown: Dimension, closures: readonly Closure[]): Range | undefined {
  const bounds = new Map<number, Bound[]>();
  const bound = ([from, to]: [number, number], { min, max }: Range): void => {
    for (const one of [
      { from, to, most: max },
      { from: to, to: from, most: -min },
    ])
      addTo(bounds, one.from, one);
  };
  const known = new Set<Dimension>();
  for (const { ends, legs, require } of closures) {
    const half = legs.reduce((sum, { edge }) => sum + likelyTolerance(edge), 0) / 2;
    bound(ends, { min: require.min + half, max: require.max - half });
    for (const { edge } of legs) if (edge.size) known.add(edge);
  }
  for (const { from, to, size } of known) {
    const middle = size ? (size.min + size.max) / 2 : 0;
    bound([from, to], { min: middle, max: middle });
  }
  const [ahead, back] = [distancesFrom(unknown.from, bounds), distancesFrom(unknown.to, bounds)];
  const half = likelyTolerance(unknown) / 2;
  return (
    ahead &&
    back && { min: -(back.get(unknown.from) ?? Infinity) - half, max: (ahead.get(unknown.to) ?? Infinity) + half }
  );
}
