/** Finds room for rectangles in a frame, by keeping the largest free ones. */
import { heightOf, type Box } from "../../scene/box.js";
import { grown, overlap, rectAt, type Rect } from "../../scene/geometry.js";

/** Between blocks, and between a block and the border. */
const GAP = 5;

/** The corner that a block is drawn to, and whether it would rather move along the sheet or up and down. */
export interface Pull {
  right: boolean;
  bottom: boolean;
  spreads: "sideways" | "upright";
}

const contains = (a: Rect, b: Rect): boolean =>
  a.minX <= b.minX && a.minY <= b.minY && a.maxX >= b.maxX && a.maxY >= b.maxY;

export class Room {
  private free: Rect[];

  constructor(frame: Rect) {
    this.free = [grown(frame, -GAP)];
  }

  take(rect: Rect): Rect {
    const taken = grown(rect, GAP);
    const parts = this.free.flatMap((free) => {
      if (!overlap(free, taken)) return [free];
      const sides = [{ maxX: taken.minX }, { minX: taken.maxX }, { maxY: taken.minY }, { minY: taken.maxY }];
      return sides
        .map((side) => ({ ...free, ...side }))
        .filter((part) => part.maxX - part.minX > 10 && part.maxY - part.minY > 5);
    });
    this.free = parts.filter(
      (part, index) =>
        !parts.some((other, at) => at !== index && contains(other, part) && (at < index || !contains(part, other))),
    );
    return rect;
  }

  private holding(box: Box): Rect[] {
    return this.free.filter(({ minX, minY, maxX, maxY }) => maxX - minX >= box.width && maxY - minY >= heightOf(box));
  }

  pull(box: Box, { right, bottom, spreads }: Pull): Rect | undefined {
    const [width, height] = [box.width, heightOf(box)];
    const places = this.holding(box).map(({ minX, minY, maxX, maxY }) =>
      rectAt(right ? maxX - width : minX, bottom ? maxY - height : minY, width, height),
    );
    const [across, down] = spreads === "sideways" ? [1, 100] : [100, 1];
    const away = ({ minX, minY }: Rect): number => across * (right ? -minX : minX) + down * (bottom ? -minY : minY);
    const [best] = places.sort((a, b) => away(a) - away(b));
    return best && this.take(best);
  }

  /** In the middle of the free rectangle that leaves the widest margins, which are returned too. */
  centre(box: Box): { rect: Rect; margin: number } | undefined {
    const [width, height] = [box.width, heightOf(box)];
    const places = this.holding(box).map(({ minX, minY, maxX, maxY }) => ({
      rect: rectAt((minX + maxX - width) / 2, (minY + maxY - height) / 2, width, height),
      margin: Math.min(maxX - minX - width, maxY - minY - height),
    }));
    const [best] = places.sort((a, b) => b.margin - a.margin);
    return best && { ...best, rect: this.take(best.rect) };
  }
}
