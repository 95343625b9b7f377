import type { Rule } from "./rule.js";

export const threadRules = {
  "invalid-thread": {
    severity: "error",
    summary: "The thread designation cannot be read.",
    reason:
      "A metric designation is M, the diameter, x and the pitch if it is fine, then the class with its grade " +
      "first.",
    wrong: "thread tap = M10-H14",
    right: "thread tap = M10-6H",
  },
  "undefined-thread-class": {
    severity: "error",
    summary: "The class is not defined for this thread.",
    reason: "Fine pitches have only the finer grades, and a bolt's major diameter has only the grades 4, 6 and 8.",
    wrong: "thread stud = M10-5g",
    right: "thread stud = M10-5g6g",
  },
  "thread-side": {
    severity: "error",
    summary: "The class contradicts `internal`, `external` or `thru`.",
    reason: "Capitals are a nut's classes and small letters a bolt's.",
    wrong: "thread tap = M3-6g internal",
    right: "thread tap = M3-6H internal",
  },
  "thread-without-class": {
    severity: "warning",
    summary: "A thread has no class and no side.",
    reason:
      "With `internal`, `thru` or `depth` the class is 6H, and with `external` 6g (5H and 6h up to M1.4). With " +
      "none of them only the basic sizes are known.",
    wrong: "thread tap = M10",
    right: "thread tap = M10 thru",
  },
  "nonstandard-thread": {
    severity: "warning",
    summary: "ISO 261 does not list this diameter and pitch.",
    reason:
      "Its taps and gauges are special tools. Where the tables have no row for the pitch, the tolerances are " +
      "those of the nearest pitch in the same range of diameters.",
    wrong: "thread ring = M13x1-6g",
    right: "thread ring = M14x1-6g",
  },
  "thread-out-of-limits": {
    severity: "error",
    summary: "A measured thread is out of its limits.",
    reason:
      "Errors of pitch and flank angle make a bolt act larger and a nut smaller. So the reduced pitch diameter is " +
      "held against the limit with the most metal, and the measured one against the other.",
    wrong: "thread stud = M10-6g { measured 8.98 pitch 0.01 flank 20' }",
    right: "thread stud = M10-6g { measured 8.93 pitch 0.01 flank 20' }",
  },
  "unresolved-limits": {
    severity: "warning",
    summary: "tolc has no table for these limits.",
    reason: "The designation is read and drawn, and its limits are null in the report. tolc never invents a value.",
    wrong: "thread port = 1/4-18 NPT",
    right: "thread port = M14x1.5-6H",
  },
} satisfies Record<string, Rule>;
