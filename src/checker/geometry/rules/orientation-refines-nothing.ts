import { familyOf } from "../characteristics.js";
import { flagIfNoTighter, leadsDatums } from "../refinement.js";
import type { GeometryRule } from "../rule.js";

export const orientationRefinesNothing: GeometryRule = {
  severity: "warning",
  summary: "An orientation tolerance is not tighter than the location.",
  reason: "A location also holds the orientation to the same datums.",
  wrong: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { position Ø0.1 | A; perpendicularity Ø0.2 | A }`,
  right: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { position Ø0.1 | A; perpendicularity Ø0.05 | A }`,
  pair(site, other, flag) {
    const { frame, shape } = site;
    if (
      familyOf[frame.characteristic] !== "orientation" ||
      !leadsDatums(frame, other, false) ||
      frame.zone !== other.zone
    )
      return;
    if (familyOf[other.characteristic] === "location" || (other.characteristic === "profile" && shape === "plane"))
      flagIfNoTighter(site, other, flag);
  },
};
