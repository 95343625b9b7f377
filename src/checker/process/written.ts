import type { Bounded } from "../model.js";
import { solvedSize } from "../sizes/solved.js";
import type { Dimension } from "./model.js";

/** A solved dimension as a size that can be shown and drawn. */
export function writtenSize({ size, surface }: Dimension): Bounded | undefined {
  return size && solvedSize(surface.part, { quantity: "length", prefix: surface.plane ? "" : "Ø" }, size.nominal, size);
}

/** What a dimension makes: `left from right`, or `journal`. */
export const subjectOf = ({ surface, datum }: Dimension): string =>
  datum ? `${surface.name} from ${datum.name}` : surface.name;
