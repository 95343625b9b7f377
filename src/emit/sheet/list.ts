/** A part's sheet: its annotations in a list, with their limits. */
import { isAnnotated } from "../../checker/callouts.js";
import { describeClearance } from "../../checker/fits/clearance.js";
import type { Feature, Fit, Part } from "../../checker/model.js";
import { showRange, threadUnits } from "../../checker/numbers.js";
import { annotationOf } from "../annotations/feature.js";
import { framesBox } from "../annotations/frame.js";
import { styled } from "../annotations/style.js";
import { textureBox } from "../annotations/texture.js";
import { column, heightOf, placeTopLeft, row, type Box } from "../scene/box.js";
import { lettering, paragraph, SMALL } from "../scene/lettering.js";
import { line, rectangle, type Scene, type Shape } from "../scene/scene.js";

const MARGIN = 8;
const PADDING = 2.5;

function limitsOf(item: Feature | Fit): string {
  if (item.entity === "fit") return item.clearance ? describeClearance(item.clearance, item.part) : "";
  const { size, thread, part } = item;
  if (thread?.limits) {
    const units = threadUnits(thread, part);
    return `pitch ⌀ ${showRange(thread.limits.pitchDiameter, units)}${units.inch === part.inch ? "" : " mm"}`;
  }
  return size && size.min !== size.max ? showRange(size, part, size.quantity) : "";
}

function heading(part: Part, title: string, width: number): Box {
  const facts = [
    ...Object.entries(part.fields).map(([name, value]) => `${name} ${value}`),
    part.standard,
    part.inch ? "inches" : "millimetres",
  ];
  const notes = [...(part.general ? [`General tolerances: ${part.general.text}`] : []), ...part.notes];
  const others = [...part.textures.map((texture) => textureBox(texture, part)), framesBox(part.frames, part)];
  const rest = others.some(Boolean) && row([lettering("All other surfaces:", SMALL), ...others], 3);
  return column(
    [
      paragraph(title, width, 5),
      paragraph(facts.join(" · "), width, SMALL),
      ...notes.map((note) => paragraph(note, width, SMALL)),
      rest,
    ],
    1.5,
  );
}

export function sheetScene(part: Part, name: string): Scene {
  const rows = [...part.features.filter(isAnnotated), ...part.fits].map((item) => [
    paragraph(item.name, 60, SMALL),
    annotationOf(item),
    lettering(styled(limitsOf(item), part), SMALL),
  ]);
  const widths = [0, 1, 2].map(
    (index) => rows.reduce((width, cells) => Math.max(width, cells[index]?.width ?? 0), 20) + 2 * PADDING,
  );
  const title = part.title ?? name;
  const head = heading(
    part,
    title,
    Math.max(
      100,
      widths.reduce((sum, width) => sum + width),
    ),
  );
  const width = Math.max(
    head.width,
    widths.reduce((sum, width) => sum + width),
  );
  const shapes: Shape[] = placeTopLeft(head, MARGIN, MARGIN);
  const top = MARGIN + heightOf(head) + 4;
  let y = top;
  for (const cells of rows) {
    const height = Math.max(...cells.map(heightOf)) + 2 * PADDING;
    let x = MARGIN;
    for (const [index, cell] of cells.entries()) {
      shapes.push(...placeTopLeft(cell, x + PADDING, y + (height - heightOf(cell)) / 2));
      x += widths[index] ?? 0;
    }
    y += height;
    shapes.push(line("hatch", [MARGIN, y], [MARGIN + width, y]));
  }
  if (rows.length > 0) shapes.push(rectangle("outline", MARGIN, top, width, y - top));
  return { title, width: width + 2 * MARGIN, height: y + MARGIN, opaque: true, shapes };
}
