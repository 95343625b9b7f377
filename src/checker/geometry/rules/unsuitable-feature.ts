import type { Characteristic } from "../../model.js";
import type { GeometryRule } from "../rule.js";
import { describeShape, type Shape } from "../shapes.js";

/** For the shapes that a characteristic does not suit, what suits them. */
const instead: Partial<Record<Characteristic, Partial<Record<Shape, string>>>> = {
  flatness: { cylinder: "cylindricity or straightness", cone: "straightness", sphere: "roundness" },
  straightness: { sphere: "roundness" },
  roundness: { plane: "flatness", width: "flatness" },
  cylindricity: { plane: "flatness", width: "flatness", sphere: "roundness", cone: "roundness and straightness" },
  "section-profile": { plane: "straightness", width: "straightness", sphere: "roundness" },
  parallelism: { sphere: "position" },
  perpendicularity: { sphere: "position" },
  angularity: { sphere: "position" },
  coaxiality: { plane: "runout", width: "symmetry" },
  symmetry: { plane: "profile" },
  intersection: { plane: "profile" },
};

export const unsuitableFeature: GeometryRule = {
  severity: "error",
  summary: "The characteristic does not suit this kind of feature.",
  reason: "A plane is not round, and a cylinder is not flat. ASME locates a plane by profile, not by position.",
  wrong: `face top { cylindricity 0.1 }`,
  right: `face top { flatness 0.1 }`,
  frame({ frame, feature, shape, standard }, flag) {
    if (!feature) return;
    const { characteristic } = frame;
    const other =
      characteristic === "position" && shape === "plane" && standard === "ASME"
        ? "profile"
        : instead[characteristic]?.[shape];
    // The frame of a blind or counterbored hole may be meant for its floor.
    const hasFloor =
      characteristic === "flatness" && (feature.recesses.length > 0 || typeof feature.depth === "object");
    if (other)
      flag(
        frame,
        `${characteristic} does not apply to \`${feature.name}\`, which is ${describeShape(shape)}`,
        `use ${other}, or put the frame on the feature that it is meant for`,
        hasFloor ? "warning" : "error",
      );
  },
};
