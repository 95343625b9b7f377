import { hasBonus } from "../bonus.js";
import { familyOf } from "../characteristics.js";
import type { GeometryRule } from "../rule.js";

export const bonusNotAllowed: GeometryRule = {
  severity: "error",
  summary: "This characteristic takes no Ⓜ or Ⓛ.",
  reason:
    "Roundness, cylindricity, profile and runout hold a surface, not an axis. ASME also allows neither on " +
    "concentricity and symmetry.",
  wrong: `hole pin = Ø10 H9 { roundness 0.01 (M) }`,
  right: `hole pin = Ø10 H9 { roundness 0.01 }`,
  frame({ frame, standard }, flag) {
    const { characteristic } = frame;
    const family = familyOf[characteristic];
    const holdsSurface =
      family === "profile" ||
      family === "runout" ||
      (family === "form" && characteristic !== "straightness" && characteristic !== "flatness");
    const isMedian = standard === "ASME" && (characteristic === "coaxiality" || characteristic === "symmetry");
    if (hasBonus(frame) && (holdsSurface || isMedian))
      flag(
        frame,
        `${characteristic} takes no (M) or (L)${isMedian ? " under ASME" : ""}`,
        isMedian ? "use position" : "remove it",
      );
  },
};
