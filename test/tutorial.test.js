import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith, read, tolc } from "./helpers.js";

it("the tutorial runs as it is written, and prints what it shows", () => {
  const cwd = folderWith({ "specs/.keep": "" });
  const blocks = [...read("docs/tutorial.md").matchAll(/^```(tol|csv|diff|console) ?(.*)\n([^]*?)^```/gm)];
  expect(blocks.length).toBeGreaterThan(5);
  for (const [, kind, name, text] of blocks) {
    const path = join(cwd, "specs", name);
    const [first, ...rest] = text.trimEnd().split("\n");
    if (kind === "console")
      expect(tolc(first.split(" ").slice(2), { cwd }).stdout.split("\n")).toEqual(expect.arrayContaining(rest));
    else writeFileSync(path, kind === "diff" ? read(path).replace(first.slice(1), rest[0].slice(1)) : text);
  }
  expect(tolc(["check", "specs", "--strict", "--format", "github"], { cwd }).status).toBe(0);
});
