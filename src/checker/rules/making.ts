import type { Rule } from "./rule.js";

export const makingRules = {
  "invalid-roughness": {
    severity: "error",
    summary: "A roughness requirement is impossible.",
    reason:
      "A value is above zero, a lower limit is below its upper one, and the grades are N1 to N12. A surface " +
      "that is left unmachined has no machining method or stock.",
    wrong: `face seat { Ra 1.6 .. 0.4 }`,
    right: `face seat { Ra 0.4 .. 1.6 }`,
  },
  "too-rough": {
    severity: "warning",
    summary: "A surface is too rough for its size tolerance.",
    reason:
      "Peaks wear off and are pressed flat, so Rz should be at most a quarter of the tolerance. Rz is taken as " +
      "4 Ra.",
    wrong: `shaft journal = Ø30 k6 { Ra 6.3 }`,
    right: `shaft journal = Ø30 k6 { Ra 0.8 }`,
  },
  "odd-cutoff": {
    severity: "warning",
    summary: "A sampling length is not a standard one.",
    reason: "Instruments filter at 0.08, 0.25, 0.8, 2.5, 8 and 25 mm.",
    wrong: `face seat { Ra 0.8 cutoff 1 }`,
    right: `face seat { Ra 0.8 cutoff 0.8 }`,
  },
  "method-cannot-hold": {
    severity: "error",
    summary: "The machining method cannot make this surface.",
    reason: "Each method reaches a certain grade and roughness, on certain kinds of surface.",
    wrong: `hole bore = Ø20 H7 by drilling`,
    right: `hole bore = Ø20 H7 by reaming`,
  },
  "method-strained": {
    severity: "warning",
    summary: "The method holds this only with special care.",
    reason: "The grade or roughness is finer than the method gives economically, though a good machine can reach it.",
    wrong: `shaft seat = Ø30 h8 by turning`,
    right: `shaft seat = Ø30 h8 by grinding`,
  },
  "hard-to-make": {
    severity: "warning",
    summary: "No usual route reaches this grade or roughness.",
    reason:
      "Grades finer than IT3, and Ra below 0.012, are a gauge maker’s work. A zero too many is the likelier " +
      "cause.",
    wrong: `shaft pin = Ø30 ±0.0005`,
    right: `shaft pin = Ø30 ±0.005`,
  },
  "non-preferred-size": {
    severity: "note",
    summary: "A diameter or width is not a preferred number.",
    reason:
      "Tools, gauges and bar stock come in the sizes of the R40 series. Seats for bought parts follow those " +
      "parts.",
    wrong: `shaft pin = Ø23 h9`,
    right: `shaft pin = Ø24 h9`,
  },
  "non-preferred-fit": {
    severity: "note",
    summary: "A fit is not one of the preferred ones.",
    reason: "Workshops keep reamers and gauges for the preferred fits.",
    wrong: `fit guide = Ø30 H7/g7`,
    right: `fit guide = Ø30 H7/g6`,
  },
  "non-preferred-roughness": {
    severity: "note",
    summary: "A roughness value is not a preferred one.",
    reason: "Comparison specimens come in the series 0.4, 0.8, 1.6, 3.2, 6.3.",
    wrong: `face seat { Ra 1.25 }`,
    right: `face seat { Ra 0.8 }`,
  },
} satisfies Record<string, Rule>;
