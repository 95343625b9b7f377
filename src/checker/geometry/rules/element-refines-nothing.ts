import type { Characteristic } from "../../model.js";
import { flagIfNoTighter, isOnAxis, sameDatums } from "../refinement.js";
import type { GeometryRule } from "../rule.js";

const elements: Partial<Record<Characteristic, Characteristic[]>> = {
  cylindricity: ["roundness", "straightness", "section-profile"],
  flatness: ["straightness"],
  "total-runout": ["runout"],
  profile: ["line-profile"],
};

export const elementRefinesNothing: GeometryRule = {
  severity: "warning",
  summary: "A tolerance of single lines is not tighter than that of the whole surface.",
  reason:
    "Cylindricity includes roundness and straightness, flatness includes straightness, total runout includes " +
    "runout, and profile includes line profile.",
  wrong: `hole pin = Ø10 H9 { cylindricity 0.01; roundness 0.02 }`,
  right: `hole pin = Ø10 H9 { cylindricity 0.01; roundness 0.005 }`,
  pair(site, other, flag) {
    const { frame, shape } = site;
    if (
      elements[other.characteristic]?.includes(frame.characteristic) &&
      sameDatums(frame, other) &&
      isOnAxis(frame, shape) === isOnAxis(other, shape)
    )
      flagIfNoTighter(site, other, flag);
  },
};
