/** The Prettier plugin, `tolc/prettier`. The layout is that of `tolc fmt`; Prettier adds its line ends. */
import type { Doc, Parser, Printer, SupportLanguage } from "prettier";
import { positionAt } from "../checker/lines.js";
import { formatLines } from "./format.js";

interface Formatted {
  lines: string[];
  length: number;
}

/** Prettier's `hardline`. Written out, so that the plugin loads whichever copy of Prettier runs it. */
const lineEnd: Doc = [{ type: "line", hard: true }, { type: "break-parent" }];

export const languages: SupportLanguage[] = [
  { name: "tol", parsers: ["tol"], extensions: [".tol"], vscodeLanguageIds: ["tol"] },
];

export const parsers: Record<string, Parser<Formatted>> = {
  tol: {
    astFormat: "tol",
    parse(text, { useTabs, tabWidth, printWidth }) {
      const lines = formatLines(text, { indent: useTabs ? "\t" : " ".repeat(tabWidth), width: printWidth });
      if (Array.isArray(lines)) return { lines, length: text.length };
      const start = positionAt({ path: "", text }, lines.start);
      throw Object.assign(new SyntaxError(`${lines.message} (${start.line}:${start.column})`), { loc: { start } });
    },
    locStart: () => 0,
    locEnd: ({ length }) => length,
  },
};

export const printers: Record<string, Printer<Formatted>> = {
  tol: { print: ({ node }) => node.lines.map((line) => [line, lineEnd]) },
};

export const defaultOptions = { printWidth: 120 };
