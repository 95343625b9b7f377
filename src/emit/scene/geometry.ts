/** Rectangles and line segments in the plane of a scene. */
import type { Box } from "./box.js";
import { textWidth } from "./font.js";
import { move, polar, type Arc, type Point, type Shape } from "./scene.js";

export interface Rect {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export interface Segment {
  from: Point;
  to: Point;
}

export function around(points: Iterable<Point>): Rect {
  const rect = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const point of points) {
    rect.minX = Math.min(rect.minX, point[0]);
    rect.maxX = Math.max(rect.maxX, point[0]);
    rect.minY = Math.min(rect.minY, point[1]);
    rect.maxY = Math.max(rect.maxY, point[1]);
  }
  return rect;
}

export const boundsOf = ({ from, to }: Segment): Rect => around([from, to]);

export const rectAt = (x: number, y: number, width: number, height: number): Rect => ({
  minX: x,
  minY: y,
  maxX: x + width,
  maxY: y + height,
});

/** What a box covers with its origin at a point. */
export const rectOf = ({ width, ascent, descent }: Box, [x, y]: Point): Rect =>
  rectAt(x, y - ascent, width, ascent + descent);

export const grown = ({ minX, minY, maxX, maxY }: Rect, by: number): Rect => ({
  minX: minX - by,
  minY: minY - by,
  maxX: maxX + by,
  maxY: maxY + by,
});

export const overlap = (a: Rect, b: Rect): boolean =>
  a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;

export const distance = (a: Point, b: Point): number => Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);

export const between = (from: Point, to: Point, share: number): Point => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
];

/** In degrees, anticlockwise as seen. */
export const direction = (from: Point, to: Point): number =>
  ((Math.atan2(from[1] - to[1], to[0] - from[0]) * 180) / Math.PI + 360) % 360;

export const segmentsOf = (points: readonly Point[], closed = false): Segment[] =>
  points.slice(closed ? 0 : 1).map((to, index) => ({ from: points.at(closed ? index - 1 : index) as Point, to }));

export type Interval = [from: number, to: number];

/** The part of a segment that lies in a rectangle, as shares of its length. */
export function inside({ from, to }: Segment, rect: Rect): Interval | undefined {
  let enter = 0;
  let leave = 1;
  for (let axis = 0; axis < 2; axis++) {
    const start = from[axis] as number;
    const run = (to[axis] as number) - start;
    const low = (axis === 0 ? rect.minX : rect.minY) - start;
    const high = (axis === 0 ? rect.maxX : rect.maxY) - start;
    if (Math.abs(run) >= 1e-9) {
      enter = Math.max(enter, (run > 0 ? low : high) / run);
      leave = Math.min(leave, (run > 0 ? high : low) / run);
    } else if (low >= 0 || high <= 0) return undefined;
  }
  return enter < leave ? [enter, leave] : undefined;
}

/** What is left of an interval when others are cut out of it. */
export function without([start, end]: Interval, gaps: readonly Interval[]): Interval[] {
  const rest: Interval[] = [];
  for (const [from, to] of gaps.toSorted((a, b) => a[0] - b[0])) {
    if (from >= end) break;
    if (from > start) rest.push([start, from]);
    start = Math.max(start, to);
  }
  return start < end ? [...rest, [start, end]] : rest;
}

/** Lines that meet within this of an end only touch. */
const TOUCH = 0.3;

/** Whether `b` crosses `a`, or runs beside it closer than `spacing`. */
export function meeting(a: Segment, b: Segment, spacing: number): "cross" | "beside" | undefined {
  const length = distance(a.from, a.to);
  if (length < TOUCH) return undefined;
  // The ends of `b`, along `a` and off it.
  const ux = (a.to[0] - a.from[0]) / length;
  const uy = (a.to[1] - a.from[1]) / length;
  const u0 = (b.from[0] - a.from[0]) * ux + (b.from[1] - a.from[1]) * uy;
  const u1 = (b.to[0] - a.from[0]) * ux + (b.to[1] - a.from[1]) * uy;
  const v0 = (b.from[1] - a.from[1]) * ux - (b.from[0] - a.from[0]) * uy;
  const v1 = (b.to[1] - a.from[1]) * ux - (b.to[0] - a.from[0]) * uy;
  if (Math.abs(v1 - v0) < 0.05 * Math.abs(u1 - u0)) {
    const [start, end] = [Math.max(0, Math.min(u0, u1)), Math.min(length, Math.max(u0, u1))];
    const apart = v0 + ((v1 - v0) * ((start + end) / 2 - u0)) / (u1 - u0);
    return end - start > 1 && Math.abs(apart) < spacing ? "beside" : undefined;
  }
  if (v0 * v1 > 0 || v0 === v1) return undefined;
  const at = u0 + ((u1 - u0) * v0) / (v0 - v1);
  return at > TOUCH && at < length - TOUCH ? "cross" : undefined;
}

/** Points of an arc, so close that their chords stray less than 0.05 from it. */
export function pointsOf({ centre, radius, start, sweep }: Arc): Point[] {
  const count = Math.min(720, Math.max(4, Math.ceil((sweep / 360) * 10 * Math.sqrt(radius))));
  return Array.from({ length: count + 1 }, (_, index) => polar(centre, radius, start + (sweep * index) / count));
}

function* cornersOf(shapes: readonly Shape[]): Iterable<Point> {
  for (const shape of shapes) {
    if (shape.kind === "line") yield* shape.points;
    else if (shape.kind === "arc") yield* pointsOf(shape);
    else if (shape.kind === "group") yield* cornersOf(shape.shapes);
    else {
      const [[x, y], width, height] = [shape.at, textWidth(shape.text, shape.height), shape.height];
      yield shape.upright ? [x + 0.3 * height, y] : [x, y + 0.3 * height];
      yield shape.upright ? [x - height, y - width] : [x + width, y - height];
    }
  }
}

/** Shapes as a box that starts at their left edge. */
export function boxAround(shapes: Shape[]): Box {
  const { minX, minY, maxX, maxY } = grown(around(cornersOf(shapes)), 0.5);
  return { shapes: move(shapes, -minX, 0), width: maxX - minX, ascent: -minY, descent: maxY };
}
