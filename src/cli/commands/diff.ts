import { statSync } from "node:fs";
import { relative } from "node:path";
import { mergeModels } from "../../checker/merge.js";
import { changesBetween, type Diff, diffText } from "../../emit/diff/changes.js";
import { factsOf } from "../../emit/diff/facts.js";
import { toReport } from "../../emit/report/report.js";
import type { Report } from "../../emit/report/types.js";
import { checkBytes, checkInputs } from "../checking.js";
import { decode } from "../decode.js";
import { Failure } from "../failure.js";
import { findInputs, type Input, nameOf, readInput } from "../inputs.js";
import { print, usesColour } from "../streams.js";
import type { ReportOptions } from "../verdict.js";

function storedReport(text: string, path: string): Report {
  const refuse = (why: string): never => {
    throw new Failure(`${path} is not a tolc report: ${why}`, "name a .tol file, or the JSON that `tolc build` wrote");
  };
  let report: Partial<Report>;
  try {
    report = JSON.parse(text) as Partial<Report>;
  } catch {
    return refuse("it is not valid JSON");
  }
  if (report.schema !== 1)
    refuse(typeof report.schema === "number" ? "it is from a later version" : "it has no schema");
  try {
    factsOf(report as Report);
  } catch {
    refuse("some of its fields are missing");
  }
  return report as Report;
}

function load(path: string, options: ReportOptions): { report: Report; isFolder: boolean } {
  const inputs = findInputs([path]);
  if (path !== "-" && statSync(path).isDirectory())
    return { report: toReport(mergeModels(checkInputs(inputs, options).map(({ model }) => model))), isFolder: true };
  const input = inputs[0] as Input;
  const bytes = readInput(input);
  const { text } = decode(bytes);
  const report = /^\s*\{/.test(text) ? storedReport(text, path) : toReport(checkBytes(bytes, nameOf(input), options));
  return { report, isFolder: false };
}

/** Fails only if the new side has errors: a moved limit is news, not a fault. */
export function runDiff(oldPath: string, newPath: string, options: ReportOptions): number {
  const [before, after] = [load(oldPath, options), load(newPath, options)];
  if (before.isFolder !== after.isFolder)
    throw new Failure("one side is a folder and the other a file", "name two files, or two folders");
  // Two specs of a folder may use one name, so there the file is part of it.
  const below = (folder: string) => (file: string) =>
    before.isFolder ? relative(folder, file).replaceAll("\\", "/") : "";
  const diff: Diff = {
    schema: 1,
    errors: { before: errorsIn(before.report), after: errorsIn(after.report) },
    changes: changesBetween(factsOf(before.report, below(oldPath)), factsOf(after.report, below(newPath))),
  };
  print(options.format === "json" ? `${JSON.stringify(diff, null, 2)}\n` : diffText(diff, usesColour()));
  return after.report.ok ? 0 : 1;
}

const errorsIn = ({ diagnostics }: Report): number => diagnostics.filter(({ severity }) => severity === "error").length;
