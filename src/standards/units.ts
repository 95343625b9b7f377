/** A length is a whole number of nanometres, so inches and half micrometres are exact and limits compare exactly. */
export type Nm = number;
export const MICROMETRE = 1_000;
export const MM = 1_000_000;
export const INCH = 25_400_000;

/** An angle is a whole number of milliseconds of arc, which holds both seconds and decimal degrees exactly. */
export type Angle = number;
export const ARCSECOND = 1_000;
export const ARCMINUTE = 60_000;
export const DEGREE = 3_600_000;

export interface Range {
  min: number;
  max: number;
}

export interface Deviations {
  upper: Nm;
  lower: Nm;
}

/** A table has no value for what was asked; `reason` says why, in the standard's terms. */
export interface NotDefined {
  reason: string;
}

/** A number as a plain decimal of at most `places` places, never with an exponent. */
export function decimal(value: number, places = 7): string {
  const text = value.toFixed(places);
  const trimmed = places === 0 || text.includes("e") ? text : text.replace(/\.?0+$/, "");
  return trimmed === "-0" ? "0" : trimmed;
}

/** Millimetres, exactly. */
export const mm = (length: Nm): string => decimal(length / MM);
