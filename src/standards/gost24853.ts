import { Table } from "./table.js";
import { MICROMETRE, type Nm } from "./units.js";

/** Plain limit gauges, GOST 24853, in micrometres. Z places the GO gauge, Y its wear limit, and H is its tolerance; a 1 marks those for shafts. */
const allowances = new Table(`
  grade over upTo   Z   Y alpha  Z1  Y1   H  H1
      6    0    3   1   1     0 1.5 1.5 1.2   2
      6    3    6 1.5   1     0   2 1.5 1.5 2.5
      6    6   10 1.5   1     0   2 1.5 1.5 2.5
      6   10   18   2 1.5     0 2.5   2   2   3
      6   18   30   2 1.5     0   3   3 2.5   4
      6   30   50 2.5   2     0 3.5   3 2.5   4
      6   50   80 2.5   2     0   4   3   3   5
      6   80  120   3   3     0   5   4   4   6
      6  120  180   4   3     0   6   4   5   8
      6  180  250   5   4     2   7   5   7  10
      6  250  315   6   5     3   8   6   8  12
      6  315  400   7   6     4  10   6   9  13
      6  400  500   8   7     5  11   7  10  15
      7    0    3 1.5 1.5     0 1.5 1.5   2   2
      7    3    6   2 1.5     0   2 1.5 2.5 2.5
      7    6   10   2 1.5     0   2 1.5 2.5 2.5
      7   10   18 2.5   2     0 2.5   2   3   3
      7   18   30   3   3     0   3   3   4   4
      7   30   50 3.5   3     0 3.5   3   4   4
      7   50   80   4   3     0   4   3   5   5
      7   80  120   5   4     0   5   4   6   6
      7  120  180   6   4     0   6   4   8   8
      7  180  250   7   6     3   7   6  10  10
      7  250  315   8   7     4   8   7  12  12
      7  315  400  10   8     6  10   8  13  13
      7  400  500  11   9     7  11   9  15  15
      8    0    3   2   3     0   2   3   2   3
      8    3    6   3   3     0   3   3 2.5   4
      8    6   10   3   3     0   3   3 2.5   4
      8   10   18   4   4     0   4   4   3   5
      8   18   30   5   4     0   5   4   4   6
      8   30   50   6   5     0   6   5   4   7
      8   50   80   7   5     0   7   5   5   8
      8   80  120   8   6     0   8   6   6  10
      9    0    3   5   0     0   5   0   2   3
      9    3    6   6   0     0   6   0 2.5   4
      9    6   10   7   0     0   7   0 2.5   4
      9   10   18   8   0     0   8   0   3   5
      9   18   30   9   0     0   9   0   4   6
      9   30   50  11   0     0  11   0   4   7
      9   50   80  13   0     0  13   0   5   8
      9   80  120  15   0     0  15   0   6  10
`);

export interface GaugeAllowances {
  /** From the limit with the most metal to the middle of a new GO gauge. */
  offset: Nm;
  /** How far past that limit the GO gauge may wear. */
  wear: Nm;
  /** Above 180 mm both gauges move into the tolerance by this. */
  safety: Nm;
  tolerance: Nm;
}

export function gaugeAllowances(size: Nm, grade: number, isHole: boolean): GaugeAllowances | undefined {
  const row = allowances.rowsAt(size).find((one) => one.grade === grade);
  const value = (column: string): Nm => Math.round((row?.[column] ?? 0) * MICROMETRE);
  const mark = isHole ? "" : "1";
  return (
    row && { offset: value(`Z${mark}`), wear: value(`Y${mark}`), safety: value("alpha"), tolerance: value(`H${mark}`) }
  );
}
