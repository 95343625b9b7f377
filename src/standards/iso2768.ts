/** General tolerances, ISO 2768. */
import { Table } from "./table.js";
import { ARCMINUTE, MM, type Angle, type Nm } from "./units.js";

export type GeneralClass = "f" | "m" | "c" | "v";
export type GeometricClass = "H" | "K" | "L";

/** ± millimetres. */
const linear = new Table(
  `
  over upTo    f   m   c   v
   0.5    3 0.05 0.1 0.2   .
     3    6 0.05 0.1 0.3 0.5
     6   30  0.1 0.2 0.5   1
    30  120 0.15 0.3 0.8 1.5
   120  400  0.2 0.5 1.2 2.5
   400 1000  0.3 0.8   2   4
  1000 2000  0.5 1.2   3   6
  2000 4000    .   2   4   8
`,
  "first row closed",
);

/** ± millimetres, for outer radii and chamfer heights. */
const brokenEdges = new Table(
  `
  over upTo   f   m   c   v
   0.5    3 0.2 0.2 0.4 0.4
     3    6 0.5 0.5   1   1
     6    .   1   1   2   2
`,
  "first row closed",
);

/** ± minutes of arc, by the length of the angle's shorter leg. */
const angular = new Table(`
  over upTo  f  m  c   v
     0   10 60 60 90 180
    10   50 30 30 60 120
    50  120 20 20 30  60
   120  400 10 10 15  30
   400    .  5  5 10  20
`);

export function generalDeviation(size: Nm, generalClass: GeneralClass, isEdge: boolean): Nm | undefined {
  return (isEdge ? brokenEdges : linear).value(size, generalClass, MM);
}

/** The sizes that a class covers, in millimetres, for messages. */
export function generalExtent(generalClass: GeneralClass, isEdge: boolean): string {
  return (isEdge ? brokenEdges : linear).extent(generalClass);
}

export function generalAngleDeviation(shorterLeg: Nm, generalClass: GeneralClass): Angle | undefined {
  return angular.value(shorterLeg, generalClass, ARCMINUTE);
}

/** ISO 2768-2, in millimetres. */
const geometric = {
  /** Also straightness; by the longer side. */
  flatness: new Table(`
  over upTo    H    K   L
     0   10 0.02 0.05 0.1
    10   30 0.05  0.1 0.2
    30  100  0.1  0.2 0.4
   100  300  0.2  0.4 0.8
   300 1000  0.3  0.6 1.2
  1000 3000  0.4  0.8 1.6
`),
  /** By the shorter side. */
  perpendicularity: new Table(`
  over upTo   H   K   L
     0  100 0.2 0.4 0.6
   100  300 0.3 0.6   1
   300 1000 0.4 0.8 1.5
  1000 3000 0.5   1   2
`),
  symmetry: new Table(`
  over upTo   H   K   L
     0  100 0.5 0.6 0.6
   100  300 0.5 0.6   1
   300 1000 0.5 0.8 1.5
  1000 3000 0.5   1   2
`),
  runout: new Table(`
  over upTo   H   K   L
     0    . 0.1 0.2 0.5
`),
};

export function generalGeometric(
  characteristic: keyof typeof geometric,
  geometricClass: GeometricClass,
  length: Nm,
): Nm | undefined {
  return geometric[characteristic].value(length, geometricClass, MM);
}
