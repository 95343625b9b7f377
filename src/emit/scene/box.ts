/** Pieces of an annotation with their extent, and ways to set them beside and below each other. */
import { move, rectangle, type Shape } from "./scene.js";

/** The origin is the left end of the first baseline. */
export interface Box {
  shapes: Shape[];
  width: number;
  ascent: number;
  descent: number;
}

export const heightOf = ({ ascent, descent }: Box): number => ascent + descent;

export const space = (width: number): Box => ({ shapes: [], width, ascent: 0, descent: 0 });

export const raised = (box: Box, by: number): Box => ({
  shapes: move(box.shapes, 0, -by),
  width: box.width,
  ascent: box.ascent + by,
  descent: box.descent - by,
});

export const indented = (box: Box, by: number): Box => ({
  ...box,
  shapes: move(box.shapes, by, 0),
  width: box.width + by,
});

type Maybe = Box | undefined | false;

const present = (boxes: Maybe[]): Box[] => boxes.filter((box) => box !== undefined && box !== false);

/** Side by side on one baseline. */
export function row(boxes: Maybe[], gap = 0): Box {
  const result = space(0);
  for (const [index, box] of present(boxes).entries()) {
    const x = result.width + (index > 0 ? gap : 0);
    for (const shape of x === 0 ? box.shapes : move(box.shapes, x, 0)) result.shapes.push(shape);
    result.width = x + box.width;
    result.ascent = Math.max(result.ascent, box.ascent);
    result.descent = Math.max(result.descent, box.descent);
  }
  return result;
}

/** One below the other, on the first one's baseline. */
export function column(boxes: Maybe[], gap = 0, align: "left" | "centre" = "left"): Box {
  const all = present(boxes);
  const result = space(all.reduce((width, box) => Math.max(width, box.width), 0));
  for (const [index, box] of all.entries()) {
    const y = index === 0 ? 0 : result.descent + gap + box.ascent;
    for (const shape of move(box.shapes, align === "centre" ? (result.width - box.width) / 2 : 0, y))
      result.shapes.push(shape);
    if (index === 0) result.ascent = box.ascent;
    result.descent = y + box.descent;
  }
  return result;
}

/** The box with a thin frame round it, as a basic dimension has. */
export function framed(box: Box, padding: number): Box {
  const [width, ascent, descent] = [box.width + 2 * padding, box.ascent + padding, Math.max(box.descent, padding)];
  return {
    shapes: [...move(box.shapes, padding, 0), rectangle("thin", 0, -ascent, width, ascent + descent)],
    width,
    ascent,
    descent,
  };
}

/** The shapes of a box with its top left corner at a point. */
export const placeTopLeft = (box: Box, x: number, y: number): Shape[] => move(box.shapes, x, y + box.ascent);
