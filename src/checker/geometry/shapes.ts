/** What a spec tells of a feature's shape and place. Where it does not tell, no rule guesses. */
import { DEGREE } from "../../standards/units.js";
import { facesOfLength } from "../graph/lengths.js";
import { diameterOf, isCoaxial, sectionsOf } from "../graph/profile.js";
import type { Axis, DatumReference, Feature, Part } from "../model.js";
import { axes, isRound, type Plane } from "../placement.js";
import type { Scope } from "../scope.js";
import { sideOf } from "../sizes/classes.js";

export type Shape = "plane" | "cylinder" | "cone" | "sphere" | "width" | "unknown";

export function shapeOf({ kind, size }: Feature): Shape {
  if (kind === "cone" || kind === "keyway") return kind === "cone" ? "cone" : "width";
  const prefix = size?.notation.prefix;
  if (prefix === "SØ" || prefix === "SR") return "sphere";
  if (kind === "thread" || prefix === "Ø") return "cylinder";
  if (prefix === "□") return "unknown";
  return kind === "face" ? "plane" : kind === "tab" || kind === "slot" ? "width" : "unknown";
}

export const describeShape = (shape: Shape): string => (shape === "width" ? "a pair of parallel planes" : `a ${shape}`);

/** Whether it may give an axis. */
export const isAxial = (feature: Feature): boolean => shapeOf(feature) !== "plane" && shapeOf(feature) !== "width";

/** With faces along x alone, x is the axis that every shaft and hole between them lies on. */
export const isTurned = ({ faces }: Part): boolean =>
  faces.x.length > 0 && faces.y.length === 0 && faces.z.length === 0;

export const featuresOf = (letters: DatumReference[]): readonly Feature[] =>
  letters.length === 1 ? (letters[0]?.datum?.features ?? []) : letters.flatMap(({ datum }) => datum?.features ?? []);

/** Whether the size limits also hold the form: by default under ASME and GOST, and under ISO with Ⓔ. */
export function isUnderEnvelope({ kind, size, part, note }: Feature): boolean {
  if (
    !size ||
    !sideOf(kind) ||
    size.modifiers.some((name) => name === "I" || name === "AVG" || name === "F") ||
    /\bstock\b/i.test(note ?? "")
  )
    return false;
  return (
    part.standard !== "ISO" ||
    size.modifiers.includes("E") ||
    (part.general?.kind === "iso2768" && part.general.envelope)
  );
}

export const hasGeneralGeometry = ({ general, frames }: Part): boolean =>
  frames.length > 0 || (general?.kind === "iso2768" && general.geometric !== undefined);

export type Vector = [x: number, y: number, z: number];

/** A plane by its normal, or parallel axes by their direction and a point of each. */
export interface Element {
  axis: Axis;
  centres?: Vector[];
}

export function elementOf(feature: Feature): Element | undefined {
  const { plane, placement, part, count } = feature;
  const across = plane ?? (feature.kind === "length" ? undefined : facesOfLength(feature)?.[0].plane);
  if (across) return { axis: across.axis };
  if (shapeOf(feature) !== "cylinder" || !placement) return undefined;
  const { points, boltCircle } = placement;
  if (points) return { axis: "z", centres: points.map(({ x, y }) => [x.value, y.value, 0]) };
  if (!isTurned(part)) return undefined;
  if (!boltCircle) return isCoaxial(feature) ? { axis: "x", centres: [[0, 0, 0]] } : undefined;
  const centres = Array.from({ length: Math.min(count, 2) }, (_, index): Vector => {
    const angle = 2 * Math.PI * (boltCircle.start / DEGREE / 360 + index / count);
    return [0, (boltCircle.diameter.value / 2) * Math.cos(angle), (boltCircle.diameter.value / 2) * Math.sin(angle)];
  });
  return { axis: "x", centres };
}

/** The lengths, tabs and slots that end at a face. */
export function lengthsAt(scope: Scope, { plane }: Feature): Feature[] {
  const graph = plane && scope.graphs[plane.axis];
  if (!graph) return [];
  if (!graph.byFace) {
    graph.byFace = [];
    for (const { from, to, feature } of graph.edges)
      for (const face of [from, to]) (graph.byFace[face] ??= []).push(feature);
  }
  return graph.byFace[plane.index] ?? [];
}

function distance(from: Feature | undefined, to: Feature | undefined): number | undefined {
  const length = from?.plane && from.plane.group === to?.plane?.group ? to.plane.position - from.plane.position : NaN;
  return length > 0 ? length : undefined;
}

/** The part's length along an axis. */
export const extentAlong = ({ faces }: Part, axis: Axis): number | undefined =>
  distance(faces[axis][0], faces[axis].at(-1));

/** How long a round feature is along its axis. */
export function extentOf({ placement, depth, part }: Feature): number | undefined {
  if (typeof depth === "object") return depth.nominal ?? undefined;
  if (placement?.between) return distance(...placement.between);
  return depth === "thru" && placement?.points ? extentAlong(part, "z") : undefined;
}

/** The sides of a face, longest first: a turned face has its diameter, and a block's outer face the block's sides. */
export function sidesOf({ plane, part }: Plane): number[] {
  if (isTurned(part)) {
    const diameters = sectionsOf(part)
      .slice(Math.max(0, plane.index - 1), plane.index + 1)
      .map(({ outer, inner }) => [outer, inner].map((side) => (side ? (diameterOf(side) ?? 0) : 0)));
    const [left = [], right = []] = diameters;
    // Where the outside runs on, the face is a step in the bore.
    const side = left[0] === right[0] ? 1 : 0;
    const widest = Math.max(left[side] ?? 0, right[side] ?? 0);
    return widest > 0 ? [widest] : [];
  }
  if (plane.index > 0 && plane.index < part.faces[plane.axis].length - 1) return [];
  const sides = axes.flatMap((axis) => (axis === plane.axis ? [] : (extentAlong(part, axis) ?? [])));
  return sides.length === 2 ? sides.sort((a, b) => b - a) : [];
}

/** The length that a straightness or flatness runs over. */
export function lengthOf(feature: Feature): number | undefined {
  if (feature.plane) return sidesOf(feature as Plane)[0];
  return isRound(feature)
    ? extentOf(feature)
    : feature.size?.quantity === "length"
      ? (feature.size.nominal ?? undefined)
      : undefined;
}
