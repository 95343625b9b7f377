/** Keeps lengths, angles and plain numbers apart in a formula. */
import { INCH, MM } from "../../standards/units.js";
import type { Quantity, Span } from "../model.js";
import type { Scope } from "../scope.js";
import { scaled, type Term } from "./terms.js";

export interface Dimension {
  /** The powers of length and of angle. */
  length: number;
  angle: number;
  /** A bare number is a factor in it, and may turn out to carry a unit: the 10 of `arm + 10 * cos(tilt)`. */
  open: boolean;
  /** A length went into it, so with no unit left it is a ratio. */
  fromLengths: boolean;
}

export interface Typed {
  term: Term;
  dimension: Dimension;
}

export const bareNumber: Dimension = { length: 0, angle: 0, open: true, fromLengths: false };
export const aLength: Dimension = { length: 1, angle: 0, open: false, fromLengths: true };
export const anAngle: Dimension = { length: 0, angle: 1, open: false, fromLengths: false };

export const dimensionOf = (quantity: Quantity): Dimension => (quantity === "angle" ? anAngle : aLength);

/** What a written 1 is worth in millimetres to the given power. */
export const unitFactor = (scope: Scope, power: number): number => (scope.part.inch ? (INCH / MM) ** power : 1);

function describe({ length, angle }: Dimension): string {
  if (angle === 0) return ["a plain number", "a length", "an area"][length] ?? `a length to the power ${length}`;
  return length === 0 && angle === 1 ? "an angle" : "a product with an angle";
}

/** Gives `value` the wanted dimension, by lending a bare number in it the scope's unit. */
export function convert(
  scope: Scope,
  value: Typed,
  wanted: Dimension,
  span: Span,
  needs: (has: string, wanted: string) => string,
): Term {
  const { length, angle, open } = value.dimension;
  if (length === wanted.length && angle === wanted.angle) return value.term;
  // `r * turn * 3.1416 / 180` is a length, but a length is never an angle, whatever it is multiplied by.
  const anglesAgree = angle === wanted.angle || (open && (length === 0 ? angle === 0 : length === wanted.length));
  const message = (): string => needs(describe(value.dimension), describe(wanted));
  if (!anglesAgree)
    scope.refuse("mixed-dimensions", span, message(), "relate a length and an angle with sin, cos, tan or atan2");
  if (!open) {
    scope.warn(
      "odd-dimensions",
      span,
      message(),
      `the result depends on the units; it is worked out in ${scope.part.inch ? "inches" : "millimetres"}`,
    );
  }
  return scaled(value.term, unitFactor(scope, wanted.length - length), span);
}

/** The dimension that values added to or compared with each other must share. */
export function commonDimension(values: Typed[]): Dimension {
  const weight = ({ length, angle, open }: Dimension): number => (open ? 0 : 2) + (length !== 0 || angle !== 0 ? 3 : 0);
  let best = bareNumber;
  for (const { dimension } of values) if (weight(dimension) > weight(best)) best = dimension;
  const fromLengths = values.some(({ dimension }) => dimension.fromLengths);
  return fromLengths === best.fromLengths ? best : { ...best, fromLengths };
}

export function product(a: Dimension, b: Dimension, power: 1 | -1): Dimension {
  return {
    length: a.length + power * b.length,
    angle: a.angle + power * b.angle,
    open: a.open || b.open,
    fromLengths: a.fromLengths || b.fromLengths,
  };
}

/** A whole formula. One that has no unit of its own, such as `10 * cos(tilt)`, is a length. */
export function settle(scope: Scope, value: Typed, span: Span): Typed & { quantity: Quantity } {
  const { length, angle, open, fromLengths } = value.dimension;
  if (open && length === 0 && angle === 0 && !fromLengths) {
    return { term: scaled(value.term, unitFactor(scope, 1), span), dimension: aLength, quantity: "length" };
  }
  if (length === 1 && (angle === 0 || open)) return { term: value.term, dimension: aLength, quantity: "length" };
  const quantity = length === 0 && angle === 1 ? "angle" : "number";
  return { term: value.term, dimension: { ...value.dimension, open: false }, quantity };
}
