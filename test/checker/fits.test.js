import { expect, it } from "vitest";
import { codes, finding, fit, limits } from "../helpers.js";

it.each([
  ["Ø30 H7/g6", "clearance", 0.007, 0.041],
  ["Ø30 H7/h6", "clearance", 0, 0.034],
  ["Ø30 H7/k6", "transition", -0.015, 0.019],
  ["Ø30 H7/s6", "interference", -0.048, -0.014],
  ["Ø3 H7/p6", "transition", -0.012, 0.004],
  ["Ø5 H7/p6", "interference", -0.02, 0],
])("%s is a %s fit", (callout, type, min, max) => {
  expect(fit(`fit f = ${callout}`)).toMatchObject({ type, clearance: { min, max } });
});

it("fits features of two parts", () => {
  const source = "part a { hole bore = Ø30 +0.05 }\npart b { shaft pin = Ø29.9 -0.02 }\nfit f = a.bore / b.pin";
  expect(limits(fit(source).clearance)).toEqual([0.1, 0.17]);
});

it("passes a result on the limit, and says how far off a failing one is", () => {
  expect(codes("fit f = Ø30 H7/g6 { require clearance 0.007 .. 0.041 }")).toEqual([]);
  expect(codes("fit f = Ø30 H7/s6 { require interference 0.014 .. 0.048 }")).toEqual([]);
  expect(finding("fit f = Ø30 H7/g6 { require clearance 0.01 .. 0.07 }").text).toMatch(/0\.003/);
});
