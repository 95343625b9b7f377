import type { Rule } from "./rule.js";

export const languageRules = {
  syntax: {
    severity: "error",
    summary: "The statement does not follow the grammar.",
    reason:
      "A statement that cannot be read in full is left out, so that half a callout never passes for the whole. " +
      "The rest of the file is still checked.",
    wrong: "shaft journal Ø30 k6",
    right: "shaft journal = Ø30 k6",
  },
  "ambiguous-number": {
    severity: "error",
    summary: "A number could be read in two ways.",
    reason:
      "A comma between digits is a decimal comma, and a dash may join limits, start a deviation or follow a " +
      "count. Where both readings are plausible, tolc asks instead of guessing.",
    wrong: "hole vents = 4-6.6",
    right: "hole vents = 4x Ø6.6 H13",
  },
  "unreadable-file": {
    severity: "error",
    summary: "The file is not text in a known encoding.",
    reason:
      "Signs such as Ø and ± are lost when a file is read in the wrong encoding, so such a file is refused " + "whole.",
    wrong: "length a = 25 �0.1",
    right: "length a = 25 ±0.1",
  },
  "too-large": {
    severity: "error",
    summary: "The input is past one of tolc's limits.",
    reason:
      "The limits lie far above real use, and keep a wrong file from taking all memory or time. The manual lists them. Where only some findings are left out, it is a warning.",
    wrong: "length a = 1 ±0.1\nchain c = a { method monte-carlo; samples 100000000000 }",
    right: "length a = 1 ±0.1\nchain c = a { method monte-carlo; samples 1000000 }",
  },
  "guessed-encoding": {
    severity: "warning",
    summary: "The file is not Unicode, and its code page was guessed.",
    reason:
      "The same byte is Ø in Windows-1252 and Ш in Windows-1251. The warning names the code page that was taken. " +
      "Save the file as UTF-8, or name its encoding with `--encoding`.",
    wrong: "# saved as Windows-1252\nshaft journal = Ø30 k6",
    right: "# saved as UTF-8\nshaft journal = Ø30 k6",
  },
  "import-failed": {
    severity: "error",
    summary: "An imported file cannot be read.",
    reason: "The path is relative to the file that imports it.",
    wrong: 'import "no-such-file.tol"',
    right: "hole bore = Ø90 H7",
  },
  misplaced: {
    severity: "error",
    summary: "A statement or clause stands where it has no meaning.",
    reason:
      "Each statement belongs in certain blocks, and each clause goes with certain kinds of feature. Anywhere " +
      "else it would be ignored.",
    wrong: `shaft journal = Ø30 k6
require 0 .. 1`,
    right: `shaft journal = Ø30 k6
chain size = journal { require 30 .. 31 }`,
  },
  "duplicate-statement": {
    severity: "error",
    summary: "Something is set twice in one block.",
    reason: "Order does not matter in a block, so neither of the two can win.",
    wrong: `units mm
units inch`,
    right: "units inch",
  },
  "duplicate-name": {
    severity: "error",
    summary: "A name is declared twice.",
    reason: "A part has one set of names, whatever their kinds, and so has a file together with its imports.",
    wrong: `shaft seat = Ø30 k6
hole seat = Ø30 H7`,
    right: `shaft seat = Ø30 k6
hole bore = Ø30 H7`,
  },
  "unknown-name": {
    severity: "error",
    summary: "A name is not declared.",
    reason:
      "A name is looked up in its own part, then in the file and its imports. `part.name` reaches into a part. " +
      "Letter case counts.",
    wrong: `length depth = 20 ±0.1
chain gap = dept - 19`,
    right: `length depth = 20 ±0.1
chain gap = depth - 19`,
  },
  "wrong-kind": {
    severity: "error",
    summary: "A name stands for the wrong kind of thing.",
    reason: "`from` and `to` need faces, a fit needs features, and a chain needs sizes.",
    wrong: `face base
chain gap = base - 1`,
    right: `length base = 5 ±0.1
chain gap = base - 1`,
  },
  "unknown-word": {
    severity: "error",
    summary: "A word is not one of the choices.",
    reason: "Standards, units, methods and lays come from fixed lists.",
    wrong: "standard DIN",
    right: "standard ISO",
  },
  "invalid-number": {
    severity: "error",
    summary: "A number is out of range.",
    reason: "Lengths run from 1 nm to 1 km, and counts are whole numbers from 1.",
    wrong: "hole vents = 0x Ø6 H13",
    right: "hole vents = 2x Ø6 H13",
  },
  "wrong-unit": {
    severity: "error",
    summary: "A number has the unit of another quantity.",
    reason: "A length is in mm, in or µm, and an angle in degrees.",
    wrong: "length a = 25 ±1°",
    right: "length a = 25 ±1",
  },
  "mixed-units": {
    severity: "warning",
    summary: "A number has no unit where two are in play.",
    reason:
      "A bare number beside one in other units, or a roughness in an inch part, could be meant in either. The " +
      "message says how it was read.",
    wrong: "length a = 1 in ±0.01",
    right: "length a = 1 in ±0.01 in",
  },
  "rounded-number": {
    severity: "warning",
    summary: "A number is finer than tolc holds.",
    reason: "Lengths are whole nanometres, which keeps every limit exact. A finer number is rounded.",
    wrong: "length a = 33.33333333 ±0.1",
    right: "length a = 33.333 ±0.1",
  },
  "invalid-placement": {
    severity: "error",
    summary: "A feature cannot lie where it is placed.",
    reason: "A length joins two different faces of one axis, and a count equals the number of points.",
    wrong: "hole pins = 3x Ø6 H7 at (10, 10), (40, 10) { position Ø0.1 }",
    right: "hole pins = 2x Ø6 H7 at (10, 10), (40, 10) { position Ø0.1 }",
  },
  "unused-allow": {
    severity: "warning",
    summary: "An `allow` silences nothing.",
    reason: "An `allow` that has outlived its warning would hide the next real one. Errors cannot be allowed.",
    wrong: 'length bar = 25 ±1 { allow no-tolerance "stock size" }',
    right: 'length bar = 25 { allow no-tolerance "stock size" }',
  },
} satisfies Record<string, Rule>;
