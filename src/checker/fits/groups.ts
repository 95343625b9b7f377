/** Selective assembly: both zones are cut into equal bands, and parts are mated band by band. */
import type { Range } from "../../standards/units.js";
import type { FitGroup } from "../model.js";
import { clearanceOf } from "./clearance.js";

export const MOST_GROUPS = 100;

function band({ min, max }: Range, index: number, count: number): Range {
  return {
    min: min + Math.round(((max - min) * index) / count),
    max: min + Math.round(((max - min) * (index + 1)) / count),
  };
}

export function groupsOf(holeZone: Range, shaftZone: Range, count: number): FitGroup[] {
  return Array.from({ length: count }, (_, index) => {
    const [hole, shaft] = [band(holeZone, index, count), band(shaftZone, index, count)];
    return { hole, shaft, clearance: clearanceOf(hole, shaft) };
  });
}

/** Over all groups. */
export function groupedClearance(hole: Range, shaft: Range, count: number): Range {
  const all = groupsOf(hole, shaft, count).map(({ clearance }) => clearance);
  return { min: Math.min(...all.map(({ min }) => min)), max: Math.max(...all.map(({ max }) => max)) };
}
