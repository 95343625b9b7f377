import fc from "fast-check";
import { format as prettier } from "prettier";
import { expect, it } from "vitest";
import { rules } from "../../src/checker/rules/index.ts";
import { format } from "../../src/editor/format.ts";
import * as plugin from "../../src/editor/prettier.ts";
import { compile } from "../../src/index.ts";
import { endOf, tokenize } from "../../src/parser/lexer.ts";
import { parse } from "../../src/parser/parser.ts";
import { read, samples } from "../helpers.js";

it.each([
  ["shaft  a=Ø30   k6{datum A;;Ra 0,80}", "shaft a = Ø30 k6 { datum A; Ra 0,80 }\n"],
  ["\n\npart p\n{\n\n\tfaces a ,b#  ends \n\n\n# last\n\n}", "part p {\n  faces a, b  #  ends\n\n  # last\n}\n"],
  ["chain c=-a+2*( b1-c )/ max(a, -b) -3/8", "chain c = -a + 2 * (b1 - c) / max(a, -b) - 3/8\n"],
  ["chain c = a + # first\n# then\nb", "chain c = a +  # first\n  # then\n  b\n"],
  ["hole h=5H7 {\nposition Ø1|A\n&Ø0.3|A\n}", "hole h = 5H7 {\n  position Ø1 | A\n    & Ø0.3 | A\n}\n"],
  [
    "length a = 25-0.1; length b = 25  -0.1\r\nlength c = 1..2",
    "length a = 25-0.1; length b = 25 -0.1\r\nlength c = 1 .. 2\r\n",
  ],
  ["fit f=a.b/c # why\n{ # more\n}", "fit f = a.b / c {  # why\n  # more\n}\n"],
  ["thread t = #10-24 UNC-2A{\n}", "thread t = #10-24 UNC-2A {}\n"],
  [`face f { Ra 1 "${"x".repeat(110)}"; datum A }`, `face f {\n  Ra 1 "${"x".repeat(110)}"\n  datum A\n}\n`],
  ["", ""],
])("formats %j", (source, expected) => {
  expect(format(source)).toBe(expected);
  expect(format(expected)).toBe(expected);
});

it.each(samples)("%s is formatted", (file) => expect(format(read(file))).toBe(read(file)));

it("refuses a file with a syntax error", () => expect(format("shaft a = ")).toMatchObject({ code: "syntax" }));

/** A message may quote a callout or name a line, and those are what formatting moves. */
function reportOf(source) {
  const report = compile(source.replace(/samples \d+/g, "samples 1000"));
  return { ...report, diagnostics: report.diagnostics.map(({ code, severity }) => [code, severity]) };
}

it("keeps the report, the comments and every token, and settles in one pass", () => {
  const specs = [...samples.map(read), ...Object.values(rules).flatMap(({ wrong, right }) => [wrong, right])];
  const gap = fc.constantFrom("", " ", "\t ", "\u00a0", "\n", "\n\n\n", " # note\n", "\n  # note\n", ";");
  const edits = fc.array(fc.tuple(fc.nat(), gap), { maxLength: 30 });
  const words = (source) => {
    const { tokens, comments } = tokenize(source);
    return [
      tokens.map(({ image }) => image).filter((image) => !/^[;\r\n]/.test(image)),
      comments.map(({ text }) => text.trimEnd()),
    ];
  };
  fc.assert(
    fc.property(
      fc.constantFrom(...specs.filter((spec) => typeof format(spec) === "string")),
      edits,
      (spec, changes) => {
        for (const [place, space] of changes) {
          const { tokens } = tokenize(spec);
          const [before, after] = tokens.slice(place % tokens.length);
          if (!after) continue;
          const changed = spec.slice(0, endOf(before)) + space + spec.slice(after.startOffset);
          if (parse(changed).problems.length === 0) spec = changed;
        }
        const formatted = format(spec);
        expect(format(formatted)).toBe(formatted);
        expect(words(formatted)).toEqual(words(spec));
        expect(reportOf(formatted)).toEqual(reportOf(spec));
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 400), seed: 1 },
  );
});

it("prints the same under Prettier, and follows its options", async () => {
  const options = { filepath: "a.tol", plugins: [plugin] };
  for (const file of samples) expect(await prettier(read(file).replace(/^ +/gm, ""), options)).toBe(read(file));
  expect(await prettier("part p {\nfaces a\n}", { ...options, useTabs: true, endOfLine: "crlf" })).toBe(
    "part p {\r\n\tfaces a\r\n}\r\n",
  );
  await expect(prettier("\nshaft a = ", options)).rejects.toThrow(/expected a size.*\(2:/);
});
