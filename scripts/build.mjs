// Builds dist/: the command's bundle with its code cache, and the library with its types.
// Plain JavaScript, because installing from git runs it.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { writeNotices } from "./notices.mjs";

const require = createRequire(import.meta.url);
const common = { bundle: true, target: "node20", legalComments: "none", metafile: true, logLevel: "warning" };

// Commander loads child_process for subcommands that are programs of their own. tolc has none, and saves the load.
const withoutSubprocesses = {
  name: "without-subprocesses",
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "empty" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

rmSync("dist", { recursive: true, force: true });
const results = await Promise.all([
  build({
    ...common,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/cli.cjs",
    platform: "node",
    format: "cjs",
    minifyWhitespace: true,
    minifySyntax: true,
    plugins: [withoutSubprocesses],
  }),
  build({ ...common, entryPoints: ["src/index.ts"], outfile: "dist/index.js", platform: "browser", format: "esm" }),
]);
writeNotices(
  results.flatMap(({ metafile }) => Object.keys(metafile.inputs)),
  "dist/THIRD-PARTY-NOTICES.txt",
);

const run = (...words) => execFileSync(process.execPath, words, { stdio: ["ignore", "ignore", "inherit"] });
run("scripts/warm-cache.cjs");
if (!process.argv.includes("--no-types")) run(require.resolve("typescript/bin/tsc"), "-p", "tsconfig.types.json");
