import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";

/** The chance that a standard normal value lies above `z`. */
export const normalTail = (z: number): number => erfc(z / Math.SQRT2) / 2;

/** The number of standard deviations that leaves `risk` outside, on both sides together. */
export const twoSidedQuantile = (risk: number): number => Math.SQRT2 * erfcinv(risk);

/** What lies outside ±3σ. */
export const USUAL_RISK = 0.0026997960632601913;
