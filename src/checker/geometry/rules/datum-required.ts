import { datumUse } from "../characteristics.js";
import type { GeometryRule } from "../rule.js";

export const datumRequired: GeometryRule = {
  severity: "error",
  summary: "This characteristic needs a datum.",
  reason: "Orientation, coaxiality, symmetry and runout say how a feature lies against another.",
  wrong: `face top { parallelism 0.1 }`,
  right: `face base { datum A; flatness 0.02 }
face top { parallelism 0.1 | A }`,
  frame({ frame, scope }, flag) {
    if (frame.datums.length > 0 || datumUse(frame.characteristic) !== "required") return;
    const [example] = scope.part.datums.values();
    flag(
      frame,
      `${frame.characteristic} needs a datum`,
      `say what it is measured from, as in \`${scope.quote(frame)} | ${example?.letter ?? "A"}\``,
    );
  },
};
