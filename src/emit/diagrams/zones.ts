/** Tolerance zones about the zero line. */
import { describeClearance } from "../../checker/fits/clearance.js";
import { fitCallout } from "../../checker/fits/sides.js";
import type { Fit, Part } from "../../checker/model.js";
import { show, showSigned, threadUnits } from "../../checker/numbers.js";
import { decimal, MICROMETRE, type Range } from "../../standards/units.js";
import { styled, type Style } from "../annotations/style.js";
import type { Box } from "../scene/box.js";
import { boxAround, rectOf } from "../scene/geometry.js";
import { lettering, SMALL } from "../scene/lettering.js";
import { line, move, rectangle, type Point, type Scene } from "../scene/scene.js";
import { Canvas } from "../sheet/layout/canvas.js";
import { dimensions } from "../sheet/layout/dimensions.js";
import { fitDetails } from "../text/details.js";
import { caption, colours, diagram } from "./page.js";

export interface Zone extends Range {
  name: string;
  colour: string;
  /** Selective groups, from the smallest. */
  groups?: Range[] | undefined;
}

/** A distance between the edges of two zones, each given by its index and its limit. */
export interface Gap {
  name: string;
  ends: [zone: number, limit: number][];
}

const [ZONE_WIDTH, ZONE_PITCH, HEIGHT, LEFT] = [20, 28, 45, 12];

/** Deviations are in micrometres, or in inches where the part is. */
export function zonesBox(nominal: number, zones: Zone[], gaps: Gap[], style: Style): Box {
  const deviations = zones.flatMap(({ min, max }) => [min - nominal, max - nominal]);
  const [top, bottom] = [Math.max(0, ...deviations), Math.min(0, ...deviations)];
  const level = (size: number): number => ((nominal - size) * HEIGHT) / (top - bottom || 1);
  const left = (zone: number): number => LEFT + zone * ZONE_PITCH;
  const amount = (length: number): string => (style.inch ? show(length, style) : decimal(length / MICROMETRE, 3));
  const canvas = new Canvas();
  const write = (text: string, [x, y]: Point): void => {
    const box = lettering(text, SMALL);
    const at: Point = [x - box.width / 2, y];
    canvas.add(canvas, { blocks: [rectOf(box, at)], marks: [], strokes: [], draw: () => move(box.shapes, ...at) });
  };
  const foot = level(nominal + bottom) + 10;
  for (const [index, { name, colour, min, max, groups = [] }] of zones.entries()) {
    const [x, middle] = [left(index), left(index) + ZONE_WIDTH / 2];
    canvas.draw([rectangle("outline", x, level(max), ZONE_WIDTH, level(min) - level(max), colour)]);
    const deviation = (size: number): string =>
      styled(
        style.inch ? showSigned(size - nominal, style) : (size > nominal ? "+" : "") + amount(size - nominal),
        style,
      );
    write(deviation(max), [middle, level(max) - 1.5]);
    write(deviation(min), [middle, level(min) + 1.5 + SMALL]);
    write(name, [middle, foot]);
    for (const [number, group] of groups.entries()) {
      const [high, low] = [level(group.max), level(group.min)];
      if (number > 0) canvas.draw([line("thin", [x, low], [x + ZONE_WIDTH, low])]);
      if (low - high > SMALL + 1) write(String(number + 1), [middle, (high + low + SMALL) / 2]);
    }
  }
  const right = left(zones.length) - 4;
  canvas.add(canvas, {
    blocks: [],
    marks: [],
    strokes: [{ role: "extension", from: [0, 0], to: [right, 0] }],
    draw: () => [],
  });
  const height = ({ ends }: Gap): number => Math.abs((ends[0]?.[1] ?? 0) - (ends[1]?.[1] ?? 0));
  for (const [index, gap] of gaps.toSorted((a, b) => height(a) - height(b)).entries()) {
    if (height(gap) === 0) continue;
    const points = gap.ends.map(([zone, size]): Point => [left(zone) + ZONE_WIDTH, level(size)]);
    const [from, to] = points.sort((a, b) => a[1] - b[1]) as [Point, Point];
    const text = lettering(`${gap.name} ${styled(amount(height(gap)), style)}`, SMALL);
    canvas.place(
      canvas,
      dimensions({ isVertical: true, from, to }, right + 6 + 9 * index, text, { ...style, standard: "ISO" }, 0),
    );
  }
  return boxAround([
    ...canvas.background(),
    ...canvas.shapesOf(canvas),
    ...caption(styled(show(nominal, style), style), -1.5, 0, 1),
    ...caption("+", 2, -2.2),
    ...caption("−", 2, 2.2),
  ]);
}

export const deviationUnit = ({ inch }: Pick<Part, "inch">): string => `Deviations in ${inch ? "inches" : "µm"}`;

/** Undefined for a fit that is not resolved. */
export function fitDiagram(fit: Fit): Scene | undefined {
  const { sides, clearance, thread, groups } = fit;
  if (!sides || !clearance) return undefined;
  const style = { standard: fit.part.standard, inch: (thread ? threadUnits(thread, fit.part) : fit.part).inch };
  const [hole, shaft] = [sides.hole.size, sides.shaft.size];
  const zones = (["hole", "shaft"] as const).map((side) => ({
    name: `${thread ? { hole: "nut", shaft: "bolt" }[side] : side} ${sides[side].className ?? ""}`.trim(),
    colour: colours[side],
    min: sides[side].size.min,
    max: sides[side].size.max,
    groups: groups?.map((group) => group[side]),
  }));
  const gap = (holeSize: number, shaftSize: number): Gap => ({
    name: holeSize < shaftSize ? "interference" : "clearance",
    ends: [
      [0, holeSize],
      [1, shaftSize],
    ],
  });
  const figure = zonesBox(hole.nominal, zones, [gap(hole.min, shaft.max), gap(hole.max, shaft.min)], style);
  const lines = [
    `${deviationUnit(style)} from the ${thread ? "basic pitch diameter" : "nominal size"}.${style.inch ? "" : " The figures below are in mm."}`,
    `${fit.type} fit: ${describeClearance(clearance, style)}`,
    ...(fit.require && (fit.require.min ?? fit.require.max) !== null
      ? [`required: ${describeClearance(fit.require, style)}`]
      : []),
    ...fitDetails(fit),
  ];
  return diagram(
    `${fit.id}: ${fitCallout(fit) ?? fit.text}`,
    [figure],
    lines.map((text) => styled(text, style).replace(/^\w/, (letter) => letter.toUpperCase())),
  );
}
