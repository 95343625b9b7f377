/** The normal distribution's tail. The packages that are right this far out add a tenth to the command's start-up. */

const density = (z: number): number => Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI);

/** The chance that a standard normal value lies above `z`: by its series near the middle, and Laplace's fraction beyond. */
export function normalTail(z: number): number {
  if (z < 0) return 1 - normalTail(-z);
  if (z < 3) {
    let sum = z;
    for (let term = z, n = 3; term > 1e-17 * sum; n += 2) sum += term *= (z * z) / n;
    return 0.5 - density(z) * sum;
  }
  let fraction = z;
  for (let k = 50; k > 0; k--) fraction = z + k / fraction;
  return density(z) / fraction;
}

/** The number of standard deviations that leaves `risk` outside, on both sides together. */
export function twoSidedQuantile(risk: number): number {
  // Newton's method on the tail's logarithm, which is concave, so from above it never overshoots.
  let z = Math.sqrt(-2 * Math.log(risk / 2));
  for (let round = 0; round < 12; round++) z += (Math.log((2 * normalTail(z)) / risk) * normalTail(z)) / density(z);
  return z;
}

/** What lies outside ±3σ. */
export const USUAL_RISK = 0.0026997960632601913;
