/** The TextMate grammar. As in the parser, a word's position decides whether it is a keyword or a name. */
import { shapes } from "../../src/parser/tokens.js";
import {
  characteristicBySpelling,
  choices,
  functionNames,
  vocabulary,
  type Role,
  type Term,
} from "../../src/parser/vocabulary.js";

const terms: Term[] = Object.values(vocabulary);
const withRole = (role: Role): Term[] => terms.filter((term) => term.role === role);

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** Longest first, so that `+/-` wins over `+`. */
function anyOf(spellings: readonly string[]): string {
  return `(?:${[...new Set(spellings)]
    .sort((a, b) => b.length - a.length || (a < b ? -1 : 1))
    .map(escape)
    .join("|")})`;
}

const letter = String.raw`[\p{L}\p{M}_]`;
const nameCharacter = String.raw`[\p{L}\p{M}\p{N}_]`;
const name = `${letter}${nameCharacter}*`;
const path = String.raw`${name}(?:\.${name})*`;

/** Digits may touch a keyword, as in `Ra0.8` and `25mm`. */
const keywords = (words: readonly string[]): string => `(?<!${letter})(?i:${anyOf(words)})(?!${letter})`;
const wordsOf = (...group: Term[]): string => keywords(group.flatMap((term) => term.words ?? []));
const signsOf = (...group: Term[]): string => anyOf(group.flatMap((term) => term.signs ?? []));

const scope = (kind: string): { name: string } => ({ name: `${kind}.tol` });
const match = (kind: string, pattern: string): object => ({ ...scope(kind), match: pattern });
const include = (...rules: string[]): object[] => rules.map((rule) => ({ include: `#${rule}` }));

/** A statement runs to a line end, a `;` or a brace. */
function statement(begin: string, captures: string[], ...patterns: object[]): object {
  const beginCaptures = Object.fromEntries(captures.map((kind, index) => [index + 1, scope(kind)]));
  return { begin, beginCaptures, end: "(?=[;{}])|$", patterns: [...include("text", "continuation"), ...patterns] };
}

export function generateTextMate(): string {
  const v = vocabulary;
  const declared = ["storage.type", "entity.name.type"];
  const names = match("variable.other", path);
  const frames = `${keywords([...characteristicBySpelling.keys()].filter((word) => /^[a-z]/.test(word)))}|${signsOf(v.Characteristic)}`;
  const repository = {
    text: {
      patterns: [
        {
          match: String.raw`(=)\s*(?:(\d+\s*[xX×*])\s*)?(#\d\d?)(?=\s*[-−–—]\s*\d)`,
          captures: { 1: scope("keyword.operator"), 2: scope("constant.numeric"), 3: scope("constant.numeric") },
        },
        match("comment.line.number-sign", "#.*$"),
        match("string.quoted", shapes.string.source.replace(/\\u([\da-f]{4})/g, "\\x{$1}")),
      ],
    },
    // Taking the line end keeps the statement open on the next line.
    continuation: {
      patterns: [{ begin: String.raw`[,&](?=\s*(?:#|$))`, end: String.raw`(?=[^\s#])`, patterns: include("text") }],
    },
    values: {
      patterns: [
        match("constant.numeric", String.raw`\d+(?:[.,]\d+)?|\.\d+`),
        match("keyword.other.unit", `${wordsOf(...withRole("unit"))}|${signsOf(...withRole("unit"))}`),
        match("keyword.operator", signsOf(...withRole("operator"))),
      ],
    },
    callout: {
      patterns: [
        {
          match: String.raw`(${wordsOf(v.From, v.To, v.At, v.On, v.Into, v.Along)})\s+(${path})`,
          captures: { 1: scope("keyword.control"), 2: scope("variable.other") },
        },
        match(
          "support.constant",
          keywords(
            Object.values(choices)
              .flat()
              .filter((word) => word.length > 2 && word !== "inch"),
          ),
        ),
        match("keyword.control", `${wordsOf(...withRole("clause"))}|${signsOf(...withRole("clause"))}`),
        match("support.function", wordsOf(v.Parameter)),
        match(
          "support.type.symbol",
          String.raw`S?${anyOf(v.Diameter.words)}(?!${letter})|${signsOf(...withRole("symbol"))}|\(\p{Lu}\)|(?<!${letter})(?:${wordsOf(v.Radius)}|M|М|Tr)(?=[\d.])(?<!\d.)(?!\d\d?(?![\d.,xX×-]))`,
        ),
        match(
          "constant.language.class",
          String.raw`(?<=[\d\s/,?])(?<![xX×]\s)(?!(?<=\d)[xX×])\p{L}{1,2}(?:\d\d?|\?)(?![\d.]|,\d)|(?<=[-/\dA-Za-z])\d\d?[d-hE-H](?!${letter})`,
        ),
        ...include("values"),
        match("keyword.operator", String.raw`(?<=\d|\d\s)${wordsOf(v.Times)}`),
        names,
      ],
    },
    formula: {
      patterns: [
        { begin: String.raw`\(`, end: String.raw`\)|(?=[;{}=])`, patterns: include("text", "formula") },
        {
          begin: String.raw`[-+*/−×](?=\s*(?:#|$))`,
          beginCaptures: { 0: scope("keyword.operator") },
          end: String.raw`(?=[^\s#])`,
          patterns: include("text"),
        },
        match("support.function", String.raw`${keywords(functionNames)}(?=\s*\()`),
        match("keyword.other.unit", String.raw`(?<=\d|\d\s)${wordsOf(...withRole("unit"))}`),
        names,
        ...include("values"),
      ],
    },
  };
  const patterns = [
    ...include("text"),
    statement(String.raw`(${wordsOf(v.Chain)})\s+(${name})(?=\s*=)`, declared, ...include("formula")),
    statement(
      String.raw`(${wordsOf(v.Fit)})\s+(${name})(?=\s*=\s*(?![Ø⌀])${path}\s*/\s*${path})`,
      declared,
      names,
      ...include("values"),
    ),
    statement(
      `(${wordsOf(v.Faces, v.Use)})`,
      declared,
      match("keyword.control", String.raw`(?<=${nameCharacter})\s+${wordsOf(v.Along, v.Flipped)}`),
      names,
      ...include("values"),
    ),
    statement(String.raw`(${wordsOf(...withRole("declaration"))})(?:\s+(${name}))?`, declared, ...include("callout")),
    statement(`(${frames})`, ["support.function"], ...include("callout")),
    statement(
      String.raw`(${wordsOf(v.Datum, v.Target, v.Dependent, v.Correlate)})`,
      ["keyword.other"],
      names,
      ...include("values"),
    ),
    statement(`(${wordsOf(v.Parameter)})`, ["support.function"], ...include("callout")),
    statement(
      `(${wordsOf(...withRole("statement"))}|${signsOf(v.Counterbore, v.Countersink)})`,
      ["keyword.other"],
      ...include("callout"),
    ),
    statement(`(&|${wordsOf(v.LimitLetter, v.LetterS, v.LetterN)})`, ["keyword.operator"], ...include("callout")),
  ];
  return JSON.stringify({ name: "tol", scopeName: "source.tol", fileTypes: ["tol"], patterns, repository });
}
