import { listOf } from "../../wording.js";
import { Freedoms, freedomsOf, spinAbout } from "../freedoms.js";
import type { GeometryRule } from "../rule.js";
import { elementOf, featuresOf, isAxial, isTurned } from "../shapes.js";

export const looseDatumFrame: GeometryRule = {
  severity: "warning",
  summary: "The datums leave the tolerance zone free to move.",
  reason:
    "A location needs datums that remove every freedom which would move its zone. Spin about the axis of a " +
    "turned part may remain, and a datum feature is located only against the datums before it.",
  wrong: `faces left, right; faces bottom, top along y; faces back, front along z
length width = 80 ±0.2 from left to right
length height = 50 ±0.2 from bottom to top
length thickness = 10 ±0.1 from back to front
face back { datum A; flatness 0.02 }
hole pin = Ø10 H9 at (20, 25) { position Ø0.1 | A }`,
  right: `faces left, right; faces bottom, top along y; faces back, front along z
length width = 80 ±0.2 from left to right
length height = 50 ±0.2 from bottom to top
length thickness = 10 ±0.1 from back to front
face back { datum A; flatness 0.02 }
face bottom { datum B; perpendicularity 0.05 | A }
face left { datum C; perpendicularity 0.05 | A | B }
hole pin = Ø10 H9 at (20, 25) { position Ø0.1 | A | B | C }`,
  feature({ feature }, flag, frames) {
    const locating = frames.filter(
      ({ characteristic, above, datums }) =>
        !above && datums.length > 0 && (characteristic === "position" || characteristic === "profile"),
    );
    const own = locating.length > 0 && feature.datums.length === 0 && elementOf(feature);
    if (!own) return;
    // A plain zone holds an axis in one direction only, so several frames may share the work.
    const removed = new Freedoms();
    for (const letters of locating.flatMap(({ datums }) => datums)) {
      const freedoms = freedomsOf(letters);
      if (!freedoms) return;
      removed.add(freedoms);
      if (isTurned(feature.part) && featuresOf(letters).some(isAxial)) removed.add([spinAbout("x")]);
    }
    const left = removed.lacking(own);
    const [first = feature] = locating;
    if (left.length > 0)
      flag(
        first,
        `with these datums, the zone of \`${feature.name}\` can still ${listOf(left)}`,
        "add a datum that stops it",
      );
  },
};
