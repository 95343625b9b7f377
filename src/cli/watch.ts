/** `build --watch`. It polls, which also works on network drives and with editors that save by renaming. */
import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Failure } from "./failure.js";
import { findInputs } from "./inputs.js";
import { printError, printFailure } from "./streams.js";

const POLL_MILLISECONDS = 250;

function stampOf(path: string): string {
  try {
    const { mtimeMs, size, ino } = statSync(path);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return "missing";
  }
}

function specsAt(paths: string[]): string[] {
  try {
    return findInputs(paths).map(({ path }) => path);
  } catch {
    return [];
  }
}

/** Runs until it is interrupted. `build` tells each file that it is about to import. */
export async function watch(
  paths: string[],
  build: (onRead: (path: string) => void) => Promise<unknown>,
): Promise<never> {
  if (paths.includes("-")) throw new Failure("standard input cannot be watched", "name files or folders");
  findInputs(paths);
  for (;;) {
    const specs = specsAt(paths);
    const stamps = new Map(specs.map((path) => [path, stampOf(path)]));
    await build((path) => stamps.has(path) || stamps.set(path, stampOf(path))).catch(printFailure);
    printError("Watching for changes; Ctrl+C stops.\n");
    do await sleep(POLL_MILLISECONDS);
    while (String(specsAt(paths)) === String(specs) && [...stamps].every(([path, stamp]) => stampOf(path) === stamp));
  }
}
