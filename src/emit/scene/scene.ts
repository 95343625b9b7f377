/** One scene of lines, arcs and text, in millimetres with y down. Layout happens once; file formats only translate. */

export type Point = readonly [x: number, y: number];

/** What a line stands for, which gives its width and dashes, and its layer in CAD. */
export type Pen =
  "border" | "outline" | "thin" | "symbol" | "centre" | "hidden" | "phantom" | "hatch" | "arrow" | "heavy";

export const pens: Record<Pen, { width: number; dashes?: number[] }> = {
  border: { width: 0.7 },
  outline: { width: 0.5 },
  heavy: { width: 1 },
  symbol: { width: 0.35 },
  thin: { width: 0.25 },
  arrow: { width: 0.13 },
  hatch: { width: 0.18 },
  centre: { width: 0.25, dashes: [7, 0.9, 0.4, 0.9] },
  phantom: { width: 0.25, dashes: [7, 0.9, 0.4, 0.9, 0.4, 0.9] },
  hidden: { width: 0.25, dashes: [3, 0.75] },
};

export interface Line {
  kind: "line";
  pen: Pen;
  points: Point[];
  closed?: boolean;
  /** A CSS colour. */
  fill?: string;
}

/** Angles are degrees, anticlockwise as seen; a sweep of 360 is a circle. */
export interface Arc {
  kind: "arc";
  pen: Pen;
  centre: Point;
  radius: number;
  start: number;
  sweep: number;
}

export interface Lettering {
  kind: "text";
  text: string;
  /** The left end of the baseline. */
  at: Point;
  /** Of capitals. */
  height: number;
  /** Read from the right of the sheet. */
  upright: boolean;
}

/** One feature's annotation. */
export interface Group {
  kind: "group";
  id: string;
  label: string;
  shapes: Shape[];
}

export type Shape = Line | Arc | Lettering | Group;

export interface Scene {
  title: string;
  width: number;
  height: number;
  /** A sheet is white; an annotation is transparent, to lie on any drawing. */
  opaque: boolean;
  /** Of the views on a sheet: 2 for 2:1. */
  scale?: number;
  shapes: Shape[];
}

export const INK = "#000";

export const line = (pen: Pen, ...points: Point[]): Line => ({ kind: "line", pen, points });

export const polygon = (pen: Pen, points: Point[], fill?: string): Line => ({
  kind: "line",
  pen,
  points,
  closed: true,
  fill,
});

export const rectangle = (pen: Pen, x: number, y: number, width: number, height: number, fill?: string): Line =>
  polygon(
    pen,
    [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
    ],
    fill,
  );

export const arc = (pen: Pen, centre: Point, radius: number, start: number, sweep: number): Arc => ({
  kind: "arc",
  pen,
  centre,
  radius,
  start,
  sweep,
});

export const circle = (pen: Pen, centre: Point, radius: number): Arc => arc(pen, centre, radius, 0, 360);

export function polar([x, y]: Point, distance: number, degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return [x + distance * Math.cos(radians), y - distance * Math.sin(radians)];
}

/** A line too short for its dashes is unbroken. A longer one is stretched to start and end on a full dash. */
export function dashesOf(shape: Line | Arc): number[] | undefined {
  const { dashes } = pens[shape.pen];
  if (!dashes || shape.kind === "arc" || shape.points.length !== 2) return dashes;
  const [[x0, y0], [x1, y1]] = shape.points as [Point, Point];
  const [length, dash, period] = [Math.hypot(x1 - x0, y1 - y0), dashes[0] as number, dashes.reduce((a, b) => a + b)];
  // With an even number of periods the middle lies in a dash, so centre lines cross on ink.
  const step = shape.pen === "centre" ? 2 : 1;
  const periods = step * Math.round((length - dash) / period / step);
  if (periods < 1) return shape.pen === "hidden" && length > 3 ? [0.4 * length, 0.2 * length] : undefined;
  return dashes.map((part) => (part * length) / (periods * period + dash));
}

/** A filled arrowhead with its point at `tip`, pointing in the direction `degrees`. */
export function arrowhead(tip: Point, degrees: number, length: number, width: number): Line {
  const base = polar(tip, -length, degrees);
  return polygon("arrow", [tip, polar(base, width / 2, degrees + 90), polar(base, width / 2, degrees - 90)], INK);
}

function transform(shapes: readonly Shape[], map: (point: Point) => Point, turned: boolean): Shape[] {
  return shapes.map((shape): Shape => {
    switch (shape.kind) {
      case "line":
        return { ...shape, points: shape.points.map(map) };
      case "arc":
        return { ...shape, centre: map(shape.centre), start: shape.start + (turned ? 90 : 0) };
      case "text":
        return { ...shape, at: map(shape.at), upright: shape.upright || turned };
      case "group":
        return { ...shape, shapes: transform(shape.shapes, map, turned) };
    }
  });
}

export const move = (shapes: readonly Shape[], dx: number, dy: number): Shape[] =>
  transform(shapes, ([x, y]) => [x + dx, y + dy], false);

/** A quarter turn anticlockwise about the origin, so that text reads from the right. */
export const turnUpright = (shapes: readonly Shape[]): Shape[] => transform(shapes, ([x, y]) => [y, -x], true);
