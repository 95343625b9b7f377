import type { Rule } from "./rule.js";

export const statisticsRules = {
  unsolved: {
    severity: "error",
    summary: "A `?` cannot be solved.",
    reason:
      "A chain with a requirement solves one link, or with `allocate` the tolerances of several. A fit is " +
      "chosen from both limits of its clearance.",
    wrong: `length a = 20 ±0.1
length b = ?
chain gap = a - b`,
    right: `length a = 20 ±0.1
length b = ?
chain gap = a - b { require 0.2 .. 0.6 }`,
  },
  "nothing-to-solve": {
    severity: "warning",
    summary: "`allocate` or `dependent` has no open link to work on.",
    reason: "Once the solved sizes are pasted in, these statements do nothing.",
    wrong: `length a = 20 ±0.1
length b = 19 ±0.1
chain gap = a - b { require 1 ±0.2; allocate equal-grade }`,
    right: `length a = 20 ±0.1
length b = 19 ±0.1
chain gap = a - b { require 1 ±0.2 }`,
  },
  "invalid-correlation": {
    severity: "error",
    summary: "A correlation is impossible.",
    reason: "It joins two links of the chain, lies from -1 to 1, and must agree with the other correlations.",
    wrong: `length a = 20 ±0.1
length b = 19 ±0.1
chain gap = a - b { correlate a, b 60 }`,
    right: `length a = 20 ±0.1
length b = 19 ±0.1
chain gap = a - b { correlate a, b 0.6 }`,
  },
  "mean-outside-limits": {
    severity: "warning",
    summary: "A process mean lies outside the limits.",
    reason: "More than half of such parts would be scrap, so the figure is probably a deviation.",
    wrong: `shaft pin = Ø30 k6 { mean 0.01 }`,
    right: `shaft pin = Ø30 k6 { mean 30.01 }`,
  },
  "rss-misleads": {
    severity: "warning",
    summary: "RSS is far off for this formula.",
    reason:
      "RSS uses the slopes at the mean. At the top of a curve a slope is zero, and that link seems not to " + "matter.",
    wrong: `angle tilt = 0° ±6°
chain reach = 10 * cos(tilt) { require >= 9.99; method rss }`,
    right: `angle tilt = 0° ±6°
chain reach = 10 * cos(tilt) { require >= 9.9; method monte-carlo }`,
  },
  "too-few-samples": {
    severity: "warning",
    summary: "The samples cannot show so small a risk.",
    reason: "Fewer than ten rejects are expected, so the verdict would depend on the seed.",
    wrong: `length a = 20 ±0.1
length b = 19 ±0.1
chain c = hypot(a, b) { require >= 27; method monte-carlo; risk 100 ppm; samples 1000 }`,
    right: `length a = 20 ±0.1
length b = 19 ±0.1
chain c = hypot(a, b) { require >= 27; method monte-carlo; risk 100 ppm }`,
  },
  "worst-case-bound": {
    severity: "warning",
    summary: "The worst case is safe, but may be wider than the true one.",
    reason:
      "The search for the extremes has a limit of effort. It can run out where links occur several times and " +
      "nearly cancel.",
    wrong: `angle a = 0° ±80°
angle b = 0° ±80°
angle c = 0° ±80°
chain rest = 100 * (sin(a + b) * cos(c) + cos(a + b) * sin(c) - sin(a + b + c))`,
    right: `angle a = 0° ±80°
angle b = 0° ±80°
chain rise = 100 * sin(a + b)`,
  },
  "no-expansion": {
    severity: "warning",
    summary: "A size is checked over temperature, but has no coefficient of expansion.",
    reason: "It is taken not to expand, which no metal does.",
    wrong: `length a = 20 ±0.1
chain gap = 21 - a { temperature -40 .. 120 }`,
    right: `length a = 20 ±0.1 { expansion 11.5 }
chain gap = 21 - a { temperature -40 .. 120 }`,
  },
} satisfies Record<string, Rule>;
