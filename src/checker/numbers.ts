/** Turns written numbers into exact values, and exact values into the units that their reader works in. */
import type { Literal, Unit } from "../parser/syntax.js";
import { ARCSECOND, decimal, DEGREE, INCH, MICROMETRE, MM, mm, type Nm } from "../standards/units.js";
import type { Figure, Part, Quantity, Thread } from "./model.js";
import type { Scope } from "./scope.js";

export type LengthUnit = "mm" | "in" | "µm" | "µin";

const nanometresIn: Record<LengthUnit, number> = { mm: MM, in: INCH, µm: MICROMETRE, µin: INCH / 1e6 };

/** A kilometre: far above any part, and low enough that sums of thousands of links stay exact. */
const LARGEST = 1e12;

export const unitOf = (part: Pick<Part, "inch">): LengthUnit => (part.inch ? "in" : "mm");

/** The length unit written on a number, if any. */
export function writtenUnit(literal: Literal | undefined): LengthUnit | undefined {
  const unit: Unit | undefined = literal?.unit === "mark" ? "in" : literal?.unit;
  return unit !== undefined && unit in nanometresIn ? (unit as LengthUnit) : undefined;
}

function toWhole(scope: Scope, literal: Literal, scale: number, finest: string): number {
  const exact = literal.value * scale;
  if (!(Math.abs(exact) <= LARGEST)) {
    scope.refuse("invalid-number", literal, "this number is too large", "the largest length is 1000000 mm");
  }
  const whole = Math.round(exact);
  if (whole === 0 && /[1-9]/.test(literal.digits)) {
    scope.refuse("invalid-number", literal, `this number is smaller than ${finest}`, "check its zeros and its unit");
  }
  if (Math.abs(exact - whole) > 1e-3) {
    scope.warn(
      "rounded-number",
      literal,
      `${literal.digits} is rounded to the nearest ${finest}`,
      "write fewer places",
    );
  }
  return whole + 0;
}

export function refuseGroupedThousands(scope: Scope, literal: Literal): void {
  if (!literal.hasComma || !/^[1-9]\d{0,2}\.\d{3}$/.test(literal.digits)) return;
  const message = `in inches, the comma of \`${scope.quote(literal)}\` could be a decimal comma or group the thousands`;
  scope.refuse("ambiguous-number", literal, message, `write ${literal.digits} or ${literal.digits.replace(".", "")}`);
}

/** A length; one with no unit of its own is in `fallback`. Its digits name their unit where that is not the scope's. */
export function readLength(scope: Scope, literal: Literal, fallback = unitOf(scope.part)): Figure {
  const unit = literal.unit === undefined ? fallback : writtenUnit(literal);
  if (!unit) {
    const what = literal.unit === "°" ? "an angle" : "a share";
    scope.refuse(
      "wrong-unit",
      literal,
      `expected a length, but \`${scope.quote(literal)}\` is ${what}`,
      "write it in mm, in or µm",
    );
  }
  if (unit === "in") refuseGroupedThousands(scope, literal);
  const value = toWhole(scope, literal, nanometresIn[unit], "1 nm");
  if (unit === unitOf(scope.part)) return { value, digits: literal.digits };
  return { value, digits: unit === "µm" && !scope.part.inch ? mm(Math.abs(value)) : `${literal.digits} ${unit}` };
}

export function readPositiveLength(scope: Scope, literal: Literal, what: string, fallback?: LengthUnit): Figure {
  const figure = readLength(scope, literal, fallback);
  if (figure.value <= 0) scope.refuse("invalid-number", literal, `${what} must be above zero`, "write its size");
  return figure;
}

/** An angle; a bare number is in degrees. */
export function readAngle(scope: Scope, literal: Literal): Figure {
  const { unit, digits } = literal;
  if (unit !== undefined && unit !== "°" && unit !== "mark") {
    scope.refuse(
      "wrong-unit",
      literal,
      `expected an angle, but \`${scope.quote(literal)}\` is not one`,
      `write ${digits}°`,
    );
  }
  const value = toWhole(scope, literal, unit === "mark" ? ARCSECOND : DEGREE, "0.001″");
  return { value, digits: unit === "°" ? digits : `${digits}${unit === "mark" ? '"' : "°"}` };
}

/** A factor, a share or another number that has no unit. */
export function readPlain(scope: Scope, literal: Literal, what: string): number {
  if (literal.unit) scope.refuse("wrong-unit", literal, `${what} has no unit`, "write the number alone");
  if (!(Math.abs(literal.value) <= LARGEST))
    scope.refuse("invalid-number", literal, "this number is too large", "check its digits");
  return literal.value;
}

export function readWhole(scope: Scope, literal: Literal, what: string, least: number, most: number): number {
  const value = readPlain(scope, literal, what);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  return scope.refuse(
    "invalid-number",
    literal,
    `${what} cannot be ${scope.quote(literal)}`,
    `write a whole number from ${least} to ${most}`,
  );
}

/** How many of a quantity's whole units make a millimetre, a degree or one. */
export const scaleOf = (quantity: Quantity): number => (quantity === "angle" ? DEGREE : MM);

/** A value for a message, in the part's own units. */
export function show(value: number, part: Pick<Part, "inch">, quantity: Quantity = "length"): string {
  if (quantity === "angle") return `${decimal(value / DEGREE, 6)}°`;
  return part.inch && quantity === "length" ? decimal(value / INCH, 6) : mm(value);
}

export function showSigned(value: number, part: Pick<Part, "inch">, quantity: Quantity = "length"): string {
  return (value > 0 ? "+" : "") + show(value, part, quantity);
}

/** `+0.021/0` or `±0.1`. */
export function showDeviations(upper: Nm, lower: Nm, part: Pick<Part, "inch">, quantity: Quantity = "length"): string {
  if (upper === -lower) return `±${show(upper, part, quantity)}`;
  return `${showSigned(upper, part, quantity)}/${showSigned(lower, part, quantity)}`;
}

/** `0.1 .. 0.5`, `>= 0.1` or `<= 0.5`. */
export function showRange(
  { min, max }: { min: number | null; max: number | null },
  part: Pick<Part, "inch">,
  quantity: Quantity = "length",
): string {
  if (min === null) return max === null ? "any value" : `<= ${show(max, part, quantity)}`;
  return max === null
    ? `>= ${show(min, part, quantity)}`
    : `${show(min, part, quantity)} .. ${show(max, part, quantity)}`;
}

/** A thread's limits are given in the units of its own standard, whatever the part's. */
export const threadUnits = ({ family }: Pick<Thread, "family">, part: Pick<Part, "inch">): Pick<Part, "inch"> => ({
  inch: part.inch && (family === "unified" || family === "taper-pipe"),
});
