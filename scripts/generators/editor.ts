/** What an editor needs besides the highlighting. */
import { examples } from "../../src/parser/vocabulary.js";

export function generateLanguageConfiguration(): string {
  const pairs = [
    ["{", "}"],
    ["(", ")"],
    ["[", "]"],
  ];
  return JSON.stringify({
    comments: { lineComment: "#" },
    brackets: pairs,
    autoClosingPairs: [...pairs, ['"', '"']].map(([open, close]) => ({ open, close, notIn: ["string", "comment"] })),
    surroundingPairs: [...pairs, ['"', '"']],
    wordPattern: { pattern: String.raw`\d+(?:[.,]\d+)?|[\p{L}_][\p{L}\p{M}\p{N}_]*`, flags: "u" },
    indentationRules: { increaseIndentPattern: String.raw`^[^#]*\{[^}]*$`, decreaseIndentPattern: String.raw`^\s*\}` },
  });
}

/** A statement's example, with a tab stop on each name, string and callout. */
function snippetOf(example: string): string[] {
  let stop = 0;
  const [, head = "", block] = /^(.*?)( \{ \.\.\. \})?$/.exec(example) ?? [];
  const pieces = head.split(/(^[a-z-]+ (?!\d?Ø0)"?| = | (?:from|to|on|at|for|through) | \{ | \}| ?")/);
  const line = pieces
    .map((piece, index) => (index % 2 === 1 || piece === "" ? piece : `\${${++stop}:${piece}}`))
    .join("");
  return block ? [`${line} {`, "\t$0", "}"] : [line];
}

export function generateSnippets(): string {
  const snippets = Object.entries(examples).filter(([, example]) => example.includes(" "));
  return JSON.stringify(
    Object.fromEntries(
      snippets.map(([keyword, example]) => [
        keyword,
        { prefix: keyword, body: snippetOf(example), description: example },
      ]),
    ),
  );
}
