import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";

/** Imports point one way, and only the command line reaches Node. */
function layer(folder, above) {
  const patterns = [
    { group: ["node:*"], message: "The core has no I/O and runs in a browser." },
    { regex: `^(\\.\\./|\\./)+(${above.join("|")})/`, message: "Imports point from cli to emit to checker to parser." },
  ];
  return {
    files: [`src/${folder}`],
    rules: {
      "no-restricted-imports": ["error", { paths: builtinModules, patterns }],
      "no-restricted-globals": ["error", "process", "Buffer", "console", "Date"],
    },
  };
}

const nodeGlobals = ["process", "console", "require", "module", "__dirname", "Buffer", "URL", "setImmediate"];

export default defineConfig(
  { ignores: ["**/dist", "out"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["**/*.{js,mjs,cjs}"],
    languageOptions: { globals: Object.fromEntries(nodeGlobals.map((name) => [name, "readonly"])) },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["{src,scripts,bench,editors,playground}/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  layer("standards/**", ["parser", "checker", "emit", "editor", "cli"]),
  layer("parser/**", ["standards", "checker", "emit", "editor", "cli"]),
  layer("checker/**", ["emit", "editor", "cli"]),
  layer("emit/**", ["editor", "cli"]),
  layer("editor/**", ["cli"]),
  layer("index.ts", ["editor", "cli"]),
);
