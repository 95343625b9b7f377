/** Frames as links of a chain. */
import type { Text } from "../../parser/syntax.js";
import { characteristicBySpelling } from "../../parser/vocabulary.js";
import { giveUp } from "../findings.js";
import type { Feature, Frame, Sized } from "../model.js";
import type { Scope } from "../scope.js";
import { requireLimits } from "../sizes/limits.js";
import { solvedSize } from "../sizes/solved.js";
import { listOf } from "../wording.js";
import { boundariesOf, hasBonus, zoneWidth } from "./bonus.js";
import { hasModifier } from "./frames.js";

const links = new WeakMap<Frame, Sized>();

/** A formula would read the hyphen of `total-runout` as a minus. */
const nameOf = ({ characteristic }: Frame): string => characteristic.replace("-", "_");

/** How far the zone's middle lies outside the nominal surface. */
function offsetOf(frame: Frame): number {
  const figure = frame.modifiers.find(({ name }) => name === "U" || name === "UZ")?.figure;
  return !figure ? 0 : figure.value - (hasModifier(frame, "U") ? frame.tolerance.value / 2 : 0);
}

/** `bore.position` is 0 ± half the zone, with its bonus. Of several frames, the widest counts. */
export function frameLink(scope: Scope, feature: Feature, member: Text): Sized {
  const characteristic = characteristicBySpelling.get(member.text.toLowerCase().replace("_", "-"));
  const frames = feature.frames.filter((frame) => frame.characteristic === characteristic && !frame.per);
  if (frames.length === 0) {
    if (characteristic && feature.hasBrokenFrame) giveUp();
    const names = [
      ...new Set(feature.frames.filter(({ per }) => !per).map((frame) => `${feature.name}.${nameOf(frame)}`)),
    ];
    scope.refuse(
      "unknown-name",
      member,
      `\`${feature.name}\` has no ${characteristic ? `overall ${characteristic} frame` : `\`${member.text}\``}`,
      names.length > 0 ? `its frames are ${listOf(names)}` : "give it the frame, or name the size alone",
    );
  }
  if (frames.some(({ lookup }) => lookup))
    scope.refuse(
      "limits-needed",
      member,
      "this frame's value follows from a size that is not solved yet",
      "write the frame's value as a number",
    );
  if (feature.size && frames.some(hasBonus)) requireLimits(scope, feature, member, "the bonus of its frame");
  const widest = (frame: Frame): number => zoneWidth(boundariesOf(feature, frame).maximum, frame.zone);
  const frame = frames.reduce((a, b) => (widest(b) > widest(a) ? b : a));
  if (!links.has(frame)) {
    const [half, offset] = [widest(frame) / 2, offsetOf(frame)];
    const size = solvedSize(feature.part, { quantity: "length", prefix: "" }, 0, {
      min: offset - half,
      max: offset + half,
    });
    const { part, start, end } = feature;
    links.set(frame, {
      id: `${feature.id}.${nameOf(frame)}`,
      name: `${feature.name}.${nameOf(frame)}`,
      part,
      start,
      end,
      size: { ...size, origin: "own" },
    });
  }
  return links.get(frame) as Sized;
}
