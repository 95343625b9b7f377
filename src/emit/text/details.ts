/** What there is to say of a fit or a chain beyond its limits, a line each. */
import type { Chain } from "../../checker/chains/model.js";
import { ppmText } from "../../checker/chains/verdict.js";
import { describeClearance } from "../../checker/fits/clearance.js";
import { routeText } from "../../checker/graph/forest.js";
import type { Fit, Temperatures } from "../../checker/model.js";
import { show, showRange } from "../../checker/numbers.js";
import { listOf } from "../../checker/wording.js";
import type { Range } from "../../standards/units.js";

const given = (lines: (string | false | undefined)[]): string[] => lines.filter((line) => typeof line === "string");
const over = ({ low, high }: Temperatures): string => (low === high ? `at ${low} °C` : `from ${low} to ${high} °C`);
export const percent = (share: number): string => `${(100 * share).toFixed(1)} %`;

export function fitDetails({
  part,
  type,
  chanceOfClearance: chance = 0,
  alternatives,
  groups,
  temperature,
  overTemperature,
}: Fit): string[] {
  return given([
    type === "transition" &&
      !groups &&
      `${percent(chance)} of joints have clearance, ${percent(1 - chance)} interference`,
    alternatives &&
      `chosen${alternatives.length > 0 ? `; runners-up: ${alternatives.map(({ name }) => name).join(", ")}` : ""}`,
    ...(groups ?? []).map(
      ({ hole, shaft, clearance }, index) =>
        `group ${index + 1}: hole ${showRange(hole, part)}, shaft ${showRange(shaft, part)}, ${describeClearance(clearance, part)}`,
    ),
    temperature && overTemperature && `${over(temperature)}: ${describeClearance(overTemperature, part)}`,
  ]);
}

export function chainDetails({
  result,
  part,
  quantity,
  text,
  method,
  temperature,
  allocation,
  measured,
}: Chain): string[] {
  if (!result) return [];
  const { links, ppm, cpk, monteCarlo, overTemperature } = result;
  const value = (number: number): string => show(Math.round(number / 100) * 100, part, quantity);
  const error = monteCarlo?.ppm === ppm && monteCarlo?.ppmError ? ` ± ${ppmText(monteCarlo.ppmError)}` : "";
  const legs = links.map((edge) => ({ edge, sign: edge.gain < 0 ? (-1 as const) : (1 as const) }));
  return given([
    /^from \S+ to /i.test(text) && `links: ${routeText(legs, ({ id }) => id)}`,
    measured && `with the measured ${listOf(measured)}: mean ${value(result.rss.mean)}, σ ${value(result.rss.sigma)}`,
    (method !== "worst-case" || !!measured) &&
      ppm !== undefined &&
      `rejects: ${ppmText(ppm)}${error}${cpk === undefined ? "" : `; Cpk ${cpk.toFixed(2)}`}`,
    method === "monte-carlo" &&
      monteCarlo &&
      `${monteCarlo.samples} samples: mean ${value(monteCarlo.mean)}, σ ${value(monteCarlo.sigma)}`,
    temperature && overTemperature && `${over(temperature)}: ${showRange(overTemperature, part, quantity)}`,
    allocation && `allocated by ${allocation.strategy}${allocation.grade ? `: IT${allocation.grade}` : ""}`,
  ]);
}

/** Statistical limits are shown to a tenth of a micrometre; the JSON report has them in full. */
export function roundedRange({ min, max }: Range, { quantity, part }: Chain): Range {
  const step = quantity === "angle" ? 360 : part.inch ? 254 : 100;
  return { min: Math.round(min / step) * step, max: Math.round(max / step) * step };
}
