import { familyOf } from "../characteristics.js";
import type { GeometryRule } from "../rule.js";

export const selfReference: GeometryRule = {
  severity: "error",
  summary: "A feature is toleranced from itself.",
  reason:
    "A feature cannot lie wrong against itself. It may be part of a common datum, and a profile may refer to " +
    "its own surface or targets.",
  wrong: `face top { datum A; flatness 0.02; parallelism 0.1 | A }`,
  right: `face base { datum A; flatness 0.02 }
face top { parallelism 0.1 | A }`,
  frame({ frame, feature }, flag) {
    if (!feature || feature.count > 1 || familyOf[frame.characteristic] === "profile") return;
    for (const [only, other] of frame.datums) {
      if (other || only?.datum?.features[0] !== feature || only.datum.byTargetsOnly || feature.targets.length > 0)
        continue;
      flag(
        only,
        `\`${feature.name}\` is datum ${only.letter} itself`,
        "refer to another feature, or use a form tolerance",
      );
    }
  },
};
