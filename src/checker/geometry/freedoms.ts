/**
 * The freedoms that datums remove. A small motion of the part is three shifts and three turns, and each point of contact
 * forbids one combination of them; so what a datum frame removes is the span of such combinations.
 */
import { MM } from "../../standards/units.js";
import type { Axis, DatumReference } from "../model.js";
import { axes } from "../placement.js";
import { elementOf, featuresOf, type Element } from "./shapes.js";

/** The weights of the shifts along x, y and z, then of the turns about them. */
type Constraint = number[];

const unit = (index: number): Constraint => [0, 0, 0, 0, 0, 0].with(index, 1);
export const spinAbout = (axis: Axis): Constraint => unit(3 + axes.indexOf(axis));

function constraintsOf({ axis, centres }: Element): Constraint[] {
  const along = axes.indexOf(axis);
  const across = [(along + 1) % 3, (along + 2) % 3];
  const tilts = across.map((index) => unit(3 + index));
  if (!centres) return [...tilts, unit(along)];
  const shifts = centres.flatMap((centre) =>
    across.map((index) => {
      const [next, last] = [(index + 1) % 3, (index + 2) % 3];
      return unit(index)
        .with(3 + next, (centre[last] ?? 0) / MM)
        .with(3 + last, -(centre[next] ?? 0) / MM);
    }),
  );
  return [...tilts, ...shifts];
}

/** Undefined where the spec does not tell how the datum lies. */
export function freedomsOf(letters: DatumReference[]): Constraint[] | undefined {
  const elements = featuresOf(letters).map(elementOf);
  const isKnown = elements.length > 0 && elements.every((element) => element !== undefined);
  return isKnown && !letters.some(({ datum }) => datum?.byTargetsOnly) ? elements.flatMap(constraintsOf) : undefined;
}

export class Freedoms {
  /** Orthonormal. */
  private readonly removed: Constraint[] = [];

  private remainder(constraint: Constraint): Constraint | undefined {
    const rest = this.removed.reduce((left, known) => {
      const share = left.reduce((sum, value, i) => sum + value * (known[i] ?? 0), 0);
      return left.map((value, i) => value - share * (known[i] ?? 0));
    }, constraint);
    const length = Math.hypot(...rest);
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
    const moves = constraintsOf(element)
      .filter((constraint) => this.remainder(constraint))
      .map((constraint) => constraint.findIndex((weight) => weight === 1));
    const along = (first: number): string => axes.filter((_, index) => moves.includes(first + index)).join(" and ");
    return [along(0) && `move along ${along(0)}`, along(3) && `turn about ${along(3)}`].filter(Boolean);
  }
}
