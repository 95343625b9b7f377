import { listOf } from "../../wording.js";
import { compartmentName } from "../frames.js";
import { Freedoms, freedomsOf } from "../freedoms.js";
import type { GeometryRule } from "../rule.js";

export const idleDatum: GeometryRule = {
  severity: "error",
  summary: "A datum removes no freedom that the earlier ones leave.",
  reason:
    "A second parallel plane, or a second cylinder on the same axis, cannot touch the part as well. This is " +
    "an error under ISO, and else a warning.",
  wrong: `faces left, right; faces bottom, top along y; faces back, front along z
length width = 80 ±0.2 from left to right
length height = 50 ±0.2 from bottom to top
length thickness = 10 ±0.1 from back to front
face back { datum A; flatness 0.02 }
face front { datum B; parallelism 0.05 | A }
face top { perpendicularity 0.1 | A | B }`,
  right: `faces left, right; faces bottom, top along y; faces back, front along z
length width = 80 ±0.2 from left to right
length height = 50 ±0.2 from bottom to top
length thickness = 10 ±0.1 from back to front
face back { datum A; flatness 0.02 }
face left { datum B; perpendicularity 0.05 | A }
face top { perpendicularity 0.1 | A | B }`,
  frame({ frame, standard }, flag) {
    if (frame.datums.length < 2) return;
    const removed = new Freedoms();
    for (const letters of frame.datums) {
      const own = freedomsOf(letters);
      if (!own || removed.add(own) > 0) continue;
      const before = frame.datums.slice(0, frame.datums.indexOf(letters)).map(compartmentName);
      flag(
        letters[0] ?? frame,
        `after ${listOf(before)}, datum ${compartmentName(letters)} removes no freedom`,
        `remove it, or join them as the common datum ${before.at(-1)}-${compartmentName(letters)}`,
        standard === "ISO" ? "error" : "warning",
      );
    }
  },
};
