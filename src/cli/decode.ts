/** Text from the bytes that people's programs save, and back. */
import type Iconv from "iconv-lite";
import { isUtf8 } from "node:buffer";
import { LARGEST_FILE } from "../checker/files.js";

export interface Encoding {
  name: string;
  hasMark: boolean;
  /** A code page that was told from the letters alone. */
  isGuess: boolean;
}

/** Loaded on first use, since most files are UTF-8. Node's own decoder reads Windows-1252 as Latin-1. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
export const iconv = (): typeof Iconv => require("iconv-lite") as typeof Iconv;

export const isEncoding = (name: string): boolean =>
  !/^(?:base64|hex|binary)$/i.test(name) && iconv().encodingExists(name);

/** So many bytes tell an encoding as well as all of them would. */
const SAMPLE = 1 << 18;

const marks: [name: string, bytes: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Without a mark, UTF-16 shows by the zero half of every digit, space and line end. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2] = (zeros[index % 2] ?? 0) + 1;
  const [even = 0, odd = 0] = zeros;
  if (Math.max(even, odd) < sample.length / 10 || Math.min(even, odd) > Math.max(even, odd) / 20) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Cyrillic letters stand in words of their own, or alone in callouts and as datums. Western ones stand among ASCII letters. */
function codePageOf(latin1: string): string {
  let cyrillic = 0;
  for (const { 0: run, index } of latin1.matchAll(/[\xc0-\xff]+/g)) {
    const neighbours = latin1.charAt(index - 1) + latin1.charAt(index + run.length);
    if (run.length > 2) cyrillic += run.length;
    // Ø, ø and ×, which would be Ш, ш and Ч.
    else if (/^[\xd7\xd8\xf8]+$/.test(run)) cyrillic -= 2;
    else if (/[a-z]/i.test(neighbours)) cyrillic--;
    else if (/\d/.test(neighbours) || run < "\xe0" || run.length === 2) cyrillic++;
  }
  return cyrillic > 0 ? "windows-1251" : "windows-1252";
}

/** UTF-8 with a stray byte must not be read as a code page: every Ø and ± in it would turn into two other signs. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const start = Math.max(
    0,
    bytes.findIndex((byte) => byte > 127),
  );
  const others = bytes.toString("utf8", start, start + SAMPLE).replace(/[\0-\x7f]+/g, "");
  const damaged = others.replace(/[^\ufffd]+/g, "").length;
  return others.length - damaged >= damaged;
}

/** A byte-order mark decides first, then `wanted`, then the bytes. */
export function detectEncoding(bytes: Buffer, wanted?: string): Encoding {
  const marked = marks.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  const name = marked ?? wanted ?? (bytes.includes(0) ? (unmarkedUtf16(bytes) ?? "utf-8") : undefined);
  if (name || isUtf8(bytes) || isDamagedUtf8(bytes))
    return { name: name ?? "utf-8", hasMark: !!marked, isGuess: false };
  return { name: codePageOf(bytes.toString("latin1", 0, 4 * SAMPLE)), hasMark: false, isGuess: true };
}

/** The text has no byte-order mark. Bytes that the encoding lacks become U+FFFD, which the checker refuses. */
export function decode(bytes: Buffer, wanted?: string): { text: string; encoding: Encoding } {
  // What is past the limit was cut off in reading. It keeps its length, so that it is refused and not taken for whole.
  if (bytes.length > LARGEST_FILE)
    return { text: bytes.toString("latin1"), encoding: { name: "latin1", hasMark: false, isGuess: false } };
  const encoding = detectEncoding(bytes, wanted);
  const text =
    encoding.name === "utf-8" ? bytes.toString("utf8") : iconv().decode(bytes, encoding.name, { stripBOM: false });
  return { text: encoding.hasMark ? text.slice(1) : text, encoding };
}

export function encode(text: string, { name, hasMark }: Encoding): Buffer {
  const whole = hasMark ? `\ufeff${text}` : text;
  return name === "utf-8" ? Buffer.from(whole) : iconv().encode(whole, name, { addBOM: false });
}

/** What to say of a guessed code page. */
export function describeGuess({ name }: Encoding): { message: string; hint: string } {
  const other = name === "windows-1251" ? "windows-1252" : "windows-1251";
  return {
    message: `this file is not UTF-8, and is read as ${name.replace("w", "W")}`,
    hint: `save it as UTF-8, or confirm with --encoding ${name}; if its letters look wrong, name another, such as ${other}, gbk, shift_jis or cp949`,
  };
}
