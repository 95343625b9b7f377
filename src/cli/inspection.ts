/** Judges a measurement file against a checked spec. */
import type { Equation } from "../checker/chains/model.js";
import { capabilityOf } from "../checker/inspection/capability.js";
import { characteristicsOf } from "../checker/inspection/characteristics.js";
import { Catalogue } from "../checker/inspection/columns.js";
import { rejections, rerunChains } from "../checker/inspection/conclude.js";
import { DataFindings } from "../checker/inspection/data-findings.js";
import { Judge } from "../checker/inspection/judge.js";
import type { Inspection } from "../checker/inspection/model.js";
import { type Conditions, Sheet } from "../checker/inspection/sheet.js";
import type { Model } from "../checker/model.js";
import { readMeasurements } from "./measurements.js";
import { samplerWith } from "./sampler.js";
import type { ReportOptions } from "./verdict.js";

export interface InspectionOptions extends Conditions, Pick<ReportOptions, "encoding" | "threads"> {
  /** Per cent. */
  confidence: number;
}

export async function inspect(
  model: Model,
  equations: Equation[],
  path: string,
  options: InspectionOptions,
): Promise<Model> {
  const catalogue = new Catalogue(model.parts.flatMap(characteristicsOf));
  const name = path === "-" ? "stdin" : path;
  const [judge, findings] = [new Judge(catalogue.all), new DataFindings(name)];
  const sheet = await readMeasurements(
    path,
    options.encoding,
    catalogue,
    findings,
    (header, row) => new Sheet(catalogue, judge, findings, options, header, row),
  );
  judge.settle();
  const tallies = catalogue.all.flatMap((characteristic) => judge.tallies.get(characteristic) ?? []);
  if (tallies.length === 0 && !findings.all.some(({ severity }) => severity === "error"))
    findings.general(
      "error",
      "no-measurements",
      "this file has a header, but no values",
      "fill in at least one result",
    );
  if (judge.hasForgotten && tallies.some(({ withoutBonus }) => withoutBonus > 0))
    findings.general(
      "error",
      "too-large",
      "sizes and their positions lie too far apart in this file to be paired",
      "sort the rows by serial number",
    );
  const confidence = options.confidence / 100;
  const inspection: Inspection = {
    path: name,
    parts: Math.max(sheet?.parts ?? 0, judge.failedParts),
    failedParts: judge.failedParts,
    confidence,
    results: tallies.map((tally) => ({ tally, capability: capabilityOf(tally, confidence) })),
  };
  const predictions = rerunChains(equations, inspection, samplerWith(options.threads));
  return {
    ...model,
    inspection,
    findings: [...model.findings, ...findings.close(), ...rejections(inspection), ...predictions],
  };
}
