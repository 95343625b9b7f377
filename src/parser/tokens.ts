/* eslint-disable no-misleading-character-class -- the lexer matches UTF-16 code units, marks included */
import { createToken, Lexer, type TokenType } from "chevrotain";
import { type Term, type TermName, vocabulary } from "./vocabulary.js";

/**
 * The lexer knows only these few shapes; `lexer.ts` then gives each word and sign its type from the vocabulary.
 * Letters and digits are separate tokens, because `4xØ9H13` is five things. The parser glues names back together.
 */
export const shapes = {
  space: /[ \t\v\f\u00a0\u2000-\u200f\u202f\u205f\u2060\u3000\ufe0e\ufe0f\ufeff]+/,
  // A trailing point belongs to the number (`25.`) unless it starts a range or joins names (`b1.left`).
  number: /\d+(?:[.,]\d+|\.(?=[ \t±]|[\r\n]|$))?|\.\d+/,
  word: /[A-Za-z_\u00b5\u00c0-\u00d6\u00d9-\u00f6\u00f9-\u02d7\u0300-\u03a5\u03a7-\u03c5\u03c7-\u03d4\u03d6-\u1fff\u2c00-\u2dff\u3040-\udfff\uf900-\ufdff]+/,
  // `#10-24` is a thread size where a callout starts, and a comment anywhere else.
  comment:
    /#(?!(?=\d\d?[ \t\u00a0]*[-−–—][ \t\u00a0]*\d)(?<==[ \t\u00a0]*(?:\d+[ \t\u00a0]*[xXхХ×*][ \t\u00a0]*)?#))[^\r\n]*/,
  // A quote that ends a number is a minute, second or inch mark.
  string:
    /(?:(?<!\d)|(?=.[A-Za-z\u00c0-\u1fff]))(?:"(?:\\["\\]|[^"\r\n])*"|[“”„][^“”\r\n]*[“”]|["“”„][^"“”\r\n]*["“”]|«[^»\r\n]{0,500}»|(?<!\d['’])['‘’][^'’\r\n]*['’])/,
  openString: /(?<!\d)["“”„«][^\r\n{}]*/,
  sign: /%%[cCpPdD]|\+\/?[-−–—‐‑]|\.\.\.?|[<>]=|<(?:ST|st)>|''|’’|[\u0000-\uffff]/, // eslint-disable-line no-control-regex
} as const;

const quotes = [..."\"“”„«'‘’"];

export const Word = createToken({ name: "Word", label: "a name", pattern: shapes.word });
export const Digits = createToken({ name: "Number", label: "a number", pattern: shapes.number });
export const Quoted = createToken({
  name: "String",
  label: "text in quotes",
  pattern: shapes.string,
  start_chars_hint: quotes,
});
export const OpenString = createToken({ name: "OpenString", pattern: shapes.openString, start_chars_hint: quotes });
export const Newline = createToken({ name: "Newline", label: "a line end", pattern: /\r\n?|\n/ });
export const Sign = createToken({ name: "Sign", pattern: shapes.sign });
const Space = createToken({ name: "Space", pattern: shapes.space, group: Lexer.SKIPPED });
const Comment = createToken({ name: "Comment", pattern: shapes.comment, group: "comments", start_chars_hint: ["#"] });

export const lexerTokens: TokenType[] = [Space, Newline, Digits, Word, Comment, Quoted, OpenString, Sign];

export const typeBySpelling = new Map<string, TokenType>();
export const parserTokens: TokenType[] = [Word, Digits, Quoted, OpenString, Newline, Sign];

/** A term with both words and signs also matches its words. */
function defineTerm(name: string, term: Term): TokenType {
  const label = term.label ?? `\`${term.words?.[0] ?? term.signs?.[0]}\``;
  const type = createToken({ name, label, pattern: Lexer.NA, categories: term.signs ? [] : [Word] });
  const wordType =
    term.words && term.signs
      ? createToken({ name: `${name}Word`, label, pattern: Lexer.NA, categories: [Word, type] })
      : type;
  parserTokens.push(...new Set([type, wordType]));
  for (const sign of term.signs ?? []) typeBySpelling.set(sign, type);
  for (const word of term.words ?? []) typeBySpelling.set(word, wordType);
  return type;
}

/** The token type of each term. Made at one go, since V8 turns an object that grows key by key into a slower kind. */
export const T = Object.fromEntries(
  Object.entries<Term>(vocabulary).map(([name, term]) => [name, defineTerm(name, term)]),
) as Readonly<Record<TermName, TokenType>>;
