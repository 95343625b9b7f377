/** A hole seen along its axis and from the side. `scale` is millimetres of paper for a nanometre. */
import { familyOf } from "../../../checker/geometry/characteristics.js";
import { diameterOf, isInternal } from "../../../checker/graph/profile.js";
import type { Feature, Size } from "../../../checker/model.js";
import { DEGREE } from "../../../standards/units.js";
import { styled } from "../../annotations/style.js";
import { type Box, framed } from "../../scene/box.js";
import { H, lettering } from "../../scene/lettering.js";
import { arc, circle, line, type Pen, type Point, polar, type Shape } from "../../scene/scene.js";
import type { Spot } from "../layout/leaders.js";

export const tangentOf = (angle: Size | undefined, share = 1): number =>
  Math.tan((share * (angle?.nominal ?? 45 * DEGREE) * Math.PI) / (180 * DEGREE));

/** A size with one limit is drawn at that limit. */
export const drawnSize = (size: Size | undefined): number => size?.nominal ?? size?.max ?? size?.min ?? 0;

export interface Radii {
  /** Of the wide line: a thread's crests. */
  edge: number;
  /** Of a thread's roots. */
  root: number | undefined;
}

export function radiiOf(feature: Feature, scale: number): Radii {
  const major = ((diameterOf(feature) ?? drawnSize(feature.size)) * scale) / 2;
  const { thread, element } = feature;
  const spline = element?.kind === "spline" ? element : undefined;
  if (!thread && !spline) return { edge: major, root: undefined };
  // An involute spline's teeth are about 1.1 modules high.
  const given = spline ? (spline.minor ?? spline.major - 2.2 * (spline.module ?? 0)) : thread?.basic?.minor;
  const trueMinor = given === undefined ? 0.85 * major : (given * scale) / 2;
  // The two lines stand far enough apart to be told from each other.
  const minor = Math.max(0.6 * major, Math.min(trueMinor, major - 0.8));
  return isInternal(feature) ? { edge: minor, root: major } : { edge: major, root: minor };
}

/** Of the largest circle that belongs to it. */
export function outerRadius(feature: Feature, scale: number): number {
  const { edge, root = 0 } = radiiOf(feature, scale);
  return Math.max(edge, root, ...feature.recesses.map(({ diameter }) => (drawnSize(diameter) * scale) / 2));
}

/** The root of a thread is three quarters of a circle, open at the upper right. */
export const rootArc = (centre: Point, radius: number, pen: Pen = "thin"): Shape => arc(pen, centre, radius, 80, 270);

export function holeCircles(feature: Feature, centre: Point, scale: number, isHidden = false): Shape[] {
  const { edge, root } = radiiOf(feature, scale);
  const radii = [edge, ...feature.recesses.map(({ diameter }) => (drawnSize(diameter) * scale) / 2)];
  return [
    ...radii.map((radius) => circle(isHidden ? "hidden" : "outline", centre, radius)),
    ...(root ? [rootArc(centre, root, isHidden ? "hidden" : "thin")] : []),
  ];
}

/** A centre line through a point. A short one is unbroken. */
export const centreLine = (centre: Point, reach: number, degrees: number): Shape =>
  line("centre", polar(centre, -reach, degrees), polar(centre, reach, degrees));

/** A callout points at any one hole of its pattern, towards its centre. */
export function spotsOnHoles(feature: Feature, centres: readonly Point[], scale: number): Spot[] {
  const radius = outerRadius(feature, scale);
  const stride = Math.ceil(centres.length / 12);
  return centres
    .filter((_, index) => index % stride === 0)
    .flatMap((centre) =>
      [45, 135, 225, 315].flatMap((diagonal) =>
        [0, -15, 15, -30, 30].map((turn) => ({
          at: polar(centre, radius, diagonal + turn),
          normal: diagonal + turn,
          cost: Math.abs(turn) / 10 + (diagonal > 180 ? 4 : 0),
        })),
      ),
    );
}

/** Of a drill's 118° point. */
const POINT_DEPTH = 0.6;

export interface HoleProfile {
  /** One wall, as depth and radius, from the face that it enters to its far end. */
  wall: Point[];
  /** The depth and radius of a thread's roots. */
  root: Point | undefined;
}

/** `length` is how deep the metal is. */
export function holeProfile(feature: Feature, length: number, scale: number): HoleProfile {
  const { edge, root } = radiiOf(feature, scale);
  const depth = typeof feature.depth === "object" ? Math.min(length, drawnSize(feature.depth) * scale) : length;
  const wall: Point[] = [];
  let reached = 0;
  const recesses = feature.recesses.toSorted((a, b) => drawnSize(b.diameter) - drawnSize(a.diameter));
  for (const [index, { kind, diameter, depth: sunk, angle }] of recesses.entries()) {
    const radius = (drawnSize(diameter) * scale) / 2;
    const next = recesses[index + 1] ? (drawnSize(recesses[index + 1]?.diameter) * scale) / 2 : edge;
    wall.push([reached, radius]);
    // A counterbore with no depth is a spotface.
    const bottom =
      kind === "countersink"
        ? reached + (radius - next) / tangentOf(angle, 0.5)
        : sunk
          ? drawnSize(sunk) * scale
          : reached + 1;
    reached = Math.min(depth, Math.max(reached, bottom));
    if (kind === "counterbore") wall.push([reached, radius]);
  }
  // A tap needs a drilled hole deeper than its full thread.
  const drilled = Math.min(length, depth + (root ?? 0));
  wall.push([reached, edge], [drilled, edge]);
  if (drilled < length) wall.push([Math.min(length, drilled + POINT_DEPTH * edge), 0]);
  return { wall, root: root === undefined ? undefined : [depth, root] };
}

/** The lines of a hole from the side, cut or hidden. `at` takes a depth and a radius to the view. */
export function holeFromSide({ wall, root }: HoleProfile, at: (point: Point) => Point, isHidden: boolean): Shape[] {
  const [wide, narrow]: [Pen, Pen] = isHidden ? ["hidden", "hidden"] : ["outline", "thin"];
  const mirrored = ([depth, radius]: Point): Point => [depth, -radius];
  const across = (point: Point): Shape => line(wide, at(point), at(mirrored(point)));
  const end = (wall.at(-1) as Point)[0];
  const steps = wall.filter(
    ([depth, radius], index) => depth > 0 && depth < end && radius > 0 && wall[index - 1]?.[0] !== depth,
  );
  const lines = [line(wide, ...wall.map(at)), line(wide, ...wall.map(mirrored).map(at)), ...steps.map(across)];
  if (!root) return lines;
  const start = wall.findLast(([, radius]) => radius > root[1])?.[0] ?? 0;
  return [
    ...lines,
    ...[root[1], -root[1]].map((radius) => line(narrow, at([start, radius]), at([root[0], radius]))),
    ...(root[0] < end ? [across(root)] : []),
  ];
}

/** A hole's place is exact where a frame tolerates it. Without one it falls under the general tolerance, unboxed. */
export function hasBasicPlace({ frames, part }: Feature): boolean {
  const locates = ({ characteristic }: Feature["frames"][number]): boolean =>
    familyOf[characteristic] !== "form" && familyOf[characteristic] !== "orientation";
  return !part.general || frames.some(locates) || part.frames.some(locates);
}

export function placeText(digits: string, feature: Feature): Box {
  const text = lettering(styled(digits, feature.part));
  return hasBasicPlace(feature) ? framed(text, 0.35 * H) : text;
}
