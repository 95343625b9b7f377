import { expect, it } from "vitest";
import { oneLine } from "../../src/checker/spelling.js";

it("reads every kind of blank in a callout as one space", () => {
  expect(oneLine("Ø30\ufe0e\ufe0f \t\u200b\u200f\u2060H7")).toBe("Ø30 H7");
});

it("reads a run of ten million blanks without overflowing the stack", () => {
  expect(oneLine(`Ø30${"\u200b".repeat(1e7)}H7`)).toBe("Ø30 H7");
});
