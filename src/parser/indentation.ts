/** Indentation has no meaning, but it shows where a brace is missing when the count of braces does not. */

const isLineEnd = (character: string): boolean => character === "\n" || character === "\r";

function lineStart(source: string, offset: number): number {
  while (offset > 0 && !isLineEnd(source.charAt(offset - 1))) offset--;
  return offset;
}

function indentAt(source: string, offset: number): number {
  const blanks = /[ \t]*/y;
  blanks.lastIndex = lineStart(source, offset);
  return blanks.exec(source)?.[0].length ?? 0;
}

/** Whether the line at `next` steps back out of the block of `owner`, whose last statement stands at `previous`. */
export function stepsOut(source: string, owner: number, previous: number, next: number): boolean {
  const indent = indentAt(source, owner);
  const ownerLine = lineStart(source, owner);
  if (lineStart(source, next) === ownerLine || indentAt(source, next) > indent) return false;
  return lineStart(source, previous) === ownerLine || indentAt(source, previous) > indent;
}

/** Whether the lines from `next` are indented under `owner`, and end in a `}` in line with it. */
export function isLaidOutAsBlock(source: string, owner: number, next: number): boolean {
  const indent = indentAt(source, owner);
  if (indentAt(source, next) <= indent) return false;
  const outdented = new RegExp(String.raw`[\r\n][ \t]{0,${indent}}[^\s#]`, "g");
  outdented.lastIndex = next;
  const found = outdented.exec(source)?.[0];
  return found?.length === indent + 2 && found.endsWith("}");
}
