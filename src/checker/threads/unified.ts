/** Unified threads: `1/4-20 UNC-2A`, `#10-32 UNF-2B`, `.250-20`. */
import type { Text } from "../../parser/syntax.js";
import {
  isUnifiedClass,
  type Series,
  unifiedBasic,
  unifiedLimits,
  unifiedSeries,
  unifiedSizes,
} from "../../standards/asme-b1.1.js";
import type { Row } from "../../standards/table.js";
import { INCH } from "../../standards/units.js";
import { Scope } from "../scope.js";
import { listOf } from "../wording.js";
import { basicThread, type Designation, fractionText, inchesOf, inchSize, nearestRow } from "./family.js";

const pattern = new RegExp(
  String.raw`^(#?)(${inchSize})"?-(\d+(?:\.\d+| 1/2)?)(?:[- ]?(UN[A-Z]{0,3}))?(?:[- ]?(LH))?(?:[- ](\d[A-Z](?:/\d[A-Z])?))?(?:[- ]LH)?$`,
  "i",
);

const sizeName = ({ number, major = 0 }: Row): string => (number === undefined ? fractionText(major) : `#${number}`);

const standardThreads = (row: Row): string[] =>
  unifiedSeries.flatMap((series) => (row[series] ? [`${sizeName(row)}-${row[series]} ${series}`] : []));

/** A bare `10` or `4` is a screw's number or inches; the threads per inch tell which. */
function rowsFor(isNumber: boolean, size: string, tpi: number): Row[] {
  const inches = inchesOf(size);
  const mayBeNumber = /^\d+$/.test(size) && (isNumber || tpi >= 24);
  const numbered = mayBeNumber ? unifiedSizes.rows.filter(({ number }) => number === inches) : [];
  // A decimal size may be cut to three places, as in .312.
  return isNumber
    ? numbered
    : [...unifiedSizes.rows.filter(({ major = 0 }) => Math.abs(major - inches) < 0.00051), ...numbered];
}

function refuseSize(
  scope: Scope,
  written: Text,
  row: Row | undefined,
  inches: number,
  tpi: number,
  series: string | undefined,
): never {
  const own = series && row?.[series];
  const message = own
    ? `${sizeName(row)} ${series} has ${own} threads per inch, not ${tpi}`
    : `${written.text} is not in the ${series ?? "UNC, UNF or UNEF"} series`;
  const near = standardThreads(row ?? nearestRow(unifiedSizes.rows, "major", inches));
  return scope.refuse(
    "invalid-thread",
    written,
    message,
    `write ${listOf(near, "or")}`,
    "for a special thread, write UNS",
  );
}

export function readUnified(scope: Scope, written: Text, text: string): Designation | undefined {
  const [, hash, size, perInch = "", name, , classes] = pattern.exec(text) ?? [];
  if (size === undefined) return undefined;
  const [tpi, wanted] = [inchesOf(perInch), name?.toUpperCase()];
  const rows = rowsFor(hash === "#", size, tpi);
  const seriesOf = (row: Row): Series | undefined =>
    unifiedSeries.find((one) => row[one] === tpi && (wanted ?? one) === one);
  const row = rows.find(seriesOf) ?? rows.at(-1);
  const series = row && seriesOf(row);
  const major = row?.major ?? (hash ? 0.06 + 0.013 * Number(size) : inchesOf(size));
  const isSpecial = wanted !== undefined && !unifiedSeries.includes(wanted as Series);
  if (!series && !(isSpecial && major < 100 && major > 2 / tpi))
    refuseSize(scope, written, row, major, tpi, isSpecial ? undefined : wanted);
  const basic = unifiedBasic(major, tpi);
  const thread = basicThread(
    "unified",
    text.toUpperCase().replace(/(?<=\d)(?=UN)/, " "),
    basic.major,
    Math.round(INCH / tpi),
    basic,
  );
  return {
    thread,
    classes: classes?.toUpperCase().split("/") ?? [],
    usual: { nut: "2B", bolt: "2A" },
    withClass(className) {
      if (!isUnifiedClass(className))
        scope.refuse(
          "undefined-thread-class",
          written,
          `${className} is not a class of Unified threads`,
          "a bolt takes 1A, 2A or 3A, and a nut 1B, 2B or 3B",
        );
      return {
        ...thread,
        className,
        internal: className.endsWith("B"),
        limits: series && unifiedLimits(major, tpi, series, className),
      };
    },
  };
}
