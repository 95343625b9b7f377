/** Colour, width and alignment of terminal text. */

const codes = { bold: "1", red: "1;31", yellow: "1;33", green: "32", cyan: "36", blue: "34" };

export type Colour = keyof typeof codes;
export type Paint = (colour: Colour, text: string) => string;

export function painter(colour: boolean): Paint {
  return colour ? (name, text) => `\u001b[${codes[name]}m${text}\u001b[0m` : (_, text) => text;
}

/** Control characters in a user's text must not drive the terminal. */
export const printable = (text: string): string =>
  text.replace(/\t/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");

/** The columns that text takes in a terminal. */
export function widthOf(text: string): number {
  if (/^[ -\u02ff]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (/[\p{M}\p{Cf}]/u.test(character)) continue;
    width += /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/u.test(character) ? 2 : 1;
  }
  return width;
}

/** One very long cell must not push every other row aside. */
const WIDEST_COLUMN = 48;

export function alignColumns(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(
      (cell, index) => (widths[index] = Math.max(widths[index] ?? 0, Math.min(WIDEST_COLUMN, widthOf(cell)))),
    );
  }
  const pad = (cell: string, index: number): string =>
    cell + " ".repeat(Math.max(0, (widths[index] ?? 0) - widthOf(cell)));
  return rows.map((row) => printable(row.map(pad).join("  ").trimEnd()));
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
