import { readFileSync } from "node:fs";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { beforeAll, expect, it } from "vitest";
import { parse } from "../../src/parser/parser.ts";
import { read, samples } from "../helpers.js";

let grammar;
beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm"));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => JSON.parse(read("grammar/tol.tmLanguage.json")),
  });
  grammar = await registry.loadGrammar("source.tol");
});

function tokensOf(source) {
  let state = textmate.INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => [line.slice(startIndex, endIndex).trim(), scopes.at(-1)]);
  });
}

it.each(samples)("colours every word and number of %s, and finds the parser's comments", (file) => {
  const tokens = tokensOf(read(file));
  expect(tokens.filter(([text, scope]) => scope === "source.tol" && /[\p{L}\d]/u.test(text))).toEqual([]);
  expect(tokens.filter(([, scope]) => scope.startsWith("comment")).map(([text]) => text)).toEqual(
    parse(read(file)).comments.map(({ text }) => text.trim()),
  );
});

it.each([
  ["shaft length = Ø30 k6", { shaft: "storage.type", length: "entity.name.type", k6: "constant.language.class" }],
  ["chain c = H7 - cos(shaft)", { H7: "variable.other", shaft: "variable.other", cos: "support.function" }],
  ["thread t = #10-32 UNF-2B # note", { "#10": "constant.numeric", "# note": "comment.line.number-sign" }],
  ["⌖ Ø0.1 Ⓜ A", { "⌖": "support.function", 0.1: "constant.numeric", "Ⓜ": "support.type.symbol" }],
  ["length a = 5 from to to from", { a: "entity.name.type", 5: "constant.numeric" }],
])("colours %s by position", (line, expected) => {
  const scopes = Object.fromEntries(tokensOf(line).map(([text, scope]) => [text, scope.replace(/\.tol$/, "")]));
  expect(scopes).toMatchObject(expected);
});
