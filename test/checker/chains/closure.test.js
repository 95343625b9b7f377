import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compile } from "../../../src/index.ts";
import { byId, chain, clean, codes, finding, limits } from "../../helpers.js";

const signs = ({ links }) => Object.fromEntries(links.map(({ id, sensitivity }) => [id, sensitivity]));
const pin = (rest) => `part pin {
  faces a, b, c, d
  length total = 50 ±0.1 from a to d
  length head = 10 ±0.05 from a to b
  length tip = 5 +0.2 from d to c
  ${rest}
}`;

describe("in a part", () => {
  it("finds the links and their signs", () => {
    const found = chain(pin("chain x from b to c"));
    expect([signs(found), limits(found.worstCase)]).toEqual([{ total: 1, head: -1, tip: -1 }, [34.65, 35.15]]);
  });

  it("takes a reference length as the lengths that it follows from", () => {
    expect(limits(chain(pin("length body = (35) from b to c; chain x = body + head")).worstCase)).toEqual([44.7, 45.1]);
  });

  it("names the link that an open contour lacks, unless the chain is unjoined", () => {
    expect(finding(pin("chain x = head + tip")).text).toMatch(/do not join[^]*total would join/);
    expect(codes(pin("chain x = head - tip { unjoined }"))).toEqual([]);
  });

  it("gives the right signs", () => {
    expect(finding(pin("chain x = total - head + tip")).text).toMatch(
      /from b to c the lengths give total - (head - tip|tip - head)/,
    );
  });

  it("holds a one-limit length against the others", () => {
    expect(codes(pin("length body = 34.6 min from b to c"))).toEqual([]);
    expect(codes(pin("length body = 34.7 min from b to c"))).toEqual(["length-mismatch"]);
  });

  it("finds the distance between any two faces of any tree of lengths", () => {
    const faces = fc.array(fc.tuple(fc.integer({ min: 1, max: 50 }), fc.nat(), fc.nat()), {
      minLength: 2,
      maxLength: 25,
    });
    const holds = (rows, from, step) => {
      let at = 0;
      const positions = rows.map(([gap]) => (at += gap));
      const order = rows.map((_, i) => i).sort((i, j) => rows[i][1] - rows[j][1]);
      const lengths = order.slice(1).map((i, k) => {
        const j = order[rows[i][2] % (k + 1)];
        return `length l${i} = ${Math.abs(positions[i] - positions[j])} ±0.1 from f${i} to f${j}`;
      });
      const [a, b] = [from % rows.length, (from + 1 + (step % (rows.length - 1))) % rows.length];
      const source = `faces ${rows.map((_, i) => `f${i}`).join(", ")}\n${lengths.sort().join("\n")}\nchain c from f${a} to f${b}`;
      expect(chain(source).nominal).toBe(positions[b] - positions[a]);
    };
    fc.assert(fc.property(faces, fc.nat(), fc.nat(), holds), { seed: 1, numRuns: 200 });
  });
});

describe("in an assembly", () => {
  const unit = (rest) => `
    part housing { faces seat, flange; length depth = 40 +0.1 from seat to flange }
    part ring { faces left, right; length width = 15 -0.12 from left to right; chain twice = 2 * width }
    part cover { faces outside, flange, lip; length plate = 6 ±0.2 from outside to flange; length spigot = 9.8 ±0.04 from flange to lip }
    assembly unit {
      use case = housing; use b1, b2 = ring; use cover = cover flipped
      mate case.seat to b1.left; mate b1.right to b2.left; mate case.flange to cover.flange
      ${rest}
    }`;

  it("draws each instance by itself, and turns a flipped part", () => {
    const play = chain(unit("chain play from b2.right to cover.lip"));
    expect(signs(play)).toEqual({ "case.depth": 1, "b1.width": -1, "b2.width": -1, "cover.spigot": -1 });
    expect(limits(play.worstCase)).toEqual([0.16, 0.58]);
    expect(play.rss.sigma).toBeCloseTo(Math.hypot(0.1, 0.12, 0.12, 0.08) / 6, 9);
  });

  it("reads a part's chain for each instance", () => {
    expect(signs(chain(unit("chain c = b1.twice - b2.twice - b1.width")))).toEqual({ "b1.width": 1, "b2.width": -2 });
  });

  it("checks written links against the mates", () => {
    expect(codes(unit("chain c = case.depth - b1.width - b2.width - cover.spigot"))).toEqual([]);
    expect(finding(unit("chain c = case.depth - b1.width - b2.width + cover.spigot")).code).toBe("chain-open");
    expect(finding(unit("chain c = case.depth - b2.width - cover.spigot")).text).toMatch(/b1\.width would join/);
  });

  it("shows both of two routes", () => {
    const { code, text } = finding(unit("mate b2.right to cover.lip\nchain c from case.seat to b2.right"));
    expect(code).toBe("two-routes");
    expect(text).toMatch(/b1\.width \+ b2\.width[^]*case\.depth - cover\.spigot/);
  });

  it("reaches through assemblies in assemblies", () => {
    const outer =
      "assembly pair { use p = unit flipped; use q = unit; mate p.case.seat to q.case.seat; chain c from p.b1.right to q.b2.right }";
    const found = byId(clean(`${unit("")}\n${outer}`).chains, "pair.c");
    expect([signs(found), found.nominal]).toEqual([{ "p.b1.width": 1, "q.b1.width": 1, "q.b2.width": 1 }, 45]);
  });

  it("refuses an assembly that holds itself", () => {
    expect(compile("assembly a { use x = b }\nassembly b { use y = a }").diagnostics).toMatchObject([
      { code: "invalid-assembly" },
    ]);
  });
});

it("takes a fit's clearance as its hole less its shaft", () => {
  expect(
    limits(chain("hole h = Ø30 H7; shaft s = Ø30 g6; fit f = h / s; chain c = f.clearance + s").worstCase),
  ).toEqual([30, 30.021]);
  expect(limits(chain("fit f = Ø30 H7/g6; chain c = f.clearance / 2").worstCase)).toEqual([0.0035, 0.0205]);
});

it("takes a frame as half its zone, with the bonus", () => {
  const source =
    "face a { datum A; flatness 0.01 }; hole h = Ø12 +0.18 { position Ø0.05 (M) | A }; chain c = 5 + h.position";
  expect(limits(chain(source).worstCase)).toEqual([4.885, 5.115]);
});
