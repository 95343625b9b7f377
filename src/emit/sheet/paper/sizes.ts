/** Sheet sizes and scales. */
import type { SheetName } from "../../../checker/model.js";
import { decimal } from "../../../standards/units.js";
import { styled, type Style } from "../../annotations/style.js";
import type { Rect } from "../../scene/geometry.js";

export interface Paper {
  name: string;
  width: number;
  height: number;
}

const sides: Record<SheetName, [long: number, short: number]> = {
  A4: [297, 210],
  A3: [420, 297],
  A2: [594, 420],
  A1: [841, 594],
  A0: [1189, 841],
  A: [279.4, 215.9],
  B: [431.8, 279.4],
  C: [558.8, 431.8],
  D: [863.6, 558.8],
  E: [1117.6, 863.6],
};

/** The smallest sheet may also stand upright, and under GOST it always does. */
function papersNamed(name: SheetName, { standard }: Style): Paper[] {
  const [long, short] = sides[name];
  const [lying, upright] = [
    { name, width: long, height: short },
    { name, width: short, height: long },
  ];
  if (name === "A4" && standard === "GOST") return [upright];
  return name === "A4" || name === "A" ? [lying, upright] : [lying];
}

/** From the smallest, or from the one that the author asks for. */
export function papersFor(style: Style, least: SheetName | undefined): Paper[] {
  const isInch = least ? least.length === 1 : style.standard === "ASME" && style.inch;
  const names = (Object.keys(sides) as SheetName[]).filter((name) => (name.length === 1) === isInch);
  return names.slice(least ? names.indexOf(least) : 0).flatMap((name) => papersNamed(name, style));
}

/** The inside of the border. The left margin is for filing. */
export function frameOf({ width, height }: Paper, { standard }: Style): Rect {
  const margin = standard === "GOST" ? 5 : 10;
  return { minX: standard === "ASME" ? margin : 20, minY: margin, maxX: width - margin, maxY: height - margin };
}

const factors = {
  ISO: [2, 5, 10, 20, 50, 100],
  GOST: [2, 2.5, 4, 5, 10, 20, 40, 50, 100],
  inch: [2, 4, 8, 10, 20, 40, 100],
};

/** Those of ISO 5455 or GOST 2.302, or the usual ones for inches, from the smallest. */
export function standardScales({ standard, inch }: Style): number[] {
  const enlargements = factors[standard === "GOST" ? "GOST" : inch ? "inch" : "ISO"];
  const reductions = [...enlargements, 200, 500, 1000, 2000, 5000].map((factor) => 1 / factor).reverse();
  return [...reductions, 1, ...enlargements];
}

export const scaleText = (scale: number, style: Style): string =>
  styled(scale >= 1 ? `${decimal(scale, 3)}:1` : `1:${decimal(1 / scale, 3)}`, style);
