import erfc from "@stdlib/math-base-special-erfc";
import { expect, it } from "vitest";
import { normalTail, twoSidedQuantile } from "../../src/checker/statistics/normal.ts";

it("agrees with stdlib's erfc to eleven figures, far into the tail", () => {
  for (let z = -8; z <= 30; z += 0.0625) expect(normalTail(z) / (erfc(z / Math.SQRT2) / 2)).toBeCloseTo(1, 11);
});

it.each([0.999, 0.5, 0.05, 0.0027, 3.4e-6, 1e-15])("finds the quantile that leaves %d outside", (risk) => {
  expect(erfc(twoSidedQuantile(risk) / Math.SQRT2) / risk).toBeCloseTo(1, 10);
});
