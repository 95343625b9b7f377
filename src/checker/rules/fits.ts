import type { Rule } from "./rule.js";

export const fitRules = {
  "invalid-fit": {
    severity: "error",
    summary: "The two sides do not make a fit.",
    reason: "A fit is a hole over a shaft, in that order. Two threads must agree in diameter, pitch, starts and hand.",
    wrong: "fit seat = Ø30 k6/H7",
    right: "fit seat = Ø30 H7/k6",
  },
  "fit-requirement": {
    severity: "error",
    summary: "A fit does not meet its requirement.",
    reason:
      "The type and the clearances come from the limits, never from the letters: H7/p6 is a transition fit up to " +
      "3 mm.",
    wrong: "fit guide = Ø30 H7/k6 { require clearance }",
    right: "fit guide = Ø30 H7/g6 { require clearance }",
  },
} satisfies Record<string, Rule>;
