/** What is kept of one characteristic's measurements. It does not grow with their number. */
import { MM } from "../../standards/units.js";
import type { Characteristic } from "./characteristics.js";

export type Disposition = "rework" | "scrap" | "undecided";

/** A value outside its limits. */
export interface Reject {
  row: number;
  serial: string;
  /** Undefined for a verdict given in words. */
  value: number | undefined;
  /** With the bonus, where there is one. */
  limit: number | undefined;
  disposition: Disposition;
}

/** Welford's running mean and variance, which lose no digits on 29.98 ± 0.005. */
class Moments {
  count = 0;
  mean = 0;
  private squares = 0;

  add(value: number): void {
    const step = value - this.mean;
    this.mean += step / ++this.count;
    this.squares += step * (value - this.mean);
  }

  /** Of the sample, with n - 1. */
  get sigma(): number | undefined {
    return this.count > 1 ? Math.sqrt(this.squares / (this.count - 1)) : undefined;
  }
}

/** The tolerance is this many bins wide, and half as many lie to each side. The outermost take all beyond. */
const BINS_IN_TOLERANCE = 10;
const MOST_KEPT = 100;

export class Tally {
  /** With those given as ok or fail. */
  count = 0;
  readonly values = new Moments();
  /** The values less their bonus, which is what the stated limit bounds. */
  readonly net = new Moments();
  least = Infinity;
  most = -Infinity;
  readonly outcomes: Record<Disposition, number> = { rework: 0, scrap: 0, undecided: 0 };
  /** The first ones. */
  readonly rejects: Reject[] = [];
  /** Rejected for want of the size that might have given a bonus. */
  withoutBonus = 0;
  readonly histogram: { start: number; binWidth: number; counts: number[] };

  constructor(readonly characteristic: Characteristic) {
    const { min, max } = characteristic;
    const [low, high] = [min ?? 0, max ?? 2 * (min ?? 0)];
    const binWidth = (high - low || 0.1 * MM) / BINS_IN_TOLERANCE;
    const start = min === null ? 0 : low - (binWidth * BINS_IN_TOLERANCE) / 2;
    this.histogram = { start, binWidth, counts: new Array<number>(2 * BINS_IN_TOLERANCE).fill(0) };
  }

  get rejected(): number {
    return this.outcomes.rework + this.outcomes.scrap + this.outcomes.undecided;
  }

  addValue(value: number, bonus: number): void {
    const { start, binWidth, counts } = this.histogram;
    this.values.add(value);
    this.net.add(value - bonus);
    if (value < this.least) this.least = value;
    if (value > this.most) this.most = value;
    // A value on either limit passes, so it is counted inside.
    const place = (value - start) / binWidth + (value === this.characteristic.max ? -1e-6 : 1e-9);
    (counts[Math.max(0, Math.min(counts.length - 1, Math.floor(place)))] as number)++;
  }

  addReject(reject: Reject): void {
    this.outcomes[reject.disposition]++;
    if (this.rejects.length < MOST_KEPT) this.rejects.push(reject);
  }
}
