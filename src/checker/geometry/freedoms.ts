/**
 * The freedoms that datums remove. A small motion of the part is three shifts and three turns, and each point of contact
 * forbids one combination of them; so what a datum frame removes is the span of such combinations.
 */
import { MM } from "../../standards/units.js";
import type { Axis, DatumReference } from "../model.js";
import { axes } from "../placement.js";
import { elementOf, type Element } from "./shapes.js";

/** The weights of the shifts along x, y and z, then of the turns about them. `motion` is the one it mainly forbids. */
interface Constraint {
  motion: number;
  weights: number[];
}

function forbidding(motion: number): Constraint {
  const weights = [0, 0, 0, 0, 0, 0];
  weights[motion] = 1;
  return { motion, weights };
}

export const spinAbout = (axis: Axis): Constraint => forbidding(3 + axes.indexOf(axis));

function constraintsOf({ axis, centres }: Element): Constraint[] {
  const along = axes.indexOf(axis);
  const constraints = centres ? [] : [forbidding(along)];
  for (let step = 1; step <= 2; step++) {
    const across = (along + step) % 3;
    const next = (across + 1) % 3;
    const last = (across + 2) % 3;
    constraints.push(forbidding(3 + across));
    // Two axes of a pattern stop all that the whole pattern does.
    for (const centre of centres?.slice(0, 2) ?? []) {
      const shift = forbidding(across);
      shift.weights[3 + next] = (centre[last] ?? 0) / MM;
      shift.weights[3 + last] = -(centre[next] ?? 0) / MM;
      constraints.push(shift);
    }
  }
  return constraints;
}

/** Undefined where the spec does not tell how the datum lies. */
export function freedomsOf(letters: DatumReference[]): Constraint[] | undefined {
  const constraints: Constraint[] = [];
  for (const { datum } of letters) {
    const element = datum?.features[0] && !datum.byTargetsOnly && elementOf(datum.features[0]);
    if (!element) return undefined;
    constraints.push(...constraintsOf(element));
  }
  return constraints;
}

export class Freedoms {
  /** Orthonormal. */
  private readonly removed: number[][] = [];

  private remainder({ weights }: Constraint): number[] | undefined {
    const rest = weights.slice();
    for (const known of this.removed) {
      const share = dot(rest, known);
      for (let i = 0; i < 6; i++) rest[i] = (rest[i] as number) - share * (known[i] as number);
    }
    const length = Math.sqrt(dot(rest, rest));
    return length > 1e-7 ? rest.map((value) => value / length) : undefined;
  }

  /** Returns how many more freedoms are removed. */
  add(constraints: Constraint[]): number {
    const before = this.removed.length;
    for (const constraint of constraints) {
      const rest = this.remainder(constraint);
      if (rest) this.removed.push(rest);
    }
    return this.removed.length - before;
  }

  /** The ways in which the element can still move, in words. */
  lacking(element: Element): string[] {
    const free = constraintsOf(element).filter((constraint) => this.remainder(constraint));
    if (free.length === 0) return [];
    const along = (first: number): string =>
      axes.filter((_, index) => free.some(({ motion }) => motion === first + index)).join(" and ");
    return [along(0) && `move along ${along(0)}`, along(3) && `turn about ${along(3)}`].filter(Boolean);
  }
}

function dot(a: number[], b: number[]): number {
  let sum = 0;
  for (let i = 0; i < 6; i++) sum += (a[i] as number) * (b[i] as number);
  return sum;
}
