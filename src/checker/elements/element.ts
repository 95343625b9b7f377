/** Reads each kind of machine element, and checks it once the part's faces and fits are known. */
import type { Clause, FeatureKind, Text } from "../../parser/syntax.js";
import { attempt } from "../findings.js";
import type { Feature } from "../model.js";
import { Scope } from "../scope.js";
import { readBearing } from "./bearing.js";
import { settleCone } from "./cone.js";
import { checkTips, readGear } from "./gear.js";
import { checkKeyLength, readKeyway } from "./keyway.js";
import type { MachineElement } from "./model.js";
import { checkSplineFits, readSpline } from "./spline.js";

type Read = (scope: Scope, feature: Feature, written: Text, clauses: readonly Clause[]) => MachineElement;

export function readElement(scope: Scope, feature: Feature, written: Text, clauses: readonly Clause[]): void {
  const readers: Partial<Record<FeatureKind, Read>> = {
    keyway: readKeyway,
    bearing: readBearing,
    spline: readSpline,
    gear: readGear,
  };
  feature.element = attempt(() => readers[feature.kind]?.(scope, feature, written, clauses));
  if (!feature.element) feature.members = undefined;
}

export function settleElements(scope: Scope): void {
  for (const feature of scope.part.features) {
    const { element } = feature;
    if (element?.kind === "keyway") checkKeyLength(scope, feature, element);
    else if (element?.kind === "spline") checkSplineFits(scope, feature, element);
    else if (element?.kind === "gear") checkTips(scope, feature, element);
    else if (element?.kind === "cone") settleCone(scope, feature, element);
  }
}
