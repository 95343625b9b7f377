import { sizeText } from "../../sizes/notation.js";
import { hasBonus } from "../bonus.js";
import { familyOf } from "../characteristics.js";
import type { GeometryRule } from "../rule.js";
import { hasGeneralGeometry, isUnderEnvelope } from "../shapes.js";

export const uncontrolledForm: GeometryRule = {
  severity: "warning",
  summary: "A mating size has nothing to hold its form.",
  reason: "Under ISO a size holds only two-point distances, so a bent or lobed part can pass and still not fit.",
  wrong: `part hub { hole bore = Ø30 H7 }
part axle { shaft seat = Ø30 g6 (E) }
fit slide = hub.bore / axle.seat`,
  right: `part hub { hole bore = Ø30 H7 (E) }
part axle { shaft seat = Ø30 g6 (E) }
fit slide = hub.bore / axle.seat`,
  fit({ hole, shaft }, flag) {
    for (const feature of [hole, shaft]) {
      const { part, size, frames, hasBrokenFrame } = feature;
      if (
        part.kind !== "part" ||
        part.standard !== "ISO" ||
        !size ||
        feature.owner ||
        hasBrokenFrame ||
        isUnderEnvelope(feature) ||
        hasGeneralGeometry(part)
      )
        continue;
      if (
        frames.some(
          (frame) => hasBonus(frame) || ["form", "runout", "profile"].includes(familyOf[frame.characteristic]),
        )
      )
        continue;
      flag(
        feature,
        `\`${feature.name}\` is part of a fit, but nothing holds its form`,
        `write ${sizeText(size)} (E), or give it a form tolerance`,
      );
    }
  },
};
