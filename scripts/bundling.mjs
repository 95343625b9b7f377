// What the bundles of the command, the library, the extension and the playground share.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

export const common = {
  bundle: true,
  target: "node20",
  alias: { "lodash-es": "./scripts/lean-lodash.mjs" },
  legalComments: "none",
  metafile: true,
  logLevel: "warning",
};

/** The font file of each subset. A PDF embeds the letters that it uses from these. */
export function fontFiles() {
  const { resolve } = createRequire(import.meta.url);
  const { glyphs } = JSON.parse(readFileSync("src/emit/scene/font.generated.json", "utf8"));
  const subsets = new Set(Object.values(glyphs).map(([, , subset]) => subset));
  return [...subsets].map((subset) => [
    subset,
    resolve(`@fontsource/fira-sans-condensed/files/fira-sans-condensed-${subset}-400-normal.woff`),
  ]);
}
