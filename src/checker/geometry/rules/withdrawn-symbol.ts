import type { GeometryRule } from "../rule.js";

export const withdrawnSymbol: GeometryRule = {
  severity: "warning",
  summary: "ASME Y14.5-2018 has no concentricity or symmetry.",
  reason: "Earlier editions have both.",
  wrong: `standard ASME
shaft journal = Ø30 k6 { datum A; cylindricity 0.004 }
shaft seat = Ø36 p6 { concentricity Ø0.02 | A }`,
  right: `standard ASME
shaft journal = Ø30 k6 { datum A; cylindricity 0.004 }
shaft seat = Ø36 p6 { runout 0.02 | A }`,
  frame({ frame, standard }, flag) {
    const name = { coaxiality: "concentricity", symmetry: "symmetry" }[frame.characteristic as string];
    if (name && standard === "ASME")
      flag(frame, `${name} is withdrawn from ASME Y14.5 since 2018`, "use position, runout or profile");
  },
};
