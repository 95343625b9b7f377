/** Gears, splines and keyways on the main view of a turned part. */
import { memberOf } from "../../../checker/elements/members.js";
import type { Keyway } from "../../../checker/elements/model.js";
import { diameterOf, isCoaxial } from "../../../checker/graph/profile.js";
import type { Feature, Part } from "../../../checker/model.js";
import type { Interval } from "../../scene/geometry.js";
import type { Point, Shape } from "../../scene/scene.js";
import { arc, line } from "../../scene/scene.js";
import { radiiOf } from "./holes.js";
import { type Profile, stepsUnder } from "./profile.js";

/** Lines, and the area that a section's hatching leaves out. */
export interface Cutout {
  shapes: Shape[];
  hollow: Point[];
}

const band = ([from, to]: Interval, a: number, b: number): Point[] => [
  [from, a],
  [to, a],
  [to, b],
  [from, b],
];

/** The feature whose faces an element lies between: itself, or the one that it is on. */
export function carrierOf(feature: Feature): Feature | undefined {
  const carrier = feature.placement?.on ?? feature;
  return isCoaxial(carrier) && diameterOf(carrier) !== null ? carrier : undefined;
}

export function spanOf(carrier: Feature, profile: Profile): Interval {
  const steps = stepsUnder(carrier, profile);
  return [steps[0]?.from ?? 0, steps.at(-1)?.to ?? 0];
}

/** A shaft's keyway lies in the middle of its seat, and a hub's runs through. */
export function keywaySpan(carrier: Feature, { internal, length }: Keyway, profile: Profile, scale: number): Interval {
  const [from, to] = spanOf(carrier, profile);
  const half = internal || length === undefined ? (to - from) / 2 : Math.min(to - from, length * scale) / 2;
  return [(from + to) / 2 - half, (from + to) / 2 + half];
}

/** By convention a section passes between the teeth, so they are not hatched. */
function teeth(span: Interval, tip: number, root: number, isCut: boolean): Cutout[] {
  return [-1, 1].map((way) => ({
    shapes: isCut ? [line("outline", [span[0], way * root], [span[1], way * root])] : [],
    hollow: band(span, way * root, way * (tip + Math.sign(tip - root) * 0.01)),
  }));
}

function keywayCutout(
  feature: Feature,
  keyway: Keyway,
  carrier: Feature,
  profile: Profile,
  scale: number,
  isCut: boolean,
): Cutout {
  const [from, to] = keywaySpan(carrier, keyway, profile, scale);
  const half = Math.min(keyway.width * scale, to - from) / 2;
  if (!isCut) {
    const [left, right] = [from + half, to - half];
    const sides = [-half, half].map((y) => line("outline", [left, y], [right, y]));
    return {
      shapes: [...sides, arc("outline", [left, 0], half, 90, 180), arc("outline", [right, 0], half, 270, 180)],
      hollow: [],
    };
  }
  const radius = radiiOf(carrier, scale).edge;
  const floor = radius + (keyway.internal ? 1 : -1) * keywayDepth(feature, keyway) * scale;
  const hollow = band([from, to], -radius, -floor);
  return { shapes: [line("outline", ...hollow.slice(1), hollow[0] as Point)], hollow };
}

/** A section that no table lists is drawn half as deep as its key. */
export const keywayDepth = (feature: Feature, { height }: Keyway): number =>
  memberOf(feature, "depth")?.size?.nominal ?? height / 2;

export function elementCutouts(part: Part, profile: Profile, scale: number, isCut: boolean): Cutout[] {
  return part.features.flatMap((feature): Cutout[] => {
    const { element } = feature;
    const carrier = element && carrierOf(feature);
    if (!element || !carrier) return [];
    if (element.kind === "keyway") return [keywayCutout(feature, element, carrier, profile, scale, isCut)];
    const span = spanOf(carrier, profile);
    const { edge, root = edge } = radiiOf(carrier, scale);
    if (element.kind === "spline" && isCut) return teeth(span, edge, root, true);
    if (element.kind === "spline")
      return [{ shapes: [-root, root].map((y) => line("thin", [span[0], y], [span[1], y])), hollow: [] }];
    if (element.kind !== "gear") return [];
    const pitch = [-1, 1]
      .map((way) => (way * element.pitchDiameter * scale) / 2)
      .map((y) => line("centre", [span[0] - 2, y], [span[1] + 2, y]));
    return [{ shapes: pitch, hollow: [] }, ...teeth(span, edge, (element.rootDiameter * scale) / 2, isCut)];
  });
}
