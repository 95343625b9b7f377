/** Turns `degree 6` and `level B` into values. */
import { toLatin } from "../../parser/lookalikes.js";
import { degreeTolerance, levels, type DegreeFamily } from "../../standards/gost24643.js";
import { attempt, giveUp } from "../findings.js";
import { diameterOf } from "../graph/profile.js";
import { isBounded, type Characteristic, type Feature, type Frame } from "../model.js";
import { show } from "../numbers.js";
import type { Scope } from "../scope.js";
import { zoneWidth } from "./bonus.js";
import { lengthOf, lengthsAt, shapeOf } from "./shapes.js";

const families: Partial<Record<Characteristic, DegreeFamily>> = {
  straightness: "straight",
  flatness: "straight",
  roundness: "round",
  cylindricity: "round",
  "section-profile": "round",
  runout: "radial",
  "total-runout": "radial",
  coaxiality: "radial",
  symmetry: "radial",
  intersection: "radial",
};

function valueOf(
  scope: Scope,
  feature: Feature | undefined,
  frame: Frame,
  { by, word, ...span }: NonNullable<Frame["lookup"]>,
): number {
  const refuse = (message: string, hint = "write the tolerance as a number"): never =>
    scope.refuse("unresolved-tolerance", span, message, hint);
  if (!feature) return refuse(`a ${by} needs a feature's size`);
  if (feature.size?.origin === "invalid") giveUp();
  const family = families[frame.characteristic];
  if (by === "level") {
    const level =
      new Map(Object.entries(levels)).get(toLatin(word.text).toUpperCase()) ??
      refuse(`there is no level ${word.text}`, "the levels are A, B and C");
    const tolerances = [feature, ...lengthsAt(scope, feature)].flatMap(({ size }) =>
      isBounded(size) && size.quantity === "length" && size.max > size.min ? [size.max - size.min] : [],
    );
    if (tolerances.length === 0) refuse(`a level is a share of the size tolerance, and \`${feature.name}\` has none`);
    return Math.round((Math.min(...tolerances) * (family === "round" ? level.round : level.usual)) / 100);
  }
  const isAxial = family === "radial" && shapeOf(feature) === "plane";
  if (!family || isAxial)
    return refuse(`tolc has no table of degrees for ${isAxial ? "axial " : ""}${frame.characteristic}`);
  const size =
    (family === "straight" ? (frame.per?.length.value ?? lengthOf(feature)) : diameterOf(feature)) ??
    refuse(
      `a degree of ${frame.characteristic} goes by the ${family === "straight" ? "length" : "diameter"}, and that of \`${feature.name}\` is not known`,
      "place the feature between faces, or write the tolerance as a number",
    );
  const found = degreeTolerance(family, Number(word.text), size);
  return typeof found === "number" ? found : refuse(found.reason);
}

function resolved(scope: Scope, feature: Feature | undefined, frames: readonly Frame[]): Frame[] {
  return frames.filter((frame) => {
    const { lookup } = frame;
    const width = lookup && attempt(() => valueOf(scope, feature, frame, lookup));
    if (width === undefined) return !lookup;
    const value = width / zoneWidth(1, frame.zone);
    Object.assign(frame, { lookup: undefined, tolerance: { value, digits: show(value, scope.part) } });
    return true;
  });
}

/** Until the unknown sizes are solved, frames that may depend on one are left as they are. */
export function lookUpFrames(scope: Scope, isSolved: boolean): void {
  const { part } = scope;
  const isOpen = ({ size }: Feature): boolean => size?.origin === "unknown";
  const looksUp = ({ lookup }: Frame): boolean => lookup !== undefined;
  if (part.frames.some(looksUp)) part.frames = resolved(scope, undefined, part.frames);
  for (const feature of part.features) {
    if (!feature.frames.some(looksUp)) continue;
    const needsLengths =
      feature.plane !== undefined ||
      feature.frames.some((frame) => looksUp(frame) && families[frame.characteristic] === "straight");
    if (!isSolved && (isOpen(feature) || (needsLengths && part.features.some(isOpen)))) continue;
    const frames = resolved(scope, feature, feature.frames);
    if (frames.length < feature.frames.length) feature.hasBrokenFrame = true;
    feature.frames = frames;
  }
}
