import type { GeometryRule } from "../rule.js";

export const tooManyDatums: GeometryRule = {
  severity: "error",
  summary: "A frame has more than three datums.",
  reason: "Three datums fix a part in space. A common datum such as A-B fills one compartment.",
  wrong: `faces left, right; faces bottom, top along y; faces back, front along z
length width = 80 ±0.2 from left to right
length height = 50 ±0.2 from bottom to top
length thickness = 10 ±0.1 from back to front
face back { datum A; flatness 0.02 }
face bottom { datum B; perpendicularity 0.05 | A }
face left { datum C; perpendicularity 0.05 | A | B }
face top { datum D; parallelism 0.1 | B }
hole pin = Ø10 H9 { position Ø0.1 | A | B | C | D }`,
  right: `faces left, right; faces bottom, top along y; faces back, front along z
length width = 80 ±0.2 from left to right
length height = 50 ±0.2 from bottom to top
length thickness = 10 ±0.1 from back to front
face back { datum A; flatness 0.02 }
face bottom { datum B; perpendicularity 0.05 | A }
face left { datum C; perpendicularity 0.05 | A | B }
hole pin = Ø10 H9 { position Ø0.1 | A | B | C }`,
  frame({ frame }, flag) {
    if (frame.datums.length > 3)
      flag(
        frame,
        `this frame has ${frame.datums.length} datums, and three is the most`,
        "keep the first three, or join two as a common datum such as A-B",
      );
  },
};
