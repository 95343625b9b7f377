import type { Rule } from "./rule.js";

export const sizeRules = {
  "undefined-class": {
    severity: "error",
    summary: "ISO 286 does not define the class at this size.",
    reason:
      "The standard leaves some cells blank: t starts above 24 mm, a and b above 1 mm, and j has only the grades " +
      "5 to 8. tolc never fills a blank by formula.",
    wrong: "shaft pin = Ø20 t7",
    right: "shaft pin = Ø20 u7",
  },
  "class-side": {
    severity: "error",
    summary: "A hole's class is on a shaft, or the reverse.",
    reason:
      "Capitals are for holes and slots, small letters for shafts and tabs. The wrong case puts the tolerance on " +
      "the wrong side of the nominal.",
    wrong: "shaft journal = Ø30 H7",
    right: "shaft journal = Ø30 h7",
  },
  "class-mismatch": {
    severity: "error",
    summary: "The deviations beside a class are not those of the table.",
    reason:
      "One of the two is a slip, often left over from another size. For js7 to js11, the older values with an " +
      "odd IT rounded down are accepted too.",
    wrong: "hole bore = Ø30 H7 (+0.025/0)",
    right: "hole bore = Ø30 H7 (+0.021/0)",
  },
  "disputed-value": {
    severity: "warning",
    summary: "Published tables disagree on this value.",
    reason: "For ef and EF over 18 up to 30 mm, transcriptions of ISO 286 give 28 µm or 25 µm. tolc uses 28 µm.",
    wrong: "shaft pin = Ø20 ef7",
    right: "shaft pin = Ø20 f7",
  },
  "count-or-class": {
    severity: "warning",
    summary: "`30x7` is read as a class, but could be a count.",
    reason: "x is both the sign of a count and a letter of ISO 286. A space or a Ø settles it.",
    wrong: "shaft pin = 30x7",
    right: "shaft pin = Ø30 x7",
  },
  "invalid-size": {
    severity: "error",
    summary: "The callout cannot be a size of this feature.",
    reason: "A diameter is above zero, a radius is written with R, and one feature has one class.",
    wrong: "shaft pin = R5 ±0.1",
    right: "radius nose = R5 ±0.1",
  },
  "reversed-limits": {
    severity: "error",
    summary: "The upper limit is not above the lower one.",
    reason:
      "Limits in the wrong order usually mean a lost sign or digit. Equal limits cannot be made; a size that is " +
      "exact by definition is written in brackets.",
    wrong: "length a = 25.1 .. 24.9",
    right: "length a = 24.9 .. 25.1",
  },
  "no-tolerance": {
    severity: "warning",
    summary: "A size has no tolerance, of its own or general.",
    reason:
      "The workshop cannot tell a good part from a bad one. It becomes an error once a chain or a fit needs the " +
      "size.",
    wrong: "length a = 25",
    right: `general ISO 2768-m
length a = 25`,
  },
  "invalid-general": {
    severity: "error",
    summary: "The general tolerance cannot be read.",
    reason: "It is ISO 2768 with its classes, a list of ISO 286 classes, or a plain ±.",
    wrong: "general ISO 2768-x",
    right: "general ISO 2768-mK",
  },
  "general-not-defined": {
    severity: "error",
    summary: "The general tolerance does not cover this size.",
    reason:
      "ISO 2768 starts at 0.5 mm and ends at 4000 mm, and IT14 to IT18 start above 1 mm. Such a size needs its " +
      "own tolerance. For a chamfer or a radius this gives the warning no-tolerance instead.",
    wrong: `general ISO 2768-m
length web = 0.3`,
    right: `general ISO 2768-m
length web = 0.3 ±0.05`,
  },
  "limits-needed": {
    severity: "error",
    summary: "A chain or a fit uses a size that lacks a limit.",
    reason: "Taking a missing tolerance as zero would make the result look better than it is.",
    wrong: `length a = 25 max
chain gap = 30 - a`,
    right: `length a = 24.8 .. 25
chain gap = 30 - a`,
  },
  "invalid-requirement": {
    severity: "error",
    summary: "A requirement has no limits, or contradicts another.",
    reason: "A requirement is a range or one limit. Several in one block must all hold.",
    wrong: `length a = 25 ±0.1
chain gap = 30 - a { require 5 }`,
    right: `length a = 25 ±0.1
chain gap = 30 - a { require 5 ±0.2 }`,
  },
} satisfies Record<string, Rule>;
