import { Table } from "./table.js";
import { MM, type Nm } from "./units.js";

/** Clearance holes for metric screws, ISO 273. Their classes are H12, H13 and H14. */
const holes = new Table(`
    d fine medium coarse
    1  1.1    1.2    1.3
  1.2  1.3    1.4    1.5
  1.4  1.5    1.6    1.8
  1.6  1.7    1.8      2
  1.8    2    2.1    2.2
    2  2.2    2.4    2.6
  2.5  2.7    2.9    3.1
    3  3.2    3.4    3.6
  3.5  3.7    3.9    4.2
    4  4.3    4.5    4.8
  4.5  4.8      5    5.3
    5  5.3    5.5    5.8
    6  6.4    6.6      7
    7  7.4    7.6      8
    8  8.4      9     10
   10 10.5     11     12
   12   13   13.5   14.5
   14   15   15.5   16.5
   16   17   17.5   18.5
   18   19     20     21
   20   21     22     24
   22   23     24     26
   24   25     26     28
   27   28     30     32
   30   31     33     35
   33   34     36     38
   36   37     39     42
   39   40     42     45
   42   43     45     48
   45   46     48     52
   48   50     52     56
   52   54     56     62
   56   58     62     66
   60   62     66     70
   64   66     70     74
   68   70     74     78
   72   74     78     82
   76   78     82     86
   80   82     86     91
   85   87     91     96
   90   93     96    101
   95   98    101    107
  100  104    107    112
  105  109    112    117
  110  114    117    122
  115  119    122    127
  120  124    127    132
  125  129    132    137
  130  134    137    144
  140  144    147    155
  150  155    158    165
`);

export function clearanceHoles(diameter: Nm): Record<"fine" | "medium" | "coarse", Nm> | undefined {
  const row = holes.rowWith("d", diameter);
  const value = (series: string): Nm => Math.round((row?.[series] ?? 0) * MM);
  return row && { fine: value("fine"), medium: value("medium"), coarse: value("coarse") };
}
