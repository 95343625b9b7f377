/** Chevrotain's lexing and parsing alone, which no later pass can undercut. */
import { readFileSync } from "node:fs";
import { parse } from "../src/parser/parser.js";

process.exitCode = parse(readFileSync(process.argv[2] ?? "", "utf8")).problems.length > 0 ? 1 : 0;
