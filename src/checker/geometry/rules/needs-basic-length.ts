import { show } from "../../numbers.js";
import type { GeometryRule } from "../rule.js";
import { featuresOf } from "../shapes.js";

export const needsBasicLength: GeometryRule = {
  severity: "warning",
  summary: "A position or profile is located by a toleranced length.",
  reason: "The frame’s zone lies at the exact place, so a ± on the way there gives the face two tolerances.",
  wrong: `faces left, right; faces bottom, top along y; faces back, front along z
length width = 80 ±0.2 from left to right
length height = 50 ±0.2 from bottom to top
length thickness = 10 ±0.1 from back to front
face back { datum A; flatness 0.02 }
face front { profile 0.1 | A }`,
  right: `faces left, right; faces bottom, top along y; faces back, front along z
length width = 80 ±0.2 from left to right
length height = 50 ±0.2 from bottom to top
length thickness = [10] from back to front
face back { datum A; flatness 0.02 }
face front { profile 0.1 | A }`,
  frame({ frame, feature, scope }, flag) {
    const plane = feature?.plane;
    if (!plane || frame.above || (frame.characteristic !== "position" && frame.characteristic !== "profile")) return;
    for (const datum of featuresOf(frame.datums.flat())) {
      const route =
        datum.plane?.axis === plane.axis
          ? scope.graphs[plane.axis]?.forest.route(datum.plane.index, plane.index)
          : undefined;
      const size = route?.map(({ edge }) => edge.feature).find(({ size }) => size.origin !== "basic");
      if (size)
        return flag(
          frame,
          `\`${size.name}\` leads from the datum to \`${feature.name}\`, and is not basic`,
          `write it as [${show(size.size.nominal ?? 0, scope.part)}]`,
        );
    }
  },
};
