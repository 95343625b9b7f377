import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { rules } from "../../src/checker/rules/index.ts";
import { compile } from "../../src/index.ts";
import { parse, Parser } from "../../src/parser/parser.ts";
import { examples } from "../../src/parser/vocabulary.ts";
import { byId, chain, clean, finding, limits, read, samples } from "../helpers.js";

const specs = [...samples.map(read), ...Object.values(rules).flatMap(({ wrong, right }) => [wrong, right])];

/** A spec with a stretch cut out and something else typed in its place. */
const damaged = fc
  .tuple(fc.constantFrom(...specs), fc.nat(), fc.nat(12), fc.constantFrom(...'{}()[]";,=|?#\n-x', "", "Ø", "1,5"))
  .map(
    ([spec, at, length, typed]) => spec.slice(0, at % spec.length) + typed + spec.slice((at % spec.length) + length),
  );

describe("the grammar", () => {
  it("passes Chevrotain's validation, and reads the same with Chevrotain's look-ahead as with ours", () => {
    const reference = new Parser(true);
    for (const spec of specs) expect(parse(spec)).toEqual(reference.parse(spec));
    fc.assert(
      fc.property(damaged, (spec) => void expect(parse(spec)).toEqual(reference.parse(spec))),
      { seed: 1, numRuns: 300 },
    );
  });

  it("reads a file in pieces as it reads it whole", () => {
    const parser = new Parser();
    const same = (spec, piece) => void expect(parser.parse(spec, piece)).toEqual(parser.parse(spec, spec.length));
    for (const spec of specs) same(spec, 1);
    same("part p {\n length a = 3/8\n length b = 1\n units inch\n}\n", 1);
    fc.assert(fc.property(damaged, fc.integer({ min: 1, max: 200 }), same), { seed: 2, numRuns: 500 });
  });

  it("reads the example that each hint shows", () => {
    for (const example of Object.values(examples)) expect(parse(example.replace("...", "")).problems).toEqual([]);
  });

  it("keeps comments, and tells them from a thread size", () => {
    const { comments } = parse("# top\nthread t = #10-32 UNF-2B # tapped\n");
    expect(comments.map(({ text }) => text)).toEqual(["# top", "# tapped"]);
  });

  it("reserves no word", () => {
    const names = ["H7", "M6", "x", "d", "shaft", "length", "from", "to", "max", "Ra", "dia", "вал", "__proto__"];
    const source = `${names.map((name) => `length ${name} = 1 ±0.1`).join("\n")}\nchain chain = ${names.join(" + ")}`;
    expect(limits(chain(source).worstCase)).toEqual([11.7, 14.3]);
  });

  it("runs a statement on after an operator, a comma or an open parenthesis", () => {
    const report = clean(
      "length a = 5 ±1\nchain c = a +\n a - (a\n - 1)\nhole h = Ø5 H7 at (1, 2),\n (9, 2) { ⌖ Ø0.1 }",
    );
    expect(limits(report.chains[0].worstCase)).toEqual([5, 7]);
    expect(byId(report.features, "h").count).toBe(2);
  });
});

describe("one mistake, one message", () => {
  it.each([
    ["shaft a Ø30 k6\nchain c = a + 1", 1, /expected `=`/],
    ["shft a = Ø30 k6\nchain c = a + 1", 1, /did you mean `shaft`/],
    [
      "part p {\n  shaft a = Ø30 k6 {\n    datum A; ⌭ 0.004\n  shaft b = Ø20 h6 { runout 0.02 | A }\n}",
      2,
      /not closed/,
    ],
    [
      "part p {\n  shaft a = Ø30 k6\n    datum A; ⌭ 0.004\n  }\n  shaft b = Ø20 h6 { runout 0.02 | A }\n}",
      2,
      /expected `{`/,
    ],
    ["length a = 5 ±0.1\n}", 2, /closes nothing/],
    ['part p "Shaft {\n}', 1, /no closing quote/],
    ["length a = 5 ±0.1\nchain c = (a + 1", 2, /still open/],
  ])("%j", (mistake, line, wording) => {
    const source = `${mistake}\nshaft last = Ø30 k6`;
    expect(finding(source)).toMatchObject({ code: "syntax", start: { line }, text: expect.stringMatching(wording) });
    expect(byId(compile(source).features, "last").max).toBe(30.015);
  });

  it("never throws, and keeps every finding inside the file", () => {
    const holds = (spec) => {
      const lines = spec.split("\n");
      for (const { start, end, hints } of compile(spec).diagnostics) {
        expect(start.line).toBeLessThanOrEqual(end.line);
        expect(end.column).toBeLessThanOrEqual(lines[end.line - 1].length + 1);
        expect(hints.join()).not.toMatch(/NaN|undefined\b(?!-)/);
      }
    };
    fc.assert(fc.property(damaged, holds), { seed: 3, numRuns: 1000 });
  });

  it.each([`chain c = ${"(".repeat(5000)}1`, "face f {".repeat(5000) + "}".repeat(5000)])(
    "refuses deep nesting",
    (source) => {
      expect(
        compile(source)
          .diagnostics.map(({ message }) => message)
          .join(),
      ).toMatch(/nests? more than/);
    },
  );
});
