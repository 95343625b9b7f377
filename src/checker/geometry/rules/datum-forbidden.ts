import { datumUse } from "../characteristics.js";
import { compartmentName } from "../frames.js";
import type { GeometryRule } from "../rule.js";

export const datumForbidden: GeometryRule = {
  severity: "error",
  summary: "A form tolerance has a datum.",
  reason: "Straightness, flatness, roundness and cylindricity compare a feature with its own ideal shape.",
  wrong: `face base { datum A; flatness 0.02 }
face top { flatness 0.05 | A }`,
  right: `face base { datum A; flatness 0.02 }
face top { parallelism 0.05 | A }`,
  frame({ frame }, flag) {
    const {
      characteristic,
      datums: [first],
      end,
    } = frame;
    if (!first?.[0] || datumUse(characteristic) !== "forbidden") return;
    const related =
      characteristic === "flatness" || characteristic === "straightness" ? "parallelism or perpendicularity" : "runout";
    flag(
      { start: first[0].start, end },
      `${characteristic} is a form tolerance and takes no datum`,
      `remove ${compartmentName(first)}, or use ${related} to relate the feature to it`,
    );
  },
};
