/** What a feature asks of the workshop. */
import { gradeHeldBy, gradeNumber } from "../../standards/iso286.js";
import { type Feature, isBounded, type Texture } from "../model.js";

/** The height of the profile is about this many times Ra. */
export const RZ_PER_RA = 4;

/** The tightest upper limit, as Ra in micrometres. */
export function raOf(textures: readonly Texture[]): number | undefined {
  let least: number | undefined;
  for (const { limits } of textures) {
    for (const { parameter, max } of limits) {
      const ra =
        max === null
          ? undefined
          : parameter === "Ra"
            ? max
            : parameter === "Rq"
              ? max / 1.25
              : parameter === "Rz" || parameter === "Rt" || parameter === "Rmax"
                ? max / RZ_PER_RA
                : undefined;
      if (ra !== undefined) least = Math.min(least ?? ra, ra);
    }
  }
  return least;
}

/** Its own, or the part's general one. A length or an angle is no surface. */
export const texturesOf = ({ kind, textures, part }: Feature): readonly Texture[] =>
  textures.length > 0 || kind === "length" || kind === "angle" ? textures : part.textures;

const isMain = ({ kind }: Feature): boolean =>
  kind === "shaft" || kind === "hole" || kind === "cone" || kind === "length" || kind === "tab" || kind === "slot";

/** The ISO 286 grade of a main size: that of its class, or the coarsest one within its tolerance. */
export function gradeOf(feature: Feature): number | undefined {
  const { size } = feature;
  if (!isBounded(size) || size.min === size.max || !isMain(feature)) return undefined;
  return size.toleranceClass ? gradeNumber(size.toleranceClass.grade) : gradeHeldBy(size.nominal, size.max - size.min);
}
