import { SaxesParser } from "saxes";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, onTestFinished } from "vitest";
import { compile } from "../src/index.ts";

/** The report of a spec that must have no finding at all. */
export function clean(source, options) {
  const report = compile(source, options);
  expect(report.diagnostics).toEqual([]);
  return report;
}

export const codes = (source, options) => compile(source, options).diagnostics.map(({ code }) => code);

/** The one finding of a spec, with its message and hints joined as `text`. */
export function finding(source, options) {
  const { diagnostics } = compile(source, options);
  expect(diagnostics).toHaveLength(1);
  return { ...diagnostics[0], text: [diagnostics[0].message, ...diagnostics[0].hints].join("\n") };
}

export const byId = (items, id) => items.find((item) => item.id === id);
export const feature = (source) => clean(source).features.at(-1);
export const fit = (source) => clean(source).fits.at(-1);
export const chain = (source) => clean(source).chains.at(-1);
export const limits = ({ min, max }) => [min, max];

export const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name))
    .sort();

export const read = (path) => readFileSync(path, "utf8");
export const samples = filesIn("samples", ".tol");
export const compileFile = (file, options) => compile(read(file), { file, readFile: read, ...options });

/** A folder with these files, removed when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tolc-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const command = resolve("bin/tolc.cjs");
export const tolc = (words, options) =>
  spawnSync(process.execPath, [command, ...words], { encoding: "utf8", maxBuffer: 2 ** 28, ...options });

/** The elements of an XML document, in order. It throws unless the document is well-formed. */
export function elementsOf(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", (element) => elements.push(element));
  parser.write(xml).close();
  return elements;
}
