import type { SourceFile } from "./model.js";

export interface Position {
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 code units. */
  column: number;
}

const lineStarts = new WeakMap<SourceFile, number[]>();

function startsOf(file: SourceFile): number[] {
  let starts = lineStarts.get(file);
  if (!starts) {
    starts = [0];
    for (const end of file.text.matchAll(/\r\n?|\n/g)) starts.push(end.index + end[0].length);
    lineStarts.set(file, starts);
  }
  return starts;
}

export function positionAt(file: SourceFile, offset: number): Position {
  const starts = startsOf(file);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] as number) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + (file.firstLine ?? 1), column: offset - (starts[low] as number) + 1 };
}

/** A line without its line end. */
export function lineText(file: SourceFile, line: number): string {
  if (file.firstLine) return file.text;
  const starts = startsOf(file);
  let end = starts[line] ?? file.text.length;
  const start = starts[line - 1] ?? end;
  while (end > start && "\r\n".includes(file.text.charAt(end - 1))) end--;
  return file.text.slice(start, end);
}

/** A place past the end of its line is that end. */
export function offsetAt(file: SourceFile, line: number, column: number): number {
  const start = startsOf(file)[line - 1];
  return start === undefined ? file.text.length : start + Math.min(column - 1, lineText(file, line).length);
}
