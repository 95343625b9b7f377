import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import * as library from "../src/index.ts";

const importsFrom = (entry) =>
  buildSync({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    platform: "node",
    packages: "external",
  }).metafile.inputs;

it("has no module that imports itself, by whatever way round", () => {
  const inputs = importsFrom("src/cli/main.ts");
  const [done, cycles] = [new Set(), []];
  function visit(path, open) {
    if (open.includes(path)) cycles.push([...open.slice(open.indexOf(path)), path].join(" > "));
    else if (!done.has(path)) for (const inner of inputs[path]?.imports ?? []) visit(inner.path, [...open, path]);
    done.add(path);
  }
  visit("src/cli/main.ts", []);
  expect(cycles).toEqual([]);
});

it("checks without the drawing, PDF, editor or spreadsheet code", () => {
  const reached = Object.entries(importsFrom("src/cli/commands/check.ts")).flatMap(([path, { imports }]) => [
    path,
    ...imports.map((one) => one.path),
  ]);
  expect(
    reached.filter((path) =>
      /emit\/(?:scene|sheet|annotations|diagrams|sketches)|editor|pdfkit|vscode|csv|excel|stdlib/.test(path),
    ),
  ).toEqual([]);
});

it("exports only what is meant to last", () => {
  expect(Object.keys(library).sort()).toEqual(["compile", "emitDxf", "emitHtml", "emitJson", "emitSvg", "emitText"]);
});
