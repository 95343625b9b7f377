import DxfParser from "dxf-parser";
import { describe, expect, it } from "vitest";
import { check } from "../../src/checker/check.ts";
import { pictures } from "../../src/emit/drawings.ts";
import { compile, emitDxf, emitHtml, emitSvg } from "../../src/index.ts";
import { codes } from "../helpers.js";
import { faultsOf, flatten, textsOf } from "./faults.js";

const sheet = (source) => [...pictures(check(source, { file: "p.tol" }))].find(({ kind }) => kind === "sheet");
const says = (source) => textsOf(sheet(source).scene.shapes).map(({ text }) => text.trim());
const pens = (source) => new Set(flatten(sheet(source).scene.shapes).map(({ pen }) => pen));
const group = (source, id) => sheet(source).scene.shapes.find((shape) => shape.id === id);

const pin = (extra = "", length = 100, diameter = 20) => `part p {
  general ISO 2768-m
  faces a, b
  length l = ${length} from a to b
  shaft d = Ø${diameter} h7 from a to b
  ${extra}
}`;

describe("scale and sheet", () => {
  it.each([
    [100, 20, 1, 297],
    [8, 3, 10, 297],
    [300, 40, 1, 420],
    [2000, 200, 0.2, 594],
  ])("a pin of %i by Ø%i is drawn at %f on a sheet %i wide", (length, diameter, scale, width) => {
    expect(sheet(pin("", length, diameter)).scene).toMatchObject({ scale, width });
  });

  it("follows the hints", () => {
    expect(sheet(pin("sheet A2; scale 2:1")).scene).toMatchObject({ scale: 2, width: 594, height: 420 });
    expect(sheet(pin("sheet A4", 400)).scene).toMatchObject({ scale: 0.5, width: 297 });
    expect(says(pin("scale 1:2,5"))).toContain("1:2,5");
  });

  it("says when a hint cannot be followed, and keeps the whole drawing", () => {
    const { scene, remark } = sheet(pin("sheet A4; scale 1:1", 300));
    expect([scene.width, remark]).toEqual([420, "the drawing of `p` does not fit on A4, and is on A3"]);
  });

  it("refuses a scale of nothing and an unknown size", () => {
    expect(codes(pin("scale 0:1"))).toEqual(["invalid-number"]);
    expect(codes(pin("sheet A9"))).toEqual(["unknown-word"]);
  });

  it("puts an annotation on the side that is asked for", () => {
    const level = (side) => {
      const source = pin().replace("from a to b", `from a to b { side ${side} }`);
      return textsOf([group(source, "p.l")])[0].at[1] - textsOf([group(source, "p.d")])[0].at[1];
    };
    expect([Math.sign(level("above")), Math.sign(level("below"))]).toEqual([-1, 1]);
  });
});

describe("views", () => {
  it("cuts a part that has a bore, and only such a part", () => {
    expect(pens(pin()).has("hatch")).toBe(false);
    expect(pens(pin("hole h = Ø10 H7 from a to b")).has("hatch")).toBe(true);
  });

  it("shows each hole of a bolt circle at its radius", () => {
    const shapes = flatten(sheet(pin("scale 1:1; hole h = 5x Ø7 thru around Ø60", 20, 80)).scene.shapes);
    const { centre } = shapes.find(({ radius }) => radius === 40);
    const holes = shapes.filter(({ radius }) => radius === 3.5);
    expect(holes.map((hole) => Math.hypot(hole.centre[0] - centre[0], hole.centre[1] - centre[1]).toFixed(6))).toEqual(
      Array(5).fill("30.000000"),
    );
  });

  it("nests dimensions with the shortest nearest", () => {
    const source = pin("length m = 30 from a to c; length n = 60 from a to e").replace(
      "faces a, b",
      "faces a, c, e, b",
    );
    const levels = ["m", "n", "l"].map((name) => textsOf([group(source, `p.${name}`)])[0].at[1]);
    expect(levels).toEqual(levels.toSorted((a, b) => a - b));
    expect(new Set(levels).size).toBe(3);
  });

  it("puts a datum flag in line with the dimension of its axis", () => {
    const shapes = flatten([group(pin().replace("h7 from a to b", "h7 from a to b { datum A }"), "p.d")]);
    const triangle = shapes.find(({ fill, pen }) => fill && pen === "thin");
    expect(triangle.points[2][0]).toBeCloseTo(shapes.find(({ pen }) => pen === "arrow").points[0][0]);
  });

  it("says that it is not to scale when a face has no place", () => {
    expect(says(pin().replace("faces a, b", "faces a, c, b")).join(" ")).toContain("Not to scale");
  });

  it("lists what has no place, and everything when there is no outline", () => {
    expect(says(pin("angle draft = 3° ±1°"))).toContain("draft");
    expect(says("part p { shaft d = Ø20 h7 }").join(" ")).toContain("No view");
  });

  it("gives the limits of each class used", () => {
    // ISO 286-2: 20 h7 is 0/-21 µm.
    expect(says(pin())).toEqual(expect.arrayContaining(["0 / −0,021", "19,979 … 20,000"]));
  });

  it("moves a title that is too long into the notes, and grows the sheet for a long list", () => {
    const title = Array.from({ length: 150 }, (_, index) => `word${index}`).join(" ");
    const lengths = Array.from({ length: 3000 }, (_, index) => `length l${index} = 20 +0.1/-0.2`);
    const { scene } = sheet(`part p "${title}" {\n${lengths.join("\n")}\n}`);
    expect(scene.shapes.filter(({ kind }) => kind === "group")).toHaveLength(3000);
    expect(textsOf(scene.shapes).some(({ text }) => text.endsWith("word149"))).toBe(true);
    expect(faultsOf(sheet(`part p "${title}" { length l = 20 ±0.1 }`).scene)).toEqual([]);
  });
});

describe("DXF", () => {
  const open = (source) => new DxfParser().parseSync(emitDxf(compile(source))[0].dxf);

  it("has the part at its true size in millimetres, at any scale", () => {
    const { header, entities, tables } = open(pin("scale 2:1; hole h = 4x Ø7 thru around Ø60", 20, 80));
    const circles = entities.filter(({ type, layer }) => type === "CIRCLE" && layer === "OUTLINE");
    expect(header.$INSUNITS).toBe(4);
    expect(circles.map(({ radius }) => radius).sort()).toEqual([3.5, 3.5, 3.5, 3.5, 40]);
    expect(Object.keys(tables.layer.layers)).toEqual(
      expect.arrayContaining(["OUTLINE", "CENTRE", "HATCHING", "DIMENSIONS", "TEXT", "BORDER"]),
    );
  });

  it("keeps text as text", () => {
    const texts = open(pin('note "Вал 50%%d ^J \\P"')).entities.map(({ text }) => text);
    expect(texts).toContain("Вал 50%%%%%%d ^ J \\U+005CP");
  });
});

describe("diagrams and the page", () => {
  const source = `fit f = Ø30 H7/g6
    length a = 10 ±0.1 "<script>alert(1)</script>"
    length b = 4 ±0.1
    chain gap = a - b { require 5.9 .. 6.1 }`;

  it("draws a fit's deviations and clearances", () => {
    // ISO 286-2: 30 H7 is +21/0 and g6 -7/-20.
    const { scene } = [...pictures(check(source, { file: "p.tol" }))].find(
      ({ kind, id }) => kind === "diagram" && id === "f",
    );
    expect(textsOf(scene.shapes).map(({ text }) => text)).toEqual(
      expect.arrayContaining(["+21", "0", "−7", "−20", "clearance 7", "clearance 41"]),
    );
  });

  it("draws a chain that fails", () => {
    expect(emitSvg(compile(source)).map(({ path }) => path)).toContain("diagrams/gap.svg");
  });

  it("puts the verdict first, and keeps the user's text as text", () => {
    const page = emitHtml(compile(`${source}\nlength c = <b>`, { file: "<i>.tol" }));
    expect(page.indexOf("&lt;i&gt;.tol fails")).toBeLessThan(page.indexOf("Findings"));
    expect(page).not.toMatch(/<script|<b>|<i>|https?:/);
  });
});
