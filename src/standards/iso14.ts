import { Table } from "./table.js";

/** Straight-sided splines of the light and the medium series, ISO 14, in millimetres. */
export const splineSizes = new Table(`
  teeth minor major width
      6    23    26     6
      6    26    30     6
      6    28    32     7
      8    32    36     6
      8    36    40     7
      8    42    46     8
      8    46    50     9
      8    52    58    10
      8    56    62    10
      8    62    68    12
     10    72    78    12
     10    82    88    12
     10    92    98    14
     10   102   108    16
     10   112   120    18
      6    11    14     3
      6    13    16   3.5
      6    16    20     4
      6    18    22     5
      6    21    25     5
      6    23    28     6
      6    26    32     6
      6    28    34     7
      8    32    38     6
      8    36    42     7
      8    42    48     8
      8    46    54     9
      8    52    60    10
      8    56    65    10
      8    62    72    12
     10    72    82    12
     10    82    92    12
     10    92   102    14
     10   102   112    16
     10   112   125    18
`);
