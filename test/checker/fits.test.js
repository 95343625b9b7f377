import { describe, expect, it } from "vitest";
import { clean, codes, finding, fit, limits } from "../helpers.js";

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
  const source = "part a { hole bore = Ø30 +0.05 (E) }\npart b { shaft pin = Ø29.9 -0.02 (E) }\nfit f = a.bore / b.pin";
  expect(limits(fit(source).clearance)).toEqual([0.1, 0.17]);
});

it("passes a result on the limit, and says how far off a failing one is", () => {
  expect(codes("fit f = Ø30 H7/g6 { require clearance 0.007 .. 0.041 }")).toEqual([]);
  expect(codes("fit f = Ø30 H7/s6 { require interference 0.014 .. 0.048 }")).toEqual([]);
  expect(finding("fit f = Ø30 H7/g6 { require clearance 0.01 .. 0.07 }").text).toMatch(/0\.003/);
});

describe("choosing", () => {
  it.each([
    ["require clearance 0.010 .. 0.070", "H7/f7"],
    ["require clearance 0.010 .. 0.070; basis shaft", "F7/h7"],
    ["require clearance 0.007 .. 0.041", "H7/g6"],
    ["require interference 0.014 .. 0.048", "H7/s6"],
  ])("Ø30 with %s is %s", (block, chosen) => expect(fit(`fit f = Ø30 ? { ${block} }`).class).toBe(chosen));

  it("lists runners-up that also meet the requirement", () => {
    const { alternatives } = fit("fit f = Ø30 ? { require clearance 0.01 .. 0.07 }");
    expect(alternatives[0]).toEqual({ class: "H7/f6", clearance: { min: 0.02, max: 0.054 } });
  });

  it("chooses the class of a feature", () => {
    const { features } = clean("hole h = Ø30 H7; shaft s = Ø30 ?; fit f = h / s { require clearance 0.005 .. 0.045 }");
    expect(features[1]).toMatchObject({ class: "g6", solved: true });
  });

  it("names the nearest fit when none will do", () => {
    expect(finding("fit f = Ø30 ? { require clearance 0.5 .. 0.51 }").text).toMatch(
      /no standard fit[^]*the nearest is/,
    );
  });
});

it("gives the chances of a transition fit", () => {
  // The mean clearance is 2 µm and σ is √(21² + 13²) / 6 = 4.116 µm, so Φ(0.486).
  expect(fit("fit f = Ø30 H7/k6").probability.clearance).toBeCloseTo(0.6865, 4);
});

it("sorts Kozlov's example into four groups", () => {
  const { groups } = fit("fit f = Ø50 H7/js7 { require clearance 0.005 .. 0.020; groups ? }");
  expect(groups.map(({ clearance }) => limits(clearance))).toEqual(Array(4).fill([0.00625, 0.01875]));
  expect(codes("fit f = Ø50 H7/js7 { require clearance 0.005 .. 0.020; groups 3 }")).toEqual(["fit-requirement"]);
});

it("holds a fit over its temperatures", () => {
  // 50 mm × 11.5 µm/m/K × 80 K is 46 µm.
  const parts = "hole h = Ø50 H7 { expansion 23 }; shaft s = Ø50 g6 { expansion 11.5 }\n";
  expect(limits(fit(`${parts}fit f = h / s { temperature -60 .. 100 }`).overTemperature)).toEqual([-0.037, 0.096]);
  expect(finding(`${parts}fit f = h / s { require clearance; temperature -60 .. 100 }`).text).toMatch(/-60 to 100 °C/);
});
