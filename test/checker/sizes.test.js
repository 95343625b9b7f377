import { describe, expect, it } from "vitest";
import { codes, feature, finding, limits } from "../helpers.js";

describe("spellings", () => {
  it.each([
    "Ø30 H7",
    "30H7",
    "⌀30 H7",
    "∅30H7",
    "ø30 H7",
    "Φ30 H7",
    "φ30 H7",
    "%%c30H7",
    "%%C30 H7",
    "dia 30 H7",
    "Ø30\u00a0H7",
    "Ø30Н7",
    "Ø30 H7 (+0.021/0)",
    "Ø30 H7 +0,021/0",
    "30 +0.021",
    "30 +21 µm",
    "30 .. 30.021",
    "30.021/30",
    "Ø30-30.021",
    "Ø30 H7 Ⓔ",
    "Ø30 H7 (E)",
  ])("%s", (callout) => expect(limits(feature(`hole h = ${callout}`))).toEqual([30, 30.021]));

  it.each([
    ["25 ±0.1", 24.9, 25.1],
    ["25 +-0.1", 24.9, 25.1],
    ["25 +/-.1", 24.9, 25.1],
    ["25%%p0,1", 24.9, 25.1],
    ["25 +0.1 -0.05", 24.95, 25.1],
    ["25 +0.2 0", 25, 25.2],
    ["25 0/−0.2", 24.8, 25],
    ["25 -0.02/-0.05", 24.95, 24.98],
    ["25-0.1", 24.9, 25],
    ["25 –0.1", 24.9, 25],
    ["24.9 - 25.1", 24.9, 25.1],
    ["25 -30", -5, 25],
    ["80Js14", 79.63, 80.37],
    ["30e7", 29.939, 29.96],
    ["[25]", 25, 25],
    ["(25)", null, null],
    ["25 REF", null, null],
    ["5 min", 5, null],
    ["5 max", null, 5],
    ["0 +0.2", 0, 0.2],
    ["1 in ±0.01 in", 25.146, 25.654],
  ])("%s is %s .. %s", (callout, min, max) => expect(limits(feature(`length l = ${callout}`))).toEqual([min, max]));

  it.each([
    [".250 +.003/-.000", 6.35, 6.4262],
    ["3/8 ±.005", 9.398, 9.652],
    ["1 1/4 ±1/64", 31.353125, 32.146875],
  ])("%s in inches", (callout, min, max) =>
    expect(limits(feature(`length l = ${callout}\nunits inch`))).toEqual([min, max]),
  );

  it.each(["4x Ø6.6 H13", "4X Ø6.6 H13", "4×Ø6.6H13", "4-Ø6.6 H13", "4*6.6 H13"])("counts %s", (callout) => {
    expect(feature(`hole h = ${callout}`)).toMatchObject({ count: 4, max: 6.82 });
  });

  it.each(["30° ±0°30'", "30 deg ±0.5 deg", "30%%d ±30′"])("reads the angle %s", (callout) => {
    expect(limits(feature(`angle a = ${callout}`))).toEqual([29.5, 30.5]);
  });
});

it.each([
  "hole h = 4-6.6",
  "length l = 10-7",
  "length l = 10-25",
  "length l = 3/8",
  "hole h = Ø5 H7 at (10,20)",
  "units inch; length l = 1,250 ±.01",
  "units inch; length l = 1-1/4",
  "hole h = 4x10 +0.1",
])("asks what %s means", (source) => expect(finding(source).code).toBe("ambiguous-number"));

it.each([
  ["shaft s = Ø20 t7", /use u7 \(\+0\.062\/\+0\.041\)/],
  ["shaft s = Ø30 H7", /h7/],
  ["hole h = Ø30 H7 (+0.025/0)", /\+0\.021\/0/],
  ["length depth = 5 ±1; chain c = dept + 1", /did you mean `depth`/],
])("hints at the remedy for %s", (source, hint) => expect(finding(source).text).toMatch(hint));

it("accepts both printings of js7", () => {
  expect(codes("shaft a = Ø30 js7 (±0.0105); shaft b = Ø30 js7 (±0.01)")).toEqual([]);
});

it.each([
  ["ISO 2768-f", "length l = 0.5", 0.45, 0.55],
  ["ISO 2768-m", "length l = 30", 29.8, 30.2],
  ["ISO 2768-m", "length l = 30.1", 29.8, 30.4],
  ["ISO 2768-cL", "length l = 500", 498, 502],
  ["ISO 2768-m", "radius r = R4", 3.5, 4.5],
  ["ISO 2768-m", "angle a = 45° leg 40", 44.5, 45.5],
  ["H14, h14, ±IT14/2", "slot s = 20", 20, 20.52],
  ["H14, h14, ±IT14/2", "tab t = 40", 39.38, 40],
  ["H14, h14, ±IT14/2", "length l = 80", 79.63, 80.37],
  ["±0.1", "hole h = Ø5", 4.9, 5.1],
])("general %s gives %s its limits", (general, size, min, max) => {
  expect(limits(feature(`general ${general}\n${size}`))).toEqual([min, max]);
});

it("writes executive sizes into the metal, and setting sizes about the middle", () => {
  expect(feature("shaft s = Ø30 f7")).toMatchObject({
    executive: { nominal: 29.98, upper: 0, lower: -0.021 },
    setting: { nominal: 29.9695, upper: 0.0105, lower: -0.0105 },
  });
  expect(feature("hole h = Ø30 K7").executive).toEqual({ nominal: 29.985, upper: 0.021, lower: 0 });
});
