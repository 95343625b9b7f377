import type { Feature } from "../../model.js";
import { show } from "../../numbers.js";
import { boundariesOf } from "../bonus.js";
import { hasModifier } from "../frames.js";
import type { GeometryRule } from "../rule.js";

export const virtualConflict: GeometryRule = {
  severity: "error",
  summary: "The virtual conditions of a clearance fit overlap.",
  reason: "With their sizes and geometric tolerances at the worst, the parts would not go together.",
  wrong: `part lid { face base { datum A; flatness 0.02 }; hole bore = Ø10 +0.1 { position Ø0.2 (M) | A } }
part base { face base { datum A; flatness 0.02 }; shaft pin = Ø9.8 -0.1 { position Ø0.1 (M) | A } }
fit joint = lid.bore / base.pin`,
  right: `part lid { face base { datum A; flatness 0.02 }; hole bore = Ø10 +0.1 { position Ø0.1 (M) | A } }
part base { face base { datum A; flatness 0.02 }; shaft pin = Ø9.8 -0.1 { position Ø0.1 (M) | A } }
fit joint = lid.bore / base.pin`,
  fit({ hole, shaft, fit }, flag) {
    if (fit.type !== "clearance") return;
    const guarded = ({ frames }: Feature): Feature["frames"] =>
      frames.filter((frame) => hasModifier(frame, "M") && !frames.some(({ above }) => above === frame));
    for (const inner of guarded(hole)) {
      const outer = guarded(shaft).find(({ characteristic }) => characteristic === inner.characteristic);
      const [room, need] = [boundariesOf(hole, inner).virtual, outer && boundariesOf(shaft, outer).virtual];
      if (room === undefined || need === undefined || room >= need) continue;
      const text = (value: number): string => show(value, fit.part);
      return flag(
        fit,
        `the virtual condition of \`${hole.id}\` is ${text(room)}, and that of \`${shaft.id}\` is ${text(need)}`,
        `take ${text(need - room)} from the two ${inner.characteristic} tolerances, or add it to the clearance`,
      );
    }
  },
};
