/** Colours from the compiler's own lexer and vocabulary. */
import { Decoration, EditorView } from "@codemirror/view";
import type { IToken } from "chevrotain";
import { endOf, tokenize } from "../src/parser/lexer.js";
import { Digits, Newline, Quoted, T } from "../src/parser/tokens.js";
import { vocabulary, type Term } from "../src/parser/vocabulary.js";

const terms: Record<string, Term | undefined> = vocabulary;
const starters = [undefined, Newline, T.Semicolon, T.OpenBrace];

function classOf(
  token: IToken,
  before: IToken | undefined,
  isInName: boolean,
  touchesDigit: boolean,
): string | undefined {
  const role = terms[token.tokenType.name.replace(/(?<=.)Word$/, "")]?.role;
  if (token.tokenType === Quoted) return "string";
  if (starters.includes(before?.tokenType))
    return role === "declaration" || role === "statement" ? "keyword" : undefined;
  if (isInName) return undefined;
  // The letters of a class belong to its digits.
  if (/^\p{L}{1,2}$/u.test(token.image) && role !== "symbol" && touchesDigit) return "number";
  return token.tokenType === Digits ? "number" : role === "clause" || role === "symbol" ? role : undefined;
}

export const highlighting = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const { tokens, comments } = tokenize(doc.toString());
  const marks = comments.map(({ start, end }) => Decoration.mark({ class: "comment" }).range(start, end));
  for (const [index, token] of tokens.entries()) {
    const before = tokens[index - 1];
    const role = before && terms[before.tokenType.name]?.role;
    const joins = !!before && endOf(before) === token.startOffset && /^[\p{L}_.]{3}|^\.$/u.test(before.image);
    const isName = joins || (role === "declaration" && starters.includes(tokens[index - 2]?.tokenType));
    const name = classOf(
      token,
      before,
      isName,
      /\d/.test(doc.sliceString(Math.max(0, token.startOffset - 1), endOf(token) + 1)),
    );
    if (name) marks.push(Decoration.mark({ class: name }).range(token.startOffset, endOf(token)));
  }
  return Decoration.set(marks, true);
});
