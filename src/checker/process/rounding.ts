/** Picks a round size for a dimension within the band that its chains leave. */
import type { Range } from "../../standards/units.js";
import { INCH, MM, type Nm } from "../../standards/units.js";
import type { Part } from "../model.js";
import type { Dimension } from "./model.js";
import { sizeAt, spread } from "./sizes.js";

type Solved = NonNullable<Dimension["size"]>;

/** Coarsest first. */
export const gridsOf = ({ inch }: Part): Nm[] =>
  inch ? [0.005, 0.001, 0.0001].map((step) => Math.round(step * INCH)) : [MM / 10, MM / 100, MM / 1000];

/** A cut with no grade may give up this much of its band for a round size. */
const LEAST_SHARE = 0.8;

const isWithin = ({ min, max }: Range, band: Range): boolean => min >= band.min && max <= band.max;

/** The size on a grid that lies nearest one end of the band. Its tolerance goes by its own size, so the search repeats. */
function nearestEnd(dimension: Dimension, band: Range, end: "min" | "max", grid: Nm): Solved {
  const round = end === "min" ? Math.ceil : Math.floor;
  const clears = (size: Solved): boolean => (end === "min" ? size.min >= band.min : size.max <= band.max);
  let size = sizeAt(dimension, round(band[end] / grid) * grid);
  for (let turn = 0; turn < 20; turn++) {
    const next = sizeAt(dimension, round((size.nominal + band[end] - size[end]) / grid) * grid);
    if (next.nominal === size.nominal || (turn > 0 && clears(size))) break;
    size = next;
  }
  return size;
}

/** A cut with no grade reaches from its round size to the far end of the band. */
function filling(dimension: Dimension, band: Range, grid: Nm): Solved {
  const { side, isSymmetric } = dimension;
  const even = isSymmetric || !side;
  const nominal =
    grid *
    (even
      ? Math.round((band.min + band.max) / 2 / grid)
      : side === "shaft"
        ? Math.floor(band.max / grid)
        : Math.ceil(band.min / grid));
  const [below, above] = [nominal - band.min, band.max - nominal];
  const { min, max } = spread(dimension, even ? 2 * Math.min(below, above) : side === "shaft" ? below : above);
  return { nominal, min: nominal + min, max: nominal + max };
}

/** Closed by the drawing: the coarsest grid that keeps the tolerance, and on it the most metal. Undefined for an empty band. */
export function intoBand(dimension: Dimension, band: Range, grids: Nm[]): Solved | undefined {
  const isFree = !dimension.deviationsAt;
  const all = [...grids, 1].map((grid) =>
    isFree
      ? filling(dimension, band, grid)
      : nearestEnd(dimension, band, dimension.side === "hole" ? "min" : "max", grid),
  );
  const least = isFree ? Math.max(1, LEAST_SHARE * (band.max - band.min)) : 0;
  const found = all.find((size) => isWithin(size, band) && size.max - size.min >= least);
  // A grade that is too coarse sits in the middle, so that the rest of the plan can still be worked out.
  const { min = 0, max = 0 } = dimension.deviationsAt?.((band.min + band.max) / 2) ?? {};
  const finest = grids.at(-1) as Nm;
  return (
    found ??
    (isFree ? undefined : sizeAt(dimension, Math.round((band.min + band.max - min - max) / 2 / finest) * finest))
  );
}

/** Closed by stock: rounded away from `end`, which adds stock. Undefined if no bar is large enough. */
export function addingStock(dimension: Dimension, band: Range, end: "min" | "max", grids: Nm[]): Solved | undefined {
  if (dimension.sizes)
    return dimension.sizes.map((size) => sizeAt(dimension, size)).find((size) => size.min >= band.min);
  const all = grids.map((grid) => nearestEnd(dimension, band, end, grid));
  return all.find((size) => isWithin(size, band)) ?? all[0];
}
