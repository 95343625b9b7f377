import { familyOf } from "../characteristics.js";
import type { GeometryRule } from "../rule.js";

export const datumBonusNotAllowed: GeometryRule = {
  severity: "error",
  summary: "The datums of this characteristic take no Ⓜ or Ⓛ.",
  reason:
    "Runout is measured with the part turning on its real datum axis. The same holds for concentricity and " +
    "symmetry under ASME.",
  wrong: `shaft journal = Ø30 k6 { datum A; cylindricity 0.004 }
shaft seat = Ø36 p6 { runout 0.02 | A (M) }`,
  right: `shaft journal = Ø30 k6 { datum A; cylindricity 0.004 }
shaft seat = Ø36 p6 { runout 0.02 | A }`,
  reference({ frame, standard }, reference, flag) {
    const { characteristic } = frame;
    const isFixed =
      familyOf[characteristic] === "runout" ||
      (standard === "ASME" && (characteristic === "coaxiality" || characteristic === "symmetry"));
    if (isFixed && reference.modifiers.some((name) => name === "M" || name === "L"))
      flag(reference, `the datums of ${characteristic} take no (M) or (L)`, `write ${reference.letter} alone`);
  },
};
