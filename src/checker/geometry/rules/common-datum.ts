import { compartmentName } from "../frames.js";
import type { GeometryRule } from "../rule.js";
import { featuresOf } from "../shapes.js";

export const commonDatum: GeometryRule = {
  severity: "error",
  summary: "A common datum joins a feature with itself.",
  reason: "A common datum is made from two or more features. A-A is right only where A is a pattern.",
  wrong: `shaft journal = Ø30 k6 { datum A; cylindricity 0.004 }
shaft seat = Ø36 p6 { runout 0.02 | A-A }`,
  right: `shaft journal = Ø30 k6 { datum A; cylindricity 0.004 }
shaft seat = Ø36 p6 { runout 0.02 | A }`,
  frame({ frame }, flag) {
    for (const letters of frame.datums) {
      const features = new Set(letters.length > 1 ? featuresOf(letters) : []);
      const [only] = features;
      if (only?.count === 1 && features.size === 1)
        flag(
          letters[0] ?? frame,
          `the common datum ${compartmentName(letters)} is made of one feature, \`${only.name}\``,
          "name two datums, or one letter alone",
        );
    }
  },
};
