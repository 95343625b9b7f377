import type { Rule } from "./rule.js";

export const frameRules = {
  "invalid-frame": {
    severity: "error",
    summary: "A frame holds something that no standard allows there.",
    reason: "A tolerance, a datum and a datum target each take only certain signs and modifiers.",
    wrong: "face base { flatness 0.05 (E) }",
    right: "face base { flatness 0.05 }",
  },
  "undefined-datum": {
    severity: "error",
    summary: "A frame refers to a datum that its part does not declare.",
    reason:
      "A datum is declared in the block of its feature, by `datum A` or by targets such as `target A1`. Datums " +
      "do not cross parts.",
    wrong: "face top { parallelism 0.1 | A }",
    right: `face base { datum A }
face top { parallelism 0.1 | A }`,
  },
  "duplicate-datum": {
    severity: "error",
    summary: "One letter names two datum features.",
    reason: "An inspector could set up on either. Letters of two alphabets that look alike count as one letter.",
    wrong: `face base { datum A }
face top { datum A }`,
    right: `face base { datum A }
face top { parallelism 0.1 | A }`,
  },
  "datum-required": {
    severity: "error",
    summary: "This characteristic needs a datum.",
    reason: "Orientation, coaxiality, symmetry and runout say how a feature lies against another.",
    wrong: "face top { parallelism 0.1 }",
    right: `face base { datum A }
face top { parallelism 0.1 | A }`,
  },
  "datum-forbidden": {
    severity: "error",
    summary: "A form tolerance has a datum.",
    reason: "Straightness, flatness, roundness and cylindricity compare a feature with its own ideal shape.",
    wrong: `face base { datum A }
face top { flatness 0.05 | A }`,
    right: "face top { flatness 0.05 }",
  },
  "invalid-roughness": {
    severity: "error",
    summary: "A roughness value is impossible.",
    reason: "A value is above zero, a range has its smaller limit first, and the grades are N1 to N12.",
    wrong: "face seat { Ra 1.6 .. 0.4 }",
    right: "face seat { Ra 0.4 .. 1.6 }",
  },
} satisfies Record<string, Rule>;
