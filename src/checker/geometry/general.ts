/** The general geometric tolerances of ISO 2768-2. */
import { generalGeometric } from "../../standards/iso2768.js";
import { isBounded, type Feature } from "../model.js";
import type { Plane } from "../placement.js";
import { extentOf, isTurned, shapeOf, sidesOf } from "./shapes.js";

export type GeneralGeometry = Partial<
  Record<"straightness" | "flatness" | "roundness" | "perpendicularity" | "symmetry" | "runout", number>
>;

/** Those that the feature's known lengths give, less those that its own frames replace. */
export function generalGeometryOf(feature: Feature): GeneralGeometry | undefined {
  const { part, size, frames, plane } = feature;
  const geometricClass = part.general?.kind === "iso2768" && part.general.geometric;
  const shape = shapeOf(feature);
  if (!geometricClass || feature.thread || shape === "unknown") return undefined;
  let found: GeneralGeometry | undefined;
  const put = (name: keyof GeneralGeometry, value: number | undefined): void => {
    const isOwn = frames.some(
      ({ characteristic: own }) =>
        own === name ||
        (own === "total-runout" && name === "runout") ||
        (own === "cylindricity" && (name === "roundness" || name === "straightness")),
    );
    if (value !== undefined && !isOwn) (found ??= {})[name] = value;
  };
  const byLength = (table: Parameters<typeof generalGeometric>[0], length: number | undefined): number | undefined =>
    length && generalGeometric(table, geometricClass, length);
  const runout = byLength("runout", 1) as number;
  if (shape === "cylinder") {
    put("straightness", byLength("flatness", extentOf(feature)));
    put("roundness", isBounded(size) && size.max > size.min ? Math.min(size.max - size.min, runout) : runout);
  }
  if (shape === "width") put("symmetry", byLength("symmetry", extentOf({ ...feature, placement: undefined })));
  if (plane) {
    const sides = sidesOf(feature as Plane);
    put("flatness", byLength("flatness", sides[0]));
    put("perpendicularity", byLength("perpendicularity", sides[1]));
  }
  const isOffAxis = feature.placement?.boltCircle ?? feature.placement?.points;
  if (shape === "cylinder" ? !isOffAxis : plane && isTurned(part)) put("runout", runout);
  return found;
}
