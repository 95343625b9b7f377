import { familyOf } from "../characteristics.js";
import type { GeometryRule } from "../rule.js";

export const projectedZone: GeometryRule = {
  severity: "error",
  summary: "Ⓟ is on the wrong characteristic, or has no length.",
  reason:
    "A projected zone holds the axis of a stud or pin outside the part. It goes with position and " +
    "orientation, and outside ASME with coaxiality and symmetry.",
  wrong: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { position Ø0.1 (P) 0 | A }`,
  right: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { position Ø0.1 (P) 12 | A }`,
  frame({ frame, standard }, flag) {
    const projection = frame.modifiers.find(({ name }) => name === "P");
    if (!projection) return;
    const family = familyOf[frame.characteristic];
    if (family !== "orientation" && (standard === "ASME" ? frame.characteristic !== "position" : family !== "location"))
      flag(projection, `${frame.characteristic} has no projected zone`, "remove (P)");
    else if (projection.figure && projection.figure.value <= 0)
      flag(projection, "a projected zone must be longer than zero", "write the thickness of the mating part");
  },
};
