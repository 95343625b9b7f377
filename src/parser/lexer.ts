import { type IToken, Lexer, tokenMatcher, type TokenType } from "chevrotain";
import { toLatin } from "./lookalikes.js";
import type { Text } from "./syntax.js";
import { Digits, lexerTokens, Newline, Sign, T, typeBySpelling, Word } from "./tokens.js";

export interface Tokens {
  tokens: IToken[];
  comments: Text[];
  /** Opening braces less closing ones; the parser uses it to find where one is missing. */
  braceBalance: number;
}

const lexer = new Lexer(lexerTokens, { positionTracking: "onlyOffset", skipValidations: true });

export const endOf = (token: IToken): number => token.startOffset + token.image.length;

/** A word as the vocabulary lists it. */
export const keywordOf = (token: IToken): string => toLatin(token.image).toLowerCase();

function setType(token: IToken, type: TokenType): void {
  token.tokenType = type;
  token.tokenTypeIdx = type.tokenTypeIdx as number;
}

/** The `xR` of `4xR2` or the `xM` of `4xM6`: a count's sign run into the next word. */
const countAndPrefix = /^x(?:r|sr|cr|s|dia|m|tr|g|ph)$/;

/** Gives each word and sign its type from the vocabulary, and each token its place in the whole file. */
function classify(raw: IToken[], offset: number): IToken[] {
  const types = new Map<string, TokenType>();
  const typeOf = (token: IToken): TokenType => {
    let type = types.get(token.image);
    if (!type)
      types.set(
        token.image,
        (type = typeBySpelling.get(token.image) ?? typeBySpelling.get(keywordOf(token)) ?? token.tokenType),
      );
    return type;
  };
  const tokens: IToken[] = [];
  let previous: TokenType | undefined;
  for (const token of raw) {
    token.startOffset += offset;
    if (token.tokenType === Word || token.tokenType === Sign) setType(token, typeOf(token));
    if (token.tokenType === Word && previous === Digits && countAndPrefix.test(keywordOf(token))) {
      const sign = { ...token, image: token.image.charAt(0) };
      setType(sign, typeOf(sign));
      tokens.push(sign);
      token.image = token.image.slice(1);
      token.startOffset++;
      setType(token, typeOf(token));
    }
    tokens.push(token);
    previous = token.tokenType;
  }
  return tokens;
}

const endsScan = (type: TokenType): boolean =>
  type === T.Equals || type === T.OpenBrace || type === T.CloseBrace || type === T.Semicolon;

/** The index of the `)` that closes `depth` parentheses, or of where the search gave up, negated. */
function findClosingParen(tokens: IToken[], from: number, depth: number): number {
  let i = from;
  for (; i < tokens.length; i++) {
    const type = (tokens[i] as IToken).tokenType;
    if (type === T.OpenParen) depth++;
    else if (type === T.CloseParen && --depth === 0) return i;
    else if (endsScan(type)) break;
  }
  return -i;
}

/** Whether the line at `from` is plainly a statement of its own, so that a stray trailing sign must not swallow it. */
function standsAlone(tokens: IToken[], from: number): boolean {
  if (tokens[from]?.tokenType === T.CloseBrace || tokens[from] === undefined) return true;
  const first = tokens[from];
  const second = tokens[from + 1];
  const declares = first.tokenType === T.Scope || first.tokenType === T.Face || first.tokenType === T.Faces;
  if (declares && second && tokenMatcher(second, Word) && endOf(first) < second.startOffset) return true;
  for (let i = from; i < tokens.length; i++) {
    const type = (tokens[i] as IToken).tokenType;
    if (type === Newline || endsScan(type)) return type === T.Equals && tokens[i - 1]?.tokenType !== T.Lay;
  }
  return false;
}

const isOperator = (type: TokenType | undefined): boolean =>
  type === T.Plus || type === T.Minus || type === T.Times || type === T.Slash;

/** Drops the line ends inside a statement, in place, and counts the braces. */
function joinLines(tokens: IToken[]): number {
  let kept = 0;
  let parens = 0;
  let closingParen = 0;
  let balance = 0;
  let first: TokenType | undefined;
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i] as IToken;
    const type = token.tokenType;
    if (type === Newline) {
      while (tokens[i + 1]?.tokenType === Newline) i++;
      const last = tokens[kept - 1]?.tokenType;
      const next = tokens[i + 1]?.tokenType;
      if (parens > 0 && Math.abs(closingParen) < i) closingParen = findClosingParen(tokens, i, parens);
      if (parens > 0 && closingParen > i) continue;
      if (first && (next === T.Ampersand || next === T.OpenBrace)) continue;
      const trails = last === T.Comma || last === T.Ampersand || (first === T.Chain && isOperator(last));
      if (trails && !standsAlone(tokens, i + 1)) continue;
    }
    if (type === T.OpenParen) parens++;
    else if (type === T.CloseParen) parens = Math.max(0, parens - 1);
    else if (type === T.OpenBrace) balance++;
    else if (type === T.CloseBrace) balance--;
    if (type === Newline || type === T.Semicolon || type === T.OpenBrace || type === T.CloseBrace) {
      first = undefined;
      parens = 0;
    } else first ??= type;
    tokens[kept++] = token;
  }
  tokens.length = kept;
  return balance;
}

/** A line that no statement can run on into. */
const freshLine =
  /[\r\n](?=[ \t]{0,200}(?:\}|[a-z]+ +(?!lay)[\w\u00c0-\uffff]+ *=|(?:part|assembly|face|surface) +[\w\u00c0-\uffff]+ *[{"]))/gi;

/** Where a piece of about `length` that starts at `start` can end, so that its tokens are those of the whole. */
export function endOfPiece(source: string, start: number, length: number): number {
  freshLine.lastIndex = start + length;
  return freshLine.test(source) ? freshLine.lastIndex : source.length;
}

/** Whether a stretch may hold more than `most` tokens. A string is one, however long, and a line of comment half of one. */
export function hasMoreTokens(source: string, start: number, end: number, most: number): boolean {
  const piece = /#.*\r?\n?|"[^"\r\n]{0,10000}"|[A-Za-z_]+|\d+|[^ \t]/g;
  piece.lastIndex = start;
  let count = 0;
  for (let found; end - start > most && count <= most && (found = piece.exec(source)) && found.index < end;)
    count += found[0].startsWith("#") ? 0.5 : 1;
  return count > most;
}

export function tokenize(source: string, start = 0, end = source.length): Tokens {
  const lexed = lexer.tokenize(source.slice(start, end));
  const tokens = classify(lexed.tokens, start);
  const braceBalance = joinLines(tokens);
  const comments = (lexed.groups.comments ?? []).map((token) => ({
    text: token.image,
    start: start + token.startOffset,
    end: start + endOf(token),
  }));
  return { tokens, comments, braceBalance };
}
