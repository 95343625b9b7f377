import type { Distribution } from "./spread.js";

/** Two inputs by their indices, and the coefficient between them. */
export type Correlation = [first: number, second: number, coefficient: number];

/** Makes correlated normal scores from independent ones: row i weights the scores of `inputs[0..i]`. */
export interface Mixing {
  inputs: number[];
  rows: number[][];
  /** False if no real links could have these coefficients together. */
  isPossible: boolean;
}

/** Cholesky's factor. It allows a coefficient of ±1, which the usual form does not. */
export function mixingOf(correlations: readonly Correlation[]): Mixing {
  const inputs = [...new Set(correlations.flatMap(([first, second]) => [first, second]))].sort((a, b) => a - b);
  const given = new Map(correlations.map(([a, b, value]) => [`${Math.max(a, b)} ${Math.min(a, b)}`, value]));
  const rows: number[][] = [];
  let isPossible = true;
  const dot = (a: number[], b: number[]): number => a.reduce((sum, value, k) => sum + value * (b[k] as number), 0);
  for (const input of inputs) {
    const row: number[] = [];
    rows.forEach((earlier, j) => {
      const left = (given.get(`${input} ${inputs[j]}`) ?? 0) - dot(row, earlier);
      const pivot = earlier[j] as number;
      if (pivot < 1e-7 && Math.abs(left) > 1e-6) isPossible = false;
      row.push(pivot < 1e-7 ? 0 : left / pivot);
    });
    const used = dot(row, row);
    if (used > 1 + 1e-9) isPossible = false;
    rows.push([...row.map((weight) => weight / Math.sqrt(Math.max(1, used))), Math.sqrt(Math.max(0, 1 - used))]);
  }
  return { inputs, rows, isPossible };
}

/** How closely a value follows the normal score that it is made from. */
const likeness: Record<Distribution, number> = { normal: 1, uniform: 0.9772, triangular: 0.9963, rayleigh: 0.986 };

/** The correlation of normal scores that gives two links of these distributions the wanted one. */
export function scoreCorrelation(wanted: number, a: Distribution, b: Distribution): number {
  const linear = likeness[a] * likeness[b];
  // What is not linear in the score is of the second power for a skewed distribution, and else of the third.
  const rest = (score: number): number => (a === b ? (1 - linear) * score ** (a === "rayleigh" ? 2 : 3) : 0);
  let score = wanted;
  for (let round = 0; round < 8; round++) score = Math.max(-1, Math.min(1, (wanted - rest(score)) / linear));
  return score;
}
