/** Notes on sizes, fits and roughness values that are not the preferred ones. */
import { classDeviations, gradeNumber, toleranceClass } from "../../standards/iso286.js";
import { nearestPreferredSize, preferredFits, preferredRoughness } from "../../standards/preferred.js";
import { mm } from "../../standards/units.js";
import { typeOf } from "../fits/clearance.js";
import { fitClass } from "../fits/sides.js";
import type { Feature, Fit, Texture } from "../model.js";
import type { Scope } from "../scope.js";
import { sideOf } from "../sizes/classes.js";

function noteSize(scope: Scope, feature: Feature): void {
  const { kind, size } = feature;
  if (!sideOf(kind) || !size?.nominal || scope.part.inch || size.origin === "solved" || size.notation.form === "limits")
    return;
  // A clearance hole follows its screw.
  if (kind === "hole" && feature.count > 1 && gradeNumber(size.toleranceClass?.grade ?? "12") >= 12) return;
  const nearest = nearestPreferredSize(size.nominal);
  if (Math.abs(nearest - size.nominal) >= 1)
    scope.report(
      "note",
      "non-preferred-size",
      feature,
      `${mm(size.nominal)} is not a preferred size`,
      `the nearest is ${mm(nearest)}`,
    );
}

/** `H7/g6` becomes `G7/h6`. */
const onShaftBasis = (name: string): string =>
  name.replace(/^H(\d+)\/([a-z]+)/, (_, grade: string, letter: string) => `${letter.toUpperCase()}${grade}/h`);

function noteFit(scope: Scope, fit: Fit): void {
  const { sides, clearance, thread } = fit;
  const name = fitClass(fit);
  if (!name || !sides || !clearance || thread) return;
  const preferred = /^[^H].*\/h/.test(name) ? preferredFits.map(onShaftBasis) : preferredFits;
  if (preferred.includes(name)) return;
  const distances = preferred.flatMap((other): [string, number][] => {
    const [hole, shaft] = other
      .split("/")
      .map((side) =>
        classDeviations(sides.hole.size.nominal, toleranceClass(side.replace(/\d+/, ""), side.replace(/\D+/, ""))),
      );
    if (!hole || !shaft || "reason" in hole || "reason" in shaft) return [];
    const range = { min: hole.lower - shaft.upper, max: hole.upper - shaft.lower };
    return typeOf(range) === fit.type
      ? [[other, Math.abs(range.min - clearance.min) + Math.abs(range.max - clearance.max)]]
      : [];
  });
  const [nearest] = distances.sort((a, b) => a[1] - b[1]);
  if (nearest)
    scope.report("note", "non-preferred-fit", fit, `${name} is not a preferred fit`, `the nearest is ${nearest[0]}`);
}

function noteRoughness(scope: Scope, { limits }: Texture): void {
  for (const limit of limits) {
    const { parameter, max } = limit;
    // Microinch values stand for the same series.
    if (
      max === null ||
      !["Ra", "Rz", "Rmax"].includes(parameter) ||
      preferredRoughness.some((value) => Math.abs(value / max - 1) < 0.03)
    )
      continue;
    const finer = preferredRoughness.findLast((value) => value < max) ?? preferredRoughness[0];
    scope.report(
      "note",
      "non-preferred-roughness",
      limit,
      `${limit.text} is not a preferred value`,
      `the next finer one is ${parameter} ${finer}`,
    );
  }
}

export function notePreferred(scope: Scope): void {
  const { part } = scope;
  for (const feature of part.features) noteSize(scope, feature);
  for (const fit of part.fits) noteFit(scope, fit);
  for (const { textures } of [part, ...part.features]) for (const texture of textures) noteRoughness(scope, texture);
}
