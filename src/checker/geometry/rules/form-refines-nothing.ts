import { familyOf } from "../characteristics.js";
import { hasModifier } from "../frames.js";
import { flagIfNoTighter, isOnAxis } from "../refinement.js";
import type { GeometryRule } from "../rule.js";

export const formRefinesNothing: GeometryRule = {
  severity: "warning",
  summary: "A form tolerance is not tighter than a frame that includes it.",
  reason:
    "Orientation, profile and runout also hold a surface’s form. The position of an axis holds only the " +
    "straightness of that axis.",
  wrong: `face base { datum A; flatness 0.02 }
face top { parallelism 0.1 | A; flatness 0.2 }`,
  right: `face base { datum A; flatness 0.02 }
face top { parallelism 0.1 | A; flatness 0.04 }`,
  pair(site, other, flag) {
    const { frame, shape } = site;
    const family = familyOf[other.characteristic];
    if (
      familyOf[frame.characteristic] !== "form" ||
      family === "form" ||
      hasModifier(other, "T") ||
      hasModifier(other, "P")
    )
      return;
    const placesElement = family === "orientation" || family === "location";
    const includes = isOnAxis(frame, shape)
      ? placesElement && frame.zone === other.zone
      : other.characteristic === "profile" ||
        other.characteristic === "total-runout" ||
        (other.characteristic === "runout" && frame.characteristic === "roundness") ||
        (placesElement && shape === "plane");
    if (includes) flagIfNoTighter(site, other, flag);
  },
};
