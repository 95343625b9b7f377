// Runs a command before saving V8's code cache, so that the cache holds the functions that it uses.
"use strict";
const { writeFileSync } = require("node:fs");
const { main, script, cache } = require("../bin/tolc.cjs")(process.argv[2]);

const check = process.argv[2] === "check" ? ["check", "samples/reducer-shaft.tol"] : ["limits", "30H7/g6"];
main(check)
  .then(() => main([...check, "--format", "json"]))
  .then(() => writeFileSync(cache, script.createCachedData()));
