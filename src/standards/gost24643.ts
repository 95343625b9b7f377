/** Degrees of accuracy for form and position, GOST 24643. Micrometres. */
import { Table } from "./table.js";
import { MICROMETRE, type Nm, type NotDefined } from "./units.js";

const tables = {
  /** Straightness and flatness, by length. */
  straight: new Table(`
  over  upTo  d5  d6  d7  d8  d9 d10 d11  d12
     0    10 1.6 2.5   4   6  10  16  25   40
    10    16   2   3   5   8  12  20  30   50
    16    25 2.5   4   6  10  16  25  40   60
    25    40   3   5   8  12  20  30  50   80
    40    63   4   6  10  16  25  40  60  100
    63   100   5   8  12  20  30  50  80  120
   100   160   6  10  16  25  40  60 100  160
   160   250   8  12  20  30  50  80 120  200
   250   400  10  16  25  40  60 100 160  250
   400   630  12  20  30  50  80 120 200  300
   630  1000  16  25  40  60 100 160 250  400
  1000  1600  20  30  50  80 120 200 300  500
  1600  2500  25  40  60 100 160 250 400  600
  2500  4000  30  50  80 120 200 300 500  800
  4000  6300  40  60 100 160 250 400 600 1000
  6300 10000  50  80 120 200 300 500 800 1200
`),
  /** Roundness, cylindricity and section profile, by diameter. */
  round: new Table(`
  over upTo  d5 d6 d7  d8  d9 d10 d11 d12
     0    3   2  3  5   8  12  20  30  50
     3   10 2.5  4  6  10  16  25  40  60
    10   18   3  5  8  12  20  30  50  80
    18   30   4  6 10  16  25  40  60 100
    30   50   5  8 12  20  30  50  80 120
    50  120   6 10 16  25  40  60 100 160
   120  250   8 12 20  30  50  80 120 200
   250  400  10 16 25  40  60 100 160 250
   400  630  12 20 30  50  80 120 200 300
   630 1000  16 25 40  60 100 160 250 400
  1000 1600  20 30 50  80 120 200 300 500
  1600 2500  25 40 60 100 160 250 400 600
`),
  /** Radial runout, coaxiality, symmetry and intersection of axes, by diameter. */
  radial: new Table(`
  over upTo d5  d6  d7  d8  d9 d10  d11  d12
     0    3  5   8  12  20  30  50   80  120
     3   10  6  10  16  25  40  60  100  160
    10   18  8  12  20  30  50  80  120  200
    18   30 10  16  25  40  60 100  160  250
    30   50 12  20  30  50  80 120  200  300
    50  120 16  25  40  60 100 160  250  400
   120  250 20  30  50  80 120 200  300  500
   250  400 25  40  60 100 160 250  400  600
   400  630 30  50  80 120 200 300  500  800
   630 1000 40  60 100 160 250 400  600 1000
  1000 1600 50  80 120 200 300 500  800 1200
  1600 2500 60 100 160 250 400 600 1000 1600
`),
};

export type DegreeFamily = keyof typeof tables;

export function degreeTolerance(family: DegreeFamily, degree: number, size: Nm): Nm | NotDefined {
  if (!Number.isInteger(degree) || degree < 5 || degree > 12)
    return { reason: "tolc has the degrees 5 to 12 of GOST 24643" };
  return (
    tables[family].value(size, `d${degree}`, MICROMETRE) ?? {
      reason: `GOST 24643 covers sizes ${tables[family].extent("d5")}`,
    }
  );
}

/** Per cent of the size tolerance. A cylinder's form limits its radius, so it gets half. */
export const levels = { A: { usual: 60, round: 30 }, B: { usual: 40, round: 20 }, C: { usual: 25, round: 12 } };
