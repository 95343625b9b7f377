/** The diameters and pitches of metric threads: ISO 261, with the further fine pitches of GOST 8724. */
import { Table } from "./table.js";
import { MM, type Nm } from "./units.js";

const sizes = new Table(`
    d coarse fine1 fine2 fine3 fine4 fine5 fine6
    1   0.25   0.2     .     .     .     .     .
  1.1   0.25   0.2     .     .     .     .     .
  1.2   0.25   0.2     .     .     .     .     .
  1.4    0.3   0.2     .     .     .     .     .
  1.6   0.35   0.2     .     .     .     .     .
  1.8   0.35   0.2     .     .     .     .     .
    2    0.4  0.25     .     .     .     .     .
  2.2   0.45  0.25     .     .     .     .     .
  2.5   0.45  0.35     .     .     .     .     .
    3    0.5  0.35     .     .     .     .     .
  3.5    0.6  0.35     .     .     .     .     .
    4    0.7   0.5     .     .     .     .     .
  4.5   0.75   0.5     .     .     .     .     .
    5    0.8   0.5     .     .     .     .     .
  5.5      .   0.5     .     .     .     .     .
    6      1  0.75   0.5     .     .     .     .
    7      1  0.75   0.5     .     .     .     .
    8   1.25     1  0.75   0.5     .     .     .
    9   1.25     1  0.75   0.5     .     .     .
   10    1.5  1.25     1  0.75   0.5     .     .
   11    1.5     1  0.75   0.5     .     .     .
   12   1.75   1.5  1.25     1  0.75   0.5     .
   14      2   1.5  1.25     1  0.75   0.5     .
   15      .   1.5     1     .     .     .     .
   16      2   1.5     1  0.75   0.5     .     .
   17      .   1.5     1     .     .     .     .
   18    2.5     2   1.5     1  0.75   0.5     .
   20    2.5     2   1.5     1  0.75   0.5     .
   22    2.5     2   1.5     1  0.75   0.5     .
   24      3     2   1.5     1  0.75     .     .
   25      .     2   1.5     1     .     .     .
   26      .   1.5     .     .     .     .     .
   27      3     2   1.5     1  0.75     .     .
   28      .     2   1.5     1     .     .     .
   30    3.5     3     2   1.5     1  0.75     .
   32      .     2   1.5     .     .     .     .
   33    3.5     3     2   1.5     1  0.75     .
   35      .   1.5     .     .     .     .     .
   36      4     3     2   1.5     1     .     .
   38      .   1.5     .     .     .     .     .
   39      4     3     2   1.5     1     .     .
   40      .     3     2   1.5     .     .     .
   42    4.5     4     3     2   1.5     1     .
   45    4.5     4     3     2   1.5     1     .
   48      5     4     3     2   1.5     1     .
   50      .     3     2   1.5     .     .     .
   52      5     4     3     2   1.5     1     .
   55      .     4     3     2   1.5     .     .
   56    5.5     4     3     2   1.5     1     .
   58      .     4     3     2   1.5     .     .
   60    5.5     4     3     2   1.5     1     .
   62      .     4     3     2   1.5     .     .
   64      6     4     3     2   1.5     1     .
   65      .     4     3     2   1.5     .     .
   68      6     4     3     2   1.5     1     .
   70      .     6     4     3     2   1.5     .
   72      .     6     4     3     2   1.5     1
   75      .     4     3     2   1.5     .     .
   76      .     6     4     3     2   1.5     1
   78      .     2     .     .     .     .     .
   80      .     6     4     3     2   1.5     1
   82      .     2     .     .     .     .     .
   85      .     6     4     3     2   1.5     .
   90      .     6     4     3     2   1.5     .
   95      .     6     4     3     2   1.5     .
  100      .     6     4     3     2   1.5     .
  105      .     6     4     3     2   1.5     .
  110      .     6     4     3     2   1.5     .
  115      .     6     4     3     2   1.5     .
  120      .     6     4     3     2   1.5     .
  125      .     8     6     4     3     2   1.5
  130      .     8     6     4     3     2   1.5
  135      .     6     4     3     2   1.5     .
  140      .     8     6     4     3     2   1.5
  145      .     6     4     3     2   1.5     .
  150      .     8     6     4     3     2   1.5
  155      .     6     4     3     2     .     .
  160      .     8     6     4     3     2     .
  165      .     6     4     3     2     .     .
  170      .     8     6     4     3     2     .
  175      .     6     4     3     2     .     .
  180      .     8     6     4     3     2     .
  185      .     6     4     3     2     .     .
  190      .     8     6     4     3     2     .
  195      .     6     4     3     2     .     .
  200      .     8     6     4     3     2     .
  205      .     6     4     3     .     .     .
  210      .     8     6     4     3     .     .
  215      .     6     4     3     .     .     .
  220      .     8     6     4     3     .     .
  225      .     6     4     3     .     .     .
  230      .     8     6     4     3     .     .
  235      .     6     4     3     .     .     .
  240      .     8     6     4     3     .     .
  245      .     6     4     3     .     .     .
  250      .     8     6     4     3     .     .
  255      .     6     4     3     .     .     .
  260      .     8     6     4     3     .     .
  265      .     6     4     3     .     .     .
  270      .     8     6     4     3     .     .
  275      .     6     4     3     .     .     .
  280      .     8     6     4     3     .     .
  285      .     6     4     3     .     .     .
  290      .     8     6     4     3     .     .
  295      .     6     4     3     .     .     .
  300      .     8     6     4     3     .     .
`);

const toNm = (mm: number): Nm => Math.round(mm * MM);

export function coarsePitch(diameter: Nm): Nm | undefined {
  const pitch = sizes.rowWith("d", diameter)?.coarse;
  return pitch === undefined ? undefined : toNm(pitch);
}

/** Every listed pitch of a diameter, coarsest first. */
export function listedPitches(diameter: Nm): Nm[] {
  const row = sizes.rowWith("d", diameter) ?? {};
  const pitches: Nm[] = [];
  for (const column in row) {
    const pitch = row[column];
    if (column !== "d" && pitch !== undefined) pitches.push(toNm(pitch));
  }
  return pitches;
}

export function nearestDiameter(diameter: Nm): Nm {
  const diameters = sizes.rows.map((row) => toNm(row.d ?? 0));
  return diameters.reduce((best, next) => (Math.abs(next - diameter) < Math.abs(best - diameter) ? next : best));
}
