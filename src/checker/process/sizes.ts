/** What a plan says of one dimension's size and stock. */
import type { CutOption, Literal, SizeCallout, Span, StockFormula } from "../../parser/syntax.js";
import { toleranceClass } from "../../standards/iso286.js";
import type { Range } from "../../standards/units.js";
import { MICROMETRE, MM, mm, type Nm } from "../../standards/units.js";
import { giveUp } from "../findings.js";
import { diameterOf } from "../graph/profile.js";
import { isBounded } from "../model.js";
import { readLength, readPositiveLength } from "../numbers.js";
import { Scope } from "../scope.js";
import { lookUpClass } from "../sizes/classes.js";
import { readSize } from "../sizes/size.js";
import { gradeAt } from "./blank.js";
import type { Dimension } from "./model.js";

/** Into the metal, or evenly to both sides. */
export function spread({ side, isSymmetric }: Dimension, tolerance: Nm): Range {
  if (isSymmetric || !side) return { min: -tolerance / 2, max: tolerance / 2 };
  return side === "shaft" ? { min: -tolerance, max: 0 } : { min: 0, max: tolerance };
}

export function applyGrade(scope: Scope, dimension: Dimension, grade: string): void {
  dimension.grade = grade;
  dimension.deviationsAt = (size) => spread(dimension, gradeAt(scope, dimension, grade, size));
}

export function sizeAt({ deviationsAt }: Dimension, nominal: Nm): NonNullable<Dimension["size"]> {
  const { min = 0, max = 0 } = deviationsAt?.(nominal) ?? {};
  return { nominal, min: nominal + min, max: nominal + max };
}

/** A callout with no tolerance of its own takes that of the grade or the blank, which `dimension` already has. */
export function applyCallout(scope: Scope, dimension: Dimension, callout: SizeCallout, kind: string): void {
  const { nominal, tolerance } = callout;
  if (!tolerance) {
    if (!nominal) return;
    if (!dimension.deviationsAt)
      scope.refuse(
        "limits-needed",
        callout,
        `${scope.quote(callout)} has no tolerance`,
        `write its deviations, or a grade such as IT12 before \`size\``,
      );
    dimension.size = sizeAt(dimension, readPositiveLength(scope, nominal, "a size").value);
  } else {
    const size = readSize(scope, callout, { kind, quantity: "length", solvable: true });
    const { upper, lower, letter, grade } = size.given ?? {};
    if (size.origin === "invalid") giveUp();
    if (isBounded(size)) dimension.size = { nominal: size.nominal, min: size.min, max: size.max };
    else if (upper !== undefined && lower !== undefined) dimension.deviationsAt = () => ({ min: lower, max: upper });
    else if (letter && grade && size.nominal === null)
      dimension.deviationsAt = (at) => {
        const found = lookUpClass(scope, callout, Math.max(at, 1.5 * MM), toleranceClass(letter, grade));
        return { min: found.lower, max: found.upper };
      };
    else
      scope.refuse(
        "invalid-size",
        callout,
        `a plan cannot use ${scope.quote(callout)}`,
        "write a size with both limits, or `?` with its deviations",
      );
  }
  dimension.isGiven = dimension.size !== undefined;
}

/** Formulas 3.8 to 3.11. On a diameter the errors point anywhere, so they add as squares, and stock lies on both sides. */
function formulaStock(scope: Scope, terms: StockFormula, isDiameter: boolean): Nm {
  const length = (literal: Literal | undefined): Nm => {
    const value = literal ? readLength(scope, literal).value : 0;
    if (literal && !literal.unit && value >= 10 * MM)
      scope.refuse("wrong-unit", literal, `${literal.digits} would be ${mm(value)} mm`, `write ${literal.digits} µm`);
    return value;
  };
  const layer = (terms.rz ? readLength(scope, terms.rz, "µm").value : 0) + length(terms.defect);
  const errors = [terms.form, terms.shift, terms.warp, terms.setup].map(length);
  const stock = isDiameter ? 2 * (layer + Math.hypot(...errors)) : errors.reduce((sum, error) => sum + error, layer);
  return Math.ceil(stock / MICROMETRE - 1e-6) * MICROMETRE;
}

export function readStock(
  scope: Scope,
  option: CutOption & { kind: "stock" },
  isDiameter: boolean,
): Dimension["wanted"] {
  const span: Span = { start: option.start, end: option.end };
  if (option.formula)
    return { ...span, least: formulaStock(scope, option.formula, isDiameter), most: Infinity, source: "formula" };
  const [least, most] = [option.least, option.most].map((literal) => literal && readLength(scope, literal).value);
  if (least === undefined || (most !== undefined && most <= least))
    scope.refuse("reversed-limits", option, "the least stock comes first", "write it like `stock 0.2 .. 0.6`");
  return { ...span, least, most: most ?? Infinity, source: "given" };
}

/** Of a dimension that is not solved yet, what its grade gives at about its size: by default, the size on the drawing. */
export function likelyTolerance({ size, deviationsAt, surface, datum, estimate }: Dimension): Nm {
  const drawn = surface.plane ? Math.abs(surface.plane.position - (datum?.plane?.position ?? 0)) : diameterOf(surface);
  const { min = 0, max = 0 } = size ?? deviationsAt?.(estimate ?? (drawn || MM)) ?? {};
  return max - min;
}
