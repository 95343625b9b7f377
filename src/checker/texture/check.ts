/** Holds surface texture against itself and against the size tolerance. */
import { samplingLengths } from "../../standards/iso4288.js";
import { preferredRoughness } from "../../standards/preferred.js";
import { decimal, MICROMETRE, MM } from "../../standards/units.js";
import { raOf, RZ_PER_RA, texturesOf } from "../making/demands.js";
import { isBounded, type Feature, type Texture } from "../model.js";
import { show } from "../numbers.js";
import type { Scope } from "../scope.js";
import { sideOf } from "../sizes/classes.js";

/** Of one surface, or of a part's general note. */
export function checkTextures(scope: Scope, textures: readonly Texture[], method?: Feature["method"]): void {
  for (const texture of textures) {
    const { removal, stock, cutoff } = texture;
    if (removal === "unmachined" && (stock ?? method)) {
      scope.error(
        "invalid-roughness",
        texture,
        `this surface is left unmachined, but ${method ? `is made by ${method.name}` : "has stock to remove"}`,
        "keep one of the two",
      );
    }
    // The inch series is rounded: .030 in stands for 0.8 mm.
    if (cutoff && !samplingLengths.some((length) => Math.abs(cutoff.value / MM / length - 1) < 0.06)) {
      scope.warn(
        "odd-cutoff",
        texture,
        `${cutoff.digits} is not a standard sampling length`,
        `write one of ${samplingLengths.join(", ")} mm, or leave it out for the default`,
      );
    }
    for (const lower of texture.limits) {
      const { min, parameter } = lower;
      if (min === null) continue;
      // No profile is lower than its own mean height.
      const upper = textures
        .flatMap(({ limits }) => limits)
        .find(
          (other) =>
            other.max !== null &&
            other.max <= min &&
            (other.parameter === parameter || (parameter === "Ra" && /^R(?:z|t|max)$/.test(other.parameter))),
        );
      if (upper)
        scope.error(
          "invalid-roughness",
          lower,
          `no surface has both ${lower.text} and ${upper.text}`,
          "write the lower limit below the upper one",
        );
    }
  }
}

export function checkRoughnessAgainstSize(scope: Scope, feature: Feature): void {
  const { size, kind } = feature;
  if (!isBounded(size) || size.min === size.max || !(sideOf(kind) || kind === "length")) return;
  const textures = texturesOf(feature);
  const ra = raOf(textures);
  // Both series are rounded, so Ra 1.6 suits a tolerance of 25 µm.
  const allowed = (1.03 * (size.max - size.min)) / MICROMETRE / 4;
  if (ra === undefined || ra * RZ_PER_RA <= allowed) return;
  const isOwn = feature.textures.length > 0;
  const suited = preferredRoughness.findLast((value) => value * RZ_PER_RA <= allowed);
  const message = `${isOwn ? "this" : "the general"} roughness gives \`${feature.name}\` an Rz of about ${decimal(ra * RZ_PER_RA, 3)} µm, over a quarter of its tolerance ${show(size.max - size.min, scope.part)}`;
  scope.warn(
    "too-rough",
    (isOwn && textures[0]) || feature,
    message,
    suited ? `give it Ra ${suited}${scope.part.inch ? " µm" : ""} or finer` : "widen the tolerance",
  );
}
