/** Finds and reads the specs that a command names. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { check } from "../checker/check.js";
import type { Model } from "../checker/model.js";
import { decode } from "./decode.js";
import { codeOf, Failure, reasonOf } from "./failure.js";
import { samplerWith } from "./sampler.js";
import { readStandardInput } from "./streams.js";
import type { ReportOptions } from "./verdict.js";

export interface Input {
  /** `-` is standard input. */
  path: string;
  /** Its path below the folder that was named, without `.tol`. Outputs are named after it. */
  stem: string;
}

const withoutExtension = (name: string): string => name.replace(/\.tol$/i, "");

function specsIn(folder: string, prefix: string): Input[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    if (entry.isDirectory()) return specsIn(path, `${prefix}${entry.name}/`);
    return /\.tol$/i.test(entry.name) ? [{ path, stem: prefix + withoutExtension(entry.name) }] : [];
  });
}

function inputsAt(path: string): Input[] {
  if (path === "-") return [{ path, stem: "stdin" }];
  let found: Input[];
  try {
    found = statSync(path).isDirectory() ? specsIn(path, "") : [{ path, stem: withoutExtension(basename(path)) }];
  } catch (error) {
    throw new Failure(`cannot read ${path}: ${reasonOf(error)}`, "name a .tol file, a folder, or - for standard input");
  }
  if (found.length === 0) throw new Failure(`there is no .tol file in ${path}`, "name a folder that holds specs");
  return found;
}

/** Each file once, however often it is named. */
export function findInputs(paths: string[]): Input[] {
  const inputs = new Map<string, Input>();
  for (const input of paths.flatMap(inputsAt))
    if (!inputs.has(resolve(input.path))) inputs.set(resolve(input.path), input);
  return [...inputs.values()];
}

/** An imported file. Only ordinary files are read, since a device or a pipe may never end. */
function readImport(path: string): string | undefined {
  try {
    if (!statSync(path).isFile()) throw new Error("it is not a file");
    return decode(readFileSync(path));
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw new Error(reasonOf(error), { cause: error });
  }
}

export function readInput({ path }: Input): Buffer {
  try {
    return path === "-" ? readStandardInput() : readFileSync(path);
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(`cannot read ${path}: ${reasonOf(error)}`);
  }
}

export interface Checked {
  input: Input;
  model: Model;
}

/** A file whose `?` is solved by a file that imports it is checked only with that file, if both are named. */
export function checkInputs(inputs: Input[], { threads, notes }: ReportOptions): Checked[] {
  const checked = new Set<Checked>();
  for (const input of inputs) {
    const file = input.path === "-" ? "stdin" : input.path;
    checked.add({
      input,
      model: check(decode(readInput(input)), { file, notes, readFile: readImport, sampler: samplerWith(threads) }),
    });
  }
  for (const one of checked) {
    if (!one.model.findings.some(({ code }) => code === "unsolved")) continue;
    const importsIt = ({ model }: Checked): boolean =>
      model.files.slice(1).some(({ path }) => resolve(path) === resolve(one.input.path));
    if ([...checked].some(importsIt)) checked.delete(one);
  }
  return [...checked];
}
