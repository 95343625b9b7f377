// Checks the samples before saving V8's code cache, so that the cache holds the functions that a check runs.
"use strict";
const { writeFileSync } = require("node:fs");

const { main, script, cache } = require("../bin/tolc.cjs")();
main(["check", "samples"])
  .then(() => main(["check", "samples", "--format", "json"]))
  .then(() => writeFileSync(cache, script.createCachedData()));
