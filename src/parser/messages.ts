import { EOF, type IParserErrorMessageProvider, type IToken, type TokenType } from "chevrotain";
import { nearestWord } from "./nearest.js";
import { Newline, OpenString, Quoted } from "./tokens.js";
import { characteristicBySpelling, examples, roughnessParameters, vocabulary, type Term } from "./vocabulary.js";

/** How a message names the token that the parser stopped at; `written` is the whole word it begins. */
export function describeToken(token: IToken, written: string): string {
  if (token.tokenType === EOF) return "the end of the file";
  if (token.tokenType === Newline) return "the end of the line";
  if (token.tokenType === Quoted) return "text in quotes";
  if (/^[\p{C}\p{Z}\ufffd]/u.test(written)) {
    return `the character U+${(written.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  }
  return `\`${written.length > 40 ? `${written.slice(0, 40)}…` : written}\``;
}

const labelOf = (type: TokenType | undefined): string => type?.LABEL ?? "more";

/** Only says what was expected; the parser adds what it found and a hint. */
export const expectations: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => labelOf(expected),
  buildNotAllInputParsedMessage: () => "the end of the file",
  buildNoViableAltMessage: ({ customUserDescription, expectedPathsPerAlt }) =>
    customUserDescription ?? [...new Set(expectedPathsPerAlt.flat().map((path) => labelOf(path[0])))].join(" or "),
  buildEarlyExitMessage: ({ customUserDescription, expectedIterationPaths }) =>
    customUserDescription ?? labelOf(expectedIterationPaths[0]?.[0]),
};

const wordsWithRole = (role: Term["role"]): string[] =>
  (Object.values(vocabulary) as Term[]).flatMap((term) => (term.role === role ? (term.words ?? []) : []));

/** The statement keyword that `word` is probably a misspelling of. */
export function nearestStatement(word: string): string | undefined {
  const frames = [...characteristicBySpelling.keys()];
  return nearestWord(word, [
    ...Object.keys(examples).filter((key) => key !== "frame"),
    ...frames,
    ...roughnessParameters,
  ]);
}

/** A remedy for a stray token, where the token itself tells what was meant. */
export function hintForToken(token: IToken, written: string): string | undefined {
  if (token.tokenType === OpenString) return "close the text with a quote on the same line";
  if (token.image === "...") return "write a range with two points, as in `0.1 .. 0.5`";
  if (/^[¼-¾⅐-⅞]/.test(token.image)) return "write a fraction with a slash, as in `1/4`";
  if (token.image === "\ufffd") return "save the file as UTF-8";
  if (/^[<>]$/.test(token.image)) return `write \`${token.image}=\`: a result on the limit passes`;
  if (written.length < 3) return undefined;
  const clause = nearestWord(written, wordsWithRole("clause"));
  return clause && clause !== written.toLowerCase() ? `did you mean \`${clause}\`?` : undefined;
}

export function hintForStatement(keyword: string): string | undefined {
  return Object.hasOwn(examples, keyword) ? `write it like this: ${examples[keyword]}` : undefined;
}
