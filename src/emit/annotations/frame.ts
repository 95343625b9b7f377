/** Feature control frames, datum flags and datum targets. */
import { hasModifier, perUnitText } from "../../checker/geometry/frames.js";
import type { DatumReference, Frame } from "../../checker/model.js";
import { plain, signed } from "../../checker/sizes/notation.js";
import { column, indented, row, type Box } from "../scene/box.js";
import { rectAt, type Rect } from "../scene/geometry.js";
import { H, lettering, paragraph } from "../scene/lettering.js";
import { circle, INK, line, move, polar, polygon, rectangle, type Point, type Shape } from "../scene/scene.js";
import { characteristicShapes } from "../scene/symbols.js";
import { modifierBox } from "./size.js";
import { drawnPrefix, styled, timesSign, type Style } from "./style.js";

export const FRAME_HEIGHT = 2 * H;
export const NOTE_WIDTH = 70;

function toleranceCell(frame: Frame, style: Style): Box {
  const zone = frame.zone.startsWith("T") ? `${frame.zone} ` : drawnPrefix(frame.zone);
  const per = drawnPrefix(perUnitText(frame)).replace(" / ", "/").replace("x", timesSign(style));
  const modifiers = frame.modifiers
    .filter(({ name }) => name !== "all-around")
    .flatMap(({ name, figure }) => [
      name.length > 1 && name !== "ST" ? indented(modifierBox(name), 0.25 * H) : modifierBox(name),
      figure && lettering(styled(name === "UZ" ? signed(figure) : plain(figure), style)),
    ]);
  return row([lettering(zone + styled(frame.tolerance.digits + per, style)), ...modifiers], 0.2 * H);
}

function datumCell(letters: DatumReference[]): Box {
  return row(
    letters.flatMap(({ letter, modifiers }, index) => [
      lettering(index > 0 ? `-${letter}` : letter),
      ...modifiers.map(modifierBox),
    ]),
  );
}

/** The compartments after the symbol's, with the top left corner at the origin. */
function compartments(frame: Frame, style: Style): { shapes: Shape[]; width: number } {
  const { maximum } = frame;
  const cells = [
    toleranceCell(frame, style),
    ...(maximum ? [lettering(`${drawnPrefix(maximum.zone)}${styled(maximum.digits, style)} MAX`)] : []),
    ...frame.datums.map(datumCell),
  ];
  const shapes: Shape[] = [];
  let x = 0;
  for (const cell of cells) {
    const width = Math.max(FRAME_HEIGHT, cell.width + 0.8 * H);
    shapes.push(
      rectangle("thin", x, 0, width, FRAME_HEIGHT),
      ...move(cell.shapes, x + (width - cell.width) / 2, 1.5 * H),
    );
    x += width;
  }
  return { shapes, width: x };
}

export const frameWidth = (frame: Frame, style: Style): number => FRAME_HEIGHT + compartments(frame, style).width;

/** One frame; the rows of a composite share its symbol. */
function frameBox(rows: Frame[], style: Style): Box {
  const height = rows.length * FRAME_HEIGHT;
  const symbol = characteristicShapes((rows[0] as Frame).characteristic, H);
  const shapes: Shape[] = [rectangle("thin", 0, 0, FRAME_HEIGHT, height), ...move(symbol, H, height / 2)];
  let widest = 0;
  for (const [index, frame] of rows.entries()) {
    const cells = compartments(frame, style);
    shapes.push(...move(cells.shapes, FRAME_HEIGHT, index * FRAME_HEIGHT));
    widest = Math.max(widest, cells.width);
  }
  return {
    shapes: move(shapes, 0, -1.5 * H),
    width: FRAME_HEIGHT + widest,
    ascent: 1.5 * H,
    descent: height - 1.5 * H,
  };
}

export const isAllAround = (frames: readonly Frame[]): boolean =>
  frames.some((frame) => hasModifier(frame, "all-around"));

/** Frames stacked left-aligned and touching, each note under its frame. All-around ones get a stub of leader with its circle. */
export function framesBox(frames: readonly Frame[], style: Style): Box | undefined {
  const groups: Frame[][] = [];
  for (const frame of frames) (frame.above ? groups.at(-1) : groups[groups.push([]) - 1])?.push(frame);
  const stub = isAllAround(frames) ? 2 * H : 0;
  const boxes = groups.flatMap((rows) => {
    const box = indented(frameBox(rows, style), stub);
    if (isAllAround(rows))
      box.shapes.push(line("thin", [H / 2, -H / 2], [stub, -H / 2]), circle("thin", [H / 2, -H / 2], H / 2));
    const note = rows.at(-1)?.note;
    if (note === undefined) return [box];
    const text = indented(paragraph(note, NOTE_WIDTH), stub);
    return [box, { ...text, ascent: text.ascent + 0.45 * H, descent: text.descent + 0.2 * H }];
  });
  return boxes.length > 0 ? column(boxes) : undefined;
}

/** How far a datum flag reaches from the feature: triangle, leader and box. */
export const FLAG_REACH = 4 * H;

export const flagWidth = (letter: string): number => Math.max(FRAME_HEIGHT, lettering(letter).width + 0.8 * H);

/** The box of a flag's letter. */
export function flagRect(letter: string, base: Point, degrees: number, reach: number): Rect {
  const width = flagWidth(letter);
  const along = degrees % 180 === 0 ? width : FRAME_HEIGHT;
  const [x, y] = polar(base, reach - FRAME_HEIGHT + along / 2, degrees);
  return rectAt(x - width / 2, y - H, width, FRAME_HEIGHT);
}

/** The triangle's base lies at `base`, and the flag points away in the direction `degrees`. The letter stays upright. */
export function datumFlag(letter: string, base: Point, degrees: number, reach = FLAG_REACH): Shape[] {
  const text = lettering(letter);
  const { minX, minY, maxX } = flagRect(letter, base, degrees, reach);
  const side = (0.87 * H) / Math.sqrt(3);
  return [
    polygon(
      "thin",
      [polar(base, side, degrees + 90), polar(base, side, degrees - 90), polar(base, 0.87 * H, degrees)],
      INK,
    ),
    line("thin", base, polar(base, reach - FRAME_HEIGHT, degrees)),
    rectangle("thin", minX, minY, maxX - minX, FRAME_HEIGHT),
    ...move(text.shapes, (minX + maxX - text.width) / 2, minY + 1.5 * H),
  ];
}

/** A circle split across, with the target's name below the line. */
export function targetBox(name: string, style: Style): Box {
  const text = lettering(name);
  const radius = Math.max((style.standard === "ASME" ? 1.75 : 2) * H, Math.hypot(text.width / 2, 1.25 * H) + 0.3);
  const shapes = [
    circle("thin", [radius, 0], radius),
    line("thin", [0, 0], [2 * radius, 0]),
    ...move(text.shapes, radius - text.width / 2, 1.25 * H),
  ];
  return { shapes, width: 2 * radius, ascent: radius, descent: radius };
}
