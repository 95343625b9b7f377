/** What `tolc inspect` says of each characteristic. */
import { ppmText } from "../../checker/chains/verdict.js";
import { limitsText, usualUnit, valueText } from "../../checker/inspection/characteristics.js";
import type { Inspected, Inspection } from "../../checker/inspection/model.js";
import { Tally } from "../../checker/inspection/tally.js";
import { decimal } from "../../standards/units.js";
import type { Rows } from "./limits.js";
import { counted, printable } from "./terminal.js";

export function outcomeText({ rejected, count, outcomes }: Tally): string {
  const kinds = Object.entries(outcomes).flatMap(([name, number]) => (number > 0 ? [`${number} ${name}`] : []));
  return rejected === 0 ? `${counted(count, "value")}, all good` : `${rejected} of ${count} fail: ${kinds.join(", ")}`;
}

export function capabilityRows({ tally, capability }: Inspected, confidence: number): Rows {
  if (!capability) return [];
  const { characteristic, least, most } = tally;
  const { mean, sigma, interval, cp, cpk, offset, ppm, sampleSize } = capability;
  const text = (value: number): string => valueText(value, characteristic, usualUnit(characteristic) === "µm" ? 3 : 5);
  const rows: (Rows[number] | false | undefined)[] = [
    ["measured", `${text(least)} .. ${text(most)}; limits ${limitsText(characteristic)}`],
    [
      "mean",
      `${text(mean)}${interval ? ` ± ${text(interval.max - mean)} at ${decimal(100 * confidence, 3)} %` : ""}${sigma === undefined ? "" : `; σ ${text(sigma)}`}`,
    ],
    offset !== undefined && ["set-up", `${offset > 0 ? "+" : ""}${text(offset)} from the middle`],
    cpk !== undefined && [
      "capability",
      `${cp === undefined ? "" : `Cp ${cp.toFixed(2)}, `}Cpk ${cpk.toFixed(2)}; expect ${ppmText(ppm ?? 0)} rejects`,
    ],
    sampleSize !== undefined && ["sample size", `${sampleSize} to know the mean to a tenth of the tolerance`],
  ];
  return rows.filter((row) => row !== false && row !== undefined);
}

/** One bar a bin, with a stroke at each limit. */
export function histogramText({ histogram: { start, binWidth, counts }, characteristic: { min, max } }: Tally): string {
  const tallest = Math.max(...counts);
  const edges = [min, max].flatMap((limit) => (limit === null ? [] : [Math.round((limit - start) / binWidth)]));
  return counts
    .map((count, bin) => (edges.includes(bin) ? "|" : "") + ".▁▂▃▄▅▆▇█".charAt(Math.ceil((8 * count) / tallest)))
    .join("");
}

export function batchText({ parts, failedParts, results, path }: Inspection): string {
  const values = results.reduce((sum, { tally }) => sum + tally.count, 0);
  return `Judged ${counted(values, "value")} of ${counted(parts, "part")} in ${printable(path)}: ${failedParts} ${failedParts === 1 ? "fails" : "fail"}.`;
}
