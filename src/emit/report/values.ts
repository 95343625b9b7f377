import type { Quantity, Size } from "../../checker/model.js";
import { scaleOf } from "../../checker/numbers.js";
import { className } from "../../standards/iso286.js";
import { MM } from "../../standards/units.js";
import type { ClosedRange, Range, SizeReport } from "./types.js";

/** Dividing a whole number by a power of ten gives the double that prints as the exact decimal. */
export const exact = (value: number, scale = MM): number => value / scale + 0;

export const exactOrNull = (value: number | null, scale = MM): number | null =>
  value === null ? null : value / scale + 0;

/** A statistic, without the noise of its last bits. */
export const figure = (value: number): number => (Number.isInteger(value) ? value + 0 : Number(value.toPrecision(10)));

export function rangeOf({ min, max }: Range, quantity: Quantity = "length"): Range {
  return { min: exactOrNull(min, scaleOf(quantity)), max: exactOrNull(max, scaleOf(quantity)) };
}

export function closedRangeOf({ min, max }: ClosedRange, quantity: Quantity = "length"): ClosedRange {
  return { min: exact(min, scaleOf(quantity)), max: exact(max, scaleOf(quantity)) };
}

const difference = (a: number | null, b: number | null, scale: number): number | null =>
  a === null || b === null ? null : exact(a - b, scale);

export function limitsReport(
  nominal: number | null,
  { min, max }: Range,
  scale: number,
  name: string | null,
): SizeReport {
  return {
    nominal: exactOrNull(nominal, scale),
    upper: difference(max, nominal, scale),
    lower: difference(min, nominal, scale),
    min: exactOrNull(min, scale),
    max: exactOrNull(max, scale),
    tolerance: difference(max, min, scale),
    class: name,
  };
}

export function sizeReport(size: Size): SizeReport {
  return limitsReport(
    size.nominal,
    size,
    scaleOf(size.quantity),
    size.toleranceClass ? className(size.toleranceClass) : null,
  );
}

export const figureOrNull = (value: number | undefined): number | null => (value === undefined ? null : figure(value));
