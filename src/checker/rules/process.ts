import type { Rule } from "./rule.js";

const pin = `faces left, step, right
face step facing -x
length total = 60 h12 from left to right
length head = 20 h11 from step to right`;

const plan = (...cuts: string[]): string => `${pin}
process route {
  blank bar { length B = ? from left to right }
  operation 05 "Turning" {
    ${cuts.join("\n    ")}
  }
}`;

const faced = ["cut S1 = left from right IT12 stock 1", "cut S2 = right from left IT11 stock 1"];
const sound = plan(...faced, "cut S3 = step from right");

export const processRules = {
  "invalid-plan": {
    severity: "error",
    summary: "A statement of a process plan cannot be carried out as it is written.",
    reason:
      "A face is cut to a length from a datum, a blank's faces hang together, and operations are numbered in their order.",
    wrong: plan(...faced, "cut S3 = step"),
    right: sound,
  },
  "datum-not-made": {
    severity: "error",
    summary: "A cut is measured from a face that does not exist yet.",
    reason: "A datum is a face of the blank, or one that an earlier cut has made.",
    wrong: plan("cut S1 = left from step IT12 stock 1"),
    right: sound,
  },
  "never-finished": {
    severity: "error",
    summary: "The plan never finishes a surface.",
    reason:
      "It is an error where a size of the drawing then cannot be held, and a warning where only the surface stays rough or unmade.",
    wrong: plan(...faced),
    right: sound,
  },
  "plan-cannot-hold": {
    severity: "error",
    summary: "The cuts cannot hold a size of the drawing.",
    reason:
      "A length that is not cut directly takes the tolerances of every cut between its two faces. Measuring one face from the other makes that a single cut.",
    wrong: plan(...faced, "cut S3 = step from left IT10"),
    right: sound,
  },
  "plan-stock": {
    severity: "error",
    summary: "A layer of stock is too thin or too thick.",
    reason:
      "Where stock can vanish, the tool cuts air and leaves the earlier surface. The least stock must clear its roughness, its damaged layer and the errors of form and set-up.",
    wrong: plan("cut S1 = left from right size 60.2 -0.3 stock 1", faced[1] as string, "cut S3 = step from right"),
    right: sound,
  },
  "plan-assumption": {
    severity: "warning",
    summary: "The plan leaves something open that tolc had to assume.",
    reason: "The message says what was taken: a method, a grade or a casting's class. The plan is verified with it.",
    wrong: plan("cut S1 = left from right stock 1", faced[1] as string, "cut S3 = step from right"),
    right: sound,
  },
} satisfies Record<string, Rule>;
