import { basename, join } from "node:path";
import type { Equation } from "../../checker/chains/model.js";
import { capabilityOf } from "../../checker/inspection/capability.js";
import { characteristicsOf } from "../../checker/inspection/characteristics.js";
import { Catalogue } from "../../checker/inspection/columns.js";
import { rejections, rerunChains } from "../../checker/inspection/conclude.js";
import { DataFindings } from "../../checker/inspection/data-findings.js";
import { Judge } from "../../checker/inspection/judge.js";
import type { Inspection } from "../../checker/inspection/model.js";
import { type Conditions, Sheet } from "../../checker/inspection/sheet.js";
import type { Model } from "../../checker/model.js";
import { canDraw } from "../../emit/drawings.js";
import { FileNames } from "../../emit/file-names.js";
import { toHtml } from "../../emit/html/report.js";
import { toJson } from "../../emit/report/json.js";
import { printable } from "../../emit/text/terminal.js";
import { checkBytes } from "../checking.js";
import { Failure } from "../failure.js";
import { findInputs, type Input, nameOf, readInput } from "../inputs.js";
import { readMeasurements } from "../measurements.js";
import { writeAtomically } from "../outputs.js";
import { samplerWith } from "../sampler.js";
import { print, printError } from "../streams.js";
import { printVerdict, type ReportOptions } from "../verdict.js";

export interface InspectOptions extends ReportOptions, Conditions {
  confidence: number;
  out?: string;
}

async function inspect(model: Model, equations: Equation[], path: string, options: InspectOptions): Promise<Model> {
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

export async function runInspect(specPath: string, dataPath: string, options: InspectOptions): Promise<number> {
  const [input, other] = findInputs([specPath]) as [Input, Input?];
  if (other || /\.(?:csv|xlsx)$/i.test(specPath) || (specPath === "-" && dataPath === "-"))
    throw new Failure(
      "inspect takes one spec, and then one file of measurements",
      "as in `tolc inspect pump.tol batch.csv`",
    );
  const equations: Equation[] = [];
  const spec = checkBytes(readInput(input), nameOf(input), { ...options, encoding: undefined, equations });
  if (!canDraw(spec)) printError("note: the spec has errors that may leave a limit wrong, so no part is judged\n");
  const model = canDraw(spec) ? await inspect(spec, equations, dataPath, options) : spec;
  const status = printVerdict(model, options);
  if (options.out !== undefined && model.inspection) {
    const base = join(
      options.out,
      `${new FileNames().claim(basename(model.inspection.path).replace(/\.\w+$/, ""))}.inspection`,
    );
    writeAtomically([
      { path: `${base}.json`, content: toJson(model) },
      { path: `${base}.html`, content: toHtml(model) },
    ]);
    if (options.format === "text") print(`Wrote ${printable(base)}.html and .json.\n`);
  }
  return status;
}
