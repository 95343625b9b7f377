/** Bonus tolerance, and the boundaries that size and geometric tolerance make together. */
import type { Range } from "../../standards/units.js";
import { memberOf } from "../elements/members.js";
import { isInternal } from "../graph/profile.js";
import { type Feature, type Frame, isBounded } from "../model.js";
import { sideOf } from "../sizes/classes.js";
import { hasModifier } from "./frames.js";

/** GOST's R and T/2 give half the zone. */
export const zoneWidth = (value: number, zone: string): number => (zone === "R" || zone === "T/2" ? 2 * value : value);

export const widthOf = (frame: Frame): number => zoneWidth(frame.tolerance.value, frame.zone);

export const hasBonus = (frame: Frame): boolean => hasModifier(frame, "M") || hasModifier(frame, "L");

/** A keyway's frame is of its width. */
const holderOf = (feature: Feature): Feature => (feature.kind === "keyway" && memberOf(feature, "width")) || feature;

/** The limits that Ⓜ and Ⓛ refer to. A thread's are those of its pitch diameter. */
export function materialLimits(feature: Feature): Range | undefined {
  const { kind, size, thread } = holderOf(feature);
  const { min = null, max = null } = thread?.limits?.pitchDiameter ?? (sideOf(kind) && isBounded(size) ? size : {});
  return min === null || max === null ? undefined : { min, max };
}

export interface Boundaries {
  /** The most that the size can add to the tolerance. */
  bonus: number;
  /** The tolerance with all of its bonus. */
  maximum: number;
  /** The boundary that the surface never crosses on the side that the modifier guards. */
  virtual: number | undefined;
  /** The furthest that it can lie on the other side. */
  resultant: number | undefined;
}

export function boundariesOf(feature: Feature | undefined, frame: Frame): Boundaries {
  const limits = feature && hasBonus(frame) && materialLimits(feature);
  const { value } = frame.tolerance;
  if (!limits) return { bonus: 0, maximum: value, virtual: undefined, resultant: undefined };
  const width = widthOf(frame);
  const cap = frame.maximum
    ? Math.max(width, zoneWidth(frame.maximum.value, frame.maximum.zone || frame.zone))
    : Infinity;
  const widest = Math.min(width + limits.max - limits.min, cap);
  // Bonus and maximum are given in the frame's own terms, which under GOST may be a radius.
  const maximum = widest / zoneWidth(1, frame.zone);
  const guardsSmallest = isInternal(holderOf(feature)) === hasModifier(frame, "M");
  return {
    bonus: maximum - value,
    maximum,
    virtual: guardsSmallest ? limits.min - width : limits.max + width,
    resultant: guardsSmallest ? limits.max + widest : limits.min - widest,
  };
}

/** The ± on each coordinate whose square or cube fits inside a position's zone. */
export function coordinateTolerance(frame: Frame): number {
  const directions = frame.zone === "SØ" ? 3 : frame.zone === "Ø" || frame.zone === "R" ? 2 : 1;
  return Math.floor(widthOf(frame) / 2 / Math.sqrt(directions));
}
