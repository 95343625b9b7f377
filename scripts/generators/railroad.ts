import { createRequire } from "node:module";
import { Html, markup } from "../../src/emit/html/markup.js";
import { caveat, lexical, productions, type Syntax } from "./syntax.js";

type Track = { toString(): string };
type Maker = "Diagram" | "Sequence" | "Choice" | "Optional" | "OneOrMore" | "Terminal" | "NonTerminal";

const draw = createRequire(import.meta.url)("railroad-diagrams") as Record<Maker, (...parts: unknown[]) => Track>;

function track(syntax: Syntax): Track {
  switch (syntax.kind) {
    case "literal":
      // The library escapes only some of what XML needs escaped.
      return draw.Terminal(syntax.text.replace(/</g, "\ue000"));
    case "rule":
      return draw.NonTerminal(syntax.text);
    case "sequence":
      return draw.Sequence(...syntax.items.map(track));
    case "choice":
      return draw.Choice(0, ...syntax.items.map(track));
    case "optional":
      return draw.Optional(track(syntax.item));
    case "repeat":
      return draw.OneOrMore(track(syntax.item), syntax.separator && track(syntax.separator));
  }
}

const style = `body { font: 15px/1.45 system-ui, sans-serif; margin: 2rem } h2 { font-size: 1.05rem; margin: 1.2rem 0 0 }
section { overflow-x: auto } path, rect { stroke: #222; stroke-width: 1.5; fill: none } rect { fill: #e7eef6 }
rect[rx] { fill: #fff6dd } text { font: 14px monospace; text-anchor: middle } a text { fill: #1d5a96 }`;

export function generateRailroad(): string {
  const all = productions();
  const names = new Set([...all.map(({ name }) => name), ...Object.keys(lexical)]);
  const sections = all.map(({ name, syntax }) => {
    const svg = String(draw.Diagram(track(syntax)))
      .replace(/\n/g, "")
      .replace(/\ue000/g, "&lt;")
      .replace(/(?<=height="22"><\/rect>)<text[^>]*>(\w+)<\/text>/g, (label, rule: string) =>
        names.has(rule) ? `<a href="#${rule}">${label}</a>` : label,
      );
    return markup`<section id="${name}"><h2>${name}</h2>${new Html(svg)}</section>\n`;
  });
  const tokens = Object.entries(lexical).map(
    ([name, meaning]) => markup`<section id="${name}"><h2>${name}</h2><p>${meaning}</p></section>\n`,
  );
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>The .tol grammar</title><style>${new Html(style)}</style></head>
<body><h1>The .tol grammar</h1><p>Generated from the parser. ${caveat}</p>
${sections}${tokens}</body></html>
`.source;
}
