import { describe, expect, it } from "vitest";
import { BINS, sampleHere, tallyOf } from "../../../src/checker/statistics/sampling.ts";
import { compile } from "../../../src/index.ts";
import { chain, finding, limits } from "../../helpers.js";

const first = (source) => compile(source).chains[0];
const sumOf = (count, block, requirement) => {
  const names = Array.from({ length: count }, (_, index) => `l${index}`);
  return first(
    `${names.map((name) => `length ${name} = 0 +1 { ${block} }`).join("\n")}\nchain c = ${names.join(" + ")} { ${requirement} }`,
  );
};
const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
const expectNear = (value, expected, share) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);

/** The Irwin-Hall distribution: the chance that n uniform values add up to less than x. */
function irwinHall(n, x) {
  let sum = 0;
  for (let k = 0; k <= x; k++) sum += ((-1) ** k * (x - k) ** n) / (factorial(k) * factorial(n - k));
  return sum;
}

describe("rejects of independent links", () => {
  it.each([
    [1, 0.000001],
    [1, 0.3],
    [2, 0.0014],
    [2, 1.2],
    [3, 0.018],
    [5, 0.16],
    [12, 1.7],
    [20, 4.2],
    [12, 0.5],
  ])("%d uniform links below %d", (count, x) => {
    expectNear(sumOf(count, "distribution uniform", `require >= ${x.toFixed(6)}`).ppm, 1e6 * irwinHall(count, x), 1e-3);
  });

  it("triangular links, as twice as many uniform ones", () => {
    expectNear(sumOf(3, "distribution triangular", "require <= 2.85").ppm, 1e6 * irwinHall(6, 0.3), 1e-3);
  });

  it.each([1, 1.53])("a Rayleigh link above %d", (x) => {
    expectNear(sumOf(1, "distribution rayleigh", `require <= ${x}`).ppm, 1e6 * 0.0026998 ** (x * x), 3e-3);
  });

  it("a Rayleigh link near zero", () => {
    expectNear(
      sumOf(1, "distribution rayleigh", "require >= 0.0004").ppm,
      1e6 * (1 - 0.0026998 ** (0.0004 ** 2)),
      3e-3,
    );
  });

  it("a normal and a uniform link, against their convolution", () => {
    // The chance is σ / w × (φ(z) - z Q(z)), with φ(4) = 1.338302e-4 and Q(4) = 3.167124e-5.
    const { ppm } = first(
      "length a = 0 ±0.3; length b = 0 ±0.5 { distribution uniform }; chain c = a + b { require <= 0.9 }",
    );
    expectNear(ppm, 1e6 * 0.1 * (1.338302e-4 - 4 * 3.167124e-5), 1e-3);
  });

  it("none beyond the reach of bounded links", () =>
    expect(sumOf(2, "distribution uniform", "require 0 .. 2").ppm).toBe(0));

  it("normal links, from the table of the normal distribution", () => {
    expectNear(sumOf(1, "sigma 0.1; mean 0.4", "require <= 0.9").ppm, 0.2866516, 1e-6);
    expectNear(sumOf(1, "cp 1.5", "require 0 .. 1").ppm, 6.795346, 1e-6);
  });
});

it("gives Cpk and modified RSS", () => {
  const gap = chain(
    "length a = 20 ±0.15; length b = 12 ±0.1; length c = 7.5 ±0.05; chain gap = a - b - c { require 0.2 .. 0.9 }",
  );
  const rss = Math.hypot(0.15, 0.1, 0.05);
  expect(gap.cpk).toBeCloseTo(0.3 / rss, 8);
  expect(gap.mrss.max).toBeCloseTo(0.5 + rss * (1 + (0.5 * (0.3 - rss)) / (rss * (Math.sqrt(3) - 1))), 5);
});

it("puts RSS limits at the risk's quantile", () => {
  expect(sumOf(1, "sigma 0.1", "risk 5%").rss.max).toBeCloseTo(0.5 + 0.1959964, 6);
});

it.each(["normal", "uniform", "triangular", "rayleigh"])(
  "samples correlated %s links with the σ of RSS",
  (distribution) => {
    const { rss, monteCarlo } = sumOf(
      3,
      `distribution ${distribution}`,
      "method monte-carlo; samples 300000; correlate l0, l2 -0.8; correlate l0, l1 0.3",
    );
    const sigma = { normal: 1 / 6, uniform: 12 ** -0.5, triangular: 24 ** -0.5, rayleigh: 0.655136 / 3.43935 }[
      distribution
    ];
    expectNear(rss.sigma, sigma * Math.sqrt(3 - 1.6 + 0.6), 1e-4);
    expectNear(monteCarlo.sigma, rss.sigma, 0.006);
    expectNear(monteCarlo.mean, rss.mean, 0.002);
  },
);

it("refuses correlations that exclude each other", () => {
  const links = "length a = 1 ±1; length b = 1 ±1; length c = 1 ±1\n";
  expect(
    finding(`${links}chain s = a + b + c { correlate a, b 0.9; correlate b, c 0.9; correlate a, c -0.9 }`).code,
  ).toBe("invalid-correlation");
});

it("samples a radial error to within its standard error, by its seed", () => {
  const source = (seed) =>
    `length x = 0 ±0.3; length y = 0 ±0.3; chain r = hypot(x, y) { require <= 0.35; method monte-carlo; seed ${seed} }`;
  const [a, again, b] = [1, 1, 2].map((seed) => chain(source(seed)).monteCarlo);
  expect(again).toEqual(a);
  expect(b.ppm).not.toBe(a.ppm);
  expect(Math.abs(a.ppm - 1e6 * Math.exp(-6.125))).toBeLessThan(3 * a.ppmError);
  expectNear(a.ppmError, Math.sqrt(1e6 * Math.exp(-6.125)), 0.05);
});

it.each([
  ["sin(t)", Math.sin],
  ["cos(t)", Math.cos],
  ["tan(t)", Math.tan],
])("samples %s in every quadrant", (call, f) => {
  for (const angle of [-400, -100, 10, 89, 135, 200, 300, 1000]) {
    const { monteCarlo } = chain(
      `angle a = [0°]; chain t = a + (${angle}°); chain c = ${call} { method monte-carlo; samples 100 }`,
    );
    expectNear(monteCarlo.max, f((angle * Math.PI) / 180), 1e-9);
  }
});

it("tells off-centre from infeasible under Monte Carlo", () => {
  expect(sumOf(2, "distribution uniform", "require 0.5 .. 2.5; method monte-carlo").cause).toBe("off-centre");
  expect(sumOf(2, "distribution uniform", "require 0.2 .. 1.8; method monte-carlo").cause).toBe("infeasible");
});

it("holds a chain over its temperatures", () => {
  // 100 mm × 12 µm/m/K × 100 K is 0.12 mm, and × -40 K is -0.048 mm.
  const source =
    "length a = 100 +0.1 { expansion 23 }; length b = 100 -0.1 { expansion 11 }; chain c = a - b { temperature -20 .. 120 }";
  expect(limits(chain(source).overTemperature)).toEqual([-0.048, 0.32]);
});

it("draws normal values with the right tails, out to 5.5σ", () => {
  const samples = 4e8;
  const job = {
    inputs: [{ distribution: "normal", mean: 0, sigma: 1 }],
    mixing: { inputs: [], rows: [] },
    tape: { steps: [], result: 0 },
    samples,
    seed: 1,
    lower: -3,
    upper: 3,
    start: -8,
    binWidth: 16 / BINS,
  };
  const { counts, mean, sigma } = tallyOf(job, sampleHere(job));
  const total = (from, to) => counts.subarray(from, to).reduce((a, b) => a + b);
  const table = {
    0.25: 0.401293674,
    1: 0.158655254,
    2: 0.022750132,
    3: 1.349898e-3,
    3.5: 2.326291e-4,
    4: 3.167124e-5,
    4.5: 3.397673e-6,
    5: 2.866516e-7,
    5.5: 1.898956e-8,
  };
  for (const [z, chance] of Object.entries(table)) {
    const bin = ((8 - z) * BINS) / 16;
    for (const seen of [total(0, bin), total(BINS - bin)])
      expect(Math.abs(seen - samples * chance)).toBeLessThan(4 * Math.sqrt(samples * chance));
  }
  expect(Math.hypot(mean, sigma - 1)).toBeLessThan(4 / Math.sqrt(samples));
});
