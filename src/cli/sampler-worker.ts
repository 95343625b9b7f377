/** The entry of a Monte Carlo thread. */
import { workerData } from "node:worker_threads";
import { shareDrawer } from "../checker/statistics/sampling.js";
import { drawUnclaimed, type SharedRun } from "./sampler-run.js";

const run = workerData as SharedRun;
drawUnclaimed(run, shareDrawer(run.job));
