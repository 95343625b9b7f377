/** The signs that no usable font has in full. Each is drawn about its own middle, for a capital height `h`. */
import type { Characteristic } from "../../checker/model.js";
import { textWidth } from "./font.js";
import { arc, arrowhead, circle, line, polar, polygon, type Point, type Shape } from "./scene.js";

export interface Sign {
  width: number;
  height: number;
  shapes: Shape[];
}

/** How far a line at 60° runs sideways for each unit of height. */
export const SLANT = 1 / Math.tan(Math.PI / 3);

const stroke = (...points: Point[]): Shape => line("symbol", ...points);
const ring = (diameter: number): Shape => circle("symbol", [0, 0], diameter / 2);
const slanted = (x: number, height: number): Shape =>
  stroke([x - (height / 2) * SLANT, height / 2], [x + (height / 2) * SLANT, -height / 2]);

function arrowAt45(x: number, height: number, h: number): Shape[] {
  const tip: Point = [x + height / 2, -height / 2];
  return [stroke([x - height / 2, height / 2], polar(tip, -0.5 * h, 45)), arrowhead(tip, 45, 0.7 * h, 0.42 * h)];
}

/** Sized to stand clear inside a square compartment of 2h. */
export function characteristicShapes(characteristic: Characteristic, h: number): Shape[] {
  const wide = 0.75 * h;
  const tall = 0.65 * h;
  switch (characteristic) {
    case "straightness":
      return [stroke([-wide, 0], [wide, 0])];
    case "flatness": {
      const [half, lean] = [0.4 * h, 0.8 * h * SLANT];
      return [
        polygon("symbol", [
          [-wide, half],
          [wide - lean, half],
          [wide, -half],
          [lean - wide, -half],
        ]),
      ];
    }
    case "roundness":
      return [ring(2 * tall)];
    case "cylindricity": {
      const tangent = (0.4 * h) / Math.sin(Math.PI / 3);
      return [ring(0.8 * h), slanted(-tangent, 1.2 * h), slanted(tangent, 1.2 * h)];
    }
    case "line-profile":
      return [arc("symbol", [0, wide / 2], wide, 0, 180)];
    case "profile":
      return [arc("symbol", [0, wide / 2], wide, 0, 180), stroke([-wide, wide / 2], [wide, wide / 2])];
    case "parallelism":
      return [slanted(-0.3 * h, 2 * tall), slanted(0.3 * h, 2 * tall)];
    case "perpendicularity":
      return [stroke([-wide, tall], [wide, tall]), stroke([0, tall], [0, -tall])];
    case "angularity": {
      const rise = wide * Math.tan(Math.PI / 6);
      return [stroke([wide, -rise], [-wide, rise], [wide, rise])];
    }
    case "position":
      return [ring(h), stroke([-wide, 0], [wide, 0]), stroke([0, -wide], [0, wide])];
    case "coaxiality":
      return [ring(0.85 * h), ring(1.4 * h)];
    case "symmetry":
      return [stroke([-wide, 0], [wide, 0]), ...[-0.4 * h, 0.4 * h].map((y) => stroke([-0.45 * h, y], [0.45 * h, y]))];
    case "runout":
      return arrowAt45(0, 2 * tall, h);
    case "total-runout": {
      const [apart, height] = [0.32 * h, 1.05 * h];
      const foot = stroke([-apart - height / 2, height / 2], [apart - height / 2, height / 2]);
      return [...arrowAt45(-apart, height, 0.85 * h), ...arrowAt45(apart, height, 0.85 * h), foot];
    }
    case "section-profile":
      return [-0.3 * h, 0.3 * h].map((y) => stroke([-wide, y], [wide, y]));
    case "intersection":
      return [stroke([-tall, tall], [tall, -tall]), stroke([-tall, -tall], [tall, tall])];
  }
}

function centredText(text: string, height: number): Shape {
  return { kind: "text", text, at: [-textWidth(text, height) / 2, height / 2], height, upright: false };
}

export function circledLetter(letter: string, h: number): Sign {
  return { width: 1.5 * h, height: 1.5 * h, shapes: [circle("thin", [0, 0], 0.75 * h), centredText(letter, 0.8 * h)] };
}

export function statisticalSign(h: number): Sign {
  const [x, y] = [1.25 * h, 0.75 * h];
  const corner = x - y * SLANT;
  const outline = polygon("thin", [
    [-x, 0],
    [-corner, -y],
    [corner, -y],
    [x, 0],
    [corner, y],
    [-corner, y],
  ]);
  return { width: 2 * x, height: 2 * y, shapes: [outline, centredText("ST", 0.8 * h)] };
}

/** The signs of a size callout, by the character that stands for each. */
export const calloutSigns: Readonly<Record<string, (h: number) => Sign>> = {
  "⌀": (h) => ({ width: h, height: 1.3 * h, shapes: [ring(0.9 * h), slanted(0, 1.3 * h)] }),
  "□": (h) => ({
    width: 0.8 * h,
    height: h,
    shapes: [
      polygon("symbol", [
        [-0.4 * h, -0.3 * h],
        [0.4 * h, -0.3 * h],
        [0.4 * h, h / 2],
        [-0.4 * h, h / 2],
      ]),
    ],
  }),
  "⌴": (h) => ({
    width: 1.6 * h,
    height: h,
    shapes: [stroke([-0.8 * h, -h / 2], [-0.8 * h, h / 2], [0.8 * h, h / 2], [0.8 * h, -h / 2])],
  }),
  "⌵": (h) => ({ width: 2 * h, height: h, shapes: [stroke([-h, -h / 2], [0, h / 2], [h, -h / 2])] }),
  "↧": (h) => ({
    width: h,
    height: h,
    shapes: [
      stroke([-h / 2, -h / 2], [h / 2, -h / 2]),
      stroke([0, -h / 2], [0, h / 2]),
      stroke([-0.3 * h, 0], [0, h / 2], [0.3 * h, 0]),
    ],
  }),
};
