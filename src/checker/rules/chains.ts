import type { Rule } from "./rule.js";

export const chainRules = {
  "chain-off-centre": {
    severity: "error",
    summary: "The spread of a chain would fit, but lies in the wrong place.",
    reason: "Moving one nominal mends it, and costs nothing.",
    wrong: `length pocket = 20 ±0.15
length block = 19.5 ±0.1
chain gap = pocket - block { require 0.3 .. 0.9 }`,
    right: `length pocket = 20 ±0.15
length block = 19.5 ±0.1
chain gap = pocket - block { require 0.2 .. 0.8 }`,
  },
  "chain-infeasible": {
    severity: "error",
    summary: "The spread of a chain is wider than its requirement.",
    reason:
      "No choice of nominals can mend it. Tighten the links with the largest shares, widen the requirement, or " +
      "accept a small risk with `method rss`.",
    wrong: `length pocket = 20 ±0.15
length block = 19.5 ±0.1
chain gap = pocket - block { require 0.3 .. 0.7 }`,
    right: `length pocket = 20 ±0.15
length block = 19.5 ±0.1
chain gap = pocket - block { require 0.3 .. 0.7; method rss }`,
  },
  "chain-cycle": {
    severity: "error",
    summary: "A chain depends on itself.",
    reason: "A chain may use other chains, but must end in sizes. Chains may nest 200 deep.",
    wrong: `chain a = b + 1
chain b = a - 1`,
    right: `length c = 5 ±0.1
chain a = b + 1
chain b = c - 1`,
  },
  "mixed-dimensions": {
    severity: "error",
    summary: "A length stands where an angle belongs, or the reverse.",
    reason: "Lengths and angles cannot be added. sin, cos and tan take an angle.",
    wrong: `length arm = 50 ±0.1
angle tilt = 30° ±1°
chain reach = arm + tilt`,
    right: `length arm = 50 ±0.1
angle tilt = 30° ±1°
chain reach = arm * cos(tilt)`,
  },
  "odd-dimensions": {
    severity: "warning",
    summary: "A formula adds unlike powers of length.",
    reason:
      "An area added to a length gives another result in inches than in millimetres, so a factor or a root is " +
      "probably missing.",
    wrong: `length a = 5 ±0.1
chain c = a * a + a`,
    right: `length a = 5 ±0.1
chain c = sqrt(a * a) + a`,
  },
  "undefined-result": {
    severity: "error",
    summary: "A formula has no value somewhere within the limits.",
    reason:
      "A divisor that can be zero, or a root of what can be negative, means that some good parts have no result " +
      "at all.",
    wrong: `length a = 5 ±0.1
chain c = sqrt(a * a - 25)`,
    right: `length a = 5 ±0.1
chain c = sqrt(a * a - 16)`,
  },
} satisfies Record<string, Rule>;
