/** Bores and holes must lie in the metal that the outline gives. */
import { extentAlong, isTurned } from "../geometry/shapes.js";
import type { Feature } from "../model.js";
import { show } from "../numbers.js";
import type { Scope } from "../scope.js";
import { diameterOf, sectionsOf } from "./profile.js";

const across = (feature: Feature | undefined): number | undefined => (feature && diameterOf(feature)) ?? undefined;

function checkBores(scope: Scope): void {
  for (const { inner, outer } of sectionsOf(scope.part)) {
    if (!inner || !outer || (across(inner) ?? 0) < (across(outer) ?? Infinity)) continue;
    if (inner.size?.origin === "invalid" || outer.size?.origin === "invalid") continue;
    const hint = `make it narrower than ${show(across(outer) ?? 0, scope.part)}, or correct its faces`;
    scope.error("no-metal", inner, `\`${inner.name}\` leaves no wall inside \`${outer.name}\``, hint);
  }
}

function checkHoles(scope: Scope, feature: Feature): void {
  const { part, placement, name } = feature;
  const circle = placement?.boltCircle?.diameter;
  if (circle && isTurned(part)) {
    const sections = sectionsOf(part);
    const holds = sections.some(
      ({ inner, outer }) => circle.value > (across(inner) ?? 0) && circle.value < (across(outer) ?? Infinity),
    );
    if (sections.length > 0 && !holds)
      scope.warn(
        "no-metal",
        feature,
        `the circle Ø${circle.digits} of \`${name}\` meets no metal`,
        "put it between the bore and the outside",
      );
  }
  for (const axis of placement?.points ? (["x", "y"] as const) : []) {
    const extent = extentAlong(part, axis);
    const stray = placement?.points?.find((point) => extent && (point[axis].value < 0 || point[axis].value > extent));
    if (!stray || !extent) continue;
    const hint = `${axis} runs from 0 at \`${part.faces[axis][0]?.name}\` to ${show(extent, part)}`;
    scope.warn("no-metal", feature, `a hole of \`${name}\` lies outside the part along ${axis}`, hint);
  }
}

export function checkMetal(scope: Scope): void {
  if (scope.part.faces.x.length === 0) return;
  checkBores(scope);
  for (const feature of scope.part.features) if (feature.placement) checkHoles(scope, feature);
}
