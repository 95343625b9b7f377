import { basename, join } from "node:path";
import type { Equation } from "../../checker/chains/model.js";
import { canDraw } from "../../emit/drawings.js";
import { FileNames } from "../../emit/file-names.js";
import { toHtml } from "../../emit/html/report.js";
import { toJson } from "../../emit/report/json.js";
import { printable } from "../../emit/text/terminal.js";
import { checkBytes } from "../checking.js";
import { Failure } from "../failure.js";
import { findInputs, type Input, nameOf, readInput } from "../inputs.js";
import { inspect, type InspectionOptions } from "../inspection.js";
import { writeAtomically } from "../outputs.js";
import { print, printError } from "../streams.js";
import { printVerdict, type ReportOptions } from "../verdict.js";

export interface InspectOptions extends ReportOptions, InspectionOptions {
  out?: string;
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
