/** A linear dimension: its extension lines, line, arrows and figures. */
import type { Style } from "../../annotations/style.js";
import { heightOf, placeTopLeft, type Box } from "../../scene/box.js";
import { around, type Rect } from "../../scene/geometry.js";
import { move, turnUpright, type Point, type Shape } from "../../scene/scene.js";
import type { Candidate, Piece, Stroke } from "./canvas.js";
import { arrow, ARROW_LENGTH, leaders, type Label, type Spot } from "./leaders.js";

/** The two points of the part between which it measures; `from` is the left or the upper one. */
export interface Measure {
  isVertical: boolean;
  from: Point;
  to: Point;
}

export interface Dimension extends Piece {
  /** Where a frame or a datum flag stands in line with it, and so means the axis or the median plane. */
  ends: Spot[];
}

const OVERSHOOT = 2;
const TEXT_GAP = 0.6;
const TAIL = ARROW_LENGTH + 2;

/** ASME's figures are level and break their line; the others' run along it, above or to the left. */
const isAligned = ({ standard }: Style): boolean => standard !== "ASME";

/** The size of the figures along their dimension line and across it. */
function footprint(text: Box, isVertical: boolean, style: Style): [along: number, across: number] {
  return isVertical && !isAligned(style) ? [heightOf(text), text.width] : [text.width, heightOf(text)];
}

/** The distance between two rows that leaves room for these figures. */
export function pitchFor(text: Box, isVertical: boolean, style: Style): number {
  const [, across] = footprint(text, isVertical, style);
  return isAligned(style) ? across + 2.5 : across / 2 + 4;
}

/** One dimension at one distance from the part, in coordinates along its line and across it. */
class Draft {
  readonly start: number;
  readonly end: number;

  constructor(
    private readonly measure: Measure,
    private readonly level: number,
    private readonly style: Style,
  ) {
    const along = measure.isVertical ? 1 : 0;
    [this.start, this.end] = [measure.from[along], measure.to[along]];
  }

  private at(along: number, across = this.level): Point {
    return this.measure.isVertical ? [across, along] : [along, across];
  }

  private extensionLines(): Stroke[] {
    const gap = isAligned(this.style) ? 0 : 1.2;
    const { isVertical, from, to } = this.measure;
    return [from, to].flatMap(([x, y]): Stroke[] => {
      const [along, across] = isVertical ? [y, x] : [x, y];
      const way = Math.sign(this.level - across);
      if (Math.abs(this.level - across) < 0.01) return [];
      return [
        {
          role: "extension",
          from: this.at(along, across + way * gap),
          to: this.at(along, this.level + way * OVERSHOOT),
        },
      ];
    });
  }

  get ends(): Spot[] {
    const [back, forward] = this.measure.isVertical ? [90, 270] : [180, 0];
    return [
      { at: this.at(this.start), normal: back, cost: 0, isArrowed: true },
      { at: this.at(this.end), normal: forward, cost: 0, isArrowed: true },
    ];
  }

  /** Without figures. `gap` is where the line is broken for them, and `reach` how far it runs on to carry them. */
  bare(hasArrowsInside: boolean, gap?: [number, number], reach?: number): Dimension {
    const { start, end, ends } = this;
    const role = hasArrowsInside ? "dimension" : "tail";
    const stroke = (role: Stroke["role"], from: number, to: number): Stroke[] =>
      from < to ? [{ role, from: this.at(from), to: this.at(to) }] : [];
    const tail = hasArrowsInside ? 0 : TAIL;
    const arrows = ends.map(({ at, normal }) => arrow(at, hasArrowsInside ? normal : normal + 180, this.style));
    return {
      ends,
      isSize: true,
      blocks: [],
      marks: arrows.map(({ points }) => around(points)),
      strokes: [
        ...stroke(role, start - tail, gap?.[0] ?? end + tail),
        ...(gap ? stroke(role, gap[1], end + tail) : []),
        ...(reach === undefined ? [] : reach < start ? stroke("carrier", reach, start) : stroke("carrier", end, reach)),
        ...this.extensionLines(),
      ],
      draw: () => arrows,
    };
  }

  /** With the figures' middle at `middle`. */
  withText(text: Box, middle: number, hasArrowsInside: boolean): Dimension {
    const { isVertical } = this.measure;
    const aligned = isAligned(this.style);
    const [along, across] = footprint(text, isVertical, this.style);
    const [from, to] = [middle - along / 2, middle + along / 2];
    const near = aligned ? this.level - TEXT_GAP : this.level + across / 2;
    const block: Rect = around([this.at(from, near - across), this.at(to, near)]);
    const isOutside = middle < this.start || middle > this.end;
    const stop = middle < this.start ? (aligned ? from : to + 1) : aligned ? to : from - 1;
    const bare = this.bare(
      hasArrowsInside,
      aligned || isOutside ? undefined : [from - 1, to + 1],
      isOutside ? stop : undefined,
    );
    const figures = (): Shape[] =>
      aligned && isVertical
        ? move(turnUpright(text.shapes), block.minX + text.ascent, block.maxY)
        : placeTopLeft(text, block.minX, block.minY);
    return { ...bare, blocks: [block], draw: () => [...bare.draw(), ...figures()] };
  }
}

/** The ways to write a dimension whose line lies at `level`. With a `shelf`, the figures may also stand on a leader. */
export function dimensions(
  measure: Measure,
  level: number,
  text: Box,
  style: Style,
  cost: number,
  shelf?: Label,
): Candidate<Dimension>[] {
  const draft = new Draft(measure, level, style);
  const { start, end } = draft;
  const [length, middle] = [end - start, (start + end) / 2];
  const [along] = footprint(text, measure.isVertical, style);
  const isRoomy = length >= 2 * ARROW_LENGTH + 2;
  const candidates: Candidate<Dimension>[] = [];
  const offer = (extra: number, at: number, hasArrowsInside: boolean): number =>
    candidates.push({ cost: cost + extra, make: () => draft.withText(text, at, hasArrowsInside) });

  const arrowsNeed = isAligned(style) ? 0 : 2 * (ARROW_LENGTH + 1);
  const spare = (length - along - arrowsNeed) / 2 - 1;
  if (spare >= 0) {
    offer(0, middle, isRoomy);
    for (const shift of [along / 2 + 2, along + 4, spare / 2, spare - ARROW_LENGTH])
      if (shift > 1 && shift <= spare)
        for (const way of [-1, 1]) offer(1.5 + 0.05 * shift, middle + way * shift, isRoomy);
  } else if (length >= along + 2) offer(3, middle, false);

  for (const distance of [0, 5, 12, 22]) {
    const offset = TAIL + 1 + distance + along / 2;
    offer(12 + 0.5 * distance, measure.isVertical ? start - offset : end + offset, isRoomy);
    offer(13 + 0.5 * distance, measure.isVertical ? end + offset : start - offset, isRoomy);
  }
  for (const leader of shelf ? leaders(draft.ends, shelf, "square", style) : []) {
    candidates.push({
      cost: cost + 10 + leader.cost,
      make: () => {
        const [bare, label] = [draft.bare(isRoomy), leader.make()];
        const strokes = [...bare.strokes, ...label.strokes];
        const draw = (): Shape[] => [...bare.draw(), ...label.draw()];
        return { ...bare, isSize: false, blocks: label.blocks, strokes, draw };
      },
    });
  }
  return candidates;
}
