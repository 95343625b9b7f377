/** Cones: `Ø40 h9 1:10 AT8 from a to b`. The size is that of the large end, which lies at the `from` face. */
import type { Clause, FeatureDeclaration, Taper } from "../../parser/syntax.js";
import { fromMicroradians } from "../../standards/gost8908.js";
import { DEGREE, type Nm } from "../../standards/units.js";
import { extentOf } from "../geometry/shapes.js";
import { diameterOf } from "../graph/profile.js";
import type { Feature } from "../model.js";
import { readAngle, readPlain, show } from "../numbers.js";
import { Scope } from "../scope.js";
import { lookUpAngleGrade, readAngleGrade } from "../sizes/angle-grade.js";
import type { Cone } from "./model.js";

const RADIAN = (180 * DEGREE) / Math.PI;

/** By its word, or else by its class. */
export function isInternalCone({ size }: FeatureDeclaration, clauses: readonly Clause[]): boolean {
  const side = clauses.find(({ kind }) => kind === "internal" || kind === "external");
  return side
    ? side.kind === "internal"
    : size?.tolerance?.kind === "class" && /^[A-Z]/.test(size.tolerance.name.letter);
}

export function readCone(scope: Scope, written: Taper, internal: boolean, leg: Nm | undefined): Cone {
  const { value, run, grade } = written;
  const angle = run ? undefined : readAngle(scope, value);
  const taper = run
    ? readPlain(scope, value, "a taper") / readPlain(scope, run, "a taper")
    : 2 * Math.tan((angle?.value ?? 0) / RADIAN / 2);
  if (!(taper >= 1e-4 && taper <= 1e3) || (!run && value.unit !== "°") || (angle?.value ?? 0) >= 180 * DEGREE)
    scope.refuse(
      "invalid-element",
      written,
      `\`${scope.quote(written)}\` is not a taper`,
      "write a ratio such as 1:10, or the angle between opposite sides such as 30°",
    );
  const number = grade && readAngleGrade(scope, grade, grade.text);
  const side = grade?.sign === "+" ? 1 : grade?.sign === "-" ? -1 : 0;
  const gradeText = !grade ? "" : grade.sign === "±" ? ` ±AT${number}/2` : ` ${grade.sign}AT${number}`;
  return {
    kind: "cone",
    text: (run ? `${value.digits}:${run.digits}` : value.digits) + gradeText,
    internal,
    taper,
    angle: angle?.value ?? Math.round(2 * Math.atan(taper / 2) * RADIAN),
    grade: grade && { number: number as number, side, start: grade.start, end: grade.end },
    length: leg,
    smallDiameter: undefined,
    tolerance: undefined,
  };
}

/** What needs the cone's length. */
export function settleCone(scope: Scope, feature: Feature, cone: Cone): void {
  const { grade, taper, angle } = cone;
  const length = (cone.length = extentOf(feature) ?? cone.length);
  const large = diameterOf(feature);
  if (length !== undefined && large !== null) {
    if (taper * length > large)
      return scope.error(
        "no-metal",
        feature,
        `\`${feature.name}\` comes to a point after ${show(Math.round(large / taper), scope.part)} of its ${show(length, scope.part)}`,
        "shorten it, or take a slimmer taper",
      );
    cone.smallDiameter = Math.round(large - taper * length);
  }
  if (!grade) return;
  // Up to 1:3 the table goes by the cone's length, and above that by the length of its side.
  const slant = taper <= 1 / 3 ? 1 : Math.cos(angle / RADIAN / 2);
  const side = length === undefined ? undefined : Math.round(length / slant);
  const microradians = lookUpAngleGrade(scope, grade, grade.number, side);
  if (microradians === undefined || side === undefined) return;
  const [whole, linear] = [fromMicroradians(microradians), Math.round((microradians * side) / 1e6)];
  const min = angle + Math.round((whole * (grade.side - 1)) / 2);
  cone.tolerance = { microradians, linear, diametral: Math.round(linear / slant), min, max: min + whole };
}
