import { familyOf } from "../characteristics.js";
import { hasModifier } from "../frames.js";
import type { GeometryRule } from "../rule.js";
import { describeShape } from "../shapes.js";

export const tangentPlane: GeometryRule = {
  severity: "error",
  summary: "Ⓣ is on a feature that is not a plane.",
  reason: "It holds the plane that rests on a face’s high points.",
  wrong: `face base { datum A; flatness 0.02 }
hole pin = Ø10 H9 { perpendicularity Ø0.1 (T) | A }`,
  right: `face base { datum A; flatness 0.02 }
face top { parallelism 0.1 (T) | A }`,
  frame({ frame, shape }, flag) {
    if (!hasModifier(frame, "T")) return;
    if (shape === "cylinder" || shape === "sphere")
      flag(frame, `(T) needs a plane, and this is ${describeShape(shape)}`, "remove it");
    else if (familyOf[frame.characteristic] === "form")
      flag(frame, "(T) leaves out the form that this frame is to hold", "remove it");
  },
};
