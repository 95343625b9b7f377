/** Standard output and error, written synchronously: a large report then never piles up in memory. */
import { fstatSync, readSync, writeSync } from "node:fs";
import { printable } from "../emit/text/terminal.js";
import { codeOf, Failure, reasonOf } from "./failure.js";

const pause = (): unknown => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
const closed = new Set<number>();

/** Asked of the file first, since setting up `process.stdout` costs start-up time. */
export function isTerminal(descriptor: 1 | 2): boolean {
  try {
    return fstatSync(descriptor).isCharacterDevice() && (descriptor === 1 ? process.stdout : process.stderr).isTTY;
  } catch {
    return false;
  }
}

let reused: Buffer | undefined;

/** The pieces of a long report go through one buffer, each written before the next. UTF-8 takes at most three bytes a unit. */
function encode(text: string): Buffer {
  reused ??= Buffer.allocUnsafe(1 << 19);
  return 3 * text.length <= reused.length ? reused.subarray(0, reused.write(text)) : Buffer.from(text);
}

function write(descriptor: 1 | 2, text: string | Buffer): void {
  // A Windows console needs Node's own stream to show more than its code page.
  if (process.platform === "win32" && isTerminal(descriptor))
    return void (descriptor === 1 ? process.stdout : process.stderr).write(text);
  const bytes = typeof text === "string" ? encode(text) : text;
  for (let done = 0; done < bytes.length && !closed.has(descriptor);) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if (codeOf(error) === "EAGAIN") pause();
      else {
        closed.add(descriptor);
        // A reader that has seen enough, such as `head`, is no failure.
        if (descriptor === 1 && codeOf(error) !== "EPIPE")
          throw new Failure(`cannot write the output: ${reasonOf(error)}`);
      }
    }
  }
}

export const print = (text: string | Buffer): void => write(1, text);
export const printError = (text: string): void => write(2, text);

export const usesColour = (): boolean => !process.env.NO_COLOR && process.env.TERM !== "dumb" && isTerminal(1);

/** Reads a file, a pipe or a terminal to its end, or to `most` bytes. */
export function readUpTo(descriptor: number, most: number): Buffer {
  const chunks: Buffer[] = [];
  for (let total = 0, size = fstatSync(descriptor).size + 1; total < most; size = 1 << 16) {
    const chunk = Buffer.allocUnsafe(Math.min(Math.max(size, 1 << 12), most - total));
    try {
      const length = readSync(descriptor, chunk);
      if (length === 0) break;
      chunks.push(chunk.subarray(0, length));
      total += length;
    } catch (error) {
      if (codeOf(error) === "EOF") break;
      if (codeOf(error) !== "EAGAIN") throw error;
      pause();
    }
  }
  return chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
}

export function printFailure(error: unknown): void {
  const { message, hint } =
    error instanceof Failure
      ? error
      : new Failure(`internal fault: ${String(error)}`, "this is a bug in tolc; please report it with the spec");
  printError(`error: ${printable(message)}\n${hint ? `hint: ${hint}\n` : ""}`);
}
