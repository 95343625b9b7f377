/** The forms that a size's tolerance is written in. */
import type * as syntax from "../../parser/syntax.js";
import { fromMicroradians } from "../../standards/gost8908.js";
import { className, roundedHalfWidth } from "../../standards/iso286.js";
import type { Figure, Quantity, Size, SizeOrigin } from "../model.js";
import { showDeviations } from "../numbers.js";
import type { Scope } from "../scope.js";
import { withArticle } from "../wording.js";
import { lookUpAngleGrade, readAngleGrade } from "./angle-grade.js";
import { lookUpClass, readClass } from "./classes.js";
import type { ReadFigure } from "./figures.js";
import { generalAngle, generalLength } from "./general.js";
import { plain, signed } from "./notation.js";

export interface SizeUse {
  /** A feature's kind, or `depth` or `requirement`. */
  kind: string;
  quantity: Quantity;
  /** Whether a chain can solve a `?` here. */
  solvable?: boolean;
  /** An angle's shorter leg, for the general tolerance. */
  leg?: number | undefined;
  /** For `quantity: "number"`, what one written unit is worth. */
  factor?: number;
}

/** A callout being read: its context, and the size as far as it is known. */
export interface Reading {
  scope: Scope;
  callout: syntax.SizeCallout;
  use: SizeUse;
  read: ReadFigure;
  size: Size;
}

function setDeviations(size: Size, upper: number, lower: number, origin: SizeOrigin = "own"): void {
  if (size.nominal === null) {
    size.given = { upper, lower };
    size.origin = "unknown";
  } else {
    size.min = size.nominal + lower;
    size.max = size.nominal + upper;
    size.origin = origin;
  }
}

const zero: Figure = { value: 0, digits: "0" };

/** Reads `±a` or `+a/-b`, and records how it is written. */
function readDeviations(
  reading: Reading,
  written: syntax.Symmetric | syntax.Deviations,
): [upper: number, lower: number] {
  const { read, size, use } = reading;
  const scope: Scope = reading.scope;
  const { prefix, nominal, className } = size.notation;
  if (written.kind === "symmetric") {
    const half = read(written.value);
    size.notation = { prefix, nominal, className, form: "symmetric", half: half.digits };
    return [half.value, 0 - half.value];
  }
  const first = read(written.first);
  const second = written.second ? read(written.second) : use.quantity === "angle" ? { value: 0, digits: "0°" } : zero;
  const [upper, lower] = first.value >= second.value ? [first, second] : [second, first];
  // With opposite signs the order cannot mislead. With one sign, a rising pair is more likely a lost minus.
  if (upper !== first && first.value * second.value > 0) {
    const message = `the upper deviation ${signed(first)} is below the lower deviation ${signed(second)}`;
    scope.refuse("reversed-limits", written, message, `check the signs, or write ${signed(upper)}/${signed(lower)}`);
  }
  size.notation = { prefix, nominal, className, form: "deviations", upper: signed(upper), lower: signed(lower) };
  return [upper.value, lower.value];
}

/** `30° AT8 leg 20` is ±AT8/2. */
function applyAngleGrade({ scope, size, use }: Reading, written: syntax.ClassName): void {
  const grade = readAngleGrade(scope, written, written.grade);
  const microradians = lookUpAngleGrade(scope, written, grade, use.leg);
  size.notation.className = `AT${grade}`;
  if (microradians === undefined) size.origin = "untoleranced";
  else
    setDeviations(
      size,
      Math.round(fromMicroradians(microradians) / 2),
      -Math.round(fromMicroradians(microradians) / 2),
    );
}

function readClassTolerance(reading: Reading, written: syntax.ClassTolerance): void {
  const { size, use, callout } = reading;
  const scope: Scope = reading.scope;
  if (written.mate) {
    const hint = `declare it as \`fit name = ${scope.quote(callout)}\`, or keep one class`;
    scope.refuse(
      "invalid-size",
      written,
      `${scope.quote(written)} is a fit, and ${withArticle(use.kind)} has one class`,
      hint,
    );
  }
  if (use.quantity === "angle" && written.name.letter === "AT" && !written.printed)
    return applyAngleGrade(reading, written.name);
  if (use.quantity !== "length") {
    scope.refuse("invalid-size", written, "ISO 286 classes are for lengths", "write the deviations, as in ±0.5");
  }
  const toleranceClass = readClass(scope, written.name, use.kind);
  size.notation.className = className(toleranceClass);
  if (size.nominal === null || toleranceClass.grade === "?") {
    if (written.printed)
      scope.refuse("invalid-size", written.printed, "a class that is left open has no deviations yet", "remove them");
    size.given = {
      letter: toleranceClass.letter,
      grade: toleranceClass.grade === "?" ? undefined : toleranceClass.grade,
    };
    size.origin = "unknown";
    return;
  }
  size.toleranceClass = toleranceClass;
  if (callout.prefix === "" && written.name.start === callout.nominal?.end && /^x$/i.test(toleranceClass.letter)) {
    const [count, rest] = [size.notation.nominal, toleranceClass.grade];
    const message = `\`${scope.quote(callout)}\` is read as the size ${count} with class ${className(toleranceClass)}`;
    scope.warn(
      "count-or-class",
      callout,
      message,
      `write \`${count}x ${rest}\` for a count, or \`${count} ${className(toleranceClass)}\` for the class`,
    );
  }
  const { upper, lower } = lookUpClass(scope, written.name, size.nominal, toleranceClass);
  if (written.printed) {
    const printed = readDeviations(reading, written.printed);
    const rounded = roundedHalfWidth(toleranceClass, upper);
    const agrees =
      (printed[0] === upper && printed[1] === lower) ||
      (upper === -lower && printed[0] === rounded && printed[1] === -rounded);
    if (!agrees) {
      const table = showDeviations(upper, lower, scope.part);
      const message = `${size.notation.prefix}${size.notation.nominal} ${className(toleranceClass)} is ${table}, not ${showDeviations(...printed, scope.part)}`;
      scope.refuse(
        "class-mismatch",
        written.printed,
        message,
        `write (${table}), or leave out the class or the deviations`,
      );
    }
  }
  setDeviations(size, upper, lower);
}

/** `a-b` is limits, a deviation, or too close to call. Returns true for limits. */
function dashMeansLimits(reading: Reading, first: Figure, second: Figure): boolean {
  const { callout, use } = reading;
  const scope: Scope = reading.scope;
  const [a, b] = [first.digits, second.digits];
  const limits = first.value < second.value ? `${a} .. ${b}` : `${b} .. ${a}`;
  const couldBeCount = use.kind === "hole" && callout.prefix === "" && /^\d+$/.test(a) && Number(b) >= 1;
  const refuse = (choices: string, hint: string): never =>
    scope.refuse("ambiguous-number", callout, `\`${scope.quote(callout)}\` could be ${choices}`, hint);
  if (couldBeCount)
    refuse(
      "a count of holes, limits or a deviation",
      `write \`${a}x Ø${b}\` for a count, or \`Ø${limits}\` for limits`,
    );
  if (/^\d+$/.test(a) && b.includes("/"))
    refuse("one size or a deviation", `write \`${a} ${b}\` for one size, or \`${a} -${b}\` for a deviation`);
  if (first.value < second.value && second.value < 2 * first.value) return true;
  if (second.value < first.value / 2) return false;
  return refuse("limits or a deviation", `write \`${limits}\` for limits, or \`${a} -${b}\` for a deviation`);
}

function readSecondLimit(reading: Reading, written: syntax.SecondLimit, first: Figure | undefined): void {
  const { callout, size, read } = reading;
  const scope: Scope = reading.scope;
  if (written.kind === "dash" && (!first || !dashMeansLimits(reading, first, read(written.value)))) {
    const deviation: syntax.Literal = { ...written.value, sign: "-", value: 0 - written.value.value };
    return setDeviations(
      size,
      ...readDeviations(reading, { ...written, kind: "deviations", first: deviation, second: undefined }),
    );
  }
  if (!first)
    scope.refuse("invalid-size", callout, "one of two limits cannot be left open", "write `?` alone, or both limits");
  const second = read(written.value);
  const [min, max] = first.value <= second.value ? [first, second] : [second, first];
  if (written.kind === "range" && min !== first) {
    scope.refuse("reversed-limits", callout, "the smaller limit comes first", `write ${plain(min)} .. ${plain(max)}`);
  }
  const isFraction = /^\d*[13579]$/.test(first.digits) && /^(?:2|4|8|16|32|64)$/.test(second.digits) && min === first;
  if (written.kind === "slash" && isFraction && first.value > 0) {
    const [a, b] = [first.digits, second.digits];
    const hint = `write \`${a}/${b} in\` for the fraction, or \`${a} .. ${b}\` for limits`;
    scope.refuse(
      "ambiguous-number",
      callout,
      `in millimetres, \`${a}/${b}\` would be two limits, but it looks like an inch fraction`,
      hint,
    );
  }
  size.notation = { prefix: size.notation.prefix, nominal: "", form: "limits", min: plain(min), max: plain(max) };
  size.nominal = (min.value + max.value) / 2;
  size.min = min.value;
  size.max = max.value;
  size.origin = "own";
}

function applyGeneral(reading: Reading, nominal: number): void {
  const { callout, use, size } = reading;
  const scope: Scope = reading.scope;
  const { general, standard } = scope.part;
  const isAngle = use.quantity === "angle";
  const found =
    general && use.quantity !== "number"
      ? isAngle
        ? generalAngle(general, use.leg)
        : generalLength(general, nominal, use.kind, standard === "GOST")
      : undefined;
  if (found && !("reason" in found)) {
    size.toleranceClass = (found as Partial<Size>).toleranceClass;
    return setDeviations(size, found.upper, found.lower, "general");
  }
  const written = scope.quote(callout);
  const example = `write a tolerance, as in \`${written} ±${isAngle ? "0.5°" : scope.part.inch ? ".005" : "0.1"}\``;
  const isEdge = use.kind === "radius" || use.kind === "chamfer";
  if (found && !isEdge) scope.refuse("general-not-defined", callout, found.reason, example);
  size.origin = scope.isBroken("general") ? "invalid" : "untoleranced";
  // The angle of a chamfer or a countersink is the tool's, and seldom has a tolerance.
  if (size.origin === "invalid" || use.kind === "requirement" || (isAngle && use.kind !== "angle")) return;
  const other =
    isAngle && general?.kind === "iso2768"
      ? `or give its shorter leg, as in \`${written} leg 40\`, since ${general.text} goes by that length`
      : !general &&
        !isAngle &&
        `or a general one for the part, as in \`general ${scope.part.inch ? "±.01" : "ISO 2768-m"}\``;
  scope.warn("no-tolerance", callout, `${written} has no tolerance${found ? `: ${found.reason}` : ""}`, example, other);
}

export function readTolerance(reading: Reading, nominal: Figure | undefined): void {
  const { callout, size } = reading;
  const scope: Scope = reading.scope;
  const { tolerance } = callout;
  if (!tolerance && nominal) return applyGeneral(reading, nominal.value);
  if (!tolerance || tolerance.kind === "unknown") {
    if (nominal) size.notation.className = "?";
    size.given = {};
    size.origin = "unknown";
    return;
  }
  switch (tolerance.kind) {
    case "class":
      return readClassTolerance(reading, tolerance);
    case "symmetric":
    case "deviations":
      return setDeviations(size, ...readDeviations(reading, tolerance));
    case "range":
    case "slash":
    case "dash":
      return readSecondLimit(reading, tolerance, nominal);
    default:
      if (!nominal)
        scope.refuse("invalid-size", callout, `\`${scope.quote(callout)}\` needs a number`, "write the size");
      size.notation = { prefix: size.notation.prefix, nominal: size.notation.nominal, form: tolerance.kind };
      size.origin = tolerance.kind === "basic" || tolerance.kind === "reference" ? tolerance.kind : "own";
      if (tolerance.kind === "basic" || tolerance.kind === "min") size.min = nominal.value;
      if (tolerance.kind === "basic" || tolerance.kind === "max") size.max = nominal.value;
  }
}
