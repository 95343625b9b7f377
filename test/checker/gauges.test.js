import { expect, it } from "vitest";
import { gaugeBlocks, gaugeBlockSet } from "../../src/standards/gauge-blocks.ts";
import { feature, finding, limits, tolc } from "../helpers.js";

const gaugesOf = (callout) => feature(`${callout} { gauge }`).gauges;

it("gives the gauges of Kozlov's figure 8-5, written into their metal", () => {
  expect(gaugesOf("hole h = Ø50 F8")).toMatchObject({
    go: { executive: { nominal: 50.033, upper: 0, lower: -0.004 }, worn: 50.02 },
    noGo: { min: 50.062, max: 50.066 },
  });
  expect(gaugesOf("shaft s = Ø50 e8").go).toMatchObject({
    executive: { nominal: 49.9405, upper: 0.007, lower: 0 },
    worn: 49.955,
  });
});

it("moves both gauges in by α above 180 mm", () => {
  // H7 is +46 µm, with Z = 7, Y = 6, α = 3 and H = 10.
  const { go, noGo } = gaugesOf("hole h = Ø200 H7");
  expect([limits(go), go.worn, limits(noGo)]).toEqual([[200.002, 200.012], 199.997, [200.038, 200.048]]);
});

it("takes the 10 % rule outside the table, and says so", () => {
  const { source, go, noGo } = gaugesOf("shaft s = Ø20 0/-0.2");
  expect([source, limits(go), go.worn, limits(noGo)]).toEqual(["10 % rule", [19.978, 19.998], 20, [19.8, 19.82]]);
});

it("says what thread gauges check", () => {
  expect(gaugesOf("thread t = M10-6H")).toMatchObject({
    go: { checks: 9.026, min: null },
    noGo: { checks: 9.206 },
    crest: { go: 8.376, noGo: 8.676 },
  });
  expect(finding("length a = 5 ±0.1 { gauge }").code).toBe("misplaced");
});

it("stacks as few gauge blocks as a search of the whole set does", () => {
  const set = gaugeBlockSet();
  expect([set.length, new Set(set).size]).toEqual([88, 88]);
  const fewest = new Array(240_001).fill(Infinity).with(0, 0);
  for (const block of set.map((size) => size / 500))
    for (let total = fewest.length - 1; total >= block; total--)
      fewest[total] = Math.min(fewest[total], fewest[total - block] + 1);
  for (let total = 1; total < fewest.length; total += total < 9000 ? 7 : 211) {
    const stack = gaugeBlocks(500 * total);
    expect(stack?.length ?? Infinity, total / 2000).toBe(fewest[total]);
    if (stack)
      expect([stack.reduce((a, b) => a + b), new Set(stack).size, stack.every((block) => set.includes(block))]).toEqual(
        [500 * total, stack.length, true],
      );
  }
  expect(tolc(["blocks", "48.357"]).stdout).toBe("48.357 = 1.007 + 1.35 + 6 + 40\n");
});
