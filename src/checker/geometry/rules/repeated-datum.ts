import { compartmentName } from "../frames.js";
import type { GeometryRule } from "../rule.js";

export const repeatedDatum: GeometryRule = {
  severity: "error",
  summary: "A datum stands twice in one row.",
  reason:
    "The second compartment would remove no freedom. A letter that is also part of a common datum gives a " +
    "warning.",
  wrong: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { position Ø0.1 | A | A }`,
  right: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { position Ø0.1 | A }`,
  frame({ frame }, flag) {
    frame.datums.forEach((letters, index) => {
      const earlier = frame.datums
        .slice(0, index)
        .find((others) => others.some(({ datum }) => letters.some((letter) => letter.datum === datum)));
      if (earlier)
        flag(
          letters[0] ?? frame,
          `datum ${compartmentName(letters)} repeats ${compartmentName(earlier)} in this frame`,
          "remove it, or name the datum that was meant",
          earlier.length === letters.length &&
            earlier.every(({ datum }) => letters.some((letter) => letter.datum === datum))
            ? "error"
            : "warning",
        );
    });
  },
};
