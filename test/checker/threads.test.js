import { expect, it } from "vitest";
import { compile } from "../../src/index.ts";
import { feature, finding, fit, limits } from "../helpers.js";

// ISO 965-2: major, pitch and minor diameter.
it.each([
  ["M3-6g", [2.874, 2.98], [2.58, 2.655]],
  ["M6-6g", [5.794, 5.974], [5.212, 5.324]],
  ["M10-6g", [9.732, 9.968], [8.862, 8.994]],
  ["M12x1.5-6g", [11.732, 11.968], [10.854, 10.994]],
  ["M24-6g", [23.577, 23.952], [21.803, 22.003]],
  ["M10 external", [9.732, 9.968], [8.862, 8.994]],
])("bolt %s", (callout, major, pitchDiameter) => {
  const { thread } = feature(`thread t = ${callout}`);
  expect([limits(thread.major), limits(thread.pitchDiameter), thread.minor.min]).toEqual([major, pitchDiameter, null]);
});

it.each([
  ["M6-6H", [5.35, 5.5], [4.917, 5.153]],
  ["M10 thru", [9.026, 9.206], [8.376, 8.676]],
  ["M16 depth 20 +2", [14.701, 14.913], [13.835, 14.21]],
  ["М12х1,5-6Н", [11.026, 11.216], [10.376, 10.676]],
])("nut %s", (callout, pitchDiameter, minor) => {
  const { thread } = feature(`thread t = ${callout}`);
  expect([limits(thread.pitchDiameter), limits(thread.minor), thread.major.max]).toEqual([pitchDiameter, minor, null]);
});

it.each([
  ["M16-6H-LH", { pitch: 2, hand: "left" }],
  ["M16x1.5LH-6H", { pitch: 1.5, hand: "left" }],
  ["M24x3(P1)-6g", { pitch: 1, starts: 3 }],
  ["M24xPh3P1-6g", { pitch: 1, starts: 3 }],
  ["M12 x 1.5 - 7g6g - 24", { pitch: 1.5, engagement: "L" }],
])("reads %s", (callout, thread) => expect(feature(`thread t = ${callout}`).thread).toMatchObject(thread));

it("fits threads on the pitch diameter", () => {
  expect(limits(fit("fit f = M10-6H/6g").clearance)).toEqual([0.032, 0.344]);
  expect(finding("thread a = M10-6H; thread b = M10x1-6g; fit f = a / b").text).toMatch(/pitch differs/);
});

it("invents no limits where it has no table", () => {
  const { features, diagnostics } = compile("thread t = M16-2H4C(3)");
  expect(diagnostics.map(({ code }) => code)).toEqual(["unresolved-limits"]);
  expect(limits(features[0].thread.pitchDiameter)).toEqual([null, null]);
});
