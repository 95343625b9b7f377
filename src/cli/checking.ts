/** Checks the specs that a command names, with what they import. */
import { resolve } from "node:path";
import type V8 from "node:v8";
import { check, type CheckOptions } from "../checker/check.js";
import type { Model } from "../checker/model.js";
import type { Encoding } from "./decode.js";
import { decode, describeGuess } from "./decode.js";
import { type Input, nameOf, readImport, readInput } from "./inputs.js";
import { samplerWith } from "./sampler.js";
import type { ReportOptions } from "./verdict.js";

export interface Checked {
  input: Input;
  model: Model;
}

type OnRead = (path: string) => void;

function warnOfGuesses(model: Model, guesses: ReadonlyMap<string, Encoding>): void {
  for (const file of model.files.toReversed()) {
    const encoding = guesses.get(file.path);
    if (!encoding) continue;
    const { message, hint } = describeGuess(encoding);
    const start = file.text.search(/[^ -~\t\r\n]/);
    model.findings.unshift({
      code: "guessed-encoding",
      severity: "warning",
      message,
      hints: [hint],
      file,
      start,
      end: start + 1,
    });
  }
}

/**
 * A check runs many small functions a few thousand times each, and is over before deep inlining has paid for its
 * compile time. Pretenuring takes the tokens for long-lived, and throws compiled code away at each decision. Later
 * versions of V8 may not know the flags, and would say so.
 */
function tuneForLongFile(): void {
  if (parseInt(process.versions.v8) > 13) return;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only now, since loading it costs start-up time
  (require("node:v8") as typeof V8).setFlagsFromString(
    "--max-inlined-bytecode-size-cumulative=150 --no-allocation-site-pretenuring",
  );
}

export function checkBytes(
  bytes: Buffer,
  file: string,
  options: ReportOptions & Pick<CheckOptions, "equations">,
  onRead?: OnRead,
): Model {
  if (bytes.length > 1 << 19) tuneForLongFile();
  const guesses = new Map<string, Encoding>();
  const textOf = (path: string, content: Buffer): string => {
    const { text, encoding } = decode(content, options.encoding);
    if (encoding.isGuess) guesses.set(path, encoding);
    return text;
  };
  const readFile = (path: string): string | undefined => {
    onRead?.(path);
    const content = readImport(path);
    return content && textOf(path, content);
  };
  const model = check(textOf(file, bytes), {
    file,
    notes: options.notes,
    equations: options.equations,
    readFile,
    sampler: samplerWith(options.threads),
  });
  warnOfGuesses(model, guesses);
  return model;
}

/** A file whose `?` is solved by a file that imports it is checked only with that file, if both are named. */
export function checkInputs(inputs: Input[], options: ReportOptions, onRead?: OnRead): Checked[] {
  const checked = new Set(
    inputs.map((input) => ({ input, model: checkBytes(readInput(input), nameOf(input), options, onRead) })),
  );
  for (const one of checked) {
    if (!one.model.findings.some(({ code }) => code === "unsolved")) continue;
    const importsIt = ({ model }: Checked): boolean =>
      model.files.slice(1).some(({ path }) => resolve(path) === resolve(one.input.path));
    if ([...checked].some(importsIt)) checked.delete(one);
  }
  return [...checked];
}
