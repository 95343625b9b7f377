import { listOf } from "../../wording.js";
import { compartmentName } from "../frames.js";
import type { GeometryRule } from "../rule.js";
import { hasGeneralGeometry, isUnderEnvelope, shapeOf } from "../shapes.js";

export const unqualifiedDatum: GeometryRule = {
  severity: "warning",
  summary: "A datum feature is not itself held.",
  reason:
    "A part rocks on a primary datum that has no form tolerance, and a later datum must be related to the " +
    "earlier ones. The envelope rule, a general geometric tolerance and datum targets also hold a datum.",
  wrong: `face base { datum A }
face top { parallelism 0.1 | A }`,
  right: `face base { datum A; flatness 0.02 }
face top { parallelism 0.1 | A }`,
  datum({ uses }, datum, flag) {
    const [feature] = datum.features;
    if (!feature || feature.targets.length > 0 || feature.hasBrokenFrame || hasGeneralGeometry(feature.part)) return;
    const earlier = (uses.get(datum) ?? []).map((frame) =>
      frame.datums.slice(
        0,
        frame.datums.findIndex((letters) => letters.some((letter) => letter.datum === datum)),
      ),
    );
    const [fewest] = earlier.sort((a, b) => a.length - b.length);
    if (!fewest) return;
    if (fewest.length === 0) {
      if (feature.frames.length > 0 || feature.thread || isUnderEnvelope(feature)) return;
      return flag(
        datum,
        `the primary datum ${datum.letter} has no form tolerance`,
        `give \`${feature.name}\` a ${shapeOf(feature) === "cylinder" ? "cylindricity" : "flatness"} frame`,
      );
    }
    if (feature.frames.some(({ datums }) => datums.length > 0)) return;
    const names = fewest.map(compartmentName);
    flag(
      datum,
      `datum ${datum.letter} follows ${listOf(names)}, but is not related to ${names.length > 1 ? "them" : "it"}`,
      `give \`${feature.name}\` a perpendicularity or position frame to ${names.join(" | ")}`,
    );
  },
};
