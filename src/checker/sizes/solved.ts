/** Sizes that tolc works out, written as an engineer would write them. */
import type { Prefix } from "../../parser/syntax.js";
import { classDeviations, className, type ToleranceClass } from "../../standards/iso286.js";
import { decimal, INCH, type Range } from "../../standards/units.js";
import type { Bounded, Notation, Part, Quantity } from "../model.js";
import { show } from "../numbers.js";

/** What a solved size keeps of its callout. */
export interface Shape {
  quantity: Quantity;
  prefix: Prefix;
  /** The author's digits, where the nominal was given. */
  nominal?: string | undefined;
  modifiers?: readonly string[];
}

function sizeWith(
  { quantity, modifiers = [] }: Shape,
  nominal: number,
  { min, max }: Range,
  notation: Notation,
  toleranceClass?: ToleranceClass,
): Bounded {
  return { quantity, origin: "solved", nominal, min, max, toleranceClass, modifiers, notation };
}

export function solvedSize(part: Part, shape: Shape, nominal: number, limits: Range): Bounded {
  const text = (value: number): string =>
    part.inch && shape.quantity === "length"
      ? decimal(value / INCH, 8).replace(/^0\./, ".")
      : show(value, part, shape.quantity);
  const signed = (value: number): string => (value > 0 ? "+" : value < 0 ? "-" : "") + text(Math.abs(value));
  const [upper, lower] = [limits.max - nominal, limits.min - nominal];
  const head = { prefix: shape.prefix, nominal: shape.nominal ?? text(nominal) };
  const notation: Notation =
    upper === -lower
      ? { ...head, form: "symmetric", half: text(upper) }
      : { ...head, form: "deviations", upper: signed(upper), lower: signed(lower) };
  return sizeWith(shape, nominal, limits, notation);
}

/** Undefined where ISO 286 does not define the class. */
export function classSize(
  part: Part,
  shape: Shape,
  nominal: number,
  toleranceClass: ToleranceClass,
): Bounded | undefined {
  const found = classDeviations(nominal, toleranceClass, part.standard === "GOST");
  if ("reason" in found) return undefined;
  const notation: Notation = {
    prefix: shape.prefix,
    nominal: shape.nominal ?? show(nominal, part),
    className: className(toleranceClass),
    form: "plain",
  };
  return sizeWith(shape, nominal, { min: nominal + found.lower, max: nominal + found.upper }, notation, toleranceClass);
}

export const shapeOf = ({
  quantity,
  notation,
  nominal,
  modifiers,
}: Pick<Bounded, "quantity" | "notation" | "modifiers"> & { nominal: number | null }): Shape => ({
  quantity,
  prefix: notation.prefix,
  nominal: nominal === null ? undefined : notation.nominal,
  modifiers,
});
