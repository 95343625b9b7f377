import { join } from "node:path";
import { mergeModels } from "../../checker/merge.js";
import { listOf } from "../../checker/wording.js";
import { canDraw } from "../../emit/drawings.js";
import { counted, printable } from "../../emit/text/terminal.js";
import { checkInputs } from "../checking.js";
import { Failure } from "../failure.js";
import { findInputs, type Input } from "../inputs.js";
import type { SheetFormat } from "../main.js";
import { leftovers, type Output, writeAtomically } from "../outputs.js";
import { Products, sheetWriters } from "../products.js";
import { print, printError } from "../streams.js";
import { printVerdict, type ReportOptions } from "../verdict.js";
import { watch } from "../watch.js";

export interface BuildOptions extends ReportOptions {
  out: string;
  sheets: SheetFormat[];
  watch?: boolean;
  inspection?: boolean;
}

function refuseCollisions(inputs: Input[]): void {
  const seen = new Map<string, Input>();
  for (const input of inputs) {
    if (/(?:^|\/)\.*$/.test(input.stem))
      throw new Failure(`${input.path} has no name to give its outputs`, "rename it");
    const key = input.stem.normalize("NFC").toLowerCase();
    const other = seen.get(key);
    if (other)
      throw new Failure(
        `${other.path} and ${input.path} would write the same outputs`,
        "rename one, or build them into different folders",
      );
    seen.set(key, input);
  }
}

async function buildOnce(paths: string[], options: BuildOptions, onRead?: (path: string) => void): Promise<number> {
  const inputs = findInputs(paths);
  refuseCollisions(inputs);
  const builds = checkInputs(inputs, options, onRead).map(({ input, model }) => ({
    input,
    model,
    base: join(options.out, input.stem),
  }));
  const status = printVerdict(mergeModels(builds.map(({ model }) => model)), options);

  const products = new Products(await sheetWriters(options.sheets), options.inspection);
  function* outputs(): Iterable<Output> {
    for (const { model, base } of builds) yield* products.of(model, base);
  }
  const written = new Set(writeAtomically(outputs(), options.out));
  const note = (text: string): void => printError(`note: ${printable(text)}\n`);
  products.remarks.forEach(note);
  for (const { input, model, base } of builds) {
    if (!canDraw(model)) note(`${input.path} has errors that may leave a callout wrong, so it has no new drawings`);
    const stale = leftovers(base, written);
    if (stale.length > 0) note(`not from this build, and perhaps out of date: ${listOf(stale, "and", 4)}`);
  }
  const { missing } = products;
  if (missing.size > 0) note(`the drawing font has no ${listOf([...missing])}; each is drawn as an empty box`);
  if (options.format === "text") print(`Wrote ${counted(written.size, "file")} to ${printable(options.out)}.\n`);
  return status;
}

export function runBuild(paths: string[], options: BuildOptions): Promise<number> {
  return options.watch ? watch(paths, (onRead) => buildOnce(paths, options, onRead)) : buildOnce(paths, options);
}
