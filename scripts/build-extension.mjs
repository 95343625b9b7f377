// Packages the VS Code extension: `node scripts/build-extension.mjs [FOLDER]` writes FOLDER/tolc.vsix.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { common } from "./bundling.mjs";
import { writeNotices } from "./notices.mjs";

const out = resolve(process.argv[2] ?? "out");
const stage = mkdtempSync(join(tmpdir(), "tolc-extension-"));
const json = (path) => JSON.parse(readFileSync(path, "utf8"));
try {
  const { metafile } = await build({
    ...common,
    entryPoints: ["editors/vscode/src/extension.ts", "editors/vscode/src/server.ts"],
    outdir: stage,
    outExtension: { ".js": ".cjs" },
    platform: "node",
    external: ["vscode"],
    minify: true,
  });
  writeNotices([metafile], join(stage, "THIRD-PARTY-NOTICES.txt"));
  const copied = [
    "editors/vscode/README.md",
    ...["tol.tmLanguage", "language-configuration", "snippets"].map((name) => `grammar/${name}.json`),
  ];
  for (const path of copied) cpSync(path, join(stage, basename(path)));
  const manifest = {
    ...json("editors/vscode/package.json"),
    version: json("package.json").version,
    type: undefined,
    files: ["*"],
  };
  writeFileSync(join(stage, "package.json"), JSON.stringify(manifest, null, 2));
  mkdirSync(out, { recursive: true });
  await createVSIX({
    cwd: stage,
    packagePath: join(out, "tolc.vsix"),
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
  });
} finally {
  rmSync(stage, { recursive: true, force: true });
}
