/** Parallel pipe threads, G, of ISO 228-1. The size is in inches, diameters in millimetres and tolerances in micrometres. */
import type { ThreadDiameters, ThreadRange } from "./iso965.js";
import { type Row, Table } from "./table.js";
import { MICROMETRE, MM, type Nm } from "./units.js";

export const pipeSizes = new Table(`
    size tpi pitch   major pitchDiameter   minor TD2 TD1 Td2_A Td2_B  Td
  0.0625  28 0.907   7.723         7.142   6.561 107 282   107   214 214
   0.125  28 0.907   9.728         9.147   8.566 107 282   107   214 214
    0.25  19 1.337  13.157        12.301  11.445 125 445   125   250 250
   0.375  19 1.337  16.662        15.806  14.950 125 445   125   250 250
     0.5  14 1.814  20.955        19.793  18.631 142 541   142   284 284
   0.625  14 1.814  22.911        21.749  20.587 142 541   142   284 284
    0.75  14 1.814  26.441        25.279  24.117 142 541   142   284 284
   0.875  14 1.814  30.201        29.039  27.877 142 541   142   284 284
       1  11 2.309  33.249        31.770  30.291 180 640   180   360 360
   1.125  11 2.309  37.897        36.418  34.939 180 640   180   360 360
    1.25  11 2.309  41.910        40.431  38.952 180 640   180   360 360
     1.5  11 2.309  47.803        46.324  44.845 180 640   180   360 360
    1.75  11 2.309  53.746        52.267  50.788 180 640   180   360 360
       2  11 2.309  59.614        58.135  56.656 180 640   180   360 360
    2.25  11 2.309  65.710        64.231  62.752 217 640   217   434 434
     2.5  11 2.309  75.184        73.705  72.226 217 640   217   434 434
    2.75  11 2.309  81.534        80.055  78.576 217 640   217   434 434
       3  11 2.309  87.884        86.405  84.926 217 640   217   434 434
     3.5  11 2.309 100.330        98.851  97.372 217 640   217   434 434
       4  11 2.309 113.030       111.551 110.072 217 640   217   434 434
     4.5  11 2.309 125.730       124.251 122.772 217 640   217   434 434
       5  11 2.309 138.430       136.951 135.472 217 640   217   434 434
     5.5  11 2.309 151.130       149.651 148.172 217 640   217   434 434
       6  11 2.309 163.830       162.351 160.872 217 640   217   434 434
`);

export function pipeBasic(row: Row): ThreadDiameters<Nm> {
  const value = (column: string): Nm => Math.round((row[column] ?? 0) * MM);
  return { major: value("major"), pitchDiameter: value("pitchDiameter"), minor: value("minor") };
}

/** An external thread is of class A or B, and an internal one has no class. */
export function pipeLimits(row: Row, name: "A" | "B" | undefined): ThreadDiameters<ThreadRange> {
  const basic = pipeBasic(row);
  const band = (size: Nm, column?: string): ThreadRange => {
    const width = column === undefined ? undefined : (row[column] ?? 0) * MICROMETRE;
    const far = width === undefined ? null : size + (name ? -width : width);
    return name ? { min: far, max: size } : { min: size, max: far };
  };
  return {
    major: band(basic.major, name && "Td"),
    pitchDiameter: band(basic.pitchDiameter, name ? `Td2_${name}` : "TD2"),
    minor: band(basic.minor, name ? undefined : "TD1"),
  };
}
