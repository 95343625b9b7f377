/** A part's mean grade and mean roughness, over its main sizes and surfaces. A pattern counts once. */
import type { Feature, Part } from "../model.js";
import { gradeOf, raOf, texturesOf } from "./demands.js";

export interface Manufacturability {
  meanGrade: number | undefined;
  meanRa: number | undefined;
}

/** Edges are too simple to count, and threads have no ISO 286 grade. */
const isSurface = ({ kind }: Feature): boolean =>
  kind !== "chamfer" && kind !== "radius" && kind !== "thread" && kind !== "bearing";

function meanOf(features: Feature[], valueOf: (feature: Feature) => number | undefined): number | undefined {
  let sum = 0;
  let count = 0;
  for (const feature of features) {
    const value = valueOf(feature);
    if (value === undefined) continue;
    sum += value;
    count++;
  }
  return count > 0 ? sum / count : undefined;
}

export function manufacturabilityOf({ features, faces }: Part): Manufacturability {
  const bare = [...faces.x, ...faces.y, ...faces.z].filter(({ plane }) => !plane?.isAnnotated);
  return {
    meanGrade: meanOf(features, gradeOf),
    meanRa: meanOf(features.filter(isSurface).concat(bare), (feature) => raOf(texturesOf(feature))),
  };
}
