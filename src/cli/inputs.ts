/** Finds and reads the specs that a command names. */
import { closeSync, openSync, readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { LARGEST_FILE } from "../checker/files.js";
import { codeOf, Failure, reasonOf } from "./failure.js";
import { readUpTo } from "./streams.js";

export interface Input {
  /** `-` is standard input. */
  path: string;
  /** Its path below the folder that was named, without `.tol`. Outputs are named after it. */
  stem: string;
}

const withoutExtension = (name: string): string => name.replace(/\.tol$/i, "");

export function specsIn(folder: string, prefix: string, depth = Infinity): Input[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    if (entry.isDirectory()) return depth > 0 ? specsIn(path, `${prefix}${entry.name}/`, depth - 1) : [];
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

export const nameOf = ({ path }: Input): string => (path === "-" ? "stdin" : path);

/** One byte past the limit is enough to refuse a file, however large it is. */
function readSpec(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    return readUpTo(descriptor, LARGEST_FILE + 1);
  } finally {
    closeSync(descriptor);
  }
}

/** An imported file. Only ordinary files are read, since a device or a pipe may never end. */
export function readImport(path: string): Buffer | undefined {
  try {
    if (!statSync(path).isFile()) throw new Error("it is not a file");
    return readSpec(path);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw new Error(reasonOf(error), { cause: error });
  }
}

export function readInput({ path }: Input): Buffer {
  try {
    return path === "-" ? readUpTo(0, LARGEST_FILE + 1) : readSpec(path);
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(`cannot read ${path}: ${reasonOf(error)}`);
  }
}
