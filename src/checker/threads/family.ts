/** What each family of threads gives for a designation. */
import type { Text } from "../../parser/syntax.js";
import type { Row } from "../../standards/table.js";
import type { Nm } from "../../standards/units.js";
import type { Thread } from "../model.js";
import { Scope } from "../scope.js";

export interface Designation {
  /** Without a class, a side or limits. */
  thread: Thread;
  /** None, one, or the two of a fit. */
  classes: string[];
  /** The classes that `internal` and `external` stand for. Undefined where the standard has no usual one. */
  usual: { nut: string | undefined; bolt: string | undefined };
  /** The thread with a class. Where a table has no value, some or all of its limits are missing. */
  withClass(name: string): Thread;
}

/** Undefined if `text`, the tidied designation, is of another family. */
export type ReadFamily = (scope: Scope, written: Text, text: string) => Designation | undefined;

export function basicThread(
  family: Thread["family"],
  text: string,
  diameter: Nm,
  pitch: Nm,
  basic: Thread["basic"],
): Thread {
  const hand = /LH/i.test(text) ? "left" : "right";
  return {
    family,
    text,
    diameter,
    pitch,
    starts: 1,
    hand,
    internal: null,
    className: null,
    engagement: null,
    basic,
    limits: undefined,
  };
}

/** `1/4`, `1 1/4`, `1-1/4`, `.250` or `2`. */
export const inchSize = String.raw`\d+[ -]\d+/\d+|\d+/\d+|\d*\.\d+|\d+`;

export function inchesOf(size: string): number {
  const [, whole = "0", top, bottom] = /^(?:(\d+)[ -])?(\d+)\/(\d+)$/.exec(size) ?? [];
  return top ? Number(whole) + Number(top) / Number(bottom) : Number(size);
}

/** Sixty-fourths, reduced. */
export function fractionText(inches: number): string {
  let [top, bottom] = [Math.round((inches % 1) * 64), 64];
  while (top > 0 && top % 2 === 0) [top, bottom] = [top / 2, bottom / 2];
  return [Math.floor(inches) || "", top ? `${top}/${bottom}` : ""].filter(Boolean).join(" ");
}

export const nearestRow = (rows: readonly Row[], column: string, value: number): Row =>
  rows.reduce((best, row) =>
    Math.abs((row[column] ?? 0) - value) < Math.abs((best[column] ?? 0) - value) ? row : best,
  );
