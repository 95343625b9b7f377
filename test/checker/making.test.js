import { expect, it } from "vitest";
import { clean, codes, feature, finding } from "../helpers.js";

it.each([
  ["Ra 0.8", { parameter: "Ra", min: null, max: 0.8, samplingLength: 0.8 }],
  ["roughness Ra 3,2", { max: 3.2, samplingLength: 2.5 }],
  ["Rz 63", { parameter: "Rz", samplingLength: 8 }],
  ["Ra 0.4 .. 0.8", { min: 0.4, max: 0.8 }],
  ["L Ra 0.4", { min: 0.4, max: null }],
  ["Ra 63 µin", { max: 1.6002 }],
  ["roughness N6", { parameter: "Ra", max: 0.8 }],
  ["Sm 0.063", { parameter: "RSm", max: 63, samplingLength: 0.25 }],
  ["tp 70", { parameter: "Rmr", min: 70, unit: "%" }],
  ['Ra 0.8, Rz 4 "ground" machined lay ⊥ cutoff 2.5 stock 0.3', { max: 0.8, samplingLength: 2.5 }],
])("reads %s", (text, expected) => expect(feature(`face f { ${text} }`).roughness[0]).toMatchObject(expected));

it("holds Rz to a quarter of the tolerance", () => {
  // Ø30 h9 has 52 µm.
  expect(codes("shaft s = Ø30 h9 { Rz 13 }; shaft t = Ø30 h9 { Ra 3.2 }")).toEqual([]);
  expect(finding("shaft s = Ø30 h9 { Rz 14 }").text).toMatch(/Ra 3\.2 or finer/);
  expect(finding("part p { Ra 6.3; shaft s = Ø30 h9 }").text).toMatch(/the general roughness/);
});

it.each(["face f { L Ra 1.6, U Ra 0.8 }", "face f { Ra 1.6 .. 3.2; Rz 1 }", "face f by milling { Rz 160 unmachined }"])(
  "refuses %s",
  (source) => {
    expect(finding(source).code).toBe("invalid-roughness");
  },
);

it.each([
  ["shaft s = Ø30 k6 by rough-turning", /grinding/],
  ["shaft s = Ø30 ±0.005 by turning", /IT8 at best[^]*IT5[^]*grinding/],
  ["shaft s = Ø30 h12 by turning { Ra 0.2 }", /Ra 0\.8 at best[^]*grinding/],
  ["shaft s = Ø30 h12 by reaming", /outside diameter[^]*by turning/],
  ["hole h = Ø20 H7 by drilling", /reaming/],
  ["hole h = Ø80 H7 by core-drilling", /fine-boring/],
])("names a method that can hold %s", (source, wording) => {
  expect(finding(source)).toMatchObject({ code: "method-cannot-hold", text: expect.stringMatching(wording) });
});

// Operation dimensions, tables A.7.1 to A.7.3.
it.each([
  ["shaft s = Ø30 h12 { Ra 6.3 }", "turning"],
  ["shaft s = Ø30 h10 { Ra 2.5 }", "rough-turning finish-turning"],
  ["shaft s = Ø30 h7 { Ra 0.8 }", "rough-turning finish-turning grinding"],
  ["shaft s = Ø30 k6 { Ra 0.4 }", "turning rough-grinding finish-grinding"],
  ["hole h = Ø20 H9 { Ra 1.6 }", "drilling reaming"],
  ["hole h = Ø20 H7 by grinding", "drilling core-drilling grinding"],
  ["hole h = Ø90 H7 { Ra 0.05 }", "rough-boring finish-boring honing"],
  ["slot s = 20 H10", "rough-milling finish-milling"],
])("routes %s", (source, steps) => expect(feature(source).route.join(" ")).toBe(steps));

it("gives the manufacturability of the worked part of Operation dimensions 4.2", () => {
  const grades = [7, 7, 10, 11, 12, 12, 12, 12, 12, 12, 12, 14];
  const roughness = ["Ra 0.8", "Ra 1.25", "Ra 2.5", "Ra 2.5", "Ra 2.5", ...Array(7).fill("Rz 20")];
  const source = `part p {\n${grades.map((grade, i) => `shaft s${i} = Ø60 h${grade} { ${roughness[i]} }`).join("\n")}\nchamfer c = 1 ±0.2 x 45°\n}`;
  const figures = Object.values(clean(source).parts[0].manufacturability).map((value) => value.toFixed(2));
  expect(figures).toEqual(["11.08", "3.71", "0.91", "0.27"]);
});

it("notes what is not preferred, only on request", () => {
  const source = "shaft s = Ø23 h9; fit f = Ø30 G7/h6; fit g = Ø30 H7/m6";
  expect(codes(source)).toEqual([]);
  expect(codes(source, { notes: true })).toEqual(["non-preferred-size", "non-preferred-fit"]);
  expect(finding("fit f = Ø30 F8/h8", { notes: true }).hints).toEqual(["the nearest is F8/h7"]);
});
