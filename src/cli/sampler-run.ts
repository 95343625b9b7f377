import type { Job, shareDrawer } from "../checker/statistics/sampling.js";

/** A Monte Carlo run in memory that its threads share. */
export interface SharedRun {
  job: Job;
  /** The number of shares that threads have taken. */
  claimed: Int32Array;
  /** 1 for each share whose record is written. */
  finished: Int32Array;
  records: Float64Array;
}

export function drawUnclaimed(
  { claimed, finished, records }: SharedRun,
  drawShare: ReturnType<typeof shareDrawer>,
  onShare?: (share: number) => void,
): void {
  for (let share; (share = Atomics.add(claimed, 0, 1)) < finished.length;) {
    drawShare(share, records);
    Atomics.store(finished, share, 1);
    Atomics.notify(finished, share);
    onShare?.(share);
  }
}
