/** The angle grades AT1 to AT17. */
import type { Span } from "../../parser/syntax.js";
import { angleTolerance, COARSEST_ANGLE_GRADE } from "../../standards/gost8908.js";
import { mm, type Nm } from "../../standards/units.js";
import { Scope } from "../scope.js";

export function readAngleGrade(scope: Scope, span: Span, digits: string): number {
  const grade = Number(digits);
  if (Number.isInteger(grade) && grade >= 1 && grade <= COARSEST_ANGLE_GRADE) return grade;
  return scope.refuse(
    "undefined-class",
    span,
    `there is no angle grade AT${digits}`,
    `the grades run from AT1 to AT${COARSEST_ANGLE_GRADE}`,
  );
}

/** In microradians. Undefined, with a warning, where the length is not known or the table has no value. */
export function lookUpAngleGrade(scope: Scope, span: Span, grade: number, length: Nm | undefined): number | undefined {
  const found =
    length === undefined ? { reason: "it goes by a length, and none is known" } : angleTolerance(length, grade);
  if (typeof found === "number") return found;
  const hint =
    length === undefined
      ? "give the length, as in `leg 30`"
      : `this length is ${mm(length)} mm; take the value from GOST 8908`;
  scope.warn("unresolved-limits", span, `AT${grade} is not resolved: ${found.reason}`, hint);
  return undefined;
}
