import { expect, it } from "vitest";
import { compile } from "../../src/index.ts";
import { codes, feature, finding, fit, limits } from "../helpers.js";

const thread = (callout) => feature(`thread t = ${callout}`).thread;
const inches = (range) => limits(range).map((limit) => limit && Number((limit / 25.4).toFixed(6)));

// The published limits of ASME B1.1: the crest diameter, then the pitch diameter.
it.each([
  ["1/4-20 UNC-2A", [0.2408, 0.2489], [0.2127, 0.2164]],
  [".250-20 UNC-1A", [0.2367, 0.2489], [0.2108, 0.2164]],
  ["1/4-20 UNC-3B", [0.196, 0.2067], [0.2175, 0.2211]],
  ["10-32 internal", [0.156, 0.164], [0.1697, 0.1736]],
  ["#4-40 UNC-2B", [0.0849, 0.0939], [0.0958, 0.0991]],
  ["1/2-13 UNC-2A-LH", [0.4876, 0.4985], [0.4435, 0.4485]],
  ["1-8 UNC-2B", [0.865, 0.89], [0.9188, 0.9276]],
  ["1-1/4-7 UNC-2A", [1.2314, 1.2478], [1.1476, 1.155]],
])("%s", (callout, crest, pitchDiameter) => {
  const found = thread(callout);
  expect([inches(found.internal ? found.minor : found.major), inches(found.pitchDiameter)]).toEqual([
    crest,
    pitchDiameter,
  ]);
});

it("tells 4 inches from #4 by the series", () => {
  expect([thread("4-4 UNC-2A").basic.major, thread("4-40 UNC-2A").basic.major]).toEqual([101.6, 2.8448]);
});

it("gives trapezoidal and G limits on all three diameters", () => {
  const all = ({ major, pitchDiameter, minor }) => [major, pitchDiameter, minor].map(limits);
  expect(all(thread("Tr40x7-7e"))).toEqual([
    [39.575, 40],
    [36.02, 36.375],
    [31.431, 32],
  ]);
  expect(all(thread("Tr 40 x 7 LH-7H"))).toEqual([
    [41, null],
    [36.5, 36.975],
    [33, 33.56],
  ]);
  expect(all(thread("G1 1/4 B"))).toEqual([
    [41.55, 41.91],
    [40.071, 40.431],
    [null, 38.952],
  ]);
  expect(all(thread("G1/2"))).toEqual([
    [20.955, null],
    [19.793, 19.935],
    [18.631, 19.172],
  ]);
  expect(limits(fit("fit f = Tr40x7-7H/7e").clearance)).toEqual([0.125, 0.955]);
  expect(inches(fit("fit f = 1/4-20 UNC-2A/2B").clearance)).toEqual([0.0011, 0.0097]);
});

it.each(["1/4-18 NPT", "2-11.5 NPTF", "M16-2H4C(3)", "1/4-24 UNS-2A", "Tr40x7-9e", "Tr40x14(P7)-7e"])(
  "invents no limits for %s",
  (callout) => {
    const { diagnostics, features } = compile(`thread t = ${callout}`);
    expect([diagnostics.map(({ code }) => code), features[0].thread.pitchDiameter.min]).toEqual([
      ["unresolved-limits"],
      null,
    ]);
  },
);

it.each([
  ["1/4-20 NPT", /1\/4-18 NPT/],
  ["1/4-21 external", /1\/4-20 UNC, 1\/4-28 UNF/],
  ["1/4-20 UNC-4A", /1A, 2A or 3A/],
  ["1/4-20 UNC-2A internal", /2B/],
  ["G5/16", /nearest size/],
  ["Tr40x7-7k", /7e/],
  ["Tr40x15(P7)", /whole number/],
])("refuses %s", (callout, text) => expect(finding(`thread t = ${callout}`).text).toMatch(text));

it("gives the customary tap drills, and the clearance holes of ISO 273", () => {
  const sizes = ["M2", "M2.5", "M3", "M5", "M8", "M10x1.25", "M12", "M20"];
  expect(sizes.map((size) => thread(`${size}-6H`).tapDrill)).toEqual([1.6, 2.05, 2.5, 4.2, 6.8, 8.8, 10.2, 17.5]);
  expect(thread("M8-6g")).toMatchObject({
    clearanceHole: { fine: 8.4, medium: 9, coarse: 10 },
    normalEngagement: { min: 4, max: 12 },
  });
});

it("measures over three wires by d2 = M - 3 w + 0.866 P", () => {
  const { wire, max } = thread("M20-6g").threeWire;
  expect(wire).toBe(1.443);
  expect(max - 3 * wire + 0.866 * 2.5).toBeCloseTo(18.334, 3);
});

it("judges a nut by its reduced pitch diameter", () => {
  // 1.732 x 20 = 34.6 µm, and 0.36 x 2 x 30 = 21.6 µm. M16-6H is 14.701 to 14.913.
  const spec = (size) => `thread t = M16-6H { measured ${size} pitch -20 µm flank 30' }`;
  expect(feature(spec(14.8)).thread.measured).toEqual({
    actual: 14.8,
    forPitch: 0.0346,
    forFlank: 0.0216,
    reduced: 14.7438,
    ok: true,
  });
  expect([14.75, 14.92].flatMap((size) => codes(spec(size)))).toEqual(["thread-out-of-limits", "thread-out-of-limits"]);
});
