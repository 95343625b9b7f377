import type { GeometryRule } from "../rule.js";
import { describeShape } from "../shapes.js";

export const zoneNeedsAxis: GeometryRule = {
  severity: "error",
  summary: "A round zone has no axis or centre to hold.",
  reason:
    "A plane or a median plane lies between two planes. SØ on a cylinder gives a warning, since it can hold " +
    "only one point of the axis.",
  wrong: `face base { datum A; flatness 0.02 }
face top { parallelism Ø0.1 | A }`,
  right: `face base { datum A; flatness 0.02 }
face top { parallelism 0.1 | A }`,
  frame({ frame, feature, shape }, flag) {
    const { zone } = frame;
    if (!feature || !["Ø", "SØ", "R"].includes(zone)) return;
    if (shape === "plane" || shape === "width")
      flag(
        frame,
        `\`${feature.name}\` is ${describeShape(shape)}, and has no axis for a zone ${zone}`,
        `remove ${zone}`,
      );
    else if (zone === "SØ" && shape === "cylinder")
      flag(frame, `SØ holds a centre point, and \`${feature.name}\` has an axis`, "write Ø", "warning");
  },
};
