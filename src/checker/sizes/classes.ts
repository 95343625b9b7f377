/** ISO 286 classes as they are written in a callout. */
import type { ClassName } from "../../parser/syntax.js";
import {
  classDeviations,
  className,
  grades,
  isDisputed,
  nearestDefinedClass,
  shaftLetters,
  standardLetter,
  toleranceClass,
  type ToleranceClass,
} from "../../standards/iso286.js";
import { mm, MM, type Deviations, type Nm } from "../../standards/units.js";
import type { Span } from "../model.js";
import { showDeviations } from "../numbers.js";
import type { Scope } from "../scope.js";

/** Which side of a size the metal is on: a hole's is outside, a shaft's inside. */
export type Side = "hole" | "shaft";

export function sideOf(kind: string): Side | undefined {
  return kind === "hole" || kind === "slot" ? "hole" : kind === "shaft" || kind === "tab" ? "shaft" : undefined;
}

function letterHint(written: string, grade: string): string {
  const lower = written.toLowerCase();
  if (lower === "it") return `IT${grade} is a grade, with no position; write H${grade}, h${grade} or js${grade}`;
  if (shaftLetters.includes(lower))
    return `write ${lower.toUpperCase()}${grade} for a hole or ${lower}${grade} for a shaft`;
  if (!/^[a-z]+$/.test(lower)) return "type the letter in Latin: a capital for a hole, a small letter for a shaft";
  const singles = shaftLetters.filter((letter) => letter.length === 1);
  const around = [singles.findLast((letter) => letter <= lower), singles.find((letter) => letter > lower)];
  const names = around.flatMap((letter) =>
    letter ? [(written === lower ? letter : letter.toUpperCase()) + grade] : [],
  );
  return `the nearest classes are ${names.join(" and ")}`;
}

/** Checks the letter, and that it suits `kind`: a feature's kind, or the side of a fit. The grade may be `?`. */
export function readClass(scope: Scope, written: ClassName, kind: string): ToleranceClass {
  const { grade } = written;
  const letter =
    standardLetter(written.letter) ??
    scope.refuse(
      "undefined-class",
      written,
      `ISO 286 has no letter \`${written.letter}\``,
      letterHint(written.letter, grade),
    );
  if (grade !== "?" && !grades.includes(grade)) {
    scope.refuse("undefined-class", written, `ISO 286 has no grade ${grade}`, "the grades are 01, 0 and 1 to 18");
  }
  const result = toleranceClass(letter, grade);
  const side = sideOf(kind);
  if (side && result.isHole !== (side === "hole")) {
    const other = result.isHole ? "hole" : "shaft";
    const swapped = result.isHole ? letter.toLowerCase() : letter.toUpperCase();
    const hint = `a ${kind} takes ${result.isHole ? "small letters" : "capitals"}, as in ${swapped}${grade}`;
    scope.refuse("class-side", written, `${className(result)} is a ${other} class, but this is a ${kind}`, hint);
  }
  return result;
}

export function lookUpClass(scope: Scope, span: Span, nominal: Nm, wanted: ToleranceClass): Deviations {
  const gost = scope.part.standard === "GOST";
  const found = classDeviations(nominal, wanted, gost);
  if ("reason" in found) {
    const nearest = nearestDefinedClass(nominal, wanted, gost);
    const other = nearest && (classDeviations(nominal, nearest, gost) as Deviations);
    scope.refuse(
      "undefined-class",
      span,
      `${className(wanted)} ${found.reason}${nominal > 0 ? `, and this size is ${mm(nominal)} mm` : ""}`,
      nearest && other
        ? `use ${className(nearest)} (${showDeviations(other.upper, other.lower, scope.part)}), or write the deviations`
        : "write the deviations in numbers",
      nominal > 3150 * MM && !gost && "with `standard GOST`, H, h and js go up to 10000 mm",
    );
  }
  if (isDisputed(nominal, wanted.letter)) {
    const message = `published tables disagree on ${wanted.letter} over 18 up to 30 mm: 28 µm, as used here, or 25 µm`;
    scope.warn(
      "disputed-value",
      span,
      message,
      "check your copy of ISO 286, and write the deviations beside the class",
    );
  }
  return found;
}
