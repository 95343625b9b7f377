import { chmodSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Failure, reasonOf } from "./failure.js";

export interface Output {
  path: string;
  content: string | Uint8Array;
  /** The permissions of the file that it replaces. */
  mode?: number;
}

/** Writes every file beside its place first and renames them afterwards, so a failed write leaves the earlier outputs whole. */
export function writeAtomically(outputs: Iterable<Output>): string[] {
  const staged: { temporary: string; path: string }[] = [];
  const folders = new Set<string>();
  const attempt = (path: string, work: () => void): void => {
    try {
      work();
    } catch (error) {
      throw new Failure(`cannot write ${path}: ${reasonOf(error)}`, "choose a place that can be written");
    }
  };
  let renamed = 0;
  try {
    for (const { path, content, mode } of outputs) {
      const folder = dirname(path);
      const temporary = join(folder, `.tolc-${process.pid}-${staged.length}.tmp`);
      if (!folders.has(folder)) attempt(path, () => mkdirSync(folder, { recursive: true }));
      folders.add(folder);
      staged.push({ temporary, path });
      attempt(path, () => writeFileSync(temporary, content, { flag: "wx" }));
      if (mode !== undefined) attempt(path, () => chmodSync(temporary, mode));
    }
    for (const { temporary, path } of staged) {
      attempt(path, () => renameSync(temporary, path));
      renamed++;
    }
  } finally {
    for (const { temporary } of staged.slice(renamed)) rmSync(temporary, { force: true });
  }
  return staged.map(({ path }) => path);
}

/** The drawings in a spec's output folder that this build did not write. They are named, never deleted. */
export function leftovers(folder: string, written: ReadonlySet<string>): string[] {
  return ["", "annotations", "diagrams", "operations", "inspection"].flatMap((inner) => {
    try {
      const paths = readdirSync(join(folder, inner)).map((name) => join(folder, inner, name));
      return paths.filter((path) => /\.(?:svg|pdf|dxf|csv)$/.test(path) && !written.has(path)).sort();
    } catch {
      return [];
    }
  });
}
