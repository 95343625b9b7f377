import { widthOf } from "../bonus.js";
import { familyOf } from "../characteristics.js";
import type { GeometryRule } from "../rule.js";

export const compositeFrame: GeometryRule = {
  severity: "error",
  summary: "A composite frame is not allowed here, or its lower row is no tighter.",
  reason:
    "ASME has composite frames for position and profile. The lower row refines the pattern within the upper " +
    "one’s zones. ISO and GOST stack separate frames.",
  wrong: `standard ASME
face base { datum A; flatness 0.02 }
hole pin = 4x Ø10 H9 { position Ø0.2 | A & Ø0.5 | A }`,
  right: `standard ASME
face base { datum A; flatness 0.02 }
hole pin = 4x Ø10 H9 { position Ø0.5 | A & Ø0.2 | A }`,
  frame({ frame, standard }, flag) {
    const { above, characteristic } = frame;
    if (!above) return;
    if (standard !== "ASME") flag(frame, `${standard} has no composite frames`, "write two frames, or `standard ASME`");
    else if (characteristic !== "position" && familyOf[characteristic] !== "profile") {
      // Form per unit is drawn under the overall value, with one symbol.
      if (!frame.per && !above.per) flag(frame, `${characteristic} has no composite frames`, "write two frames");
    } else if (widthOf(frame) >= widthOf(above))
      flag(
        frame,
        `the lower row's ${frame.tolerance.digits} is not tighter than the ${above.tolerance.digits} above it`,
        "put the larger tolerance in the upper row",
      );
  },
};
