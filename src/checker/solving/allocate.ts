/**
 * Shares the requirements of chains among their open links. All tolerances grow in fixed proportions until a chain is
 * full. Its links are then fixed, and the rest grow on, so a link that several chains share satisfies them all.
 */
import {
  classDeviations,
  grades,
  gradeWithUnits,
  standardTolerance,
  toleranceClass,
  toleranceUnit,
} from "../../standards/iso286.js";
import type { Deviations } from "../../standards/units.js";
import { analyse, type Analysis } from "../chains/analysis.js";
import type { Strategy } from "../chains/model.js";
import type { Bounded } from "../model.js";
import { showRange } from "../numbers.js";
import { sideOf } from "../sizes/classes.js";
import { classSize, shapeOf, solvedSize } from "../sizes/solved.js";
import { firstGuess } from "./centres.js";
import { cheapestShare, cheapestTogether, type Budget } from "./cost.js";
import { namesIn, refuseGoal, refuseTooWide } from "./failures.js";
import {
  allowedSpread,
  gridOf,
  largest,
  NOISE,
  passes,
  trial,
  trialLimits,
  type Goal,
  type Unknown,
} from "./unknown.js";

type Weights = (unknown: Unknown) => number;

/** Levels are whole numbers; at this one, a link's tolerance is its weight. */
const LEVEL = 1e6;

const letterOf = ({ feature, open }: Unknown): string =>
  open.given?.letter ?? { hole: "H", shaft: "h", none: "js" }[sideOf(feature.kind) ?? "none"];
const isPlainLetter = (letter: string): boolean => /^(?:h|js)$/i.test(letter);

export class Allocator {
  /** The links that centre their chains. Each keeps a share here, and is solved afterwards from what is left. */
  private readonly floating: Set<Unknown>;
  private readonly nominals = new Map<Unknown, number>();
  /** Those whose tolerance is not fixed yet. */
  private readonly free: Set<Unknown>;

  constructor(
    unknowns: Unknown[],
    private readonly goals: Goal[],
    private readonly strategy: Strategy,
  ) {
    const dependents = new Set(goals.map(({ dependent }) => dependent));
    this.floating = new Set(unknowns.filter(({ feature, open }) => open.nominal === null || dependents.has(feature)));
    this.free = new Set(unknowns);
    for (const unknown of unknowns) if (unknown.open.nominal !== null) this.setNominal(unknown, unknown.open.nominal);
    for (let count = -1; count < this.nominals.size;) {
      count = this.nominals.size;
      for (const goal of goals) {
        const [only, other] = goal.unknowns.filter((unknown) => !this.nominals.has(unknown));
        const guess = only && !other ? firstGuess(only, goal) : undefined;
        if (only && guess !== undefined) this.setNominal(only, Math.round(guess));
      }
    }
    for (const goal of goals) this.checkAllocatable(goal);
  }

  private setNominal(unknown: Unknown, nominal: number): void {
    this.nominals.set(unknown, nominal);
    const { upper, lower, grade } = unknown.open.given ?? {};
    const own = grade
      ? standardTolerance(nominal, grade)
      : upper !== undefined && lower !== undefined
        ? upper - lower
        : undefined;
    trial(unknown, nominal, typeof own === "number" ? own : 0);
    if (typeof own === "number") this.free.delete(unknown);
  }

  private checkAllocatable(goal: Goal): void {
    const lacking = goal.unknowns.filter((unknown) => !this.nominals.has(unknown));
    if (lacking.length > 0)
      refuseGoal(
        goal,
        null,
        `\`allocate\` needs the nominal of ${namesIn(goal, lacking)}`,
        "write it before the `?`, as in `50 ?`",
      );
    const angles = goal.unknowns.filter(({ open }) => open.quantity === "angle");
    const isMixed = angles.length > 0 && (this.strategy === "equal-grade" || angles.length < goal.unknowns.length);
    if (isMixed && this.strategy !== "least-cost")
      refuseGoal(
        goal,
        null,
        `${namesIn(goal, angles)} is an angle, which has no ${this.strategy === "equal-grade" ? "ISO 286 grade" : "tolerance equal to a length's"}`,
        "give the angle its tolerance, or write `allocate least-cost`",
      );
  }

  private nominalOf(unknown: Unknown): number {
    return this.nominals.get(unknown) as number;
  }

  /** A letter's fundamental deviation hardly depends on the grade, so that of grade 7 stands for all. */
  private deviations(unknown: Unknown, tolerance: number): Deviations {
    const letter = letterOf(unknown);
    if (this.floating.has(unknown) || /^js?$/i.test(letter)) return { upper: tolerance / 2, lower: -tolerance / 2 };
    const found = classDeviations(this.nominalOf(unknown), toleranceClass(letter, "7"));
    const { upper, lower } = "reason" in found || isPlainLetter(letter) ? { upper: 0, lower: 0 } : found;
    const growsDown = letter.toLowerCase() <= "h" === (letter === letter.toLowerCase());
    return growsDown ? { upper, lower: upper - tolerance } : { upper: lower + tolerance, lower };
  }

  private tryTolerance(unknown: Unknown, tolerance: number): void {
    const { upper, lower } = this.deviations(unknown, tolerance);
    trial(unknown, this.nominalOf(unknown) + (upper + lower) / 2, tolerance);
  }

  private freeIn(goal: Goal): Unknown[] {
    return goal.unknowns.filter((unknown) => this.free.has(unknown));
  }

  private spreadFits(goal: Goal): boolean {
    const { min, max } = trialLimits(goal);
    return max - min <= allowedSpread(goal) + NOISE;
  }

  /** A chain with a link to centre it needs only to be narrow enough. */
  private fits(goal: Goal): boolean {
    const isCentred = allowedSpread(goal) < Infinity && goal.unknowns.some((unknown) => this.floating.has(unknown));
    return isCentred ? this.spreadFits(goal) : passes(goal);
  }

  /** How many times their weights the free links of a chain can have. */
  private levelOf(goal: Goal, weightOf: Weights, holds = (): boolean => this.fits(goal)): number {
    const free = this.freeIn(goal);
    const holdsAt = (level: number): boolean => {
      for (const unknown of free) this.tryTolerance(unknown, (level * weightOf(unknown)) / LEVEL);
      return holds();
    };
    return holdsAt(0) ? largest(holdsAt) / LEVEL : 0;
  }

  private refuse(goal: Goal, level: number): never {
    const { chain, scope } = goal;
    const free = this.freeIn(goal);
    if (level === Infinity)
      refuseGoal(
        goal,
        null,
        `the requirement does not limit the tolerance of ${namesIn(goal, free)}`,
        "require both limits",
      );
    for (const unknown of free) this.tryTolerance(unknown, 2 * gridOf(unknown));
    if (!this.spreadFits(goal) || this.fits(goal)) refuseTooWide(goal, free, false);
    for (const unknown of free) this.tryTolerance(unknown, 0);
    const { min, max } = trialLimits(goal);
    const gives = showRange({ min: Math.round(min), max: Math.round(max) }, scope.part, chain.quantity);
    const message = `before ${namesIn(goal, free)} get any tolerance, \`${chain.name}\` is ${gives}, which leaves no room within ${showRange(goal.required, scope.part, chain.quantity)}`;
    return refuseGoal(
      goal,
      "off-centre",
      message,
      `let one link centre the result, as in \`dependent ${namesIn(goal, free.slice(-1)).replaceAll("`", "")}\``,
    );
  }

  private classAt(unknown: Unknown, grade: string): Bounded | undefined {
    return classSize(
      unknown.feature.part,
      shapeOf(unknown.open),
      this.nominalOf(unknown),
      toleranceClass(letterOf(unknown), grade),
    );
  }

  /** The class at this grade or, where the standard has none, at the next finer one. */
  private classUpTo(unknown: Unknown, index: number, widest = Infinity): Bounded | undefined {
    for (let at = index; at >= 0; at--) {
      const size = this.classAt(unknown, grades[at] as string);
      if (size && size.max - size.min <= widest) return size;
    }
    return undefined;
  }

  /** Rounded down to a figure that a drawing would carry. */
  private fixTolerance(unknown: Unknown, share: number): boolean {
    const { feature, open } = unknown;
    const step = gridOf(unknown) * (/^js$/i.test(letterOf(unknown)) ? 2 : 1) * (share < 200 * gridOf(unknown) ? 1 : 10);
    const tolerance = step * Math.floor((share + 1) / step);
    if (tolerance === 0) return false;
    if (this.floating.has(unknown)) return (this.tryTolerance(unknown, share), true);
    const { upper, lower } = this.deviations(unknown, tolerance);
    const nominal = this.nominalOf(unknown);
    const size = isPlainLetter(letterOf(unknown))
      ? solvedSize(feature.part, shapeOf(open), nominal, { min: nominal + lower, max: nominal + upper })
      : this.classUpTo(unknown, grades.length - 1, share);
    if (size) feature.size = size;
    return size !== undefined;
  }

  /** The nearest grade, made finer while the dependent link would be left tighter than the next finer one. */
  private fixGrade(goal: Goal, units: number): boolean {
    const free = this.freeIn(goal);
    const tryGrade = (unknown: Unknown, index: number): boolean => {
      const isFloating = this.floating.has(unknown);
      const size = this.classUpTo(unknown, isFloating ? index - 1 : index);
      if (size && isFloating) this.tryTolerance(unknown, size.max - size.min);
      else if (size) unknown.feature.size = size;
      return size !== undefined;
    };
    const touched = new Set(free.flatMap(({ equations }) => equations));
    for (let index = grades.indexOf(gradeWithUnits(units)); index >= 0; index--) {
      for (const other of touched)
        for (const unknown of this.freeIn(other)) this.tryTolerance(unknown, 2 * gridOf(unknown));
      if (!free.every((unknown) => tryGrade(unknown, index)) || ![...touched].every((other) => this.fits(other)))
        continue;
      if (goal.chain.allocation) goal.chain.allocation.grade = grades[index];
      return true;
    }
    return false;
  }

  private budgetOf(goal: Goal): Budget {
    const power = goal.chain.method === "worst-case" ? 1 : 2;
    for (const unknown of this.freeIn(goal)) this.tryTolerance(unknown, 1000);
    const { links = [] } = analyse(goal) as Partial<Analysis>;
    const effects = new Map<unknown, number>();
    for (const { source, gain, sigma } of links)
      effects.set(source, (effects.get(source) ?? 0) + (Math.abs(gain) * (power === 1 ? 1 : sigma / 1000)) ** power);
    return {
      power,
      weights: new Map(this.freeIn(goal).map((unknown) => [unknown, effects.get(unknown.feature) || 1e-6])),
    };
  }

  private cheapestWeights(): Weights {
    const start = new Map<Unknown, number>();
    const budgets = this.goals
      .filter((goal) => this.freeIn(goal).length > 0)
      .map((goal) => {
        const budget = this.budgetOf(goal);
        const level = this.levelOf(goal, (unknown) => cheapestShare(unknown, budget) * 100);
        if (!(level > 0 && level < Infinity)) this.refuse(goal, level);
        const alone = (unknown: Unknown): number => level * cheapestShare(unknown, budget) * 100;
        const used = [...budget.weights].reduce(
          (sum, [unknown, weight]) => sum + weight * alone(unknown) ** budget.power,
          0,
        );
        for (const unknown of budget.weights.keys())
          start.set(unknown, Math.min(start.get(unknown) ?? Infinity, alone(unknown)));
        return {
          power: budget.power,
          weights: new Map([...budget.weights].map(([unknown, weight]) => [unknown, weight / used])),
        };
      });
    const tolerances = budgets.length > 1 ? cheapestTogether(start, budgets) : start;
    return (unknown) => tolerances.get(unknown) ?? 0;
  }

  allocate(): void {
    const { strategy } = this;
    for (const goal of this.goals) {
      const mean =
        goal.allocate && allowedSpread(goal) < Infinity
          ? this.levelOf(
              goal,
              () => LEVEL,
              () => this.spreadFits(goal),
            ) * LEVEL
          : Infinity;
      const hasMean = mean < Infinity && goal.unknowns.every(({ open }) => open.quantity === "length");
      if (goal.allocate)
        goal.chain.allocation = { strategy, grade: undefined, meanTolerance: hasMean ? Math.round(mean) : undefined };
    }
    const weightOf: Weights =
      strategy === "least-cost"
        ? this.cheapestWeights()
        : strategy === "equal-grade"
          ? (unknown) => toleranceUnit(this.nominalOf(unknown))
          : () => LEVEL;
    const levels = new Map(
      this.goals.filter((goal) => this.freeIn(goal).length > 0).map((goal) => [goal, this.levelOf(goal, weightOf)]),
    );
    while (levels.size > 0) {
      const [goal, level] = [...levels].reduce((a, b) => (b[1] < a[1] ? b : a));
      const free = this.freeIn(goal);
      if (level === 0 || level === Infinity) this.refuse(goal, level);
      const isFixed =
        strategy === "equal-grade"
          ? this.fixGrade(goal, level)
          : free.every((unknown) => this.fixTolerance(unknown, level * weightOf(unknown)));
      if (!isFixed) this.refuse(goal, 0);
      for (const unknown of free) this.free.delete(unknown);
      for (const other of new Set(free.flatMap(({ equations }) => equations))) {
        if (this.freeIn(other).length === 0) levels.delete(other);
        else levels.set(other, this.levelOf(other, weightOf));
      }
    }
    for (const { feature, open } of this.floating) feature.size = open;
  }
}
