import fc from "fast-check";
import { expect, it } from "vitest";
import { compile } from "../../../src/index.ts";
import { byId, chain, finding } from "../../helpers.js";

const degrees = Math.PI / 180;
const links =
  "length a = 10 ±1; length b = 4 ±0.5; length z = 0 ±0.2; length w = 0 +0.3/-0.1; angle t = 0° ±6°; angle u = 88° ±5°\n";

it.each([
  ["a * cos(t)", 9 * Math.cos(6 * degrees), 11],
  ["a * sin(u)", 9 * Math.sin(83 * degrees), 11],
  ["a * (20 - a) / 1 mm", 99, 100],
  ["a * a / a", 9, 11],
  ["hypot(z, w)", 0, Math.hypot(0.2, 0.3)],
  ["hypot(a - 10.3, b - z - w - 4.1)", 0, Math.hypot(1.3, 1.1)],
  ["sqrt(z * z + w * w)", 0, Math.hypot(0.2, 0.3)],
  ["abs(z - w)", 0, 0.5],
  ["min(a, 20 - a)", 9, 10],
  ["max(a, 2.5 * b, 10.5)", 10.5, 11.25],
  [
    "a * sin(u) + b * cos(u)",
    9 * Math.sin(93 * degrees) + 4.5 * Math.cos(93 * degrees),
    11 * Math.sin(83 * degrees) + 4.5 * Math.cos(83 * degrees),
  ],
  ["10 * sin(u) + 1 * cos(u)", 10 * Math.sin(93 * degrees) + Math.cos(93 * degrees), Math.hypot(10, 1)],
  ["atan2(b, a)", Math.atan2(3.5, 11) / degrees, Math.atan2(4.5, 9) / degrees],
  ["acos(b / a)", 60, Math.acos(3.5 / 11) / degrees],
  ["a * tan(t)", -11 * Math.tan(6 * degrees), 11 * Math.tan(6 * degrees)],
  ["sqrt(a * a - 2 * a * b + b * b - 20)", 0.5, Math.sqrt(36.25)],
  ["u - t + 2°", 79, 101],
])("the worst case of %s", (formula, min, max) => {
  const { worstCase } = chain(`${links}chain c = ${formula}`);
  expect(worstCase.min).toBeCloseTo(min, 5);
  expect(worstCase.max).toBeCloseTo(max, 5);
});

it("gives sensitivities per millimetre and per degree", () => {
  const found = chain("length arm = 50 ±0.1; angle tilt = 30° ±1°; chain c = arm * sin(tilt)").links;
  expect(byId(found, "arm").sensitivity).toBeCloseTo(0.5, 9);
  expect(byId(found, "tilt").sensitivity).toBeCloseTo(50 * Math.cos(30 * degrees) * degrees, 9);
});

it("gives the same result in inches", () => {
  const { nominal } = chain("units inch; length a = 3 ±.01; chain c = sqrt(a * a + 16) + 1");
  expect(nominal).toBeCloseTo(6 * 25.4, 6);
});

it.each([
  ["a / z", "undefined-result", 15],
  ["sqrt(z * b)", "undefined-result", 11],
  ["b * tan(u)", "undefined-result", 15],
  ["asin(a / b)", "undefined-result", 11],
  ["atan2(z, -a)", "undefined-result", 11],
  ["a + t", "mixed-dimensions", 15],
  ["a * cos(b)", "mixed-dimensions", 19],
  ["a + c", "chain-cycle", 15],
  ["a * cso(t)", "unknown-word", 15],
])("locates the fault of %s", (formula, code, near) => {
  const found = finding(`${links}chain c = ${formula}`);
  expect([found.code, found.start.line]).toEqual([code, 2]);
  expect(found.start.column <= near && near < found.end.column).toBe(true);
});

it("keeps every sample of bounded links within the worst case", () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("p", "q", "r"),
      fc.tuple(tie("formula"), fc.constantFrom("+", "-"), tie("formula")).map((parts) => `(${parts.join(" ")})`),
      fc
        .tuple(fc.constantFrom("hypot", "min", "max"), tie("formula"), tie("formula"))
        .map(([f, x, y]) => `${f}(${x}, ${y})`),
      fc
        .tuple(tie("formula"), fc.constantFrom("sin(t)", "cos(t)", "cos(3 * t)", "q / r", "sin(atan2(p, r))"))
        .map((parts) => parts.join(" * ")),
    ),
  }));
  const holds = (text, angle, distribution, correlation) => {
    const sizes = ["length p = 2 ±1.5", "length q = 0 +1/-2", "length r = 5 -1", `angle t = ${angle}° ±20°`];
    const source = `${sizes.map((size) => `${size} { distribution ${distribution} }`).join("\n")}
      chain c = ${text} + 0.01 * (p + q) { method monte-carlo; samples 5000; correlate p, q ${correlation} }`;
    const [{ worstCase, monteCarlo }] = compile(source).chains;
    expect(monteCarlo.min).toBeGreaterThanOrEqual(worstCase.min - 1e-6);
    expect(monteCarlo.max).toBeLessThanOrEqual(worstCase.max + 1e-6);
  };
  fc.assert(
    fc.property(formula, fc.nat(360), fc.constantFrom("uniform", "triangular"), fc.constantFrom(0, 0.7, -1), holds),
    { seed: 4, numRuns: 200 },
  );
});
