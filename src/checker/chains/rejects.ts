/** The share of assemblies outside a chain's requirement: exact where it can be, and else by sampling. */
import type { Range } from "../../standards/units.js";
import type { Requirement } from "../model.js";
import { scaleOf } from "../numbers.js";
import { mixingOf, scoreCorrelation } from "../statistics/correlation.js";
import { BINS, tallyOf, type Job, type Sampler } from "../statistics/sampling.js";
import { tailOfSum, type Addend } from "../statistics/tail.js";
import type { Analysis } from "./analysis.js";
import type { Equation, Link, MonteCarlo } from "./model.js";
import { compileFormula } from "./tape.js";

/** Undefined where only sampling can tell. */
export function exactPpm(
  { formula, correlations }: Equation,
  { links, mean, sigma }: Analysis,
  { min, max }: Requirement,
): number | undefined {
  if (formula) return undefined;
  let addends: Addend[] = links;
  if (correlations.length > 0) {
    if (links.some(({ distribution }) => distribution !== "normal")) return undefined;
    addends = [{ distribution: "normal", gain: 1, mean, sigma }];
  }
  return (
    1e6 *
    Math.min(
      1,
      (max === null ? 0 : tailOfSum(addends, max - mean, 1)) + (min === null ? 0 : tailOfSum(addends, mean - min, -1)),
    )
  );
}

export function simulate(equation: Equation, analysis: Analysis, sampler: Sampler): MonteCarlo {
  const { chain, formula, samples, seed } = equation;
  const { links, mean, sigma } = analysis;
  const scale = scaleOf(chain.quantity);
  const { steps, result } = formula ?? compileFormula(equation.term);
  const distributionOf = (index: number): Link["distribution"] => (links[index] as Link).distribution;
  const half = Math.max(1, 8 * sigma, formula ? 3 * (analysis.max - analysis.min) : 0);
  const job: Job = {
    inputs: links.map(({ distribution, size, ...link }) => ({
      distribution,
      mean: link.mean / scaleOf(size.quantity),
      sigma: link.sigma / scaleOf(size.quantity),
    })),
    mixing: mixingOf(
      equation.correlations.map(([a, b, wanted]) => [
        a,
        b,
        scoreCorrelation(wanted, distributionOf(a), distributionOf(b)),
      ]),
    ),
    tape: { steps, result },
    samples,
    seed,
    // A result on the limit passes.
    lower: ((chain.require?.min ?? -Infinity) - 0.5) / scale,
    upper: ((chain.require?.max ?? Infinity) + 0.5) / scale,
    start: (mean - half) / scale,
    binWidth: (2 * half) / BINS / scale,
  };
  const tally = tallyOf(job, sampler(job, chain.id));
  const share = tally.rejects / samples;
  // With no reject seen, the error is still that of one.
  const error = Math.sqrt(Math.max(share * (1 - share), 1 / samples) / samples);
  return {
    samples,
    seed,
    mean: tally.mean * scale,
    sigma: tally.sigma * scale,
    min: Number.isFinite(tally.min) ? tally.min * scale : mean,
    max: Number.isFinite(tally.max) ? tally.max * scale : mean,
    ppm: chain.require && 1e6 * share,
    ppmError: chain.require && 1e6 * error,
    histogram: { start: job.start * scale, binWidth: job.binWidth * scale, counts: tally.counts },
  };
}

/** The narrowest range that holds all samples but `risk`. Against one limit, all of the risk is on that side. */
export function sampledRange(
  { histogram: { start, binWidth, counts } }: MonteCarlo,
  risk: number,
  required: Requirement,
): Range {
  const below = [0];
  for (const count of counts) below.push((below.at(-1) as number) + count);
  const total = below.at(-1) as number;
  const windows: [number, number][] = [];
  for (let low = 0, high = 0; low < BINS; low++) {
    while (high <= BINS && (below[high] as number) - (below[low] as number) < total * (1 - risk)) high++;
    if (high <= BINS) windows.push([low, high]);
  }
  const cost = ([low, high]: [number, number]): number =>
    required.max === null ? -low : required.min === null ? high - low / BINS : high - low;
  const [low, high] = windows.reduce((best, next) => (cost(next) < cost(best) ? next : best), [0, BINS]);
  return { min: Math.round(start + low * binWidth), max: Math.round(start + high * binWidth) };
}
