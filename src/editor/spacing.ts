/** What stands between two tokens of a statement. Inside a callout a space can carry meaning, so there it stays or stays away. */
import { type IToken, tokenMatcher } from "chevrotain";
import { endOf } from "../parser/lexer.js";
import type { Statement } from "../parser/syntax.js";
import { Digits, Quoted, T, Word } from "../parser/tokens.js";

const spaced = new Set([T.Equals, T.Bar, T.Ampersand, T.Range, T.AtLeast, T.AtMost, Quoted]);
const opening = new Set([T.OpenParen, T.OpenBracket]);
const closing = new Set([T.CloseParen, T.CloseBracket, T.Comma]);
const operators = new Set([T.Plus, T.Minus, T.Times, T.Slash]);

const isOperator = (token: IToken | undefined): boolean => !!token && operators.has(token.tokenType);

/** Whether the operator at `index` joins two operands, or is a leading sign. Undefined for the stroke of `3/8`. */
function isBinary(tokens: IToken[], index: number): boolean | undefined {
  const [earlier, before, operator, after] = [-2, -1, 0, 1].map((step) => tokens[index + step]);
  if (!before || !operator) return false;
  const endsName = earlier && tokenMatcher(earlier, Word) && endOf(earlier) === before.startOffset;
  if (operator.tokenType === T.Slash && before.tokenType === Digits && after?.tokenType === Digits && !endsName)
    return undefined;
  return !isOperator(before) && ![T.Equals, T.OpenParen, T.Comma].includes(before.tokenType);
}

function hasOperators(statement: Statement): boolean {
  return statement.kind === "chain" || (statement.kind === "fit" && statement.callout.kind === "features");
}

/** Whether a space belongs before the token at `index`. */
export function needsSpace(statement: Statement, tokens: IToken[], index: number): boolean {
  const [before, token] = [tokens[index - 1], tokens[index]] as [IToken, IToken];
  const hadSpace = endOf(before) < token.startOffset;
  // `25.` is a number only with a space after it.
  if (before.tokenType === Digits && before.image.endsWith(".")) return hadSpace;
  if (opening.has(before.tokenType) || closing.has(token.tokenType)) return false;
  if (before.tokenType === T.Comma || spaced.has(before.tokenType) || spaced.has(token.tokenType)) return true;
  if (!hasOperators(statement)) return hadSpace;
  if (isOperator(before)) return isBinary(tokens, index - 1) ?? hadSpace;
  return isOperator(token) ? (isBinary(tokens, index) ?? hadSpace) : hadSpace;
}
