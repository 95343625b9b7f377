/** The lines of a turned part: its outside, or its section where it has a bore or a bolt circle. */
import { isCoaxial, isInternal } from "../../../checker/graph/profile.js";
import type { Feature, Part } from "../../../checker/model.js";
import { type Interval, segmentsOf, without } from "../../scene/geometry.js";
import { line, type Point, type Shape } from "../../scene/scene.js";
import { type Cutout, elementCutouts } from "./elements.js";
import { hatch } from "./hatch.js";
import { holeFromSide, holeProfile, radiiOf } from "./holes.js";
import { type Corner, pointsAt, type Profile, stepsUnder } from "./profile.js";

export const boltCirclesOf = (part: Part): Feature[] =>
  part.features.filter(({ placement, size, thread }) => placement?.boltCircle && (size?.nominal ?? thread?.diameter));

export const circleRadius = ({ placement }: Feature, scale: number): number =>
  ((placement?.boltCircle?.diameter.value ?? 0) * scale) / 2;

/** A hole enters at the face that its `from` names, and with no faces from the left. */
export const entersFromRight = ({ placement }: Feature): boolean => placement?.isReversed === true;

/** The stretches of metal that the holes of a bolt circle pass through, in the order of drilling. */
export function metalAlong(feature: Feature, profile: Profile, scale: number): Interval[] {
  const radius = circleRadius(feature, scale);
  const steps = stepsUnder(feature, profile);
  const air = steps.filter(({ inner, outer }) => radius <= inner || radius >= outer);
  const metal = without(
    [steps[0]?.from ?? 0, steps.at(-1)?.to ?? 0],
    air.map(({ from, to }) => [from, to]),
  );
  const ordered = entersFromRight(feature) ? metal.reverse() : metal;
  return typeof feature.depth === "object" ? ordered.slice(0, 1) : ordered;
}

const above = ([x, radius]: Point): Point => [x, -radius];

function contour({ corners, steps }: Profile, isInner: boolean): Shape[] {
  const side = corners.filter((corner) => corner.isInner === isInner);
  const lines = side.flatMap((corner, index) => {
    const next = side[index + 1];
    const points = [...pointsAt(corner), ...(next ? pointsAt(next).slice(0, 1) : [])];
    const isAssumed = !isInner && next?.step === corner.step && !steps[corner.step]?.outside;
    const isAxis = points.every(([, radius]) => radius === 0);
    return points.length < 2 || isAxis ? [] : [line(isAssumed ? "phantom" : "outline", ...points)];
  });
  return lines.flatMap((shape) => [shape, { ...shape, points: shape.points.map(above) }]);
}

/** The circles at the faces and chamfers, which show edge-on. Where only the tolerance changes, the line is thin. */
function rims({ corners, steps }: Profile, isCut: boolean): Shape[] {
  const widest = new Map<number, { radius: number; isEdge: boolean }>();
  const featureAt = ({ isInner }: Corner, step: number): Feature | undefined =>
    isInner ? steps[step]?.bore : steps[step]?.outside;
  for (const corner of corners) {
    const { face, isInner, cut } = corner;
    const isEnd = face === 0 || face === steps.length;
    if (isInner !== isCut && !(isEnd && !isInner)) continue;
    const radii = [steps[face - 1]?.ends[1], steps[face]?.ends[0]].map((step) => (isInner ? step?.inner : step?.outer));
    const sides = [featureAt(corner, face - 1), featureAt(corner, face)];
    const isEdge =
      radii[0] !== radii[1] || (sides[0] !== sides[1] && sides.some((side) => side?.thread ?? side?.element));
    if (isCut && !isEdge && sides[0] === sides[1]) continue;
    const onFace = ([x]: Point): boolean => Math.abs(x - corner.at[0]) < 1e-6;
    const showsChamfer = cut?.feature.kind === "chamfer" && isInner === isCut;
    for (const point of pointsAt(corner).filter((point) => showsChamfer || onFace(point))) {
      const x = onFace(point) ? corner.at[0] : point[0];
      if (point[1] > (widest.get(x)?.radius ?? 0))
        widest.set(x, { radius: point[1], isEdge: isEdge || !onFace(point) });
    }
  }
  return [...widest].map(([x, { radius, isEdge }]) => line(isEdge ? "outline" : "thin", [x, -radius], [x, radius]));
}

/** A thread's roots run as far as there is metal, so they end on its chamfer. */
function threadRoots(part: Part, profile: Profile, scale: number): Shape[] {
  const threads = part.features.filter((feature) => feature.thread?.diameter && isCoaxial(feature));
  const slopes = profile.corners.flatMap(({ cut }) =>
    cut ? segmentsOf(cut.points).map((edge) => ({ ...edge, cut })) : [],
  );
  return threads.flatMap((thread) => {
    const steps = stepsUnder(thread, profile);
    const root = radiiOf(thread, scale).root as number;
    const ends = [steps[0]?.from ?? 0, steps.at(-1)?.to ?? 0];
    for (const { from, to, cut } of slopes) {
      if (cut.feature.placement?.on !== thread || (from[1] - root) * (to[1] - root) >= 0) continue;
      const x = from[0] + ((to[0] - from[0]) * (root - from[1])) / (to[1] - from[1]);
      ends[2 * x < (ends[0] as number) + (ends[1] as number) ? 0 : 1] = x;
    }
    return [root, -root].map((y) => line("thin", [ends[0] as number, y], [ends[1] as number, y]));
  });
}

function drilling(feature: Feature, [from, to]: Interval, y: number, scale: number): Cutout {
  const hole = holeProfile(feature, to - from, scale);
  const at = ([depth, radius]: Point): Point => [entersFromRight(feature) ? to - depth : from + depth, y + radius];
  const end = (hole.wall.at(-1) as Point)[0];
  return {
    shapes: [...holeFromSide(hole, at, false), line("centre", at([-2.5, 0]), at([end + 2.5, 0]))],
    hollow: [...hole.wall, ...hole.wall.toReversed().map(above)].map(at),
  };
}

/** By convention, holes are turned into the plane of the section. Patterns that would overlap there take a half each. */
function boltHoles(part: Part, profile: Profile, scale: number): Cutout[] {
  const patterns = boltCirclesOf(part).filter(isInternal);
  const taken: { y: number; reach: number; metal: Interval }[] = [];
  const drillings: Cutout[] = [];
  for (const isSecond of [false, true]) {
    for (const feature of patterns.filter(({ count }) => !isSecond || count % 2 === 0)) {
      const radius = circleRadius(feature, scale);
      const stretches = metalAlong(feature, profile, scale);
      const reach = Math.max(
        ...holeProfile(feature, 1, scale).wall.map(([, wall]) => wall),
        radiiOf(feature, scale).root ?? 0,
      );
      const isFree = (y: number): boolean =>
        !taken.some(
          (other) =>
            Math.abs(other.y - y) < other.reach + reach &&
            stretches.some(([from, to]) => from < other.metal[1] && other.metal[0] < to),
        );
      const y = [-radius, radius].find(isFree);
      if (y === undefined) continue;
      for (const [index, metal] of stretches.entries()) {
        taken.push({ y, reach, metal });
        drillings.push(drilling(index === 0 ? feature : { ...feature, recesses: [] }, metal, y, scale));
      }
    }
  }
  return drillings;
}

export const isSectioned = (part: Part, { steps }: Profile): boolean =>
  steps.some(({ inner }) => inner > 0) || boltCirclesOf(part).some(isInternal);

export function turnedOutline(part: Part, profile: Profile, scale: number): Shape[] {
  const isCut = isSectioned(part, profile);
  const shapes = [
    ...contour(profile, false),
    ...rims(profile, isCut),
    ...threadRoots(part, profile, scale),
    line("centre", [-4, 0], [(profile.faces.at(-1) as number) + 4, 0]),
  ];
  const elements = elementCutouts(part, profile, scale, isCut);
  if (!isCut) return [...shapes, ...elements.flatMap((element) => element.shapes)];
  const holes = [...boltHoles(part, profile, scale), ...elements];
  const half = profile.corners.flatMap(pointsAt);
  const hollows = holes.map(({ hollow }) => hollow);
  return [
    ...[half, half.map(above)].flatMap((metal) => hatch(metal, hollows)),
    ...contour(profile, true),
    ...holes.flatMap((hole) => hole.shapes),
    ...shapes,
  ];
}
