/** The parser's own rules as a plain tree, for the EBNF and the railroad page. */
import type { ISerializedGast } from "chevrotain";
import { Parser } from "../../src/parser/parser.js";
import { characteristicBySpelling, type Term, vocabulary } from "../../src/parser/vocabulary.js";

export type Syntax =
  | { kind: "literal" | "rule"; text: string }
  | { kind: "sequence" | "choice"; items: Syntax[] }
  | { kind: "optional"; item: Syntax }
  | { kind: "repeat"; item: Syntax; separator: Syntax | undefined };

export interface Production {
  name: string;
  syntax: Syntax;
}

/** What the lexer makes, which no rule describes. */
export const lexical: Readonly<Record<string, string>> = {
  Word: "letters and _, of any script; a keyword is a word too",
  Number: "0.5, .500 or 0,5, never with an exponent",
  String: "text on one line, in straight or curly quotes",
  Newline: "a line end, except inside parentheses, after a trailing comma or operator, or before & or {",
  Sign: "any other character",
};

export const caveat =
  "Keywords ignore letter case, and no word is reserved. Where two forms start alike, the spacing and the numbers decide; " +
  "the language manual has those rules. A comment runs from # to the end of its line.";

type Node = ISerializedGast & { name?: string; separator?: Node };

const terms: Record<string, Term | undefined> = vocabulary;

function spellingsOf(name: string): string[] {
  const term = terms[name];
  return term ? [...(term.words ?? []), ...(term.signs ?? [])] : [];
}

const group = (kind: "sequence" | "choice", items: Syntax[]): Syntax =>
  items.length === 1 ? (items[0] as Syntax) : { kind, items };

function convert(node: Node, used: Set<string>): Syntax {
  const items = ((node.definition ?? []) as Node[]).map((inner) => convert(inner, used));
  const item = group("sequence", items);
  const repeat: Syntax = { kind: "repeat", item, separator: node.separator && convert(node.separator, used) };
  const name = node.name ?? "";
  switch (node.type) {
    case "Terminal": {
      const [only, other] = spellingsOf(name);
      if (only !== undefined && other === undefined) return { kind: "literal", text: only };
      if (only !== undefined) used.add(name);
      return { kind: "rule", text: name };
    }
    case "NonTerminal":
      return { kind: "rule", text: name };
    case "Alternation":
      return group("choice", items);
    case "Option":
      return { kind: "optional", item };
    case "Repetition":
    case "RepetitionWithSeparator":
      return { kind: "optional", item: repeat };
    case "RepetitionMandatory":
    case "RepetitionMandatoryWithSeparator":
      return repeat;
    default:
      return item;
  }
}

const literals = (spellings: Iterable<string>): Syntax =>
  group(
    "choice",
    Array.from(spellings, (text) => ({ kind: "literal", text })),
  );

function rulesIn(syntax: Syntax): string[] {
  if ("text" in syntax) return syntax.kind === "rule" ? [syntax.text] : [];
  return "items" in syntax ? syntax.items.flatMap(rulesIn) : rulesIn(syntax.item);
}

/** From the whole file down, then the terms that have several spellings. */
export function productions(): Production[] {
  const used = new Set<string>();
  const nodes = new Parser(true).getSerializedGastProductions() as Node[];
  const rules = new Map(nodes.map((node) => [node.name ?? "", convert(node, used)]));
  // The parser reads `total-runout` as three tokens and then looks it up, so the list says more than its rule does.
  rules.set("characteristic", literals(characteristicBySpelling.keys()));
  const reached = new Set(["statements"]);
  for (const name of reached) for (const inner of rulesIn(rules.get(name) ?? literals([]))) reached.add(inner);
  return [
    ...[...reached].flatMap((name) => (rules.has(name) ? [{ name, syntax: rules.get(name) as Syntax }] : [])),
    ...[...used]
      .filter((name) => reached.has(name))
      .sort()
      .map((name) => ({ name, syntax: literals(spellingsOf(name)) })),
  ];
}
