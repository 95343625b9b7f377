/** A chain's worst case and first-order statistics, for the sizes that its links have now. Nothing is rounded. */
import type { Range } from "../../standards/units.js";
import type { Bounded } from "../model.js";
import { scaleOf } from "../numbers.js";
import { spreadOf } from "../statistics/spread.js";
import { growthAt, REFERENCE_TEMPERATURE } from "../temperature.js";
import { checkDomains, type Undefined } from "./domain.js";
import { extremesOf } from "./extremes.js";
import type { Interval } from "./intervals.js";
import type { Equation, Link, Variable } from "./model.js";
import { valueAndSlopes, type CompiledFormula } from "./tape.js";
import type { Linear } from "./terms.js";

export interface Analysis extends Range {
  links: Link[];
  nominal: number;
  mean: number;
  sigma: number;
  /** How far the worst case may be wider than the true one. */
  doubt: number;
}

export function linkId({ id }: Variable, { chain: { part } }: Equation): string {
  return part.id && id.startsWith(`${part.id}.`) ? id.slice(part.id.length + 1) : id;
}

function newLink(variable: Variable, equation: Equation, temperature: number): Link {
  const { source } = variable;
  const growth = growthAt(source, temperature);
  const own = source.size as Bounded;
  const size =
    growth === 0 ? own : { ...own, nominal: own.nominal + growth, min: own.min + growth, max: own.max + growth };
  const { distribution, mean, sigma } = spreadOf(own, source.statistics);
  return {
    id: linkId(variable, equation),
    source,
    size,
    distribution,
    mean: mean + growth,
    sigma,
    sensitivity: 0,
    gain: 0,
    share: 0,
  };
}

function setSensitivity(link: Link, sensitivity: number, scale: number): void {
  link.sensitivity = sensitivity;
  link.gain = sensitivity * (scale / scaleOf(link.size.quantity));
}

function analyseLinear(term: Linear, links: Link[], scale: number): Analysis {
  const constant = term.constant * scale;
  const analysis = { links, nominal: constant, min: constant, max: constant, mean: constant, sigma: 0, doubt: 0 };
  let index = 0;
  for (const coefficient of term.coefficients.values()) {
    const link = links[index++] as Link;
    setSensitivity(link, coefficient, scale);
    const { gain, size } = link;
    analysis.nominal += gain * size.nominal;
    analysis.min += gain * (gain < 0 ? size.max : size.min);
    analysis.max += gain * (gain < 0 ? size.min : size.max);
    analysis.mean += gain * link.mean;
  }
  return analysis;
}

function analyseFormula(formula: CompiledFormula, links: Link[], scale: number): Analysis | Undefined {
  const inUnits = (pick: (link: Link) => number): number[] =>
    links.map((link) => pick(link) / scaleOf(link.size.quantity));
  const box = links.map(({ size }): Interval => [size.min / scaleOf(size.quantity), size.max / scaleOf(size.quantity)]);
  const known = checkDomains(formula, box);
  if (!Array.isArray(known)) return known;
  const { reached, bounds } = extremesOf(formula, box, known);
  const { value, slopes } = valueAndSlopes(
    formula,
    inUnits(({ mean }) => mean),
  );
  links.forEach((link, index) => setSensitivity(link, slopes[index] as number, scale));
  // A nominal may lie outside its limits, where the formula need not have a value.
  const nominal = valueAndSlopes(
    formula,
    inUnits(({ size }) => size.nominal),
  ).value;
  return {
    links,
    nominal: scale * (Number.isFinite(nominal) ? nominal : value),
    min: scale * bounds[0],
    max: scale * bounds[1],
    mean: scale * value,
    sigma: 0,
    doubt: scale * Math.max(reached[0] - bounds[0], bounds[1] - reached[1]),
  };
}

export function analyse(equation: Equation, temperature = REFERENCE_TEMPERATURE): Analysis | Undefined {
  const { term, formula, variables, chain } = equation;
  const links = variables.map((variable) => newLink(variable, equation, temperature));
  const scale = scaleOf(chain.quantity);
  const analysis = formula ? analyseFormula(formula, links, scale) : analyseLinear(term as Linear, links, scale);
  if ("origin" in analysis) return analysis;
  const effect = (link: Link | undefined): number => (link ? link.gain * link.sigma : 0);
  let variance = 0;
  for (const link of links) variance += effect(link) ** 2;
  for (const link of links) link.share = variance > 0 ? effect(link) ** 2 / variance : 0;
  for (const [a, b, coefficient] of equation.correlations)
    variance += 2 * coefficient * effect(links[a]) * effect(links[b]);
  analysis.sigma = Math.sqrt(Math.max(0, variance));
  return analysis;
}

/** The temperatures to check at. A formula that is not linear may have its extreme between the ends. */
export function temperaturesOf({ chain: { temperature }, formula }: Equation): number[] {
  if (!temperature) return [REFERENCE_TEMPERATURE];
  const { low, high } = temperature;
  return [...new Set((formula ? [0, 0.25, 0.5, 0.75, 1] : [0, 1]).map((share) => low + share * (high - low)))];
}

/** The limits that the chain is judged by, over its temperatures; Monte Carlo's are taken as those of RSS. */
export function limitsOf(equation: Equation): Range | Undefined {
  const limits = { min: Infinity, max: -Infinity };
  for (const temperature of temperaturesOf(equation)) {
    const analysis = analyse(equation, temperature);
    if ("origin" in analysis) return analysis;
    const half = equation.quantile * analysis.sigma;
    const isWorstCase = equation.chain.method === "worst-case";
    limits.min = Math.min(limits.min, isWorstCase ? analysis.min : analysis.mean - half);
    limits.max = Math.max(limits.max, isWorstCase ? analysis.max : analysis.mean + half);
  }
  return limits;
}
