/** Specs for the fuzzer: mutations of real ones, and sentences drawn from the parser's own grammar. */
import { productions } from "../../scripts/generators/syntax.ts";
import { rules } from "../../src/checker/rules/index.ts";
import { examples } from "../../src/parser/vocabulary.ts";
import { filesIn, read, samples } from "../helpers.js";

const fromDocs = filesIn("docs", ".md")
  .filter((page) => !page.endsWith("rules.md"))
  .flatMap((page) => [...read(page).matchAll(/^```tol\n([^]*?)^```/gm)].map((found) => found[1]));

export const corpus = [
  ...samples.map(read),
  ...fromDocs,
  ...Object.values(rules).flatMap(({ spec, wrong, right }) => (spec ? [] : [wrong, right])),
];

const piecesOf = (text) => text.match(/\d+(?:\.\d+)?|[\p{L}_]+|\s+|[^]/gu) ?? [];
const pool = [...new Set(corpus.flatMap(piecesOf))];
const lines = [...corpus.flatMap((spec) => spec.split("\n")), ...Object.values(examples)];
const numbers = [
  "0",
  "1",
  "2",
  "0.0001",
  "0.5",
  "7",
  "45",
  "90",
  "180",
  "360",
  "3150",
  "99999",
  "1000000",
  "1e9",
  "-1",
  "?",
  "0,5",
  "1/4",
];
const oddities = [
  "__proto__",
  "constructor",
  "\ud800",
  "\u202e",
  "\r",
  "\u00a0",
  '"<&>"',
  "{",
  "}",
  "(",
  ")",
  "#",
  "\n",
  ";",
  "]]>",
  "units inch\n",
  "standard ASME\n",
  "standard GOST\n",
];

export function mutated({ pick, whole, chance }, text) {
  const pieces = piecesOf(text);
  for (let count = whole(1, 3); count > 0; count--) {
    const at = whole(0, Math.max(0, pieces.length - 1));
    // Most changes keep the syntax, so that they reach the checker and the drawing.
    const like = (pattern) => pieces.flatMap((piece, index) => (pattern.test(piece) ? [index] : []));
    const roll = whole(1, 100);
    if (roll <= 40) pieces[pick(like(/^\d/)) ?? at] = pick(numbers);
    else if (roll <= 58) pieces[pick(like(/^\p{L}/u)) ?? at] = pieces[pick(like(/^\p{L}/u))] ?? "a";
    else if (roll <= 75) pieces.splice(pick(like(/\n/)) ?? pieces.length, 0, `\n${pick(lines)}\n`);
    else if (roll <= 85) pieces.splice(at, whole(1, 8));
    else pieces.splice(at, whole(0, 1), pick(chance(0.5) ? pool : oddities));
  }
  return pieces.join("");
}

const grammar = new Map(productions().map(({ name, syntax }) => [name, syntax]));

export function generated({ pick, whole, chance }) {
  const terminals = {
    name: () => pick(["a", "b", "c", "left", "right", "A", "B", "s"]),
    className: () => pick(["H7", "h6", "k6", "js9", "H11"]),
    designation: () =>
      pick(["M10-6g", "M8", "8x7x32", "25x52x15", "m2 z20 7-C", "d-8x36f7x40a11x7h9", "G1/2 A", "1/4-20 UNC-2B"]),
    number: () => pick(numbers.slice(0, 12)),
    Number: () => pick(numbers.slice(0, 12)),
    Word: () => pick(["x", "M", "E"]),
    String: () => '"text"',
    Newline: () => "\n",
    Sign: () => "~",
  };
  function sentence(syntax, depth) {
    if (syntax.kind === "literal") return syntax.text;
    if (syntax.kind === "rule")
      return terminals[syntax.text]?.() ?? (depth > 30 ? "a" : sentence(grammar.get(syntax.text), depth + 1));
    if (syntax.kind === "sequence") return syntax.items.map((item) => sentence(item, depth)).join(" ");
    if (syntax.kind === "choice") return sentence(pick(syntax.items), depth);
    if (syntax.kind === "optional") return chance(0.35) ? sentence(syntax.item, depth) : "";
    return Array.from({ length: whole(1, 2) }, () => sentence(syntax.item, depth)).join(syntax.separator ? ", " : " ");
  }
  const statements = Array.from({ length: whole(1, 4) }, () => sentence(grammar.get("statement"), 0));
  return [
    "faces left, right",
    "length a = 30 ±0.1 from left to right",
    "shaft s = Ø20 h7 from left to right { datum A }",
    ...statements,
  ].join("\n");
}
