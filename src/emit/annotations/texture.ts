/** The surface texture symbol of ISO 1302. */
import type { Texture } from "../../checker/model.js";
import { column, heightOf, type Box } from "../scene/box.js";
import { DESCENT, H, lettering, paragraph } from "../scene/lettering.js";
import { circle, line, move, type Shape } from "../scene/scene.js";
import { SLANT } from "../scene/symbols.js";
import { NOTE_WIDTH } from "./frame.js";
import { styled, type Style } from "./style.js";

const SHORT_LEG = 5;
const LONG_LEG = 10.5;

/** The baseline runs through the tip, which lies `tip` from the left edge. */
export type TextureBox = Box & { tip: number };

function requirementLines({ limits, cutoff }: Texture, style: Style): Box[] {
  const band = cutoff ? `${styled(cutoff.digits, style)} / ` : "";
  return limits.map(({ text }) =>
    lettering(
      text
        .replace(/^[UL] |^/, (limit) => limit + band)
        .replace(/[\d.].*$/, (value) => styled(value, { ...style, inch: false })),
    ),
  );
}

/** With no texture, the bare tick that stands for "the other surfaces". */
export function textureBox(texture: Texture | undefined, style: Style): TextureBox {
  const lines = texture ? requirementLines(texture, style) : [];
  const under = lines.length > 0 ? column(lines, 0.2 * H) : undefined;
  const lay = texture?.lay ? lettering(texture.lay) : undefined;
  const process = texture?.process === undefined ? undefined : paragraph(texture.process, NOTE_WIDTH);
  const stock = texture?.stock && lettering(styled(texture.stock.digits, style));
  const gap = 0.3 * H;
  const longLeg = Math.max(LONG_LEG, (under ? heightOf(under) + 2 * gap : 0) + (lay ? H + gap : gap));
  const bend = longLeg * SLANT;
  const arm = SHORT_LEG * SLANT;
  const shelf = under || process ? Math.max(under?.width ?? 0, process?.width ?? 0) + 2 * gap : 0;

  const shapes: Shape[] = [
    line("symbol", [-arm, -SHORT_LEG], [0, 0], [bend, -longLeg], ...(shelf ? [[bend + shelf, -longLeg] as const] : [])),
  ];
  // Stock to remove implies machining. The circle is the one inscribed in the triangle.
  if (texture?.removal === "machined" || stock) shapes.push(line("symbol", [-arm, -SHORT_LEG], [arm, -SHORT_LEG]));
  if (texture?.removal === "unmachined") shapes.push(circle("symbol", [0, (-2 * SHORT_LEG) / 3], SHORT_LEG / 3));
  if (under) shapes.push(...move(under.shapes, bend + gap, gap + under.ascent - longLeg));
  if (process) shapes.push(...move(process.shapes, bend + gap, -longLeg - process.descent - 0.1 * H));
  if (lay) shapes.push(...move(lay.shapes, arm + gap, -DESCENT * H));
  if (stock) shapes.push(...move(stock.shapes, -arm - stock.width, -DESCENT * H));

  const tip = arm + (stock?.width ?? 0);
  const width = tip + Math.max(bend + shelf, lay ? arm + gap + lay.width : 0);
  return {
    shapes: move(shapes, tip, 0),
    width,
    ascent: longLeg + (process ? heightOf(process) + 0.1 * H : 0),
    descent: 0,
    tip,
  };
}
