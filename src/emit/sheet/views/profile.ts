/** The upper half of a turned part's outline, in millimetres of paper: x along the axis, and the radius. */
import { diameterAt, diameterOf, sectionsOf } from "../../../checker/graph/profile.js";
import type { Feature, Part } from "../../../checker/model.js";
import type { Plane } from "../../../checker/placement.js";
import { between, direction, distance } from "../../scene/geometry.js";
import { type Point, polar } from "../../scene/scene.js";
import { drawnSize, radiiOf, tangentOf } from "./holes.js";
import { positionsOf } from "./positions.js";

type Radii = Record<"outer" | "inner", number>;

/** The metal between two neighbouring faces. */
export interface Step {
  from: number;
  to: number;
  outer: number;
  /** Zero where it is solid. */
  inner: number;
  /** The outer and the inner radius at `from` and at `to`. They differ on a cone, where `outer` and `inner` are the larger. */
  ends: [Radii, Radii];
  /** Undefined where the spec gives no outside, and its radius is assumed. */
  outside: Feature | undefined;
  bore: Feature | undefined;
}

export interface Corner {
  at: Point;
  isInner: boolean;
  /** The index of the face that it lies at, and of the step whose cylinder it ends. */
  face: number;
  step: number;
  /** A chamfer or a radius, and the points that take the corner's place. */
  cut?: { feature: Feature; points: Point[]; middle: Point; normal: number };
}

export interface Profile {
  faces: number[];
  steps: Step[];
  /** Clockwise: along the outside to the right, and back along the bore or the axis. */
  corners: Corner[];
  isSketched: boolean;
}

export const pointsAt = ({ at, cut }: Corner): Point[] => cut?.points ?? [at];

function stepsOf(part: Part, faces: number[], scale: number): Step[] {
  const radius = (feature: Feature | undefined): number => (feature ? radiiOf(feature, scale).edge : 0);
  const sections = sectionsOf(part);
  const widest = sections.reduce((most, { outer, inner }) => Math.max(most, radius(outer), 1.4 * radius(inner)), 0);
  let last = radius(sections.find(({ outer }) => outer)?.outer) || widest;
  return sections.map(({ outer, inner }, index) => {
    last = outer ? radius(outer) : last > 1.1 * radius(inner) ? last : widest;
    const [from, to] = [faces[index] as number, faces[index + 1] as number];
    const at = (feature: Feature | undefined, face: number, cylinder: number): number =>
      feature?.kind === "cone" ? (diameterAt(feature, part.faces.x[face] as Feature) * scale) / 2 : cylinder;
    const ends = [index, index + 1].map((face) => ({
      outer: at(outer, face, last),
      inner: at(inner, face, radius(inner)),
    })) as Step["ends"];
    return { from, to, outer: last, inner: radius(inner), ends, outside: outer, bore: inner };
  });
}

function cornersOf(steps: Step[]): Corner[] {
  const side = (isInner: boolean): Corner[] =>
    steps.flatMap((step, index) => {
      return step.ends.map(({ inner, outer }, end): Corner => ({
        at: [end ? step.to : step.from, isInner ? inner : outer],
        isInner,
        face: index + end,
        step: index,
      }));
    });
  return [...side(false), ...side(true).reverse()];
}

/** How far a corner's two edges run before the next corner, or before its chamfer. */
function legsOf(corners: Corner[], index: number): [before: Point, after: Point] {
  const [previous, next] = [corners.at(index - 1), corners[(index + 1) % corners.length]] as [Corner, Corner];
  return [pointsAt(previous).at(-1) as Point, pointsAt(next)[0] as Point];
}

/** Only the outside of a corner takes a chamfer when the spec does not say which end is meant. */
function isConvex(corners: Corner[], index: number): boolean {
  const [[x, r], [before, after]] = [(corners[index] as Corner).at, legsOf(corners, index)];
  return (x - before[0]) * (after[1] - r) - (r - before[1]) * (after[0] - x) < 0;
}

function cutCorner(corners: Corner[], index: number, feature: Feature, scale: number): void {
  const corner = corners[index] as Corner;
  const { at } = corner;
  const legs = legsOf(corners, index);
  const size = drawnSize(feature.size) * scale;
  const wanted = (leg: Point): number => (leg[0] === at[0] && feature.angle ? size * tangentOf(feature.angle) : size);
  // One that is longer than its edge cannot be drawn as it is written.
  if (corner.cut || legs.some((leg) => distance(at, leg) < Math.max(1e-6, wanted(leg) - 1e-6))) return;
  const [start, end] = legs.map((leg) => between(at, leg, wanted(leg) / distance(at, leg))) as [Point, Point];
  const centre: Point = [start[0] + end[0] - at[0], start[1] + end[1] - at[1]];
  const onArc = (share: number): Point => polar(centre, size, direction(centre, between(start, end, share)));
  const isRound = feature.kind === "radius";
  const points = isRound ? Array.from({ length: 9 }, (_, k) => onArc(k / 8)) : [start, end];
  const middle = isRound ? onArc(0.5) : between(start, end, 0.5);
  // With the radius up, the air is on the left of the way round.
  const normal = Math.round(450 - direction(start, end)) % 360;
  corner.cut = { feature, points, middle, normal };
}

function cutCorners(part: Part, steps: Step[], corners: Corner[], scale: number): void {
  const endsOf = new Map<Feature | undefined, number[]>();
  for (const [index, { isInner, step }] of corners.entries()) {
    const carrier = isInner ? steps[step]?.bore : steps[step]?.outside;
    if (!endsOf.has(carrier)) endsOf.set(carrier, []);
    endsOf.get(carrier)?.push(index);
  }
  for (const feature of part.features) {
    const { on, at } = feature.placement ?? {};
    if (!on || (feature.kind !== "chamfer" && feature.kind !== "radius")) continue;
    const ends = (endsOf.get(on) ?? []).filter((index) =>
      at ? at.plane?.axis === "x" && corners[index]?.face === at.plane.index : isConvex(corners, index),
    );
    if (at || ends.length === feature.count) for (const index of ends) cutCorner(corners, index, feature, scale);
  }
}

/** Undefined if the spec gives no diameter between faces. */
export function profileOf(part: Part, scale: number): Profile | undefined {
  const diameters = sectionsOf(part).flatMap(({ outer, inner }) =>
    [outer, inner].flatMap((side) => (side && diameterOf(side)) ?? []),
  );
  if (diameters.length === 0) return undefined;
  const { at, isSketched } = positionsOf(part.faces.x, diameters[0] as number);
  const faces = at.map((position) => position * scale);
  const steps = stepsOf(part, faces, scale);
  const corners = cornersOf(steps);
  cutCorners(part, steps, corners, scale);
  return { faces, steps, corners, isSketched };
}

export const stepsUnder = ({ placement }: Feature, { steps }: Profile): Step[] => {
  const ends = placement?.between as [Plane, Plane] | undefined;
  return ends ? steps.slice(ends[0].plane.index, ends[1].plane.index) : steps;
};
