import type { Literal, SizeCallout } from "../../parser/syntax.js";
import type { Figure, Quantity } from "../model.js";
import { readAngle, readLength, readPlain, unitOf, writtenUnit, type LengthUnit } from "../numbers.js";
import type { Scope } from "../scope.js";
import { MM } from "../../standards/units.js";

export type ReadFigure = (literal: Literal) => Figure;

function toleranceLiterals({ tolerance }: SizeCallout): Literal[] {
  const numbers = tolerance?.kind === "class" ? tolerance.printed : tolerance;
  if (numbers?.kind === "deviations") return numbers.second ? [numbers.first, numbers.second] : [numbers.first];
  return numbers && "value" in numbers ? [numbers.value] : [];
}

/**
 * Reads the numbers of one callout. A unit on the nominal carries on to the tolerance (`1 in ±0.01`), and one at the
 * end of a pair covers the pair (`+20/-10 µm`, `10 .. 70 µm`). `factor` scales a plain number, such as a chain's area.
 */
export function figureReader(scope: Scope, callout: SizeCallout, quantity: Quantity, factor = 1): ReadFigure {
  if (quantity === "angle") return (literal) => readAngle(scope, literal);
  if (quantity === "number") {
    return (literal) => ({
      value: Math.round(readPlain(scope, literal, "this result") * factor * MM),
      digits: literal.digits,
    });
  }
  const { nominal, tolerance } = callout;
  const literals = toleranceLiterals(callout);
  const nominalUnit = writtenUnit(nominal);
  const toleranceUnit = writtenUnit(literals.at(-1)) ?? writtenUnit(literals.at(0));
  if (!nominalUnit && !toleranceUnit) return (literal) => readLength(scope, literal);

  const own = unitOf(scope.part);
  const isPair = tolerance?.kind === "range" || tolerance?.kind === "slash";
  const fallbackOf = (literal: Literal): LengthUnit =>
    literal === nominal && !isPair ? own : (toleranceUnit ?? nominalUnit ?? own);
  const foreign = own === "mm" ? "in" : "mm";
  const bare = [nominal, ...literals].find((literal) => literal && !literal.unit && literal.value !== 0);
  if (bare && !isPair && (nominalUnit === foreign || toleranceUnit === foreign)) {
    const message = `${bare.digits} has no unit in a callout that mixes units; it is read as ${bare.digits} ${fallbackOf(bare)}`;
    scope.warn("mixed-units", bare, message, "write the unit on every number of this callout");
  }
  return (literal) => readLength(scope, literal, fallbackOf(literal));
}
