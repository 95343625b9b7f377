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
    right: `face base { datum A; flatness 0.02 }
face top { parallelism 0.1 | A }`,
  },
  "duplicate-datum": {
    severity: "error",
    summary: "One letter names two datum features.",
    reason: "An inspector could set up on either. Letters of two alphabets that look alike count as one letter.",
    wrong: `face base { datum A; flatness 0.02 }
face top { datum A }
face side { perpendicularity 0.1 | A }`,
    right: `face base { datum A; flatness 0.02 }
face top { parallelism 0.1 | A }`,
  },
  "unresolved-tolerance": {
    severity: "error",
    summary: "A `degree` or `level` cannot be turned into a value.",
    reason:
      "tolc has the degrees 5 to 12 of GOST 24643 for form, radial runout, coaxiality and symmetry. A degree " +
      "needs the feature’s diameter or length, and a level its size tolerance.",
    wrong: `face top { flatness degree 7 }`,
    right: `shaft journal = Ø30 k6 { cylindricity degree 6 }`,
  },
  "fastener-binds": {
    severity: "error",
    summary: "The position tolerances can keep a fastener from going in.",
    reason:
      "A floating fastener allows each part the hole’s least clearance. A fixed one allows that much to both " +
      "parts together.",
    wrong: `part lid { hole holes = 4x Ø9 H13 { position Ø0.6 (M) } }
part base { thread taps = 4x M8-6H { position Ø0.6 (P) 10 } }
fastener screws = M8 through lid.holes into base.taps`,
    right: `part lid { hole holes = 4x Ø9 H13 { position Ø0.6 (M) } }
part base { thread taps = 4x M8-6H { position Ø0.4 (P) 10 } }
fastener screws = M8 through lid.holes into base.taps`,
  },
  "invalid-fastener": {
    severity: "error",
    summary: "The holes of a fastener do not match.",
    reason:
      "A fastener goes through holes of one count and pattern, each with a position frame, and into a thread of " +
      "its own size.",
    wrong: `part lid { hole holes = 4x Ø9 H13 { position Ø0.6 (M) } }
part base { thread taps = 4x M6-6H { position Ø0.4 (P) 10 } }
fastener screws = M8 through lid.holes into base.taps`,
    right: `part lid { hole holes = 4x Ø9 H13 { position Ø0.6 (M) } }
part base { hole holes = 4x Ø9 H13 { position Ø0.8 (M) } }
fastener screws = M8 through lid.holes, base.holes`,
  },
  "projection-needed": {
    severity: "warning",
    summary: "A fixed fastener may lean out of its zone.",
    reason:
      "A screw follows the tilt of its thread through the mating part. A projected zone as long as that part is " +
      "thick holds it there. Without one, the thread’s tolerance counts 1 + 2 P / D times, for a thickness P " +
      "and a thread depth D.",
    wrong: `part lid { hole holes = 4x Ø9 H13 { position Ø0.6 (M) } }
part base { thread taps = 4x M8-6H { position Ø0.4 } }
fastener screws = M8 through lid.holes into base.taps`,
    right: `part lid { hole holes = 4x Ø9 H13 { position Ø0.6 (M) } }
part base { thread taps = 4x M8-6H { position Ø0.4 (P) 10 } }
fastener screws = M8 through lid.holes into base.taps`,
  },
} satisfies Record<string, Rule>;
