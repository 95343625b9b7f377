import { column, heightOf, placeTopLeft, type Box } from "../../scene/box.js";
import { lettering, SMALL } from "../../scene/lettering.js";
import { line, rectangle, type Shape } from "../../scene/scene.js";

export interface Table {
  head: string[];
  rows: (Box | undefined)[][];
}

const PADDING = 1.5;

/** Cuts a list into runs whose heights add up to at most `most`; a taller item stands alone. */
function inRuns<Item>(items: readonly Item[], heightOf: (item: Item) => number, most: number): Item[][] {
  const runs: Item[][] = [];
  let used = Infinity;
  for (const item of items) {
    if (used + heightOf(item) > most) [used] = [0, runs.push([])];
    runs.at(-1)?.push(item);
    used += heightOf(item);
  }
  return runs;
}

export const inColumns = (lines: Box[], gap: number, most: number): Box[] =>
  inRuns(lines, (box) => heightOf(box) + gap, most).map((run) => column(run, gap));

const rowHeight = (cells: (Box | undefined)[]): number =>
  cells.reduce((most, cell) => Math.max(most, cell ? heightOf(cell) : 0), 0) + 2 * PADDING;

function ruled(rows: (Box | undefined)[][]): Box {
  const shown = (rows[0] ?? []).flatMap((_, index) => (rows.slice(1).some((cells) => cells[index]) ? [index] : []));
  const widths = shown.map(
    (index) => rows.reduce((most, cells) => Math.max(most, cells[index]?.width ?? 0), 0) + 2 * PADDING + 1,
  );
  const edges = widths.reduce((xs, width) => [...xs, (xs.at(-1) as number) + width], [0]);
  const width = edges.at(-1) as number;
  const shapes: Shape[] = [];
  let y = 0;
  for (const [number, cells] of rows.entries()) {
    const height = rowHeight(cells);
    if (number > 0) shapes.push(line(number === 1 ? "outline" : "thin", [0, y], [width, y]));
    for (const [place, index] of shown.entries()) {
      const cell = cells[index];
      if (cell)
        shapes.push(
          ...placeTopLeft(cell, (edges[place] as number) + PADDING + 0.5, y + (height - heightOf(cell)) / 2 + 0.2),
        );
    }
    y += height;
  }
  const rules = edges.slice(1, -1).map((x) => line("thin", [x, 0], [x, y]));
  return { shapes: [...shapes, ...rules, rectangle("outline", 0, 0, width, y)], width, ascent: 0, descent: y };
}

/** A table in parts no taller than `most`, each with the head. An empty column is left out. */
export function tableBoxes({ head, rows }: Table, most: number): Box[] {
  const heading = head.map((text) => lettering(text, SMALL));
  return inRuns(rows, rowHeight, most - rowHeight(heading)).map((run) => ruled([heading, ...run]));
}
