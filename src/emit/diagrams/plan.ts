/** The dimension diagram of a plan: an upright line for each state of each face, and a row for each dimension. */
import type { Feature, Part } from "../../checker/model.js";
import { axes } from "../../checker/placement.js";
import type { Process, State } from "../../checker/process/model.js";
import { airSide } from "../../checker/process/plan.js";
import { styled } from "../annotations/style.js";
import type { Box } from "../scene/box.js";
import { boxAround, pointsOf } from "../scene/geometry.js";
import { lettering, SMALL } from "../scene/lettering.js";
import type { Point, Scene, Shape } from "../scene/scene.js";
import { arrowhead, circle, INK, line, move, polygon, rectangle, turnUpright } from "../scene/scene.js";
import { phrasesFor } from "../sheet/paper/phrases.js";
import { dimensionText, requiredText, resultText } from "../text/processes.js";
import { caption, colours, diagram } from "./page.js";

/** The places are not to scale, since stock would be too thin to see. */
const [STATE_PITCH, FACE_PITCH, ROW] = [4.5, 13, 5.5];

/** A diagram larger than this is no use to look at; the tables have it all. */
const MOST_ROWS = 300;

function placesOf({ states }: Process, faces: Feature[]): Map<number, number> {
  const places = new Map<number, number>();
  let x = 0;
  for (const face of faces) {
    const own = states.get(face) ?? [];
    // Each cut moves a face away from its air.
    for (const { node } of airSide(face) === 1 ? own.toReversed() : own) places.set(node, (x += STATE_PITCH));
    x += FACE_PITCH;
  }
  return places;
}

const head = (at: Point, from: Point): Shape => arrowhead(at, at[0] > from[0] ? 0 : 180, 2.4, 1);

function axisFigure(process: Process, faces: Feature[]): Box {
  const part = process.target as Part;
  const places = placesOf(process, faces);
  const x = (node: number): number => places.get(node) as number;
  const right = Math.max(...places.values()) + 6;
  const [fills, shapes] = [[], []] as [Shape[], Shape[]];
  const rowOf = new Map<object, number>();
  let y = 0;
  const addRow = (item: object, label: string, ...texts: string[]): number => {
    rowOf.set(item, (y += ROW));
    shapes.push(
      ...caption(label, -2, y, 1),
      ...texts.flatMap((text, index) => caption(styled(text, part), right + 44 * index, y)),
    );
    return y;
  };
  const rule = (title: string): void => {
    y += ROW;
    shapes.push(
      line("hatch", [-70, y - ROW / 2], [right + 85, y - ROW / 2]),
      ...caption(title.length > 26 ? `${title.slice(0, 25)}…` : title, -70, y),
    );
    y -= ROW;
  };
  const short = (name: string): string => (name.length > 16 ? `${name.slice(0, 15)}…` : name);

  let previous: object | undefined | null = null;
  for (const dimension of process.dimensions.filter(({ from }) => places.has(from))) {
    const { operation, after, before, stock, from, to } = dimension;
    if (operation !== previous)
      rule(operation ? `${operation.number} ${operation.title ?? ""}` : phrasesFor(part).blank);
    previous = operation;
    const level = addRow(
      dimension,
      short(dimension.name),
      dimensionText(dimension),
      stock ? `Z ${resultText(stock, part)}` : "",
    );
    const [start, end] = (after?.node === from ? [to, from] : [from, to]).map((node): Point => [x(node), level]) as [
      Point,
      Point,
    ];
    shapes.push(
      line("symbol", start, end),
      head(end, start),
      after ? { ...polygon("arrow", pointsOf(circle("thin", start, 0.7))), fill: INK } : head(start, end),
    );
    if (before && after)
      fills.push(
        rectangle(
          "hatch",
          Math.min(x(before.node), x(after.node)),
          level - ROW / 2,
          STATE_PITCH,
          ROW,
          stock?.ok === false && stock.result ? colours.reject : colours.shaft,
        ),
      );
  }
  rule(phrasesFor(part).drawing);
  for (const closure of process.closures.filter(({ feature, ends }) => feature && places.has(ends[0]))) {
    const level = addRow(
      closure,
      short(closure.name),
      `${resultText(closure, part)}${closure.ok ? "" : "  FAILS"}`,
      `[${requiredText(closure, part)}]`,
    );
    const [start, end] = closure.ends.map((node): Point => [x(node), level]) as [Point, Point];
    shapes.push(line("outline", start, end), head(end, start), head(start, end));
  }
  for (const face of faces) {
    const own = process.states.get(face) as State[];
    for (const [index, { node, madeBy }] of own.entries()) {
      const next = own[index + 1]?.madeBy;
      const top = madeBy.operation ? (rowOf.get(madeBy) as number) - ROW / 2 : ROW / 2;
      shapes.push(
        line(next ? "thin" : "outline", [x(node), top], [x(node), (next ? (rowOf.get(next) as number) : y) + ROW / 2]),
      );
    }
    const name = lettering(face.name.slice(0, 24), SMALL);
    shapes.push(...move(turnUpright(name.shapes), x(own.at(-1)?.node ?? 0) + SMALL / 2, y + ROW + name.width));
  }
  return boxAround([...fills, ...shapes]);
}

/** Undefined for a plan that cuts no face. */
export function planDiagram(process: Process): Scene | undefined {
  const { target, states, closures, dimensions } = process;
  if (!target || closures.length === 0 || dimensions.length > MOST_ROWS) return undefined;
  const figures = axes
    .map((axis) => target.faces[axis].filter((face) => states.has(face)))
    .filter((faces) => faces.length > 0);
  const legend =
    "Each upright line is one state of a face, and the heavy ones are final. A cut runs from a dot on its datum to an arrow on the new face. The shaded box is the stock Z that it takes. Not to scale.";
  return figures.length > 0
    ? diagram(
        `${process.id}: dimension diagram`,
        figures.map((faces) => axisFigure(process, faces)),
        [legend],
      )
    : undefined;
}
