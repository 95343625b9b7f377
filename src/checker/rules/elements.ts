import type { Rule } from "./rule.js";

export const elementRules = {
  "invalid-element": {
    severity: "error",
    summary: "A keyway, bearing, spline, gear or cone cannot be as it is written.",
    reason:
      "Its designation does not read, or its parts contradict each other or the standard. A spline diameter that " +
      "does not centre and has no least clearance is only a warning.",
    wrong: "gear wheel = m2 z48 9-D",
    right: "gear wheel = m2 z48 9-C",
  },
  "nonstandard-element": {
    severity: "warning",
    summary: "The standard has another size here.",
    reason:
      "A key's section goes by the shaft's diameter, and a spline outside the series needs its own broach and hob.",
    wrong: "shaft seat = Ø30 k6\nkeyway key = 10x8x32 on seat",
    right: "shaft seat = Ø30 k6\nkeyway key = 8x7x32 on seat",
  },
  "bore-code": {
    severity: "error",
    summary: "A bearing's designation has another bore than its size.",
    reason: "The last two digits are a fifth of the bore. The codes 00, 01, 02 and 03 are 10, 12, 15 and 17 mm.",
    wrong: 'bearing front = 25x52x15 "6206"',
    right: 'bearing front = 25x52x15 "6205"',
  },
  "ring-load": {
    severity: "error",
    summary: "A bearing's seat does not suit the load on its ring.",
    reason:
      "A circulating load needs interference in every joint, and an oscillating one a firm transition fit or " +
      "tighter. A local load needs clearance on average. That is a warning, and so is an outer ring under " +
      "circulating load that has interference only on average.",
    wrong: "bearing b = 25x52x15\nshaft journal = Ø25 g6\nfit seat = b.bore / journal { load circulating }",
    right: "bearing b = 25x52x15\nshaft journal = Ø25 k6\nfit seat = b.bore / journal { load circulating }",
  },
  "gear-backlash": {
    severity: "warning",
    summary: "The backlash in a gear's designation is not what its centre distance leaves.",
    reason: "A coarser class of centre distance takes 0.68 of its extra deviation from the engagement's backlash.",
    wrong: "gear wheel = m2 z48 7-Ca/V-128 { centre 96 }",
    right: "gear wheel = m5 z90 7-Ca/V-128 { centre 450 }",
  },
} satisfies Record<string, Rule>;
