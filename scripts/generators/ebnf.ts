import { caveat, lexical, productions, type Syntax } from "./syntax.js";

function text(syntax: Syntax, within: "rule" | "sequence" | "suffix"): string {
  switch (syntax.kind) {
    case "literal":
      return syntax.text.includes('"') ? `'${syntax.text}'` : `"${syntax.text}"`;
    case "rule":
      return syntax.text;
    case "sequence":
    case "choice": {
      const joined = syntax.items
        .map((item) => text(item, syntax.kind === "choice" ? "rule" : "sequence"))
        .join(syntax.kind === "choice" ? " | " : " ");
      return within === "suffix" || (within === "sequence" && syntax.kind === "choice") ? `( ${joined} )` : joined;
    }
    case "optional":
      return syntax.item.kind === "repeat" && !syntax.item.separator
        ? `${text(syntax.item.item, "suffix")}*`
        : `${text(syntax.item, "suffix")}?`;
    case "repeat": {
      const { item, separator } = syntax;
      if (!separator) return `${text(item, "suffix")}+`;
      const rest: Syntax = {
        kind: "repeat",
        item: { kind: "sequence", items: [separator, item] },
        separator: undefined,
      };
      return text({ kind: "sequence", items: [item, { kind: "optional", item: rest }] }, within);
    }
  }
}

const wrap = (line: string, indent: string): string => line.replace(/(.{1,110})(?: |$)/g, `$1\n${indent}`).trimEnd();

/** In the W3C's notation. */
export function generateEbnf(): string {
  return [
    `/* ${wrap(`The .tol language, generated from the parser by \`npm run generate\`. ${caveat}`, "   ")} */\n`,
    ...productions().map(({ name, syntax }) => wrap(`${name} ::= ${text(syntax, "rule")}`, "    ")),
    "",
    ...Object.entries(lexical).map(([name, meaning]) => `/* ${name}: ${meaning} */`),
    "",
  ].join("\n");
}
