// Checks a sample before saving V8's code cache, so that the cache holds the functions that a check runs.
"use strict";
const { writeFileSync } = require("node:fs");
const { main, script, cache } = require("../bin/tolc.cjs")(process.argv[2]);

const check = ["check", "samples/reducer-shaft.tol"];
main(check)
  .then(() => main([...check, "--format", "json"]))
  .then(() => writeFileSync(cache, script.createCachedData()));
