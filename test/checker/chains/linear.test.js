import { expect, it } from "vitest";
import { byId, chain, finding, limits } from "../../helpers.js";

const links = "length pocket = 20 ±0.15; length block = 12 ±0.1; length spacer = 7.5 ±0.05\n";

it("adds tolerances by worst case and their squares by RSS", () => {
  const gap = chain(`${links}chain gap = pocket - block - spacer { require 0.2 .. 0.8 }`);
  expect(gap).toMatchObject({ ok: true, nominal: 0.5, worstCase: { min: 0.2, max: 0.8 } });
  expect(gap.rss.sigma).toBeCloseTo(Math.hypot(0.15, 0.1, 0.05) / 3, 9);
  expect(byId(gap.links, "pocket").share).toBeCloseTo(9 / 14, 9);
  expect(byId(gap.links, "block").sensitivity).toBe(-1);
});

it("centres RSS on the middle of each tolerance", () => {
  expect(chain("length a = 100 +0.3/-0.1; length b = 40 -0.4; chain c = a - b").rss.mean).toBeCloseTo(60.3, 9);
});

it("takes a name as one variable, through other chains too", () => {
  expect(limits(chain(`${links}chain a = pocket - block; chain b = a + block`).worstCase)).toEqual([19.85, 20.15]);
  expect(chain(`${links}chain c = block + block`).rss.max).toBeCloseTo(24.2, 9);
});

it("reads an added constant in the scope's unit, and a factor as it is", () => {
  expect(limits(chain("units inch; length a = 1 ±.01; chain c = 2 * a + 1").worstCase)).toEqual([75.692, 76.708]);
});

it("says how much too wide a chain is, and which link to tighten", () => {
  const { code, text } = finding(`${links}chain gap = pocket - block - spacer { require 0.3 .. 0.7 }`);
  expect(code).toBe("chain-infeasible");
  expect(text).toMatch(/0\.2 too wide[^]*pocket from 0\.3 to 0\.1/);
});

it("says how far to move a chain that is off centre", () => {
  const { code, text } = finding(`${links}chain gap = pocket - block - spacer { require 0.3 .. 0.9 }`);
  expect(code).toBe("chain-off-centre");
  expect(text).toMatch(/move up by 0\.1[^]*increase pocket by 0\.1, to 20\.1/);
});
