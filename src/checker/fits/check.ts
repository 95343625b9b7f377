import { attempt, giveUp } from "../findings.js";
import type { Scope } from "../scope.js";
import { show } from "../numbers.js";
import type { Range } from "../../standards/units.js";
import { clearanceOf, describeClearance, typeOf } from "./clearance.js";
import type { FitSource } from "./declare.js";
import { readFitRequirement, satisfies, type FitRequirement } from "./requirement.js";
import { fitCallout, readSides } from "./sides.js";

function remedy(scope: Scope, clearance: Range, { min, max }: FitRequirement): string {
  const excess = clearance.max - clearance.min - ((max ?? Infinity) - (min ?? -Infinity));
  if (excess > 0) return `the two tolerances together are ${show(excess, scope.part)} too wide; take finer grades`;
  if (min !== null && clearance.min < min)
    return `make the shaft smaller or the hole larger by ${show(min - clearance.min, scope.part)}`;
  if (max !== null && clearance.max > max)
    return `make the shaft larger or the hole smaller by ${show(clearance.max - max, scope.part)}`;
  return "let the two tolerance zones overlap, as in H7/k6";
}

function checkFit(source: FitSource): void {
  const { fit, scope, block } = source;
  const sides = (fit.sides = readSides(source));
  if (source.callout.kind === "size") fit.text = fitCallout(fit) ?? fit.text;
  const clearance = (fit.clearance = sides && clearanceOf(sides.hole.size, sides.shaft.size));
  fit.type = clearance && typeOf(clearance);
  for (const statement of block.statements) {
    if (statement.kind === "require") fit.require = readFitRequirement(scope, statement, fit.require);
    else if (statement.kind !== "broken")
      scope.refuse("unsupported", statement, "tolc does not check this in a fit", "remove it");
  }
  if (block.hasErrors) giveUp();
  const required = fit.require;
  fit.ok = !required || (clearance !== undefined && satisfies(clearance, required));
  if (fit.ok || !required) return;
  if (!clearance)
    return scope.error(
      "limits-needed",
      required,
      "this cannot be checked, since the threads' limits are not resolved",
      "remove the requirement",
    );
  const message = `\`${fit.name}\` gives ${describeClearance(clearance, scope.part)}, which does not meet \`${scope.quote(required)}\``;
  scope.error("fit-requirement", required, message, remedy(scope, clearance, required));
}

export function checkFits(scopes: Scope[]): void {
  for (const scope of scopes) for (const source of scope.fits) attempt(() => checkFit(source));
}
