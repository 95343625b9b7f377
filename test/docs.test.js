import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { codes, filesIn, read } from "./helpers.js";

const pages = ["README.md", ...filesIn("docs", ".md")];
const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```tol\n([^]*?)^```/gm)].map((found) => [page, found[1]]),
);

it.each(examples)("an example of %s compiles with no finding", (_, source) => expect(codes(source)).toEqual([]));

it.each(pages)("the links of %s lead to files", (page) => {
  const targets = [...read(page).matchAll(/(?:\]\(|src=")([^)"#:]+)[)"#]/g)].map((found) => found[1]);
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});
