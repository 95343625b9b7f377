import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { codeOf, Failure, reasonOf } from "./failure.js";

export interface Output {
  path: string;
  content: string | Uint8Array;
  /** The permissions of the file that it replaces. */
  mode?: number;
}

function isRunning(id: number): boolean {
  try {
    return process.kill(id, 0);
  } catch (error) {
    return codeOf(error) !== "ESRCH";
  }
}

/** Makes a folder below `root`, and clears what an interrupted run left in it. */
function prepare(folder: string, root: string | undefined): void {
  let existing = folder;
  while (!existsSync(existing) && dirname(existing) !== existing) existing = dirname(existing);
  if (
    root !== undefined &&
    existsSync(root) &&
    relative(realpathSync(root), realpathSync(existing)).split(sep)[0] === ".."
  )
    throw new Error(`${existing} is a link that leads out of ${root}`);
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) {
    const id = /^\.tolc-(\d+)-\d+\.tmp$/.exec(name)?.[1];
    if (id && !isRunning(Number(id))) rmSync(join(folder, name), { force: true });
  }
}

/** Writes every file beside its place first and renames them afterwards, so a failed write leaves the earlier outputs whole. */
export function writeAtomically(outputs: Iterable<Output>, root?: string): string[] {
  const taken = new Set<string>();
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
      if (!folders.has(folder)) attempt(path, () => prepare(folder, root));
      attempt(path, () => {
        // On Windows and macOS, names that differ only in case are one file. `fmt` has no root, and writes only files that exist.
        const key = root === undefined ? path : path.normalize("NFD").toUpperCase().toLowerCase();
        if (taken.has(key)) throw new Error("two outputs would have this name");
        if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error("it is a folder");
        if (mode !== undefined) accessSync(path, constants.W_OK);
        taken.add(key);
      });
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
