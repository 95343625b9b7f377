import type { Rule } from "./rule.js";

export const closureRules = {
  "dimension-loop": {
    severity: "error",
    summary: "Toleranced lengths form a loop.",
    reason:
      "Two routes between the same faces give their distance two tolerances, and the workshop cannot tell which " +
      "one holds.",
    wrong: `part pin {
  faces left, step, right
  length total = 50 ±0.1 from left to right
  length head = 20 ±0.05 from left to step
  length shank = 30 ±0.1 from step to right
}`,
    right: `part pin {
  faces left, step, right
  length total = 50 ±0.1 from left to right
  length head = 20 ±0.05 from left to step
  length shank = (30) from step to right
}`,
  },
  "unreached-face": {
    severity: "warning",
    summary: "No length places a face.",
    reason: "The workshop cannot tell where the face lies. A reference length places nothing.",
    wrong: `part pin {
  faces left, step, right
  length total = 50 ±0.1 from left to right
}`,
    right: `part pin {
  faces left, step, right
  length total = 50 ±0.1 from left to right
  length head = 20 ±0.05 from left to step
}`,
  },
  "no-metal": {
    severity: "error",
    summary: "A feature lies where the part has no metal.",
    reason:
      "A bore is narrower than the outside round it, and a hole lies within the outline. For a hole this is a " +
      "warning, since the faces may not give the whole outline.",
    wrong: `faces left, right
length width = 20 ±0.1 from left to right
shaft outside = Ø30 h9 from left to right
hole bore = Ø32 H8 from left to right`,
    right: `faces left, right
length width = 20 ±0.1 from left to right
shaft outside = Ø30 h9 from left to right
hole bore = Ø22 H8 from left to right`,
  },
  "length-mismatch": {
    severity: "error",
    summary: "A reference, basic or one-limit length disagrees with the other lengths.",
    reason: "Such a length only repeats what the others give. It may be rounded to two or more places.",
    wrong: `part pin {
  faces left, step, right
  length total = 50 ±0.1 from left to right
  length head = 20 ±0.05 from left to step
  length shank = (31) from step to right
}`,
    right: `part pin {
  faces left, step, right
  length total = 50 ±0.1 from left to right
  length head = 20 ±0.05 from left to step
  length shank = (30) from step to right
}`,
  },
  "face-order": {
    severity: "error",
    summary: "The lengths put the faces in another order than their list.",
    reason: "The signs of every chain come from the order of the faces.",
    wrong: `part pin {
  faces left, step, right
  length total = 50 ±0.1 from left to right
  length head = 60 ±0.05 from left to step
}`,
    right: `part pin {
  faces left, step, right
  length total = 50 ±0.1 from left to right
  length head = 20 ±0.05 from left to step
}`,
  },
  "chain-open": {
    severity: "error",
    summary: "The lengths of a chain do not join end to end, or a sign contradicts their faces.",
    reason:
      "A plain sum of lengths from one part or assembly should run from one face to another. `unjoined` says " +
      "that it is meant otherwise, as when comparing two widths.",
    wrong: `part pin {
  faces left, step, right
  length total = 50 ±0.1 from left to right
  length head = 20 ±0.05 from left to step
  chain shank = total + head
}`,
    right: `part pin {
  faces left, step, right
  length total = 50 ±0.1 from left to right
  length head = 20 ±0.05 from left to step
  chain shank = total - head
}`,
  },
  "no-route": {
    severity: "error",
    summary: "No lengths and mates join the two faces of a chain.",
    reason: "`from` and `to` name faces of one part, or of instances in one assembly.",
    wrong: `part ring { faces left, right; length width = 15 -0.1 from left to right }
assembly pair {
  use a, b = ring
  chain both from a.left to b.right
}`,
    right: `part ring { faces left, right; length width = 15 -0.1 from left to right }
assembly pair {
  use a, b = ring
  mate a.right to b.left
  chain both from a.left to b.right
}`,
  },
  "two-routes": {
    severity: "error",
    summary: "Two routes join the same faces of an assembly.",
    reason: "Real parts never touch along both. One of the mates is a gap, which a chain should check.",
    wrong: `part ring { faces left, right; length width = 15 -0.1 from left to right }
assembly pair {
  use a, b = ring
  mate a.right to b.left
  mate b.right to a.left
}`,
    right: `part ring { faces left, right; length width = 15 -0.1 from left to right }
assembly pair {
  use a, b = ring
  mate a.right to b.left
}`,
  },
  "mate-direction": {
    severity: "warning",
    summary: "Two mated faces look the same way.",
    reason:
      "A face rests on one that looks at it. A forgotten `flipped` turns the signs of all that part’s lengths. " +
      "Allow this for faces that are set flush.",
    wrong: `part ring { faces left, right; length width = 15 -0.1 from left to right; face right facing +x }
assembly pair {
  use a, b = ring
  mate a.right to b.right
}`,
    right: `part ring { faces left, right; length width = 15 -0.1 from left to right }
assembly pair {
  use a, b = ring
  mate a.right to b.left
}`,
  },
  "invalid-assembly": {
    severity: "error",
    summary: "An assembly cannot be put together as written.",
    reason:
      "A mate joins the faces of two instances. An assembly cannot contain itself, nests at most 50 deep, and " +
      "has at most 100000 parts.",
    wrong: `part ring { faces left, right; length width = 15 -0.1 from left to right }
assembly pair {
  use a, b = ring
  mate a.right to a.left
}`,
    right: `part ring { faces left, right; length width = 15 -0.1 from left to right }
assembly pair {
  use a, b = ring
  mate a.right to b.left
}`,
  },
} satisfies Record<string, Rule>;
