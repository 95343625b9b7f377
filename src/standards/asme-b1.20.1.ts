import { Table } from "./table.js";

/** The sizes of NPT threads, ASME B1.20.1, in inches. They serve to validate and draw; there are no limits here. */
export const taperPipeSizes = new Table(`
    size  tpi outside
  0.0625   27  0.3125
   0.125   27   0.405
    0.25   18    0.54
   0.375   18   0.675
     0.5   14    0.84
    0.75   14    1.05
       1 11.5   1.315
    1.25 11.5    1.66
     1.5 11.5     1.9
       2 11.5   2.375
     2.5    8   2.875
       3    8     3.5
     3.5    8       4
       4    8     4.5
       5    8   5.563
       6    8   6.625
       8    8   8.625
      10    8   10.75
      12    8   12.75
`);
