import { realpathSync, statSync } from "node:fs";
import { format } from "../../editor/format.js";
import { findingText } from "../../emit/text/findings.js";
import { painter, printable } from "../../emit/text/terminal.js";
import { decode, encode } from "../decode.js";
import { findInputs, nameOf, readInput } from "../inputs.js";
import { type Output, writeAtomically } from "../outputs.js";
import { print, printError } from "../streams.js";

export interface FmtOptions {
  check?: boolean;
  encoding?: string;
}

/** The formatted bytes, in the encoding that they came in. Undefined, with a message, if the file must stay as it is. */
function formatted(path: string, bytes: Buffer, options: FmtOptions): Buffer | undefined {
  const { text, encoding } = decode(bytes, options.encoding);
  let result = format(text);
  if (typeof result === "string" && encode(text, encoding).equals(bytes)) return encode(result, encoding);
  if (typeof result === "string")
    result = {
      code: "syntax",
      start: 0,
      end: 0,
      message: `this file is not valid ${encoding.name}`,
      hints: ["save it as UTF-8"],
    };
  printError(`${findingText({ ...result, severity: "error", file: { path, text } }, painter(false))}\n`);
  printError(`note: ${printable(path)} is left as it is\n`);
  return undefined;
}

export function runFmt(paths: string[], options: FmtOptions): number {
  const changed: Output[] = [];
  const names: string[] = [];
  let status = 0;
  for (const input of findInputs(paths)) {
    const before = readInput(input);
    const after = formatted(nameOf(input), before, options);
    if (!after) status = 1;
    // An editor replaces its text with what a filter prints, so that is never nothing.
    if (input.path === "-" && !options.check) print(after ?? before);
    else if (after && !after.equals(before)) {
      names.push(nameOf(input));
      if (!options.check)
        changed.push({ path: realpathSync(input.path), content: after, mode: statSync(input.path).mode });
    }
  }
  writeAtomically(changed);
  for (const name of names) print(`${options.check ? "not formatted:" : "formatted"} ${printable(name)}\n`);
  return options.check && names.length > 0 ? 1 : status;
}
