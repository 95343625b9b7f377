import { show } from "../../numbers.js";
import { sizeText } from "../../sizes/notation.js";
import { materialLimits } from "../bonus.js";
import { familyOf } from "../characteristics.js";
import { hasModifier } from "../frames.js";
import { isOnAxis } from "../refinement.js";
import type { GeometryRule } from "../rule.js";
import { isUnderEnvelope, lengthsAt } from "../shapes.js";

export const formBeyondSize: GeometryRule = {
  severity: "error",
  summary: "A form tolerance is not within the size tolerance, under the envelope rule.",
  reason:
    "The envelope already holds a surface’s form within its size tolerance. It applies under ASME and GOST " +
    "unless the size has Ⓘ, and under ISO with Ⓔ. This is an error under ASME, and else a warning. Free " +
    "state, AVG, stock sizes and the form of an axis or median plane are exempt.",
  wrong: `standard ASME
shaft pin = Ø8 ±0.01 { cylindricity 0.05 }`,
  right: `standard ASME
shaft pin = Ø8 ±0.01 { cylindricity 0.005 }`,
  frame({ frame, feature, shape, scope, standard }, flag) {
    if (!feature || familyOf[frame.characteristic] !== "form" || hasModifier(frame, "F") || isOnAxis(frame, shape))
      return;
    for (const sized of shape === "plane"
      ? lengthsAt(scope, feature).filter(({ kind }) => kind !== "length")
      : [feature]) {
      const limits = isUnderEnvelope(sized) && materialLimits(sized);
      if (!limits || !sized.size || frame.tolerance.value < limits.max - limits.min) continue;
      const tolerance = show(limits.max - limits.min, scope.part);
      const severity = standard === "ASME" && frame.tolerance.value > limits.max - limits.min ? "error" : "warning";
      flag(
        frame,
        `${frame.characteristic} ${frame.tolerance.digits} is not within the ${tolerance} that ${sizeText(sized.size)} allows`,
        `write less than ${tolerance}, or ${standard === "ISO" ? "remove (E) from" : "add (I) to"} the size`,
        severity,
      );
    }
  },
};
