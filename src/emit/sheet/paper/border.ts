import type { Style } from "../../annotations/style.js";
import { grown } from "../../scene/geometry.js";
import { lettering, SMALL } from "../../scene/lettering.js";
import { line, move, rectangle, type Pen, type Point, type Shape } from "../../scene/scene.js";
import { frameOf, type Paper } from "./sizes.js";

const BAND = 5;
const ZONE = 50;

/** I and O are left out, since they read as digits. */
const letters = "ABCDEFGHJKLMNPQRSTUVWXYZ";

/** Zones are counted off from the middle of the sheet, and the outer ones take what is left. */
function zoneEdges(low: number, high: number, middle: number): number[] {
  const before = Math.max(0, Math.round((middle - low) / ZONE) - 1);
  const after = Math.max(0, Math.round((high - middle) / ZONE) - 1);
  return [low, ...Array.from({ length: before + after + 1 }, (_, index) => middle + (index - before) * ZONE), high];
}

/** The border; except under GOST, with the zones of ISO 5457. */
export function border(paper: Paper, style: Style): Shape[] {
  const frame = frameOf(paper, style);
  const box = (pen: Pen, { minX, minY, maxX, maxY }: typeof frame): Shape =>
    rectangle(pen, minX, minY, maxX - minX, maxY - minY);
  if (style.standard === "GOST") return [box("border", frame)];
  const shapes = [box("border", frame), box("thin", grown(frame, BAND))];
  for (const isLevel of [true, false]) {
    const at = (along: number, across: number): Point => (isLevel ? [along, across] : [across, along]);
    const middle = (isLevel ? paper.width : paper.height) / 2;
    const edges = isLevel ? zoneEdges(frame.minX, frame.maxX, middle) : zoneEdges(frame.minY, frame.maxY, middle);
    for (const band of isLevel ? [frame.minY - BAND, frame.maxY] : [frame.minX - BAND, frame.maxX]) {
      for (const [index, edge] of edges.slice(1).entries()) {
        if (index < edges.length - 2)
          shapes.push(line(edge === middle ? "border" : "thin", at(edge, band), at(edge, band + BAND)));
        const name = lettering(isLevel ? String(index + 1) : (letters[index] ?? ""), SMALL);
        const [x, y] = at((edge + (edges[index] as number)) / 2, band + BAND / 2);
        shapes.push(...move(name.shapes, x - name.width / 2, y + SMALL / 2));
      }
    }
  }
  return shapes;
}
