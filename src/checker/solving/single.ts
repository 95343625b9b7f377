/** Solves a link that is the only unknown one of its chains. */
import { grades, toleranceClass } from "../../standards/iso286.js";
import type { Range } from "../../standards/units.js";
import { analyse } from "../chains/analysis.js";
import type { Bounded } from "../model.js";
import { show } from "../numbers.js";
import { sizeText } from "../sizes/notation.js";
import { classSize, shapeOf, solvedSize } from "../sizes/solved.js";
import { centresOf, firstGuess } from "./centres.js";
import { refuseConflict, refuseGoal, refuseTooWide } from "./failures.js";
import { gridOf, largest, NOISE, passes, trial, type Goal, type Unknown } from "./unknown.js";

const isEmpty = ({ min, max }: Range): boolean => !(min <= max + NOISE);

class Solver {
  private readonly guess: number;
  private readonly grid: number;
  private readonly first: Goal;

  constructor(
    private readonly unknown: Unknown,
    private readonly goals: [Goal, ...Goal[]],
  ) {
    this.grid = gridOf(unknown);
    this.first = goals[0];
    this.guess =
      firstGuess(unknown, this.first) ??
      refuseGoal(
        this.first,
        "infeasible",
        `no value of \`${unknown.feature.name}\` brings \`${this.first.chain.name}\` to its requirement`,
        "check the formula and the requirement",
      );
  }

  private centres(tolerance: number, goals: Goal[] = this.goals): Range {
    const all = goals.map((goal) => centresOf(this.unknown, goal, tolerance, this.guess));
    return { min: Math.max(...all.map(({ min }) => min)), max: Math.min(...all.map(({ max }) => max)) };
  }

  private refuse(tolerance: number): never {
    const { unknown, goals } = this;
    const tooWide = goals.find((goal) => isEmpty(this.centres(tolerance, [goal])));
    if (!tooWide)
      return refuseConflict(
        unknown,
        goals,
        goals.map((goal) => this.centres(0, [goal])),
      );
    trial(unknown, this.guess, tolerance);
    return refuseTooWide(
      tooWide,
      [unknown],
      unknown.open.given?.upper !== undefined || unknown.open.given?.grade !== undefined,
    );
  }

  private widest(): number {
    const { unknown, first } = this;
    const { min, max } = this.centres(0);
    if (isEmpty({ min, max })) this.refuse(0);
    const tolerance = Number.isFinite(max - min) ? largest((width) => !isEmpty(this.centres(width))) : Infinity;
    if (tolerance < 2 * this.grid) this.refuse(2 * this.grid);
    if (tolerance < Infinity) return tolerance;
    const { name, part } = unknown.feature;
    const limit = (value: number): string => show(Math.round(value), part, unknown.open.quantity);
    const bound =
      min > -Infinity
        ? `only asks \`${name}\` to be at least ${limit(min)}`
        : max < Infinity
          ? `only asks \`${name}\` to be at most ${limit(max)}`
          : `does not limit \`${name}\``;
    return refuseGoal(
      first,
      null,
      `the requirement ${bound}`,
      "require both limits, or give the link its tolerance, as in `? ±0.05`",
    );
  }

  /** In the middle of what is allowed, or on its one limit. `offset` is the middle's distance from the nominal. */
  private nominalFor(tolerance: number, offset: number): number {
    const centres = this.centres(tolerance);
    if (isEmpty(centres)) this.refuse(tolerance);
    const [min, max] = [centres.min - offset - NOISE, centres.max - offset + NOISE];
    if (min === -Infinity && max === Infinity) this.widest();
    const onGrid = (grid: number): number =>
      grid *
      (min === -Infinity
        ? Math.floor(max / grid)
        : max === Infinity
          ? Math.ceil(min / grid)
          : Math.round((min + max) / 2 / grid));
    return onGrid(this.grid) >= min && onGrid(this.grid) <= max ? onGrid(this.grid) : onGrid(1);
  }

  private withDeviations(upper: number, lower: number): Bounded {
    const { feature, open } = this.unknown;
    const nominal = this.nominalFor(upper - lower, (upper + lower) / 2);
    const size = solvedSize(feature.part, shapeOf(open), nominal, { min: nominal + lower, max: nominal + upper });
    return { ...size, notation: { ...open.notation, nominal: size.notation.nominal } };
  }

  /** The class's deviations depend on the nominal, so near the end of a size range the first answer may not hold. */
  private withClass(letter: string, grade: string): Bounded | undefined {
    const { feature, open } = this.unknown;
    let nominal = open.nominal ?? Math.round(this.guess);
    let found: Bounded | undefined;
    for (let round = 0; round < 4; round++) {
      const size = classSize(feature.part, shapeOf(open), nominal, toleranceClass(letter, grade));
      if (!size) break;
      feature.size = size;
      if ((round > 0 || open.nominal !== null) && this.goals.every(passes)) found = size;
      if (open.nominal !== null || isEmpty(this.centres(size.max - size.min))) break;
      nominal = this.nominalFor(size.max - size.min, (size.max + size.min) / 2 - size.nominal);
    }
    return found;
  }

  private refuseClass(letter: string, grade: string | undefined): never {
    const { feature, open } = this.unknown;
    const size = grade && classSize(feature.part, shapeOf(open), Math.round(this.guess), toleranceClass(letter, grade));
    if (size && isEmpty(this.centres(size.max - size.min))) this.refuse(size.max - size.min);
    const message = `no ${grade ? `size of class ${letter}${grade}` : `class ${letter}`} for \`${feature.name}\` meets the requirement of \`${this.first.chain.name}\``;
    return refuseGoal(
      this.first,
      "off-centre",
      message,
      `it must lie within ${sizeText(this.withAllLeft())}; write that, or \`?\` without a letter`,
    );
  }

  /** The nominal that gives a linear chain the nominal of its requirement. */
  private naturalNominal(middle: number): number {
    const { unknown, first } = this;
    trial(unknown, middle, 0);
    const analysis = analyse(first);
    if (first.formula || first.required.nominal === undefined || "origin" in analysis) return middle;
    const gain = analysis.links.reduce((sum, link) => sum + (link.source === unknown.feature ? link.gain : 0), 0);
    const nominal = middle + (first.required.nominal - analysis.nominal) / gain;
    return nominal >= 0 && Math.abs(nominal / this.grid - Math.round(nominal / this.grid)) < 1e-6
      ? Math.round(nominal)
      : middle;
  }

  private withAllLeft(): Bounded {
    const { unknown, grid } = this;
    const widest = this.widest();
    // Narrower by a step at a time, until both limits are on the grid.
    let steps = Math.floor((widest + NOISE) / grid);
    for (let tries = 0; steps > 0; steps -= tries++ < 20 ? 1 : Math.ceil(steps / 1000)) {
      const { min, max } = this.centres(steps * grid);
      const lower = grid * Math.round(((min + max) / 2 - (steps * grid) / 2) / grid);
      const middle = lower + (steps * grid) / 2;
      if (middle < min - NOISE || middle > max + NOISE) continue;
      const nominal = unknown.open.nominal ?? this.naturalNominal(middle);
      return solvedSize(unknown.feature.part, shapeOf(unknown.open), nominal, {
        min: lower,
        max: lower + steps * grid,
      });
    }
    return this.refuse(2 * grid);
  }

  solve(isDependent: boolean): Bounded {
    const { upper, lower, letter, grade } = this.unknown.open.given ?? {};
    if (upper !== undefined && lower !== undefined) return this.withDeviations(upper, lower);
    if (!letter || (isDependent && !grade)) return this.withAllLeft();
    if (!grade && this.unknown.open.nominal === null) this.widest();
    for (const tried of grade ? [grade] : grades.toReversed()) {
      const size = this.withClass(letter, tried);
      if (size) return size;
    }
    return this.refuseClass(letter, grade);
  }
}

export function solveSingle(unknown: Unknown, goals: [Goal, ...Goal[]]): Bounded {
  const { feature } = unknown;
  const size = new Solver(unknown, goals).solve(unknown.equations.some(({ dependent }) => dependent === feature));
  const mayCrossZero = feature.kind === "length" && size.nominal >= 0;
  if (size.quantity === "angle" || size.min > 0 || mayCrossZero) return size;
  return refuseGoal(
    goals[0],
    "off-centre",
    `\`${feature.name}\` would have to be ${sizeText(size)}, and a size cannot be negative`,
    "check the signs of the chain, or make room in the other links",
  );
}
