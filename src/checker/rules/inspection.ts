import type { Rule } from "./rule.js";

const spec = "shaft journal = Ø30 g6";
const right = "serial,journal\n1,29.985";

export const inspectionRules = {
  "part-rejected": {
    severity: "error",
    summary: "A measured part is outside its limits.",
    reason:
      "A value on the limit passes. A part with too much metal can be reworked, and one with too little is scrap.",
    spec,
    wrong: "serial,journal\n1,29.995",
    right,
  },
  "unknown-column": {
    severity: "error",
    summary: "A measurement file names something that is not in the spec.",
    reason: "Its values are not judged. A column whose name is like no characteristic's is only a warning.",
    spec,
    wrong: "serial,journal,jornal\n1,29.985,29.985",
    right,
  },
  "unreadable-value": {
    severity: "error",
    summary: "A cell of a measurement file is not one clear number.",
    reason:
      "tolc does not guess at a measurement. An empty cell is passed over, and a row of means or limits is a warning.",
    spec,
    wrong: "serial,journal\n1,29.98?",
    right,
  },
  "implausible-value": {
    severity: "error",
    summary: "A value is too far off to be a measurement of this characteristic.",
    reason:
      "It is more likely in another unit, a deviation or a slip, and would spoil the batch's statistics. The message names the likely cause.",
    spec,
    wrong: "serial,journal\n1,1.1805",
    right: "serial,journal (in)\n1,1.1805",
  },
  "no-measurements": {
    severity: "error",
    summary: "A measurement file has nothing to judge.",
    reason:
      "It needs a header that names characteristics of the spec, or the columns `Characteristic` and `Value`, and at least one value. An empty file must not pass.",
    spec,
    wrong: "serial,journal\n1,",
    right,
  },
} satisfies Record<string, Rule>;
