import { datumsText, leadsDatums } from "../refinement.js";
import type { GeometryRule } from "../rule.js";

export const compositeDatums: GeometryRule = {
  severity: "error",
  summary: "The lower row of a composite frame changes the datums.",
  reason: "It repeats the first datums of the upper row, in order and with the same modifiers, or has none.",
  wrong: `standard ASME
faces left, right; faces bottom, top along y; faces back, front along z
length width = 80 ±0.2 from left to right
length height = 50 ±0.2 from bottom to top
length thickness = 10 ±0.1 from back to front
face back { datum A; flatness 0.02 }
face bottom { datum B; perpendicularity 0.05 | A }
face left { datum C; perpendicularity 0.05 | A | B }
hole pin = 4x Ø10 H9 { position Ø0.5 | A | B | C & Ø0.2 | B }`,
  right: `standard ASME
faces left, right; faces bottom, top along y; faces back, front along z
length width = 80 ±0.2 from left to right
length height = 50 ±0.2 from bottom to top
length thickness = 10 ±0.1 from back to front
face back { datum A; flatness 0.02 }
face bottom { datum B; perpendicularity 0.05 | A }
face left { datum C; perpendicularity 0.05 | A | B }
hole pin = 4x Ø10 H9 { position Ø0.5 | A | B | C & Ø0.2 | A }`,
  frame({ frame }, flag) {
    let top = frame.above;
    while (top?.above) top = top.above;
    if (!top || leadsDatums(frame, top, true)) return;
    flag(
      frame,
      `the lower row's datums are not the first ones of ${datumsText(top) || "the upper row"}`,
      "repeat them in order with their modifiers, or write a separate frame",
    );
  },
};
