/** A feature's callout as one line of text. */
import type { Feature, Recess } from "./model.js";
import { sizeText } from "./sizes/notation.js";

export function calloutText({ count, size, thread, angle, depth, element }: Feature): string {
  let text = size ? sizeText(size) : (thread?.text ?? "");
  if (element) text = `${text} ${element.text}`.trimStart();
  if (angle) text += `${text.includes(" ") ? " x " : "x"}${sizeText(angle)}`;
  if (depth) text += depth === "thru" ? " thru" : ` depth ${sizeText(depth)}`;
  return count > 1 ? `${count}x ${text}` : text;
}

export function recessText({ kind, diameter, depth, angle }: Recess): string {
  return `${kind} ${sizeText(diameter)}${depth ? ` depth ${sizeText(depth)}` : ""}${angle ? ` x ${sizeText(angle)}` : ""}`;
}

/** A face that is only named, or only told which way it faces, has nothing to report or to draw. */
export function isAnnotated({ kind, datums, targets, frames, textures, note, method }: Feature): boolean {
  if (kind !== "face" && kind !== "surface") return true;
  return (
    datums.length + targets.length + frames.length + textures.length > 0 || note !== undefined || method !== undefined
  );
}
