import { type Row, Table } from "./table.js";

/** Parallel keys and their keyways, as ISO 773, DIN 6885-1 and GOST 23360 have them, in millimetres. */

/** By the shaft's diameter: the key's section, the depths in the shaft and the hub, and their upper deviation. */
export const keySections = new Table(
  `
  over upTo width height shaft  hub upper
     6    8     2      2   1.2    1   0.1
     8   10     3      3   1.8  1.4   0.1
    10   12     4      4   2.5  1.8   0.1
    12   17     5      5     3  2.3   0.1
    17   22     6      6   3.5  2.8   0.1
    22   30     8      7     4  3.3   0.2
    30   38    10      8     5  3.3   0.2
    38   44    12      8     5  3.3   0.2
    44   50    14      9   5.5  3.8   0.2
    50   58    16     10     6  4.3   0.2
    58   65    18     11     7  4.4   0.2
    65   75    20     12   7.5  4.9   0.2
    75   85    22     14     9  5.4   0.2
    85   95    25     14     9  5.4   0.2
    95  110    28     16    10  6.4   0.2
   110  130    32     18    11  7.4   0.2
   130  150    36     20    12  8.4   0.3
   150  170    40     22    13  9.4   0.3
   170  200    45     25    15 10.4   0.3
   200  230    50     28    17 11.4   0.3
   230  260    56     32    20 12.4   0.3
   260  290    63     32    20 12.4   0.3
   290  330    70     36    22 14.4   0.3
   330  380    80     40    25 15.4   0.3
   380  440    90     45    28 17.4   0.3
   440  500   100     50    31 19.5   0.3
`,
  "first row closed",
);

/** Published tables give 0.2 or 0.3 for these sections. */
export const isDepthDisputed = ({ width = 0 }: Row): boolean => width >= 36 && width <= 50;

/** The classes of a keyway's width. The key itself is h9. */
export const keywayClasses = {
  free: { shaft: "H9", hub: "D10" },
  normal: { shaft: "N9", hub: "JS9" },
  tight: { shaft: "P9", hub: "P9" },
} as const;
