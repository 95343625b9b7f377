import { describe, expect, it } from "vitest";
import { check } from "../../src/checker/check.ts";
import { pictures } from "../../src/emit/drawings.ts";
import { compile } from "../../src/index.ts";
import { faultsOf, flatten, textsOf } from "../emit/faults.js";
import { byId, clean, finding, limits, read } from "../helpers.js";
import { seeded } from "../random.js";

const planOf = (spec) => clean(spec).processes[0];
const sizes = ({ dimensions }, ...ids) => ids.map((id) => limits(byId(dimensions, id)));

const journal = (blank, ...cuts) => `part p {
  faces l, r; length total = 65 h12 from l to r
  shaft j = Ø40 k7 from l to r { Ra 0.8 }
  process route {
    ${blank}
    ${cuts.map((cut, index) => `operation ${index + 1} { ${cut} }`).join("\n")}
  }
}`;

describe("the journal of Knyazyev's shaft-gear", () => {
  const plan = planOf(
    journal(
      "blank forging { shaft J0 = ? +1.0/-0.5 for j }",
      "cut J1 = j IT12 by rough-turning",
      'cut J2 = j IT10 by semi-finish-turning; allow method-strained "as in the book"',
      "cut J3 = j IT8 stock 0.5",
      "harden",
      "cut J4 = j by grinding",
    ).replace("IT10", "IT9"),
  );

  it("has the sizes and stock of table 4.6, from the tables of appendix 10", () => {
    expect(sizes(plan, "J0", "J1", "J2", "J3", "J4")).toEqual([
      [44, 45.5],
      [42.05, 42.3],
      [40.838, 40.9],
      [40.261, 40.3],
      [40.002, 40.027],
    ]);
    expect(plan.dimensions.slice(1).map(({ stock }) => [stock.require.min, ...limits(stock)])).toEqual([
      [1.7, 1.7, 3.45],
      [1.1, 1.15, 1.462],
      [0.5, 0.538, 0.639],
      [0.2, 0.234, 0.298],
    ]);
  });

  it("takes the four steps of table 4.3", () => {
    const [{ byAccuracy, byRoughness, steps }] = plan.routes;
    expect([byAccuracy, byRoughness]).toEqual([expect.closeTo(3.87, 1), expect.closeTo(4.26, 1)]);
    expect([steps.length, steps[0].method, steps[3]]).toEqual([
      4,
      "rough-turning",
      { method: expect.stringContaining("grinding"), grade: 7, rz: 3.2 },
    ]);
  });
});

it("rounds bar up to a rolled size, and gives a casting its class", () => {
  // 40.027 + 1.3 + 0.7 is 42.027, and 26 to 48 mm bar is +0.4/-0.7.
  expect(sizes(planOf(journal("blank bar { shaft D = ? for j }", "cut J = j stock 1.3")), "D")).toEqual([[42.3, 43.4]]);
  // 40.027 + 2.6 + 1.0, and class 9 is 2 mm wide from 40 to 63 mm.
  expect(sizes(planOf(journal("blank casting class 9 { shaft D = ? for j }", "cut J = j stock 2.6")), "D")).toEqual([
    [42.7, 44.7],
  ]);
});

it("works out least stock from its causes", () => {
  // 2 (0.16 + 0.2 + sqrt(0.3² + 0.4²))
  const { dimensions } = planOf(
    journal("blank bar { shaft D = ? for j }", "cut J = j stock Rz 160 defect 0.2 form 300 µm setup 0.4"),
  );
  expect(dimensions[1].stock).toMatchObject({ require: { min: 1.72 }, source: "formula", equation: "D - J" });
});

const stepped = (cuts, lengths = "length A1 = 60 h12 from a to c; length A2 = 20 h11 from b to c") => `faces a, b, c
face b facing -x
${lengths}
process route {
  blank forging { length B = ? +1/-0.5 from a to c }
  operation 1 {
    ${cuts.join("\n")}
  }
}`;
const faced = ["cut S1 = a from c IT12 stock 1", "cut S2 = c from a IT10 stock 1"];

it("checks a plan whose sizes are given, and writes `symmetric` as ±", () => {
  const plan = planOf(
    stepped([
      "cut S1 = a from c size 61.5 -0.3 stock 1",
      "cut S2 = c from a size 60 -0.12",
      "cut S3 = b from c IT9 symmetric",
    ]),
  );
  expect([limits(plan.dimensions[2].stock), byId(plan.dimensions, "S3")]).toMatchObject([
    [1.2, 1.62],
    { nominal: 19.9, upper: 0.026, lower: -0.026 },
  ]);
});

it("holds back a cut with no grade, where taking all would starve another", () => {
  const { requirements } = planOf(stepped([faced[0], "cut S2 = c from a stock 1", "cut S3 = b from a"]));
  expect(byId(requirements, "A2")).toMatchObject({ equation: "S2 - S3", ok: true });
});

it("solves cuts together where every chain has two unknowns", () => {
  const spec = `faces a, b, c, d
face b facing -x; face c facing +x
length A1 = 30 ±0.2 from a to c; length A2 = 40 ±0.2 from b to d; length A3 = 50 ±0.3 from a to d
process route {
  blank forging { length B = ? ±1 from b to c }
  operation 1 { cut S0 = c from b IT11 stock 1; cut S1 = b from c IT10 stock 1; cut S2 = a from b IT10; cut S3 = d from c IT10 }
}`;
  const plan = planOf(spec);
  expect(plan.requirements.map(({ equation, ok }) => [equation.split(" + ").length, ok])).toEqual([
    [2, true],
    [2, true],
    [3, true],
  ]);
  expect(byId(plan.dimensions, "S1").nominal).toBeCloseTo(20, -0.5);
});

it.each([
  // IT10 at 60 and at 40 mm is 0.12 and 0.1, and 20 h11 has 0.13.
  [
    [...faced, "cut S3 = b from a IT10"],
    "plan-cannot-hold",
    /A2 = S2 - S3 .* 0\.09 more[^]*datum of S3 from `a` to `c`/,
    9,
  ],
  [[...faced, "cut S3 = b from c size 20.1 -0.1"], "plan-cannot-hold", /make S3 0\.1 smaller/, 9],
  [faced, "never-finished", /`b` is never finished/, 4],
  [["cut S1 = a from b IT12"], "datum-not-made", /measure from c/, 7],
  [["cut S1 = a from c size 60.2 -0.3 stock 1", faced[1], "cut S3 = b from c"], "plan-stock", /can vanish.*-0\.1/, 8],
  [[faced[0], "cut S2 = c from a IT10 stock 1 .. 1.2", "cut S3 = b from c"], "plan-stock", /more than 1\.2/, 8],
  [[...faced, "cut S3 = b from c IT7 by rough-turning"], "method-cannot-hold", /IT11 at best/, 9],
  [[...faced, "cut S2 = b from c"], "duplicate-name", /S2/, 9],
  [[...faced, "cut S3 = bb from c"], "unknown-name", /bb/, 9],
])("refuses %j", (cuts, code, text, line) => {
  expect(finding(stepped(cuts))).toMatchObject({
    code,
    severity: "error",
    text: expect.stringMatching(text),
    start: { line },
  });
});

/** Faces 30 mm apart, lengths that join them at random, and several passes over them from random datums. */
function randomPlan(random) {
  const below = (count) => Math.floor(random() * count);
  const count = 2 + below(6);
  const faces = Array.from({ length: count }, (_, index) => ({
    index,
    air: index === 0 ? -1 : index === count - 1 || below(2) ? 1 : -1,
  }));
  const joins = () => faces.slice(1).map(({ index }) => [below(index), index]);
  const lengths = joins().map(
    ([a, b], n) => `length A${n} = ${30 * (b - a)}.${below(10)} ±0.${3 + below(6)} from f${a} to f${b}`,
  );
  const blank = joins().map(([a, b], n) => `length B${n} = ? +1.1/-0.6 from f${a} to f${b}`);
  const operations = [13, 11, 8].slice(below(2)).map((grade, pass) => {
    const cuts = faces
      .map((face) => [random(), face])
      .sort(([a], [b]) => a - b)
      .map(([, { index }]) => {
        const tolerance = grade === 8 && below(4) === 0 ? "" : `IT${grade}`;
        return `cut S${pass}_${index} = f${index} from f${(index + 1 + below(count - 1)) % count} ${tolerance} stock 0.${2 + below(6)} ${below(6) ? "" : "symmetric"}`;
      });
    return `operation ${pass + 1} { ${cuts.join("; ")} }`;
  });
  const declared = faces.map(({ index, air }) => `face f${index} facing ${air > 0 ? "+" : "-"}x`);
  const lines = [
    `faces ${faces.map(({ index }) => `f${index}`).join(", ")}`,
    ...declared,
    ...lengths,
    `process route {\nblank forging { ${blank.join("; ")} }`,
    ...operations,
    "}",
  ];
  return { faces, spec: lines.join("\n") };
}

it("makes only good parts, wherever within its limits each cut falls", () => {
  const runs = Number(process.env.RUNS ?? 300);
  let solved = 0;
  for (let seed = 1; seed <= runs; seed++) {
    const random = seeded(seed).next;
    const { faces, spec } = randomPlan(random);
    const { processes, features, diagnostics } = compile(spec);
    if (!processes[0].ok) {
      // A plan may only fail where its grades add up to more than the drawing allows.
      expect(diagnostics.map(({ message }) => message).join(), spec).toContain("cannot be held");
      continue;
    }
    solved++;
    const faults = [];
    for (let part = 0; part < 60; part++) {
      // The machine knows nothing of chains: it only moves a face to a distance from its datum.
      const at = [0];
      const draw = ({ min, max }) => [min, max, min + random() * (max - min)][Math.floor(random() * 2.4)];
      for (const dimension of processes[0].dimensions) {
        const [face, datum] = [dimension.surface, dimension.datum].map((name) => Number(name.slice(1)));
        const place = at[datum] + Math.sign(face - datum) * draw(dimension);
        if (
          dimension.operation &&
          (at[face] - place) * faces[face].air <
            Number(new RegExp(`${dimension.id} .*?stock (\\S+)`).exec(spec)[1]) - 1e-9
        )
          faults.push(dimension.id);
        at[face] = place;
      }
      for (const [, id, a, b] of spec.matchAll(/length (A\d+) .*? from f(\d+) to f(\d+)/g)) {
        const { min, max } = byId(features, id);
        if (!(at[b] - at[a] >= min - 1e-9 && at[b] - at[a] <= max + 1e-9)) faults.push(id);
      }
    }
    expect(faults, spec).toEqual([]);
  }
  expect(solved).toBeGreaterThan(0.6 * runs);
});

it("draws the diagram, and each operation with its own sizes and surfaces", () => {
  const drawn = [...pictures(check(read("samples/bushing.tol"), { file: "a.tol" }))].filter(({ id }) =>
    id.startsWith("route"),
  );
  expect(drawn.map(({ path }) => path)).toEqual([
    "diagrams/route",
    ...["blank", "05", "10", "15", "20", "30", "35"].map((name) => `operations/route.${name}`),
  ]);
  for (const { scene, id } of drawn) expect(faultsOf(scene), id).toEqual([]);
  const { shapes } = byId(drawn, "route.30").scene;
  expect(textsOf(shapes).map(({ text }) => text)).toEqual(expect.arrayContaining(["H3", "+0,025"]));
  const heavy = flatten(shapes).filter(({ pen }) => pen === "heavy");
  expect([heavy.length > 0, heavy.every(({ points: [a, b] }) => a[1] === b[1])]).toEqual([true, true]);
});
