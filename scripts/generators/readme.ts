import { readFileSync } from "node:fs";
import { compile, emitSvg } from "../../src/index.js";

/** The sheet of the first spec in the README, so that the picture beside it cannot go stale. */
export function generateReadmePicture(): string {
  const source = /```tol\n([^]*?)```/.exec(readFileSync("README.md", "utf8"))?.[1] ?? "";
  const sheet = emitSvg(compile(source)).find(({ kind }) => kind === "sheet");
  if (!sheet) throw new Error("the README's first spec has no sheet");
  return sheet.svg;
}
