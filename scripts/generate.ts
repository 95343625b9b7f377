/** Writes the generated files, or with `--check` fails if one is stale. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { format, getFileInfo, resolveConfig } from "prettier";

/** In order, and each loaded when its turn comes: the pictures are drawn with the generated font. */
const generated: Record<string, () => Promise<string>> = {
  "src/emit/scene/font.generated.json": async () => (await import("./generators/font.js")).generateFont(),
  "src/checker/statistics/kernels.generated.json": async () =>
    (await import("./generators/kernels.js")).generateKernels(),
  "grammar/tol.tmLanguage.json": async () => (await import("./generators/textmate.js")).generateTextMate(),
  "grammar/language-configuration.json": async () =>
    (await import("./generators/editor.js")).generateLanguageConfiguration(),
  "grammar/snippets.json": async () => (await import("./generators/editor.js")).generateSnippets(),
  "grammar/tol.ebnf": async () => (await import("./generators/ebnf.js")).generateEbnf(),
  "grammar/railroad.html": async () => (await import("./generators/railroad.js")).generateRailroad(),
  "schema/report.schema.json": async () => (await import("./generators/schema.js")).generateSchema(),
  "docs/rules.md": async () => (await import("./generators/rules.js")).generateRuleReference(),
  "docs/images/readme.svg": async () => (await import("./generators/readme.js")).generateReadmePicture(),
};

async function formatted(path: string, text: string): Promise<string> {
  const { ignored, inferredParser } = await getFileInfo(path, { ignorePath: ".prettierignore" });
  return ignored || !inferredParser ? text : format(text, { ...(await resolveConfig(path)), filepath: path });
}

const isCheck = process.argv.includes("--check");
for (const [path, generate] of Object.entries(generated)) {
  const text = await formatted(path, await generate());
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
  if (isCheck) {
    console.error(`${path} is stale; run \`npm run generate\``);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    console.log(`wrote ${path}`);
  }
}
