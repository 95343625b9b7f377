/** A feature's whole annotation as one block, which stands alone or in a list. */
import { calloutText, recessText } from "../../checker/callouts.js";
import { fitCallout } from "../../checker/fits/sides.js";
import { frameText } from "../../checker/geometry/frames.js";
import type { Feature, Fit } from "../../checker/model.js";
import { textureText } from "../../checker/texture/texture.js";
import { type Box, column, heightOf, placeTopLeft, raised, row } from "../scene/box.js";
import { H, paragraph } from "../scene/lettering.js";
import { line, type Scene } from "../scene/scene.js";
import { calloutBox } from "./callout.js";
import { datumFlag, FLAG_REACH, flagWidth, framesBox, isAllAround, NOTE_WIDTH, targetBox } from "./frame.js";
import { fitBox, recessBox } from "./size.js";
import { textureBox } from "./texture.js";

/** All that the annotation says, for `aria-label`. */
export function featureLabel(feature: Feature): string {
  const parts = [
    calloutText(feature),
    ...feature.recesses.map(recessText),
    feature.note,
    feature.method && `by ${feature.method.name}`,
    ...feature.frames.map((frame) => frameText(frame) + (frame.note === undefined ? "" : ` "${frame.note}"`)),
    ...feature.datums.map((letter) => `datum ${letter}`),
    ...feature.targets.map((name) => `target ${name}`),
    ...feature.textures.map(textureText),
  ];
  return parts.filter(Boolean).join("; ");
}

/** Flags hanging from the frame above them, or else from a stub of line. */
function flagsBox(letters: readonly string[], under: Box | undefined, indent: number): Box {
  const shapes = [];
  let x = indent;
  for (const letter of letters) {
    shapes.push(...datumFlag(letter, [x + flagWidth(letter) / 2, 0], 270));
    x += flagWidth(letter) + H;
  }
  if (!under || under.width < x - H) shapes.push(line("thin", [indent, 0], [x - H, 0]));
  return { shapes, width: x - H, ascent: 0, descent: FLAG_REACH };
}

/** The lines under the size: recesses and notes. */
export function calloutNotes({ recesses, note, method, part, textures }: Feature): Box[] {
  const process = textures.some(({ process }) => process !== undefined) ? undefined : method?.name.replaceAll("-", " ");
  return [
    ...recesses.map((recess) => recessBox(recess, part)),
    ...[note, process].flatMap((text) => (text ? [paragraph(text, NOTE_WIDTH)] : [])),
  ];
}

/** The size with its recesses and notes: what stands at a dimension line. */
export function calloutLines(feature: Feature, first = calloutBox(feature)): Box | undefined {
  const lines = [first, ...calloutNotes(feature)];
  return lines.some(Boolean) ? column(lines, 0.3 * H) : undefined;
}

export function framesAndFlags({ frames, datums, part }: Feature): Box | undefined {
  const stack = framesBox(frames, part);
  const hangsFrom = frames.at(-1)?.note === undefined ? stack : undefined;
  const flags = datums.length > 0 ? flagsBox(datums, hangsFrom, isAllAround(frames) ? 2 * H : 0) : undefined;
  return (stack ?? flags) && column([stack, flags]);
}

export function featureBox(feature: Feature): Box {
  const { part } = feature;
  const lines = [calloutLines(feature), framesAndFlags(feature)].filter((box) => box !== undefined);
  const main = lines.length > 0 ? column(lines, 0.25 * H) : undefined;
  const symbols = [
    ...feature.targets.map((name) => targetBox(name, part)),
    ...feature.textures.map((texture) => textureBox(texture, part)),
  ];
  const topAligned = [main, ...symbols].map((box) => box && raised(box, (main?.ascent ?? 0) - box.ascent));
  return row(topAligned, 1.5 * H);
}

/** A box as the one element that carries an id and a label. */
const grouped = (box: Box, id: string, label: string): Box => ({
  ...box,
  shapes: [{ kind: "group", id, label, shapes: box.shapes }],
});

export function annotationOf(item: Feature | Fit): Box {
  if (item.entity === "feature") return grouped(featureBox(item), item.id, featureLabel(item));
  const label = [fitCallout(item) ?? item.text, item.note].filter(Boolean).join("; ");
  return grouped(
    column([fitBox(item), item.note !== undefined && paragraph(item.note, NOTE_WIDTH)], 0.3 * H),
    item.id,
    label,
  );
}

export function annotationScene(item: Feature | Fit): Scene {
  const box = annotationOf(item);
  const margin = 1.5;
  return {
    title: item.id,
    width: box.width + 2 * margin,
    height: heightOf(box) + 2 * margin,
    opaque: false,
    shapes: placeTopLeft(box, margin, margin),
  };
}
