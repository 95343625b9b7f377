import { familyOf } from "../characteristics.js";
import type { GeometryRule } from "../rule.js";

export const zoneShape: GeometryRule = {
  severity: "error",
  summary: "This characteristic has no round zone.",
  reason:
    "Ø goes with straightness, orientation, position and coaxiality, and under ISO with the profile of a " +
    "median line. SØ goes with position and concentricity.",
  wrong: `hole pin = Ø10 H9 { cylindricity Ø0.01 }`,
  right: `hole pin = Ø10 H9 { cylindricity 0.01 }`,
  frame({ frame, standard }, flag) {
    const { characteristic, zone } = frame;
    const isLocation = characteristic === "position" || characteristic === "coaxiality";
    const takesDiameter =
      isLocation ||
      characteristic === "straightness" ||
      familyOf[characteristic] === "orientation" ||
      (characteristic === "line-profile" && standard !== "ASME");
    if (zone === "SØ" ? !isLocation : (zone === "Ø" || zone === "R") && !takesDiameter)
      flag(
        frame,
        `the zone of ${characteristic} cannot be ${zone}`,
        `write \`${characteristic} ${frame.tolerance.digits}\` without it`,
      );
  },
};
