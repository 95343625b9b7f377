/** What the rules share that compare two frames. */
import type { DatumReference, Frame } from "../model.js";
import { boundariesOf, hasBonus, widthOf, zoneWidth } from "./bonus.js";
import { compartmentName, frameText, hasModifier } from "./frames.js";
import type { Flag, FrameSite } from "./rule.js";
import type { Shape } from "./shapes.js";

export const datumsText = ({ datums }: Frame): string => datums.map(compartmentName).join(" | ");

/** Whether the datums of `frame` are the first ones of `other`. */
export function leadsDatums(frame: Frame, other: Frame, withModifiers: boolean): boolean {
  const same = (a: DatumReference, b: DatumReference): boolean =>
    a.datum === b.datum && (!withModifiers || String(a.modifiers) === String(b.modifiers));
  return frame.datums.every((letters, index) => {
    const others = other.datums[index] ?? [];
    return letters.length === others.length && letters.every((letter) => others.some((one) => same(letter, one)));
  });
}

export const sameDatums = (a: Frame, b: Frame): boolean =>
  a.datums.length === b.datums.length && leadsDatums(a, b, true);

/** Whether a form tolerance holds an axis or a median plane, and not the surface. */
export const isOnAxis = (frame: Frame, shape: Shape): boolean =>
  frame.zone !== "" || hasBonus(frame) || shape === "width";

/** `other` includes what the site's frame holds, so that frame adds nothing unless it is tighter. */
export function flagIfNoTighter({ frame, feature }: FrameSite, other: Frame, flag: Flag): void {
  if (other.per || frame.note !== other.note || hasModifier(frame, "F") !== hasModifier(other, "F")) return;
  // Against a frame with no bonus of its own, the other's bonus leaves room to refine.
  const bound = hasBonus(frame) ? widthOf(other) : zoneWidth(boundariesOf(feature, other).maximum, other.zone);
  if (widthOf(frame) < bound) return;
  flag(
    frame,
    `${frame.characteristic} ${frame.tolerance.digits} adds nothing to \`${frameText(other)}\``,
    `write less than ${other.tolerance.digits}, or remove it`,
  );
}
