import type { Chain, Link, MonteCarlo } from "../../checker/chains/model.js";
import { fitClass, type Sides } from "../../checker/fits/sides.js";
import type { Fastener, Fit } from "../../checker/model.js";
import { scaleOf } from "../../checker/numbers.js";
import { gradeNumber } from "../../standards/iso286.js";
import { MM } from "../../standards/units.js";
import type { ChainReport, FastenerReport, FitReport, FitSideReport, LinkReport, MonteCarloReport } from "./types.js";
import { closedRangeOf, exact, exactOrNull, figure, figureOrNull, limitsReport, rangeOf } from "./values.js";

function sideReport({ feature, size, className }: Sides["hole"]): FitSideReport {
  return { id: feature?.id ?? null, ...limitsReport(size.nominal, size, MM, className) };
}

export function fitReport(fit: Fit): FitReport {
  const { sides, clearance, chanceOfClearance: chance, alternatives, groups } = fit;
  const report: FitReport = {
    id: fit.id,
    file: fit.part.file.path,
    text: fit.text,
    ok: fit.ok,
    type: fit.type ?? null,
    class: fitClass(fit),
    hole: sides ? sideReport(sides.hole) : null,
    shaft: sides ? sideReport(sides.shaft) : null,
    clearance: clearance
      ? { min: exact(clearance.min), max: exact(clearance.max), mean: exact((clearance.min + clearance.max) / 2) }
      : null,
    require: fit.require ? rangeOf(fit.require) : null,
    probability: chance === undefined ? null : { clearance: figure(chance), interference: figure(1 - chance) },
  };
  if (alternatives)
    report.alternatives = alternatives.map((one) => ({ class: one.name, clearance: closedRangeOf(one.clearance) }));
  if (groups)
    report.groups = groups.map((one) => ({
      hole: closedRangeOf(one.hole),
      shaft: closedRangeOf(one.shaft),
      clearance: closedRangeOf(one.clearance),
    }));
  if (fit.load) report.load = fit.load;
  if (fit.overTemperature) report.overTemperature = closedRangeOf(fit.overTemperature);
  return report;
}

function linkReport({ id, size, sensitivity, share, distribution, mean, sigma }: Link): LinkReport {
  const scale = scaleOf(size.quantity);
  return {
    id,
    sensitivity: figure(sensitivity),
    min: exact(size.min, scale),
    max: exact(size.max, scale),
    share: figure(share),
    distribution,
    mean: figure(mean / scale),
    sigma: figure(sigma / scale),
  };
}

function monteCarloReport(
  { samples, seed, mean, sigma, min, max, ppm, ppmError }: MonteCarlo,
  scale: number,
): MonteCarloReport {
  return {
    samples,
    seed,
    mean: figure(mean / scale),
    sigma: figure(sigma / scale),
    min: figure(min / scale),
    max: figure(max / scale),
    ppm: figureOrNull(ppm),
    ppmError: figureOrNull(ppmError),
  };
}

export function chainReport(chain: Chain): ChainReport {
  const { result, quantity } = chain;
  const scale = scaleOf(quantity);
  const report: ChainReport = {
    id: chain.id,
    file: chain.part.file.path,
    text: chain.text,
    ok: chain.ok,
    cause: chain.cause,
    quantity,
    method: chain.method,
    nominal: result ? exact(result.nominal, scale) : null,
    require: chain.require ? rangeOf(chain.require, quantity) : null,
    worstCase: result ? closedRangeOf(result.worstCase, quantity) : null,
    rss: result
      ? {
          mean: figure(result.rss.mean / scale),
          sigma: figure(result.rss.sigma / scale),
          ...closedRangeOf(result.rss, quantity),
        }
      : null,
    mrss: result ? closedRangeOf(result.mrss, quantity) : null,
    cpk: figureOrNull(result?.cpk),
    ppm: figureOrNull(result?.ppm),
    links: result?.links.map(linkReport) ?? [],
  };
  if (result?.monteCarlo) report.monteCarlo = monteCarloReport(result.monteCarlo, scale);
  if (result?.overTemperature) report.overTemperature = closedRangeOf(result.overTemperature, quantity);
  if (chain.measured) report.measured = chain.measured;
  if (chain.allocation) {
    const { strategy, grade, meanTolerance } = chain.allocation;
    report.allocation = {
      strategy,
      grade: grade === undefined ? null : gradeNumber(grade),
      meanTolerance: exactOrNull(meanTolerance ?? null),
    };
  }
  return report;
}

export function fastenerReport(fastener: Fastener): FastenerReport {
  const { id, part, text, ok, type, allowed = null, used = null } = fastener;
  return {
    id,
    file: part.file.path,
    text,
    ok,
    type,
    allowed: exactOrNull(allowed),
    used: exactOrNull(used),
  };
}
