/**
 * Monte Carlo. A run is cut into shares, each with its own random stream and its own record, so that any number of
 * threads gives the same result. A share is drawn in blocks that stay in the processor's cache.
 */
import type { Step, Tape } from "../chains/tape.js";
import type { Mixing } from "./correlation.js";
import { loadKernels, type ColumnOperation, type Kernels } from "./kernels.js";
import { normalTail } from "./normal.js";
import { RAYLEIGH_MEAN, RAYLEIGH_SIGMA, sigmasInTolerance, type Spread } from "./spread.js";

/** Plain data, to be sent to a thread. Values are millimetres and degrees. */
export interface Job {
  inputs: Spread[];
  mixing: Mixing;
  tape: Tape;
  samples: number;
  seed: number;
  /** Results outside these are rejects. */
  lower: number;
  upper: number;
  /** Of the histogram; what lies beyond goes into its end bins. */
  start: number;
  binWidth: number;
}

/** Fills the records of all shares. `name` is the chain's. */
export type Sampler = (job: Job, name: string) => Float64Array;

export const BINS = 2048;
const TOTALS = 6;
/** The doubles in one share's record. */
export const RECORD = TOTALS + BINS;

export const sharesOf = ({ samples }: Job): number => Math.min(256, Math.ceil(samples / 131072));
const centreOf = ({ start, binWidth }: Job): number => start + (binWidth * BINS) / 2;

const widthOf = ({ distribution, sigma }: Spread): number => sigma * sigmasInTolerance[distribution];
const scaleOf = ({ sigma }: Spread): number => sigma / RAYLEIGH_SIGMA;

/** The value of a link that is as rare as a normal score. */
function fromScore(spread: Spread, score: number): number {
  const { distribution, mean, sigma } = spread;
  if (distribution === "normal") return mean + sigma * score;
  if (distribution === "rayleigh")
    return mean + scaleOf(spread) * (Math.sqrt(-2 * Math.log(normalTail(score))) - RAYLEIGH_MEAN);
  const beyond = 2 * normalTail(Math.abs(score));
  return (
    mean + (Math.sign(score) * widthOf(spread) * (1 - (distribution === "uniform" ? beyond : Math.sqrt(beyond)))) / 2
  );
}

function draw(kernels: Kernels, spread: Spread, out: number, spare: number, bytes: number): void {
  const { distribution, mean, sigma } = spread;
  if (distribution === "normal") kernels.normal(out, bytes, mean, sigma);
  else if (distribution === "uniform") kernels.uniform(out, bytes, mean, widthOf(spread));
  else if (distribution === "triangular") {
    kernels.uniform(out, bytes, mean, widthOf(spread) / 2);
    kernels.uniform(spare, bytes, 0, widthOf(spread) / 2);
    kernels.addScaled(out, bytes, spare, 1);
  } else {
    kernels.uniform(out, bytes, 0.5, 1);
    kernels.rayleigh(out, bytes, mean - RAYLEIGH_MEAN * scaleOf(spread), scaleOf(spread));
  }
}

const kernelNames = { sqrt: "root", abs: "magnitude", min: "least", max: "most", square: "multiply" } as const;

/** Returns a function that draws one share of the job, and writes its record. */
export function shareDrawer(job: Job): (share: number, records: Float64Array) => void {
  const { inputs, mixing, tape, samples } = job;
  const columns = inputs.length + tape.steps.length + 1;
  const block = Math.max(32, Math.min(512, 4 * Math.floor(8192 / columns)));
  const bytes = 8 * block;
  const { kernels, start: totals } = loadKernels(8 * RECORD + columns * bytes);
  const column = (slot: number): number => totals + 8 * RECORD + slot * bytes;
  const spare = column(columns - 1);
  const doubles = new Float64Array(kernels.memory.buffer);

  function weigh(out: number, constant: number, slots: number[], weights: number[]): void {
    kernels.fill(out, bytes, constant);
    for (let k = 0; k < weights.length; k++)
      kernels.addScaled(out, bytes, column(slots[k] as number), weights[k] as number);
  }

  function compile({ operation, operands, weights, constant }: Step, index: number): () => void {
    const out = column(inputs.length + index);
    if (operation === "linear") return () => weigh(out, constant, operands, weights);
    const name = operation in kernelNames ? kernelNames[operation as keyof typeof kernelNames] : operation;
    const kernel: ColumnOperation = kernels[name as "sin"];
    const [a = 0, b = a] = operands.map(column);
    return () => kernel(out, bytes, a, b);
  }

  const correlated = new Set(mixing.inputs);
  const program = [
    ...inputs.map((spread, slot) =>
      correlated.has(slot)
        ? () => kernels.normal(column(slot), bytes, 0, 1)
        : () => draw(kernels, spread, column(slot), spare, bytes),
    ),
    // Last row first, since each row reads the untouched scores of the inputs before it.
    ...mixing.rows
      .map((weights, row) => () => {
        const slot = mixing.inputs[row] as number;
        const [spread, from, to] = [inputs[slot] as Spread, spare / 8, column(slot) / 8];
        weigh(spare, 0, mixing.inputs, weights);
        for (let i = 0; i < block; i++) doubles[to + i] = fromScore(spread, doubles[from + i] as number);
      })
      .reverse(),
    ...tape.steps.map(compile),
  ];

  const shares = sharesOf(job);
  return (share, records) => {
    const record = doubles.subarray(totals / 8, totals / 8 + RECORD);
    record.fill(0).set([Infinity, -Infinity], 2);
    kernels.seed(job.seed, share);
    const count = Math.floor((samples * (share + 1)) / shares) - Math.floor((samples * share) / shares);
    for (let left = count; left > 0; left -= block) {
      for (const step of program) step();
      kernels.tally(
        column(tape.result),
        8 * Math.min(left, block),
        totals,
        centreOf(job),
        job.lower,
        job.upper,
        job.start,
        job.binWidth,
        BINS,
      );
    }
    records.set(record, share * RECORD);
  };
}

export const sampleHere: Sampler = (job) => {
  const records = new Float64Array(sharesOf(job) * RECORD);
  const drawShare = shareDrawer(job);
  for (let share = 0; share < sharesOf(job); share++) drawShare(share, records);
  return records;
};

export interface Tally {
  mean: number;
  sigma: number;
  min: number;
  max: number;
  /** A sample for which the formula has no value is one of them. */
  rejects: number;
  counts: Float64Array;
}

export function tallyOf(job: Job, records: Float64Array): Tally {
  const sums = new Float64Array(RECORD);
  let [min, max] = [Infinity, -Infinity];
  for (let at = 0; at < records.length; at += RECORD) {
    for (let i = 0; i < RECORD; i++) sums[i] = (sums[i] as number) + (records[at + i] as number);
    [min, max] = [Math.min(min, records[at + 2] as number), Math.max(max, records[at + 3] as number)];
  }
  const [sum = 0, squares = 0, , , outside = 0, missing = 0] = sums;
  const count = Math.max(2, job.samples - missing);
  const sigma = Math.sqrt(Math.max(0, squares - (sum * sum) / count) / (count - 1));
  return {
    mean: centreOf(job) + sum / count,
    sigma,
    min,
    max,
    rejects: outside + missing,
    counts: sums.subarray(TOTALS),
  };
}
