/** Castings by GOST 26645 and hot-rolled bar by GOST 2590, from appendices 4 to 6 of Knyazyev's "Operation dimensions". */
import { Table } from "./table.js";
import type { Range } from "./units.js";
import { MM, type Nm } from "./units.js";

export const castingClasses = "3T 3 4 5T 5 6 7T 7 8 9T 9 10 11T 11 12 13T".split(" ");

/** Millimetres, by class. They lie evenly about the nominal size. */
const castingTolerances = new Table(`
  over upTo  c3T   c3   c4  c5T   c5   c6  c7T   c7   c8 c9T  c9 c10 c11T c11 c12 c13T
     0    4  0.1 0.12 0.16  0.2 0.24 0.32  0.4  0.5 0.64 0.8   1 1.2  1.6   2   .    .
     4    6 0.11 0.14 0.18 0.22 0.28 0.36 0.44 0.56  0.7 0.9 1.1 1.4  1.8 2.2 2.8    .
     6   10 0.12 0.16  0.2 0.24 0.32  0.4  0.5 0.64  0.8   1 1.2 1.6    2 2.4 3.2    4
    10   16 0.14 0.18 0.22 0.28 0.36 0.44 0.56  0.7  0.9 1.1 1.4 1.8  2.2 2.8 3.6  4.4
    16   25 0.16  0.2 0.24 0.32  0.4  0.5 0.64  0.8    1 1.2 1.6   2  2.4 3.2   4    5
    25   40 0.18 0.22 0.28 0.36 0.44 0.56  0.7  0.9  1.1 1.4 1.8 2.2  2.8 3.6 4.4  5.6
    40   63  0.2 0.24 0.32  0.4  0.5 0.64  0.8    1  1.2 1.6   2 2.4  3.2   4   5  6.4
    63  100 0.22 0.28 0.36 0.44 0.56  0.7  0.9  1.1  1.4 1.8 2.2 2.8  3.6 4.4 5.6    7
   100  160 0.24 0.32  0.4  0.5 0.64  0.8    1  1.2  1.6   2 2.4 3.2    4   5 6.4    8
   160  250 0.28 0.36 0.44 0.56  0.7  0.9  1.1  1.4  1.8 2.2 2.8 3.6  4.4 5.6   7    9
   250  400 0.32  0.4  0.5 0.64  0.8    1  1.2  1.6    2 2.4 3.2   4    5 6.4   8   10
   400  630    .    . 0.56  0.7  0.9  1.1  1.4  1.8  2.2 2.8 3.6 4.4  5.6   7   9   11
`);

export function castingDeviations(size: Nm, name: string): Range | undefined {
  const tolerance = castingTolerances.value(size, `c${name}`, MM);
  return tolerance === undefined ? undefined : { min: -tolerance / 2, max: tolerance / 2 };
}

export const barAccuracies = ["normal", "improved", "high"] as const;
export type BarAccuracy = (typeof barAccuracies)[number];

const barTolerances = new Table(`
  over upTo highUp highDown improvedUp improvedDown normalUp normalDown
     0    9    0.1      0.2        0.2          0.5      0.3        0.5
     9   19    0.1      0.3        0.2          0.5      0.3        0.5
    19   25    0.2      0.3        0.2          0.5      0.4        0.5
    25   48    0.2      0.5        0.2          0.7      0.4        0.7
    48   58    0.2      0.8        0.2            1      0.4          1
    58   78    0.3      0.9        0.3          1.1      0.5        1.1
    78   95    0.3      1.1        0.3          1.3      0.5        1.3
    95  115      .        .        0.4          1.7      0.6        1.7
   115  150      .        .        0.6            2      0.8          2
   150  200      .        .          .            .      0.9        2.5
   200  250      .        .          .            .      1.2          3
`);

export function barDeviations(diameter: Nm, accuracy: BarAccuracy): Range | undefined {
  const [up, down] = ["Up", "Down"].map((side) => barTolerances.value(diameter, accuracy + side, MM));
  return up === undefined || down === undefined ? undefined : { min: -down, max: up };
}

const run = (from: number, to: number, step = 1): number[] =>
  Array.from({ length: (to - from) / step + 1 }, (_, index) => from + index * step);

/** The diameters that are rolled, smallest first. */
export const barDiameters = (): Nm[] =>
  [
    5,
    5.5,
    6,
    6.3,
    6.5,
    ...run(7, 48),
    50,
    ...run(52, 58),
    60,
    62,
    63,
    65,
    67,
    68,
    70,
    72,
    75,
    78,
    80,
    82,
    ...run(85, 140, 5),
    ...run(150, 250, 10),
  ].map((size) => Math.round(size * MM));

/** Bar that is sawn to length. */
export const CUT_OFF_GRADE = "14";

/** Rz in micrometres: of bar by its diameter, and of forgings by their mass in kilograms. */
const barRoughness = new Table(`
  over upTo high improved normal
     0   30   63       80    125
    30   80  100      125    160
    80  180  125      160    200
   180  250  200      250    320
`);
const forgingRoughness = [
  [0.25, 80],
  [4, 160],
  [25, 200],
  [40, 250],
  [100, 320],
] as const;

export const barRz = (diameter: Nm, accuracy: BarAccuracy): number => barRoughness.rowAt(diameter)?.[accuracy] ?? 320;
export const forgingRz = (mass: number): number => forgingRoughness.find(([most]) => mass <= most)?.[1] ?? 400;
export const CASTING_RZ = 200;
