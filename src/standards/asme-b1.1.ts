/** Unified inch threads, ASME B1.1. This standard defines its limits by formula, in ten-thousandths of an inch. */
import type { ThreadDiameters, ThreadRange } from "./iso965.js";
import { Table } from "./table.js";
import { INCH, type Nm } from "./units.js";

export const unifiedSeries = ["UNC", "UNF", "UNEF"] as const;
export type Series = (typeof unifiedSeries)[number];

/** Inches, the screw's number if it has one, and threads per inch. */
export const unifiedSizes = new Table(`
   major number UNC UNF UNEF
  0.0600      0   .  80    .
  0.0730      1  64  72    .
  0.0860      2  56  64    .
  0.0990      3  48  56    .
  0.1120      4  40  48    .
  0.1250      5  40  44    .
  0.1380      6  32  40    .
  0.1640      8  32  36    .
  0.1900     10  24  32    .
  0.2160     12  24  28   32
  0.2500      .  20  28   32
  0.3125      .  18  24   32
  0.3750      .  16  24   32
  0.4375      .  14  20   28
  0.5000      .  13  20   28
  0.5625      .  12  18   24
  0.6250      .  11  18   24
  0.6875      .   .   .   24
  0.7500      .  10  16   20
  0.8125      .   .   .   20
  0.8750      .   9  14   20
  0.9375      .   .   .   20
  1.0000      .   8  12   20
  1.0625      .   .   .   18
  1.1250      .   7  12   18
  1.1875      .   .   .   18
  1.2500      .   7  12   18
  1.3125      .   .   .   18
  1.3750      .   6  12   18
  1.4375      .   .   .   18
  1.5000      .   6  12   18
  1.5625      .   .   .   18
  1.6250      .   .   .   18
  1.6875      .   .   .   18
  1.7500      .   5   .    .
  2.0000      . 4.5   .    .
  2.2500      . 4.5   .    .
  2.5000      .   4   .    .
  2.7500      .   4   .    .
  3.0000      .   4   .    .
  3.2500      .   4   .    .
  3.5000      .   4   .    .
  3.7500      .   4   .    .
  4.0000      .   4   .    .
`);

/** Multiples of the class 2A pitch diameter tolerance, and for the major diameter of P^(2/3). */
const classes: Readonly<Record<string, { allowance: number; pitch: number; major: number }>> = {
  "1A": { allowance: 0.3, pitch: 1.5, major: 0.09 },
  "2A": { allowance: 0.3, pitch: 1, major: 0.06 },
  "3A": { allowance: 0, pitch: 0.75, major: 0.06 },
  "1B": { allowance: 0, pitch: 1.95, major: 0 },
  "2B": { allowance: 0, pitch: 1.3, major: 0 },
  "3B": { allowance: 0, pitch: 0.975, major: 0 },
};

export const isUnifiedClass = (name: string): boolean => Object.hasOwn(classes, name);

/** Half up. The nudge keeps an exact half, which a float may hold a hair low, from rounding down. */
const rounded = (inches: number, places: number): number => Math.round(inches * 10 ** places + 1e-7) / 10 ** places;
const toNm = (inches: number, places = 4): Nm => Math.round(rounded(inches, places) * INCH);
const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

export function unifiedBasic(major: number, tpi: number): ThreadDiameters<Nm> {
  return { major: toNm(major), pitchDiameter: toNm(major - 0.649519 / tpi), minor: toNm(major - 1.082532 / tpi) };
}

function nutMinor(major: number, tpi: number, name: string): ThreadRange {
  const p = 1 / tpi;
  const bySize = 0.05 * p ** (2 / 3) + (0.03 * p) / major - 0.002;
  const byPitch = 0.25 * p - 0.4 * p * p;
  const tolerance =
    name === "3B"
      ? clamp(bySize, tpi < 13 ? 0.12 * p : 0.23 * p - 1.5 * p * p, 0.394 * p)
      : major < 0.25
        ? clamp(bySize, byPitch, 0.394 * p)
        : byPitch;
  const least = major - 1.082532 * p;
  // From #6 up the limits have three places, except the largest of class 3B.
  const places = major < 0.138 ? 4 : 3;
  return { min: toNm(least, places), max: toNm(least + tolerance, name === "3B" ? 4 : places) };
}

export function unifiedLimits(major: number, tpi: number, series: Series, name: string): ThreadDiameters<ThreadRange> {
  const factors = classes[name] as (typeof classes)[string];
  const p = 1 / tpi;
  const engagement = series === "UNEF" ? 9 * p : major;
  const class2A = rounded(0.0015 * Math.cbrt(major) + 0.0015 * Math.sqrt(engagement) + 0.015 * p ** (2 / 3), 6);
  const basic = unifiedBasic(major, tpi);
  const tolerance = toNm(factors.pitch * class2A);
  if (name.endsWith("B"))
    return {
      major: { min: basic.major, max: null },
      pitchDiameter: { min: basic.pitchDiameter, max: basic.pitchDiameter + tolerance },
      minor: nutMinor(major, tpi, name),
    };
  const allowance = toNm(factors.allowance * class2A);
  const below = (size: Nm, width?: Nm): ThreadRange => ({
    min: width === undefined ? null : size - allowance - width,
    max: size - allowance,
  });
  return {
    major: below(basic.major, toNm(factors.major * p ** (2 / 3))),
    pitchDiameter: below(basic.pitchDiameter, tolerance),
    minor: below(basic.minor),
  };
}
