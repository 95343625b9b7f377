/** Runs Monte Carlo on several threads, with progress on a terminal. */
import { createRequire } from "node:module";
import { join } from "node:path";
import { RECORD, shareDrawer, sharesOf, type Job, type Sampler } from "../checker/statistics/sampling.js";
import { printable } from "../emit/text/terminal.js";
import { drawUnclaimed, type SharedRun } from "./sampler-run.js";
import { isTerminal, printError } from "./streams.js";

/** A thread takes as long to start as this many draws take. */
const DRAWS_PER_THREAD = 40e6;
const QUIET_MILLISECONDS = 500;

function startWorkers(run: SharedRun, threads: number | undefined): void {
  const { samples, inputs, tape } = run.job;
  const worthwhile = Math.floor((samples * (inputs.length + tape.steps.length)) / DRAWS_PER_THREAD);
  if ((threads ?? worthwhile) <= 1) return;
  // Loaded here, since most runs are too short to need them.
  const load = createRequire(__filename);
  const { Worker } = load("node:worker_threads") as typeof import("node:worker_threads");
  const cores = (load("node:os") as typeof import("node:os")).availableParallelism();
  for (let started = 1; started < Math.min(threads ?? Math.min(cores, worthwhile), sharesOf(run.job)); started++) {
    // What a failed worker leaves undone is drawn by the main thread.
    new Worker(join(__dirname, "sampler.cjs"), { workerData: run }).on("error", () => {}).unref();
  }
}

function progressLine(name: string, shares: number): { show: (done: number) => void; clear: () => void } {
  let due = Date.now() + QUIET_MILLISECONDS;
  let isShown = false;
  return {
    show(done) {
      if (Date.now() < due || !isTerminal(2)) return;
      [due, isShown] = [Date.now() + 100, true];
      printError(`\rsampling ${printable(name)}: ${Math.floor((100 * done) / shares)} %\u001b[K`);
    },
    clear: () => void (isShown && printError("\r\u001b[K")),
  };
}

export const samplerWith =
  (threads: number | undefined): Sampler =>
  (job: Job, name: string) => {
    const shares = sharesOf(job);
    const run: SharedRun = {
      job,
      claimed: new Int32Array(new SharedArrayBuffer(4)),
      finished: new Int32Array(new SharedArrayBuffer(4 * shares)),
      records: new Float64Array(new SharedArrayBuffer(8 * shares * RECORD)),
    };
    const started = Date.now();
    const progress = progressLine(name, shares);
    const drawShare = shareDrawer(job);
    startWorkers(run, threads);
    drawUnclaimed(run, drawShare, progress.show);
    // A share has the same record whoever draws it, so one that is overdue can be drawn again.
    const patience = 100 + (Date.now() - started) / 4;
    for (let share = 0; share < shares; share++) {
      if (Atomics.wait(run.finished, share, 0, patience) === "timed-out") drawShare(share, run.records);
    }
    progress.clear();
    return run.records;
  };
