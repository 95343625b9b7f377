import { familyOf } from "../characteristics.js";
import type { GeometryRule } from "../rule.js";

export const notLocated: GeometryRule = {
  severity: "warning",
  summary: "A hole has a basic place, but no tolerance on it.",
  reason:
    "`at` and `around` give exact places. Without a frame or a general tolerance, nothing says how far a hole " +
    "may stray.",
  wrong: `hole pins = 4x Ø6 H9 around Ø80`,
  right: `hole pins = 4x Ø6 H9 around Ø80 { position Ø0.1 }`,
  feature({ feature }, flag) {
    const { placement, part } = feature;
    if (
      !(placement?.points ?? placement?.boltCircle) ||
      part.general ||
      part.frames.length > 0 ||
      feature.hasBrokenFrame ||
      feature.datums.length > 0
    )
      return;
    const isLocated = feature.frames.some(
      ({ characteristic }) => familyOf[characteristic] !== "form" && familyOf[characteristic] !== "orientation",
    );
    if (!isLocated)
      flag(
        feature,
        `nothing tolerates the place of \`${feature.name}\``,
        "give it a position frame, or the part a general tolerance",
      );
  },
};
