import { describe, expect, it } from "vitest";
import { compile, emitSvg } from "../../src/index.ts";
import { byId, clean, codes, feature, finding, limits, tolc } from "../helpers.js";

const sizes = (report, ...ids) => ids.map((id) => limits(byId(report.features, id)));

describe("keyways", () => {
  // GOST 23360: a Ø50 shaft takes 14x9, with t1 = 5.5 +0.2 and t2 = 3.8 +0.2. IT9 is 43 µm and IT10 70 µm.
  it.each([
    ["free", [14, 14.043], [14.05, 14.12]],
    ["normal", [13.957, 14], [13.9785, 14.0215]],
    ["tight", [13.939, 13.982], [13.939, 13.982]],
  ])("of a %s joint", (joint, inShaft, inHub) => {
    const report = clean(
      `keyway a = ?x45 on s ${joint}\nkeyway b = 14 × 9 ${joint} on h\nshaft s = Ø50 k6\nhole h = Ø50 H7`,
    );
    expect(sizes(report, "a.width", "b.width")).toEqual([inShaft, inHub]);
    expect(sizes(report, "a.depth", "a.across", "a.length", "b.depth", "b.across")).toEqual([
      [5.5, 5.7],
      [44.3, 44.5],
      [45, 46],
      [3.8, 4],
      [53.8, 54],
    ]);
  });

  it("are links, and take a bonus from their width", () => {
    const report = clean(
      "shaft s = Ø30 k6 { datum A; cylindricity 0.004 }\nkeyway k = 8x7x32 on s { position 0.02 (M) | A }\nchain c = s - k.depth",
    );
    expect(limits(report.chains[0].worstCase)).toEqual([25.802, 26.015]);
    expect(byId(report.features, "k").frames[0]).toMatchObject({ bonus: 0.036, virtual: 7.944 });
  });

  it("have no depth where no table has the section", () => {
    const report = compile("shaft s = Ø30 k6\nkeyway k = 9x7x32 on s");
    expect(report.diagnostics.map(({ code }) => code)).toEqual(["unresolved-limits"]);
    expect(byId(report.features, "k.depth")).toBeUndefined();
  });
});

describe("bearings", () => {
  it("have the mean diameters of ISO 492", () => {
    expect(sizes(clean("bearing b = 90x190x43 P5"), "b.bore", "b.outside")).toEqual([
      [89.99, 90],
      [189.985, 190],
    ]);
  });

  it.each([
    [17, "6203-2RS"],
    [8, "608ZZ"],
    [25, "NU205"],
    [22, "62/22"],
    [90, "5-2431318"],
    [8, "1000098"],
    [25, "NK25/20"],
    [25, "front, 2 pieces"],
  ])("with a bore of %d may be %s", (bore, name) => expect(codes(`bearing b = ${bore}x200x10 "${name}"`)).toEqual([]));

  it.each([
    ["b.bore / s", "k6", "circulating", []],
    ["b.bore / s", "js6", "circulating", ["error"]],
    ["b.bore / s", "js6", "oscillating", []],
    ["b.bore / s", "g6", "oscillating", ["error"]],
    ["b.bore / s", "h6", "local", []],
    ["b.bore / s", "n6", "local", ["warning"]],
    ["h / b.outside", "P7", "circulating", []],
    ["h / b.outside", "N7", "circulating", ["warning"]],
    ["h / b.outside", "H7", "circulating", ["error"]],
  ])("%s in %s under %s load gives %j", (sides, name, load, severities) => {
    const seat = sides.startsWith("h") ? `hole h = Ø52 ${name}` : `shaft s = Ø25 ${name}`;
    const { diagnostics } = compile(`bearing b = 25x52x15\n${seat}\nfit f = ${sides} { load ${load} }`);
    expect(diagnostics.map(({ severity }) => severity)).toEqual(severities);
  });
});

it("reads a straight spline as a joint or as one side, with any centring", () => {
  const { fits, chains } = clean("spline s = D-8x36x40H7/f7x7F8/f7\nchain play = s.width.clearance");
  expect(fits.map(({ id, clearance }) => [id, ...limits(clearance)])).toEqual([
    ["s.major", 0.025, 0.075],
    ["s.width", 0.026, 0.063],
  ]);
  expect(limits(chains[0].worstCase)).toEqual([0.026, 0.063]);
  const report = clean("units inch\nspline s = b-8 x 36 x 40a11 x 7f8");
  expect(sizes(report, "s.minor", "s.major", "s.width")).toEqual([
    [null, null],
    [39.53, 39.69],
    [6.965, 6.987],
  ]);
});

it.each([
  ["8-7-6-Bc", 96, 0.14, 0.07],
  ["7-H", 96, 0, 0.0175],
  ["7-Ca/V-128", 450, 0.128, 0.125],
  // 155 - 0.68 (125 - 77.5)
  ["7-Ca/V", 450, 0.122, 0.125],
])("a gear of %s at a centre distance of %d", (accuracy, centre, backlash, deviation) => {
  const { gear } = clean(`gear g = m2 z48 x0.25 ${accuracy} { centre ${centre} }`).features[0];
  expect(gear).toMatchObject({
    pitchDiameter: 96,
    tipDiameter: 101,
    rootDiameter: 92,
    baseDiameter: 90.21,
    backlash: { min: backlash },
    centre: { upper: deviation },
  });
});

it("gives a cone's angle and its tolerance in all forms", () => {
  const { cone, min } = byId(
    clean("faces a, b\nlength l = 40 ±0.1 from a to b\ncone c = Ø40 H9 1:10 +AT8 from b to a").features,
    "c",
  );
  // 1:10 is 5°43'29.3" in the tables of cones, and AT8 from 25 to 40 mm is 630 µrad, 2'10" or up to 25 µm.
  expect(cone.angle * 3600).toBeCloseTo(5 * 3600 + 43 * 60 + 29.3, 1);
  expect((cone.angleTolerance.max - cone.angle) * 3600).toBeCloseTo(130, 0);
  expect([min, cone.internal, cone.smallDiameter, cone.angleTolerance.linear]).toEqual([40, true, 36, 0.0252]);
  expect(feature("angle a = 30° AT10 leg 20").upper * 3600).toBeCloseTo((6 * 60 + 52) / 2, 0);
  expect(finding("cone c = Ø40 h9 1:10 AT8 leg 90").code).toBe("unresolved-limits");
});

it.each([
  ["keyway k = 8x7x32", /on seat/],
  ["shaft s = Ø4 h6\nkeyway k = ? on s", /from 6 up to 500/],
  ["shaft s = Ø30 k6\nkeyway k = ? on s\nchain c = k.dept", /it has width, depth/],
  ["bearing b = 52x25x15", /write 25x52x15/],
  ["bearing b = 300x420x56 P4", /up to 250 mm/],
  ['bearing b = 15x40x12 "6203"', /17 mm, not 15[^]*02/],
  ["bearing b = 25x52x15\nshaft s = Ø30 k6\nfit f = b.bore / s", /its seat Ø30/],
  ["bearing b = 25x52x15\nchain c = b.width", /not resolved/],
  ["spline s = d-8x36x40H12x7D9", /minor diameter guides/],
  ["spline s = d-8x36H7x40a11x7D9", /mixes/],
  ["spline s = d-8x36H7/f7x40H7/n6x7D9/h9", /does not centre/],
  ["spline s = 50x2x9H/9e", /a, c, d, f/],
  ["gear g = m2 z48 9-6-6-C", /7 to 10/],
  ["gear g = m2 z48 7-7-9-C", /contact 9/],
  ["gear g = m2 z48 2-C", /3 to 12/],
  ["gear g = m2 z48 7-Cq", /x, y, z/],
  ["shaft s = Ø96 h11\ngear g = m2 z48 on s", /Ø100/],
  ["cone c = Ø10 h9 1:2 leg 30", /point after 20/],
  ["cone c = Ø10 h9 1:20 AT18", /AT17/],
  ["cone a = Ø10 H9 1:20\ncone b = Ø10 h9 1:10\nfit f = a / b", /differ in taper/],
])("refuses %j", (spec, text) =>
  expect(finding(spec)).toMatchObject({ severity: "error", text: expect.stringMatching(text) }),
);

it("draws every element, on a view or in the list", () => {
  const spec =
    'bearing b = 25x52x15 "6205"\nspline s = d-8x36H7/f7x40H12/a11x7D9/h9\ngear g = m2 z48 7-C\ncone c = Ø40 h9 1:10\nkeyway k = 8x7x32 external';
  const [sheet] = emitSvg(clean(spec));
  expect([...sheet.svg.matchAll(/data-id="([^"]+)"/g)].map(([, id]) => id).sort()).toEqual(["b", "c", "g", "k", "s"]);
});

it("`tolc limits` answers each designation", () => {
  const callouts = {
    "8x7x32 free": "8.04 .. 8.098",
    "25x52x15 P6": "24.992 .. 25",
    "d-8x36f7x40a11x7h9": "35.95 .. 35.975",
    "50x2x9H": "not resolved",
    "m2 z48 7-C { centre 96 }": "0.087",
    "Ø40 h9 1:10": "5°43'29",
    "G1/2 A": "19.651 .. 19.793",
    "Tr40x7-7e": "36.02 .. 36.375",
    "1/4-20 UNC-2B": "tap drill",
  };
  const { stdout, status } = tolc(["limits", ...Object.keys(callouts)]);
  expect([status, Object.values(callouts).filter((answer) => !stdout.includes(answer))]).toEqual([0, []]);
});
