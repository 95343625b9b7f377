import { Resvg } from "@resvg/resvg-js";
import { expect, it } from "vitest";
import { check } from "../../src/checker/check.ts";
import { annotationScene } from "../../src/emit/annotations/feature.ts";
import { FileNames } from "../../src/emit/file-names.ts";
import { compile, emitSvg } from "../../src/index.ts";
import { compileFile, samples } from "../helpers.js";

/** The pieces of text that a feature's annotation draws. */
function lettering(source) {
  const textsOf = (shapes) => shapes.flatMap((shape) => (shape.shapes ? textsOf(shape.shapes) : (shape.text ?? [])));
  return textsOf(annotationScene(check(source, { file: "" }).parts.at(-1).features.at(-1)).shapes).join(" ");
}

it.each([
  ["length l = 1440 ±0.02", /1440.*±0,02/],
  ["length l = 25 +0.10/0", /25.*\+0,10 0$/],
  ["length l = 25 -0.02/-0.05", /[−-]0,02 [−-]0,05/],
  ["standard ASME; units inch; length l = .250 +.003/-.001", /^\.250.*\+\.003 [−-]\.001/],
])("keeps the digits and signs of %s", (source, text) => expect(lettering(source)).toMatch(text));

it.each(samples)("draws %s with no font, and the same bytes each time", (file) => {
  const drawings = emitSvg(compileFile(file));
  expect(drawings).toEqual(emitSvg(compileFile(file)));
  for (const { svg } of drawings) {
    expect(svg).not.toMatch(/<text|font-family|NaN/);
    const { pixels } = new Resvg(svg, { font: { loadSystemFonts: false }, background: "white" }).render();
    expect(pixels.some((value) => value < 128)).toBe(true);
  }
});

it.each(samples)("gives each feature of %s one element on its sheet", (file) => {
  const report = compileFile(file);
  const sheets = emitSvg(report)
    .filter(({ kind }) => kind === "sheet")
    .map(({ svg }) => svg)
    .join();
  // The sizes of a machine element, such as `key.width`, are drawn within the element's own annotation.
  const ids = new Set(report.features.map(({ id }) => id));
  const isMember = (id) => id.includes(".") && ids.has(id.slice(0, id.lastIndexOf(".")));
  for (const id of ids) expect(sheets.split(`data-id="${id}"`), id).toHaveLength(isMember(id) ? 1 : 2);
});

it("keeps a user's text as text", () => {
  const drawings = emitSvg(compile('part p "<script>&\\"\u0001" { length l = 5 ±1 "</g><script>" }'));
  expect(drawings.length).toBeGreaterThan(0);
  for (const { svg } of drawings) {
    expect(svg).not.toContain("<script");
    expect(new Resvg(svg).width).toBeGreaterThan(0);
  }
});

it("draws nothing when a callout could not be read", () => {
  expect(emitSvg(compile("shaft a = Ø30 k6\nshaft b = Ø20 t7"))).toEqual([]);
});

it("gives names that differ only in case files of their own", () => {
  const names = new FileNames();
  expect(["a", "A", "nul", "..", "x/y"].map((name) => names.claim(name))).toEqual(["a", "A~2", "nul_", "_", "x_y"]);
});
