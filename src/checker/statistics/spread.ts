/** How a size is distributed in production. */
import type { StatementOf } from "../../parser/syntax.js";
import { choices } from "../../parser/vocabulary.js";
import { choose } from "../blocks.js";
import type { Bounded, Feature, Statistics } from "../model.js";
import { readAngle, readLength, readPlain, show, showRange } from "../numbers.js";
import type { Scope } from "../scope.js";
import { USUAL_RISK } from "./normal.js";

export type Distribution = (typeof choices.distribution)[number];

export interface Spread {
  distribution: Distribution;
  mean: number;
  sigma: number;
}

/** Of Rayleigh's distribution with scale 1. */
export const RAYLEIGH_MEAN = Math.sqrt(Math.PI / 2);
export const RAYLEIGH_SIGMA = Math.sqrt(2 - Math.PI / 2);

/** The bounded ones fill the tolerance; the others leave 0.27 % outside it. */
export const sigmasInTolerance: Record<Distribution, number> = {
  normal: 6,
  uniform: Math.sqrt(12),
  triangular: Math.sqrt(24),
  rayleigh: Math.sqrt(-2 * Math.log(USUAL_RISK)) / RAYLEIGH_SIGMA,
};

export function spreadOf({ min, max }: Bounded, statistics: Statistics | undefined): Spread {
  const distribution = statistics?.distribution ?? "normal";
  const sigma =
    statistics?.sigma ?? (max - min) / (statistics?.cp ? 6 * statistics.cp : sigmasInTolerance[distribution]);
  // Rayleigh's is the distribution of an eccentricity, which starts at the lower limit.
  const usualMean = distribution === "rayleigh" ? min + (sigma * RAYLEIGH_MEAN) / RAYLEIGH_SIGMA : (min + max) / 2;
  return { distribution, mean: statistics?.mean ?? usualMean, sigma };
}

export function readStatistic(
  scope: Scope,
  feature: Feature,
  statement: StatementOf<"distribution" | "cp" | "mean" | "sigma">,
): void {
  const { size } = feature;
  if (!size)
    scope.refuse(
      "misplaced",
      statement,
      `\`${feature.name}\` has no size for \`${statement.kind}\` to describe`,
      "remove it",
    );
  const statistics = (feature.statistics ??= {});
  if (statement.kind === "distribution") {
    statistics.distribution = choose(scope, statement.word, choices.distribution, "a distribution");
    return;
  }
  const { kind, value: literal } = statement;
  const value =
    kind === "cp"
      ? readPlain(scope, literal, "cp")
      : (size.quantity === "angle" ? readAngle : readLength)(scope, literal).value;
  if (kind !== "mean" && !(value >= 1e-3))
    scope.refuse("invalid-number", literal, `${kind} must be above zero`, "write its value");
  if (kind !== "mean" && (statistics.cp ?? statistics.sigma) !== undefined) {
    scope.refuse("duplicate-statement", statement, "`cp` and `sigma` both set the spread", "keep one of them");
  }
  if (kind === "mean" && (value < (size.min ?? value) || value > (size.max ?? value))) {
    const message = `the mean ${show(value, scope.part, size.quantity)} lies outside the limits ${showRange(size, scope.part, size.quantity)}`;
    scope.warn("mean-outside-limits", statement, message, "write the mean size, not its deviation");
  }
  statistics[kind] = value;
}
