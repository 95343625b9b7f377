/** What stands at the end of a leader. */
import type { Feature, Frame } from "../../../checker/model.js";
import { calloutBox } from "../../annotations/callout.js";
import { calloutNotes, framesAndFlags } from "../../annotations/feature.js";
import { frameWidth, framesBox, isAllAround } from "../../annotations/frame.js";
import type { Style } from "../../annotations/style.js";
import { textureBox } from "../../annotations/texture.js";
import { type Box, column, raised, row, space } from "../../scene/box.js";
import { H, lettering } from "../../scene/lettering.js";
import { type Point, line, move, polygon } from "../../scene/scene.js";
import type { Label } from "./leaders.js";

const SHELF_GAP = 0.5;

/** ASME's leader ends beside the first line. The others' runs on as a shelf under it. */
export function textLabel(first: Box, below: (Box | undefined)[], { standard }: Style): Label {
  const box = column([{ ...first, descent: first.descent + SHELF_GAP }, ...below], 0.25 * H);
  if (standard === "ASME") return { box, left: [-0.8, -H / 2], right: [first.width + 0.8, -H / 2] };
  const shelf = first.descent + SHELF_GAP;
  return { box, left: [first.width, shelf], right: [0, shelf] };
}

/** A feature's whole annotation: the size with its roughness beside it, and under it notes, frames and datum flags. */
export function wholeLabel(feature: Feature): Label {
  const { part } = feature;
  const callout = calloutBox(feature) ?? space(0);
  const drop = part.standard === "ASME" ? 0 : callout.descent + SHELF_GAP;
  const symbols = feature.textures.map((texture) => {
    const symbol = textureBox(texture, part);
    const foot = line("thin", [symbol.tip - 2.8, 0], [symbol.tip + 4, 0]);
    return raised({ ...symbol, shapes: [...symbol.shapes, foot] }, -drop);
  });
  const first = { ...row([callout, ...symbols], 0.7 * H), descent: callout.descent };
  return textLabel(first, [...calloutNotes(feature), framesAndFlags(feature)], part);
}

/** The leader meets the first frame at one of its ends. */
export function framesLabel(frames: readonly Frame[], style: Style): Label {
  const box = framesBox(frames, style) as Box;
  if (isAllAround(frames))
    return { box, left: [frames[0] && isAllAround([frames[0]]) ? H / 2 : 2 * H, -H / 2], right: undefined };
  return { box, left: [0, -H / 2], right: [frameWidth(frames[0] as Frame, style), -H / 2] };
}

/** The number of an entry in the sheet's list, in a hexagon: circles are for inspection balloons. */
export function keyBox(key: number): Box {
  const text = lettering(String(key));
  const [width, half] = [Math.max(2.2 * H, text.width + 1.3 * H), 0.95 * H];
  const [middle, inset] = [-H / 2, 0.55 * half];
  const corners: Point[] = [
    [0, middle],
    [inset, middle - half],
    [width - inset, middle - half],
    [width, middle],
    [width - inset, middle + half],
    [inset, middle + half],
  ];
  const shapes = [polygon("thin", corners), ...move(text.shapes, (width - text.width) / 2, 0)];
  return { shapes, width, ascent: half - middle, descent: half + middle };
}

export function keyLabel(key: number): Label {
  const box = keyBox(key);
  return { box, left: [0, -H / 2], right: [box.width, -H / 2] };
}
