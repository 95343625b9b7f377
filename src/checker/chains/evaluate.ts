/** Works out a chain whose links all have their limits, and judges it. */
import type { Range } from "../../standards/units.js";
import { giveUp } from "../findings.js";
import { isBounded } from "../model.js";
import { show } from "../numbers.js";
import { meets } from "../sizes/requirement.js";
import type { Sampler } from "../statistics/sampling.js";
import { analyse, type Analysis, limitsOf, temperaturesOf } from "./analysis.js";
import type { Undefined } from "./domain.js";
import type { ChainResult, Equation, MonteCarlo } from "./model.js";
import { exactPpm, sampledRange, simulate } from "./rejects.js";
import { judge, ppmText } from "./verdict.js";

const whole = ({ min, max }: Range): Range => ({ min: Math.round(min), max: Math.round(max) });

function defined<Value extends Range>({ scope, definition }: Equation, value: Value | Undefined): Value {
  if ("origin" in value)
    return (value.origin.scope ?? scope).refuse("undefined-result", value.origin, value.message, value.hint);
  if (Math.abs(value.min) < 1e18 && Math.abs(value.max) < 1e18) return value;
  return scope.refuse(
    "undefined-result",
    definition,
    "this formula's result is too large to work out",
    "check its factors and divisors",
  );
}

/** Widens RSS limits towards the worst case, for processes that drift off centre. */
function modifiedRss({ links, min, max, mean }: Analysis, half: number): Range {
  let count = 0;
  for (const { share } of links) if (share > 0) count++;
  const widening = count < 2 ? 0 : Math.max(0, (0.5 * ((max - min) / 2 - half)) / (Math.sqrt(count) - 1));
  return { min: Math.round(mean - half - widening), max: Math.round(mean + half + widening) };
}

function rejectsOf(
  equation: Equation,
  analysis: Analysis,
  sampler: Sampler | undefined,
): Pick<ChainResult, "ppm" | "monteCarlo"> {
  const { require: required, method } = equation.chain;
  const exact = required && exactPpm(equation, analysis, required);
  const needsSamples = method === "monte-carlo" || (required && exact === undefined);
  const monteCarlo = needsSamples && sampler ? simulate(equation, analysis, sampler) : undefined;
  return { ppm: exact ?? monteCarlo?.ppm, monteCarlo };
}

/** Under Monte Carlo, at the temperature with the most rejects. */
export function worstRejects(
  equation: Equation,
  sampler: Sampler | undefined,
): Pick<ChainResult, "ppm" | "monteCarlo"> {
  return temperaturesOf(equation)
    .map((temperature) => rejectsOf(equation, defined(equation, analyse(equation, temperature)), sampler))
    .reduce((worst, next) => ((next.ppm ?? 0) > (worst.ppm ?? 0) ? next : worst));
}

export const isWithinRisk = ({ risk }: Equation, ppm: number): boolean => ppm <= 1e6 * risk * (1 + 1e-4);

function warnIfCurved({ scope, chain }: Equation, { mean, sigma }: Analysis, sampled: MonteCarlo): void {
  const noise = 3 / Math.sqrt(sampled.samples);
  if (Math.abs(sampled.mean - mean) + 3 * (sampled.sigma - sigma) <= (0.3 + 3 * noise) * sampled.sigma + 1) return;
  const text = (value: number): string => show(Math.round(value), scope.part, chain.quantity);
  const message = `RSS takes \`${chain.name}\` as straight, with mean ${text(mean)} and σ ${text(sigma)}, but sampling gives ${text(sampled.mean)} and ${text(sampled.sigma)}`;
  scope.warn("rss-misleads", chain, message, "use `method monte-carlo` or `worst-case`");
}

function judgeBySampling(equation: Equation, { ppm, monteCarlo, links }: ChainResult): void {
  const { scope, chain, risk } = equation;
  const { require: required } = chain;
  chain.ok = !required || ppm === undefined || isWithinRisk(equation, ppm);
  if (!required || ppm === undefined || !monteCarlo) return;
  const isSampled = equation.formula !== undefined || ppm === monteCarlo.ppm;
  if (
    isSampled &&
    risk * equation.samples < 10 &&
    Math.abs(ppm - 1e6 * risk) < 3 * (monteCarlo.ppmError ?? 0) + 1e6 * risk
  ) {
    const message = `${equation.samples} samples cannot show a risk of ${ppmText(1e6 * risk)}`;
    scope.warn(
      "too-few-samples",
      chain,
      message,
      `write \`samples ${Math.min(1e10, 10 ** Math.ceil(Math.log10(100 / risk)))}\``,
    );
  }
  if (chain.ok) return;
  const range = sampledRange(monteCarlo, risk, required);
  // A near miss may hide in one bin, or in a tail that no sample reached.
  if (meets(range, required)) {
    const bin = Math.ceil(monteCarlo.histogram.binWidth);
    Object.assign(
      range,
      required.min !== null && { min: required.min - bin },
      required.max !== null && { max: required.max + bin },
    );
  }
  judge(scope, chain, links, range, `${ppmText(ppm)} lie outside, and the risk allows ${ppmText(1e6 * risk)}`);
}

/** With no `sampler`, nothing is sampled, and a chain that needs it gets no verdict. */
export function evaluate(equation: Equation, sampler: Sampler | undefined): void {
  const { chain, scope } = equation;
  if (!equation.variables.every(({ source }) => isBounded(source.size))) giveUp();
  const analysis = defined(equation, analyse(equation));
  const { links, mean, sigma, doubt } = analysis;
  const half = equation.quantile * sigma;
  const { require: required, method } = chain;
  const room = required ? Math.min((required.max ?? Infinity) - mean, mean - (required.min ?? -Infinity)) : NaN;
  const { ppm, monteCarlo } =
    method === "monte-carlo" ? worstRejects(equation, sampler) : rejectsOf(equation, analysis, sampler);
  const result: ChainResult = (chain.result = {
    links,
    nominal: Math.round(analysis.nominal),
    isLinear: !equation.formula,
    worstCase: whole(analysis),
    rss: { mean, sigma, min: Math.round(mean - half), max: Math.round(mean + half) },
    mrss: modifiedRss(analysis, half),
    cpk: required && sigma > 0 ? room / (3 * sigma) : undefined,
    ppm,
    monteCarlo,
    overTemperature: chain.temperature && whole(defined(equation, limitsOf(equation))),
  });
  if (doubt > Math.max(50, (analysis.max - analysis.min) / 1000)) {
    const message = `the worst case of \`${chain.name}\` is safe, but may be too wide by up to ${show(Math.ceil(doubt), scope.part, chain.quantity)}`;
    scope.warn("worst-case-bound", chain, message, "rewrite the formula so that each link occurs once");
  }
  if (equation.hasErrors || chain.cause) return;
  if (method === "monte-carlo") return judgeBySampling(equation, result);
  if (method === "rss" && equation.formula && monteCarlo) warnIfCurved(equation, analysis, monteCarlo);
  judge(scope, chain, links, result.overTemperature ?? (method === "rss" ? result.rss : result.worstCase));
}
