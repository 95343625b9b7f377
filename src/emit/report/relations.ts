import type { Chain, Link } from "../../checker/chains/model.js";
import { fitClass, type Sides } from "../../checker/fits/sides.js";
import type { Fit } from "../../checker/model.js";
import { scaleOf } from "../../checker/numbers.js";
import { MM } from "../../standards/units.js";
import type { ChainReport, FitReport, FitSideReport, LinkReport } from "./types.js";
import { closedRangeOf, exact, figure, limitsReport, lineOf, rangeOf } from "./values.js";

function sideReport({ feature, size, className }: Sides["hole"]): FitSideReport {
  return { id: feature?.id ?? null, ...limitsReport(size.nominal, size, MM, className) };
}

export function fitReport(fit: Fit): FitReport {
  const { sides, clearance } = fit;
  return {
    id: fit.id,
    file: fit.part.file.path,
    line: lineOf(fit),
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
  };
}

function linkReport({ id, size, sensitivity, share }: Link): LinkReport {
  const scale = scaleOf(size.quantity);
  return {
    id,
    sensitivity: figure(sensitivity),
    min: exact(size.min, scale),
    max: exact(size.max, scale),
    share: figure(share),
  };
}

export function chainReport(chain: Chain): ChainReport {
  const { result, quantity } = chain;
  const scale = scaleOf(quantity);
  return {
    id: chain.id,
    file: chain.part.file.path,
    line: lineOf(chain),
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
    links: result?.links.map(linkReport) ?? [],
  };
}
