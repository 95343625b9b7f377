import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compile, emitText } from "../../../src/index.ts";
import { byId, clean, feature, finding, limits } from "../../helpers.js";

describe("one unknown link", () => {
  it.each([
    // Operation dimensions, equation 3.
    ["?", "require 6 js14", "59 +0.104/-0.15"],
    ["?", "require 5.8 .. 6.2", "58.977 ±0.177"],
    ["? ±0.05", "require 5.8 .. 6.2", "58.977 ±0.05"],
    ["? +0.1/0", "require >= 6", "58.854 +0.1/0"],
    ["? ±0.05", "require <= 6", "59.05 ±0.05"],
    ["? h9", "require 5.8 .. 6.2", "59.014 h9"],
    ["59 ?", "require 5.8 .. 6.2", "59 +0.154/-0.2"],
    ["59 h?", "require 5.8 .. 6.2", "59 h11"],
    // √(0.1² - 0.046²) / 2 is 0.04440.
    ["?", "require 6 ±0.05; method rss", "59 +0.0213/-0.0673"],
  ])("%s with %s is %s", (open, block, solved) => {
    expect(feature(`length a = 65 -0.046; length b = ${open}; chain c = a - b { ${block} }`).text).toBe(solved);
  });

  it("satisfies every chain that shares it", () => {
    const chains = "chain p = a - x { require 1 .. 2 }; chain q = x + a { require 18.7 .. 20 }";
    expect(limits(feature(`length a = 10 ±0.1; length x = ?; ${chains}`))).toEqual([8.8, 8.9]);
    expect(finding(`length a = 10 ±0.1; length x = ?; ${chains.replace("18.7", "19")}`).text).toMatch(
      /cannot suit all/,
    );
  });

  it("is solved in the order that leaves one unknown each", () => {
    const { features } = clean(
      "length x = ?; length y = ?; chain q = x + y { require 30 ±0.3 }; chain p = 2 * x { require 20 ±0.2 }",
    );
    expect(features.map(({ text }) => text)).toEqual(["10 ±0.1", "20 ±0.2"]);
  });

  it("is solved through a curved formula", () => {
    const angle = feature("length arm = 100 ±0.1; angle t = ?; chain rise = arm * sin(t) { require 49 .. 51 }");
    expect(angle.min).toBeCloseTo((Math.asin(49 / 99.9) * 180) / Math.PI, 3);
    expect(angle.max).toBeCloseTo((Math.asin(51 / 100.1) * 180) / Math.PI, 3);
    const leg = feature("length c = 50 ±0.1; length b = ?; chain a = sqrt(c * c - b * b) { require 29 .. 31 }");
    expect(leg.min).toBeCloseTo(Math.sqrt(50.1 ** 2 - 31 ** 2), 3);
    expect(leg.max).toBeCloseTo(Math.sqrt(49.9 ** 2 - 29 ** 2), 3);
  });

  it.each([
    ["?", "require 5 ±0.1", /0\.2 too wide/],
    ["?", "require 5 ±0.2", /all that is allowed/],
    ["? ±0.1", "require 5 ±0.25", /0\.1 too wide/],
    ["?", "require >= 5", /at most 24\.8/],
    ["?", "require 40 ±1", /cannot be negative/],
  ])("says why %s cannot be solved for %s", (open, block, wording) => {
    expect(finding(`length a = 30 ±0.2; length b = ${open}; chain c = a - b { ${block} }`).text).toMatch(wording);
  });

  it("is shown as text to paste", () => {
    expect(emitText(clean("length b = ?; chain c = 10 - b { require 4 +0.2 }"))).toContain("length b = 6 0/-0.2");
  });
});

describe("allocation", () => {
  const three = (block) =>
    clean(`length p = 40 ?; length q = 20 ?; length r = 19.8 ?; chain c = p - q - r { require 0.2 ±0.07; ${block} }`);

  it("gives the mean tolerances of Interchangeability 6.2", () => {
    expect(three("allocate equal-tolerance").chains[0].allocation.meanTolerance).toBeCloseTo(0.14 / 3, 5);
    expect(three("allocate equal-tolerance; method rss").chains[0].allocation.meanTolerance).toBeCloseTo(
      0.14 / Math.sqrt(3),
      5,
    );
  });

  const play = (upper) =>
    clean(`slot A1 = 101 ?; slot A2 = 50 ?; tab A3 = 5 ?; tab A4 = 140 ?; tab A5 = 5 ?
      chain play = A1 + A2 - A3 - A4 - A5 { require 1 +${upper}/0; allocate equal-grade; dependent A4 }`);

  it("takes the nearest grade, and leaves the rest to the dependent link", () => {
    // 750 / 7.71 is 97 units, and IT11 has 100.
    expect(play(0.75).features.map(({ text }) => text)).toEqual(["101 H11", "50 H11", "5 h11", "140 0/-0.22", "5 h11"]);
  });

  it("goes finer where the dependent link would be left too little", () => {
    // 650 / 7.71 is nearest to IT11, which would leave 120 µm where IT10 is 160.
    expect(play(0.65).chains[0].allocation.grade).toBe(10);
  });

  it("shares by the root of the cost factors in one chain", () => {
    const { features } = clean(
      "length a = 100 ?; length b = 5 ?; chain c = a - 2 * b { require 90 ±0.5; allocate least-cost }",
    );
    const ratio = Math.sqrt(2.17 / (0.73 / 2));
    expect(features[1].tolerance).toBeCloseTo(1 / (ratio + 2), 2);
    expect(features[0].tolerance).toBeCloseTo(ratio / (ratio + 2), 2);
  });

  it("finds the least cost of chains that share a link", () => {
    // 1/s + 2/(1 - s) is least at s = √2 - 1.
    const { features } = clean(`length s = 25 ?; length a = 25 ?; length b = 25 ?
      chain p = s + a { require 50 ±0.5; allocate least-cost }; chain q = s - b { require 0 ±0.5; allocate least-cost }`);
    expect(features.map(({ tolerance }) => tolerance)).toEqual([0.414, 0.586, 0.586].map((t) => expect.closeTo(t, 2)));
  });

  it("asks for a dependent link when the letters leave the result off centre", () => {
    expect(
      finding("tab a = 20 ?; tab b = 10 ?; chain c = a + b { require 30.1 .. 30.3; allocate equal-grade }").text,
    ).toMatch(/dependent b/);
  });
});

it("gives sizes that pass as an ordinary chain when they are pasted in", () => {
  const link = fc.record({
    kind: fc.constantFrom("length", "tab", "slot"),
    nominal: fc.integer({ min: 2, max: 400 }),
    factor: fc.constantFrom(1, -1, 0.5, -2),
    distribution: fc.constantFrom("normal", "normal", "uniform", "triangular"),
    isShared: fc.boolean(),
  });
  const plan = fc.record({
    links: fc.array(link, { minLength: 1, maxLength: 6 }),
    half: fc.integer({ min: 50, max: 900 }),
    strategy: fc.constantFrom("equal-tolerance", "equal-grade", "least-cost"),
    method: fc.constantFrom("worst-case", "rss", "monte-carlo"),
    isCurved: fc.boolean(),
    units: fc.constantFrom("mm", "mm", "inch"),
  });
  const holds = ({ links, half, strategy, method, isCurved, units }) => {
    const unit = units === "inch" ? 1 / 32 : 1;
    const chainOf = (name, own, isSolving) => {
      const target = own.reduce(
        (sum, { nominal, factor }) => sum + nominal * factor * unit,
        (isCurved ? 50 : 30) * unit,
      );
      const formula = own.map((one) => ` + ${one.factor} * l${links.indexOf(one)}`).join("");
      const head = isCurved ? `hypot(${name}0, ${40 * unit})` : `${name}0`;
      const solving = isSolving ? `allocate ${strategy}; dependent ${name}0` : "";
      return `chain ${name} = ${head}${formula} { require ${target} ±${((half * unit) / 1000).toFixed(4)}; method ${method}; samples 20000; ${solving} }`;
    };
    const all = [
      ...links.map((one, index) => ({ ...one, name: `l${index}` })),
      ...["p0", "q0"].map((name) => ({ kind: "length", name, nominal: 30, distribution: "normal" })),
    ];
    const spec = (sizeOf, isSolving) =>
      [
        `units ${units}`,
        ...all.map((one) => `${one.kind} ${one.name} = ${sizeOf(one)} { distribution ${one.distribution} }`),
        chainOf("p", links, isSolving),
        chainOf(
          "q",
          links.filter(({ isShared }) => isShared),
          isSolving,
        ),
      ].join("\n");
    const errors = (report) => report.diagnostics.filter(({ severity }) => severity === "error");
    const solved = compile(spec(({ nominal }) => `${nominal * unit} ?`, true));
    expect(errors(solved)).toEqual([]);
    const pasted = compile(spec(({ name }) => byId(solved.features, name).text, false));
    expect(errors(pasted)).toEqual([]);
    expect(pasted.features.map(limits)).toEqual(solved.features.map(limits));
  };
  fc.assert(fc.property(plan, holds), { seed: 5, numRuns: 150 });
});
