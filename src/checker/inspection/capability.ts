/** What a batch says of the process that made it, taking the process as normal. */
import studentQuantile from "@stdlib/stats-base-dists-t-quantile";
import type { Range } from "../../standards/units.js";
import { normalTail } from "../statistics/normal.js";
import { Tally } from "./tally.js";

export interface Capability {
  mean: number;
  /** All but the mean and the offset need two values. */
  sigma: number | undefined;
  /** Of the mean, by Student's distribution. */
  interval: Range | undefined;
  cp: number | undefined;
  cpk: number | undefined;
  /** How far the machine is set from the middle of the tolerance. */
  offset: number | undefined;
  ppm: number | undefined;
  /** The values that it takes to know the mean to a tenth of the tolerance. */
  sampleSize: number | undefined;
}

export function capabilityOf(
  { characteristic: { min, max }, values, net }: Tally,
  confidence: number,
): Capability | undefined {
  const { count, mean, sigma } = values;
  if (count === 0) return undefined;
  const offset = min === null || max === null ? undefined : mean - (min + max) / 2;
  const none = { sigma, interval: undefined, cp: undefined, cpk: undefined, ppm: undefined, sampleSize: undefined };
  if (sigma === undefined) return { mean, offset, ...none };
  const reach = studentQuantile((1 + confidence) / 2, count - 1) * sigma;
  const interval = { min: mean - reach / Math.sqrt(count), max: mean + reach / Math.sqrt(count) };
  // Equal readings only show that the instrument is too coarse to see the spread.
  if (!net.sigma) return { mean, offset, ...none, interval };
  const rooms = [min === null ? Infinity : net.mean - min, max === null ? Infinity : max - net.mean].map(
    (room) => room / (net.sigma as number),
  );
  const tolerance = (max ?? 2 * (min ?? 0)) - (min ?? 0);
  return {
    ...{ mean, sigma, interval, offset },
    cp: offset === undefined ? undefined : tolerance / (6 * sigma),
    cpk: Math.min(...rooms) / 3,
    ppm: 1e6 * rooms.reduce((sum, room) => sum + (room === Infinity ? 0 : normalTail(room)), 0),
    // Kozlov's formula 13.19.
    sampleSize:
      tolerance > 0 ? Math.max(2, Math.ceil((reach / (tolerance / 10)) ** 2 * (1 + 1 / (2 * count)))) : undefined,
  };
}
