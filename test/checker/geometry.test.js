import { describe, expect, it } from "vitest";
import { compile, emitSvg } from "../../src/index.ts";
import { byId, clean, codes, finding } from "../helpers.js";

const block = (standard, rest) => `standard ${standard}
  face a { datum A; flatness 0.01 }
  face b { datum B; perpendicularity 0.05 | A }
  hole c = Ø20 H7 { datum C; position Ø0.05 (M) | A | B }
  hole all = Ø5 H9 { position Ø0.1 | A | B | C }
  ${rest}`;
const frameOf = (standard, rest) => clean(block(standard, rest)).features.at(-1).frames[0];

describe("legal frames", () => {
  it.each([
    ["ASME", "hole h = Ø7 ±0.25 { ⌖|Ø0Ⓜ|A|B|CⓂ }"],
    ["ASME", "hole h = Ø7 ±0.25 { [⌖|⌀0.1Ⓛ|A|B] }"],
    ["ASME", "hole h = Ø7 ±0.25 { ⌖ Ø0.1 Ⓜ A B C Ⓜ }"],
    ["ASME", "hole h = Ø32 ±0.3 AVG { roundness 1.2 (F) }"],
    ["ASME", "shaft s = Ø8 ±0.01 (I) { cylindricity 0.05 }"],
    ["ASME", "shaft s = Ø8 ±0.01 { straightness Ø0.05 (M) }"],
    ["ASME", "tab t = 8 ±0.01 { flatness 0.05 (M) }"],
    ["ASME", "face f { flatness 0.3 (F); flatness 0.05 }"],
    ["ASME", "face f { flatness 0.1; flatness 0.01 / Ø25 }"],
    ["ASME", "face f { flatness 0.1 & 0.01 / 25x25 }"],
    ["ASME", "face f { parallelism 0.05 (T) | A; flatness 0.2 }"],
    ["ASME", "surface f { profile 2.5 (U) 0 | A all-around }"],
    ["ASME", "surface f { profile 2 | A | B & 0.5 | A & 0.1 }"],
    ["ASME", "hole h = 4x Ø6 ±0.1 { position Ø1.5 | A | B | C\n & Ø0.3 }"],
    ["ASME", "thread t = 4x M8-6H { position Ø0.8 (M) (P) 3.2 | A }"],
    ["ASME", "shaft s = SØ20 ±0.1 { position SØ0.2 | A | B | C }"],
    ["ASME", "slot s = 8 ±0.1 { position 0.2 (M) | A | B }"],
    ["ASME", "hole h = Ø8 ±0.1 { position 0.2 | A | B; position 0.5 | A | B }"],
    ["ASME", 'hole h = Ø8 ±0.1 { position Ø0.2 | A "at A"; position Ø0.5 | A "far end" }'],
    ["ASME", "surface p { target K1, K2 }\nsurface q { target K3; profile 0.4 | K }"],
    ["ISO", "shaft s = Ø8 ±0.01 { cylindricity 0.05 }"],
    ["ISO", "face f { position 0.2 | A }"],
    ["ISO", "surface f { profile 0.4 UZ -0.1 | A }"],
    ["ISO", "hole h = 2x Ø8 H9 { position Ø0.1 CZ }"],
    ["ISO", "hole h = Ø8 H9 { coaxiality Ø0.1 (M) (R) | C (M) }"],
    ["ISO", "shaft p = Ø8 h6 { datum D; runout 0.01 | C-D-E }\nshaft q = Ø8 h6 { datum E; runout 0.01 | C-D-E }"],
    ["GOST", "hole h = Ø8 H9 { position R0.1 | A; section-profile 0.01 }"],
    ["GOST", "slot s = 8 N9 { symmetry T/2 0.02 | C }"],
  ])("%s: %s", (standard, rest) => {
    expect(emitSvg(clean(block(standard, rest))).length).toBeGreaterThan(4);
  });
});

it.each([
  ["ASME", "face f { position 0.2 | A }", "unsuitable-feature", "error"],
  ["ASME", "hole h = Ø8 H9 { coaxiality Ø0.1 (M) | C }", "bonus-not-allowed", "error"],
  ["ASME", "surface f { profile 0.4 UZ 0.1 | A }", "foreign-notation", "error"],
  ["ASME", "hole h = Ø8 H9 { position Ø0.1 | A (M) }", "datum-needs-size", "warning"],
  ["ISO", "hole h = 4x Ø8 H9 { position Ø0.5 | A & Ø0.1 | A }", "composite-frame", "error"],
  ["ISO", "shaft s = Ø8 ±0.01 (E) { cylindricity 0.05 }", "form-beyond-size", "warning"],
  ["ISO", "hole h = Ø8 H9 { position Ø0.1 (M) (L) | A }", "bonus-needs-size", "error"],
  ["ISO", "hole h = Ø8 +0.1 { position Ø0.1 (M) | Ø0.2 MAX | A }", "maximum-tolerance", "warning"],
  ["ISO", "shaft s = Ø8 h6 { runout 0.02 | C; roundness 0.02 }", "form-refines-nothing", "warning"],
  ["ISO", "shaft s = Ø8 h6 { runout 0.02 | A }", "geometry-disagrees", "warning"],
  ["GOST", "shaft s = Ø8 ±0.01 { roundness 0.05 }", "form-beyond-size", "warning"],
])("%s: %s", (standard, rest, code, severity) =>
  expect(finding(block(standard, rest))).toMatchObject({ code, severity }),
);

it.each([
  // Kozlov, figure 6-8, and three callouts worked by hand.
  ["hole h = Ø12 +0.18/0 { position Ø0.05 (M) | A }", { bonus: 0.18, maximum: 0.23, virtual: 11.95 }],
  ["hole h = Ø7 ±0.25 { position Ø0 (M) | A }", { bonus: 0.5, virtual: 6.75, resultant: 7.75 }],
  ["hole h = Ø3.5 ±0.2 { position Ø0 (L) | A }", { virtual: 3.7, resultant: 2.9 }],
  ["hole h = Ø15 +0.3/0 { position Ø1 (M) | Ø1.1 MAX | A }", { bonus: 0.1, maximum: 1.1, virtual: 14 }],
  ["shaft s = Ø10 -0.1 { position Ø0.2 (M) | A }", { virtual: 10.2, resultant: 9.6 }],
  ["shaft s = Ø10 -0.1 { position Ø0.2 (L) | A }", { virtual: 9.7, resultant: 10.3 }],
  ["shaft s = Ø10 -0.1 { position Ø0.2 | A }", { bonus: 0, maximum: 0.2, virtual: null, coordinate: 0.07071 }],
])("the boundaries of %s", (rest, expected) => expect(frameOf("ASME", rest)).toMatchObject(expected));

it.each([
  ["shaft s = Ø30 k6 { cylindricity degree 6 }", 0.006],
  ["shaft s = Ø40 k6 { runout degree 7 | C }", 0.03],
  ["face f { flatness degree 8 / 100x100 }", 0.02],
  ["faces p, q; length l = 200 ±1 from p to q; shaft s = Ø30 h11 from p to q { straightness degree 9 }", 0.05],
  ["shaft s = Ø30 h9 { roundness level B }", 0.0104],
  ["tab t = 30 h9 { parallelism level A | A }", 0.0312],
  ["chain k = s - 1 { require 29 ±0.05 }; shaft s = Ø30 ? { cylindricity level C }", 0.012],
])("looks up %s", (rest, tolerance) => expect(frameOf("GOST", rest).tolerance).toBe(tolerance));

describe("the freedoms of a datum frame", () => {
  const flange = (rest) => `general ISO 2768-mK
    faces back, step, front; length t = 10 from back to step; length l = 30 from back to front
    shaft rim = Ø100 from back to step { datum C }; shaft hub = Ø50 from step to front { datum B }
    face back { datum A }; face step { runout 0.1 | B-C; parallelism 0.05 | A }
    hole bolts = 4x Ø9 around Ø80 { ${rest} }`;

  it("lets a turned part spin", () => expect(codes(flange("position Ø0.2 | A | B"))).toEqual([]));
  it("finds a second cylinder on one axis idle", () =>
    expect(finding(flange("position Ø0.2 | B | C")).code).toBe("idle-datum"));
  it("says how a zone can still move", () =>
    expect(finding(flange("position Ø0.2 | A")).text).toMatch(/move along y and z/));
  it("knows that an axis along x is square to a face along x", () => {
    expect(finding(flange("parallelism Ø0.2 | A")).text).toMatch(/use perpendicularity/);
  });

  it("gives the general tolerances of ISO 2768-2", () => {
    const { features } = clean(flange("position Ø0.2 | A | B"));
    expect(byId(features, "hub").generalGeometry).toEqual({ straightness: 0.1, roundness: 0.2, runout: 0.2 });
    expect(byId(features, "back").generalGeometry).toEqual({ flatness: 0.2, runout: 0.2 });
  });
});

describe("fasteners", () => {
  const joint = (lid, base, how) => `
    part lid { faces a, b; length t = 10 ±0.1 from a to b; hole holes = 4x Ø9 H13 from a to b around Ø80 { position ${lid} } }
    part base { ${base} }
    fastener f = ${how}`;
  const holes = (frame, circle = 80) => `hole holes = 4x Ø9 H13 around Ø${circle} { position ${frame} }`;
  const taps = (frame) => `thread taps = 4x M8-6H depth 20 +1 { position ${frame} }`;
  const fixed = "M8 through lid.holes into base.taps";

  it("allows each part of a floating joint the whole clearance", () => {
    expect(clean(joint("Ø1 (M)", holes("Ø0.8 (M)"), "M8 through lid.holes, base.holes")).fasteners).toMatchObject([
      { type: "floating", ok: true, allowed: 1, used: 1 },
    ]);
  });

  it("shares it in a fixed joint", () => {
    const report = compile(joint("Ø0.6 (M)", taps("Ø0.6 (P) 10"), fixed));
    expect(report.fasteners).toMatchObject([{ type: "fixed", ok: false, allowed: 1, used: 1.2 }]);
    expect(report.diagnostics[0].hints[0]).toMatch(/at least Ø9\.2/);
  });

  it("counts the lean of a screw whose zone is not projected", () => {
    // 0.4 + 0.3 × (1 + 2 × 10 / 20) is the whole clearance of 1.
    expect(codes(joint("Ø0.4 (M)", taps("Ø0.3"), fixed))).toEqual([]);
    expect(codes(joint("Ø0.4 (M)", taps("Ø0.31"), fixed))).toEqual(["projection-needed"]);
    expect(codes(joint("Ø0.4 (M)", taps("Ø0.3 (P) 8"), fixed))).toEqual(["projection-needed"]);
  });

  it("refuses patterns that differ", () => {
    expect(finding(joint("Ø0.4", holes("Ø0.4", 82), "M8 through lid.holes, base.holes")).text).toMatch(
      /not spaced alike/,
    );
  });

  it.each([
    ["5/16-18 UNC", 1.0625],
    ["#10-32 UNF", 4.174],
    ["Ø8.5", 0.5],
    ["M8x30", 1],
    ["M8x1x30", 1],
  ])("knows the diameter of %s", (shank, allowed) => {
    expect(clean(joint("Ø0.4", holes("Ø0.4"), `${shank} through lid.holes, base.holes`)).fasteners[0].allowed).toBe(
      allowed,
    );
  });
});
