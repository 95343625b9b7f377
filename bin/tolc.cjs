#!/usr/bin/env node
// Starts a bundle from V8's code cache, which saves parsing and compiling it on every run. The build writes the
// cache; under another version of Node, V8 rejects it and compiles the source as usual.
"use strict";
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const folder = join(__dirname, "..", "dist");

function readIfPresent(path, encoding) {
  try {
    return readFileSync(path, encoding);
  } catch {
    return undefined;
  }
}

function load(name) {
  const [bundle, cache] = [join(folder, `${name}.cjs`), join(folder, `${name}.cache`)];
  const source = readIfPresent(bundle, "latin1");
  if (!source) {
    console.error("error: tolc is not built\nhint: run `npm ci` in its folder");
    process.exit(2);
  }
  const script = new Script(source, { filename: bundle, cachedData: readIfPresent(cache) });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, require, bundle, folder);
  return { main: loaded.exports.main, script, cache };
}

if (require.main === module) {
  load(["check", "lsp", "inspect"].includes(process.argv[2]) ? process.argv[2] : "cli")
    .main(process.argv.slice(2))
    .then((status) => (process.exitCode = status));
} else module.exports = load;
