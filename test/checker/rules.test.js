import { describe, expect, it } from "vitest";
import { rules } from "../../src/checker/rules/index.ts";
import { compile } from "../../src/index.ts";
import { codes, compileFile, samples } from "../helpers.js";

// Encodings and measurements belong to files, so the command's tests cover those rules.
describe.each(Object.entries(rules).filter(([name, { spec }]) => name !== "guessed-encoding" && !spec))(
  "%s",
  (name, { wrong, right, severity }) => {
    const options = { notes: severity === "note" };

    it("is the only finding of its wrong example, and has a remedy", () => {
      const { diagnostics } = compile(wrong, options);
      expect([...new Set(diagnostics.map(({ code }) => code))]).toEqual([name]);
      expect(diagnostics[0].severity).toBe(severity);
      expect(diagnostics[0].hints.length).toBeGreaterThan(0);
    });

    it("leaves its right example alone", () => expect(codes(right, options)).toEqual([]));
  },
);

it.each(samples)("%s has no finding", (file) => expect(compileFile(file).diagnostics).toEqual([]));

it("lets `allow` silence a warning in its own block only, and never an error", () => {
  expect(codes('length a = 5 { allow no-tolerance "stock" }\nlength b = 5')).toEqual(["no-tolerance"]);
  expect(codes('shaft a = Ø20 t7 { allow undefined-class "please" }')).toEqual(["undefined-class", "unused-allow"]);
});
