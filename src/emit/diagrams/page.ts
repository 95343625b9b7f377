/** What the diagrams share: their colours and their page. */
import { column, heightOf, placeTopLeft, type Box } from "../scene/box.js";
import { lettering, paragraph, SMALL } from "../scene/lettering.js";
import { move, type Scene, type Shape } from "../scene/scene.js";

/** Light enough for black text, and told apart with any colour vision. */
export const colours = { hole: "#a6cee3", shaft: "#fdbf6f", neutral: "#d9d9d9", reject: "#e34a33" };

const MARGIN = 5;

/** Small text with the middle of its capitals at `y`. `align` is 0 for its left end at `x`, and 1 for its right. */
export function caption(text: string, x: number, y: number, align = 0): Shape[] {
  const box = lettering(text, SMALL);
  return move(box.shapes, x - align * box.width, y + SMALL / 2);
}

export function diagram(title: string, figures: Box[], lines: string[]): Scene {
  const width = Math.max(lines.length > 4 ? 135 : 100, ...figures.map((figure) => figure.width));
  const remarks =
    lines.length > 0 &&
    column(
      lines.map((text) => paragraph(text, width, SMALL)),
      1,
    );
  const page = column([paragraph(title, width), ...figures, remarks], 5);
  return {
    title,
    width: width + 2 * MARGIN,
    height: heightOf(page) + 2 * MARGIN,
    opaque: true,
    shapes: placeTopLeft(page, MARGIN, MARGIN),
  };
}
