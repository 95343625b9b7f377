import type { Side } from "../../../checker/model.js";
import type { Style } from "../../annotations/style.js";
import type { Box } from "../../scene/box.js";
import type { Rect } from "../../scene/geometry.js";
import type { Candidate } from "./canvas.js";
import { type Dimension, dimensions, type Measure, pitchFor } from "./dimensions.js";

const isVerticalSide = (side: Side): boolean => side === "left" || side === "right";

export type InRow = Dimension & { settle?: () => void };

/** The rows of dimensions on one side of a view. A dimension lies outside every earlier one that it overlaps. */
export class Rows {
  private pitch = 8;
  private readonly edge: number;
  private readonly way: 1 | -1;
  /** The spans in each row. */
  private readonly rows: [from: number, to: number][][] = [];

  constructor(
    private readonly side: Side,
    clear: Rect,
    private readonly style: Style,
  ) {
    this.edge = { above: clear.minY, below: clear.maxY, left: clear.minX, right: clear.maxX }[side];
    this.way = side === "above" || side === "left" ? -1 : 1;
  }

  /** Spaces the rows for these figures. Still larger ones skip a row. */
  expect(text: Box): void {
    const isVertical = isVerticalSide(this.side);
    const most = isVertical && this.style.standard === "ASME" ? 22 : 13;
    this.pitch = Math.max(this.pitch, Math.min(most, pitchFor(text, isVertical, this.style)));
  }

  candidates(measure: Measure, text: Box, cost: number): Candidate<InRow>[] {
    const along = measure.isVertical ? 1 : 0;
    const [from, to] = [measure.from[along], measure.to[along]];
    const first = 1 + this.rows.findLastIndex((row) => row?.some(([a, b]) => a < to - 0.01 && from < b - 0.01));
    return Array.from({ length: 8 }, (_, skipped) => first + skipped).flatMap((row) => {
      const level = this.edge + this.way * (2 + (row + 1) * this.pitch);
      const settle = (): void => void (this.rows[row] ??= []).push([from, to]);
      return dimensions(measure, level, text, this.style, cost + 9 * (row - first) + 1.5 * first).map((candidate) => ({
        cost: candidate.cost,
        make: () => ({ ...candidate.make(), settle }),
      }));
    });
  }
}
