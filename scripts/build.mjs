// Builds dist/: the command's bundles with their code caches, and the library with its types.
// Plain JavaScript, because installing from git runs it.
import { common, fontFiles } from "./bundling.mjs";
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { writeNotices } from "./notices.mjs";

const require = createRequire(import.meta.url);
/** Leaves out the modules that match `filter`, where a file that matches `importers` asks for them. */
const without = (filter, importers) => ({
  name: "without",
  setup(build) {
    build.onResolve({ filter }, ({ path, importer }) =>
      importers.test(importer) ? { path, namespace: "empty" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "module.exports = {}" }));
  },
});

const withoutCommands = ({ source }) => without(new RegExp(`^\\./commands/${source}\\.js$`), /main\.ts$/);

const command = (name, ...plugins) =>
  build({
    ...common,
    entryPoints: ["src/cli/main.ts"],
    outfile: `dist/${name}.cjs`,
    platform: "node",
    format: "cjs",
    external: ["pdfkit", "iconv-lite"],
    // The command runs it as a script, which is what V8 caches.
    banner: { js: "(function (module, require, __filename, __dirname) {" },
    footer: { js: "})" },
    minify: !process.argv.includes("--readable"),
    // Commander loads child_process for subcommands that are programs of their own, and tolc has none.
    plugins: [without(/^node:child_process$/, /commander/), ...plugins],
  });

const library = (entry, outfile) =>
  build({ ...common, entryPoints: [entry], outfile, platform: "browser", format: "esm" });

rmSync("dist", { recursive: true, force: true });
const results = await Promise.all([
  // `tolc check` is run most, and starts sooner without the drawing code and its font. The editor's and the
  // spreadsheet libraries are as large again, so the other commands do without those.
  command("check", withoutCommands(/(?:build|limits|explain|blocks|fmt|diff|lsp|inspect)/)),
  command("cli", withoutCommands(/(?:lsp|inspect)/)),
  command("lsp", withoutCommands(/(?:check|build|limits|explain|blocks|fmt|diff|inspect)/)),
  command("inspect", withoutCommands(/(?:check|build|limits|explain|blocks|fmt|diff|lsp)/)),
  build({
    ...common,
    entryPoints: ["src/cli/sampler-worker.ts"],
    outfile: "dist/sampler.cjs",
    platform: "node",
    minify: true,
  }),
  library("src/index.ts", "dist/index.js"),
  library("src/editor/prettier.ts", "dist/prettier.js"),
]);
writeNotices(
  results.map(({ metafile }) => metafile),
  "dist/THIRD-PARTY-NOTICES.txt",
);
for (const [subset, path] of fontFiles()) cpSync(path, `dist/fonts/${subset}.woff`);

// V8 keeps a source in one byte a character only if all of it is ASCII. esbuild leaves regular expressions unescaped.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
for (const path of ["cli", "check", "lsp", "inspect"].map((name) => `dist/${name}.cjs`))
  writeFileSync(path, readFileSync(path, "utf8").replace(/[\u0080-\uffff]/g, escaped));

const run = (...words) => execFileSync(process.execPath, words, { stdio: ["ignore", "ignore", "inherit"] });
for (const name of ["cli", "check"]) run("scripts/warm-cache.cjs", name);
if (!process.argv.includes("--no-types")) run(require.resolve("typescript/bin/tsc"), "-p", "tsconfig.types.json");
