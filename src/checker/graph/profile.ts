/** The outline of a turned part, from the diameters between its faces. */
import type { Feature, Part } from "../model.js";
import { isRound, type Plane } from "../placement.js";

/** The largest nominal diameter of a round feature. */
export function diameterOf({ size, thread, element }: Feature): number | null {
  if (element?.kind === "gear") return element.tipDiameter;
  return element?.kind === "spline" ? element.major : (size?.nominal ?? thread?.diameter ?? null);
}

/** Where a cone meets a face, it has narrowed from its large end. */
export function diameterAt(feature: Feature, face: Feature): number {
  const { element, placement } = feature;
  const large = placement?.between?.[placement.isReversed ? 1 : 0].plane;
  const run = large && large.group === face.plane?.group ? Math.abs(face.plane.position - large.position) : 0;
  return Math.max(0, (diameterOf(feature) ?? 0) - (element?.kind === "cone" ? element.taper * (run || 0) : 0));
}

export const isInternal = ({ kind, thread, element }: Feature): boolean =>
  kind === "hole" ||
  kind === "slot" ||
  thread?.internal === true ||
  (!!element && "internal" in element && element.internal === true);

/** A round feature on the part's own axis, with both its ends given. */
export const isCoaxial = (feature: Feature): boolean =>
  isRound(feature) &&
  feature.count === 1 &&
  !!feature.placement?.between &&
  !feature.placement.boltCircle &&
  !feature.placement.points;

/** What bounds the metal between two neighbouring faces along x. */
export interface Section {
  outer: Feature | undefined;
  inner: Feature | undefined;
}

const sections = new WeakMap<Part, Section[]>();

/** Item i lies between the faces i and i + 1. Where two features overlap, the one that leaves less metal holds. */
export function sectionsOf(part: Part): Section[] {
  let found = sections.get(part);
  if (found) return found;
  sections.set(part, (found = part.faces.x.slice(1).map((): Section => ({ outer: undefined, inner: undefined }))));
  for (const feature of part.features) {
    if (!isCoaxial(feature) || diameterOf(feature) === null) continue;
    const [from, to] = feature.placement?.between as [Plane, Plane];
    const side = isInternal(feature) ? "inner" : "outer";
    for (const section of found.slice(from.plane.index, to.plane.index)) {
      const other = section[side];
      const growth = other ? (diameterOf(feature) ?? 0) - (diameterOf(other) ?? 0) : 0;
      if (!other || (side === "inner" ? growth > 0 : growth < 0)) section[side] = feature;
    }
  }
  return found;
}

/** The side of a face that the air is on: as written, or from the outline. Undefined where that does not tell. */
export function facingOf(face: Plane): 1 | -1 | undefined {
  const { axis, index } = face.plane;
  if (face.placement?.facing) return face.placement.facing.sign;
  const count = face.part.faces[axis].length;
  if (count < 2) return undefined;
  if (index === 0 || index === count - 1) return index === 0 ? -1 : 1;
  if (axis !== "x") return undefined;
  const [left, right] = sectionsOf(face.part).slice(index - 1, index + 1) as [Section, Section];
  const size = (feature: Feature | undefined): number => (feature ? diameterAt(feature, face) : 0);
  const outside = left.outer && right.outer ? Math.sign(size(left.outer) - size(right.outer)) : 0;
  const inside = Math.sign(size(right.inner) - size(left.inner));
  return (Math.sign(outside + inside) as 1 | -1 | 0) || undefined;
}
