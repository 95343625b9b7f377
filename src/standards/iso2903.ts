/** Trapezoidal threads: the sizes of ISO 2902, and the tolerances of ISO 2903 in micrometres. */
import type { ThreadDiameters, ThreadRange } from "./iso965.js";
import { Table } from "./table.js";
import { MICROMETRE, MM, type Nm } from "./units.js";

const sizes = new Table(`
    d pitch1 pitch2 pitch3
    8    1.5      .      .
    9    1.5      2      .
   10    1.5      2      .
   11      2      3      .
   12      2      3      .
   14      2      3      .
   16      2      3      4
   18      2      3      4
   20      2      3      4
   22      3      5      8
   24      3      5      8
   26      3      5      8
   28      3      5      8
   30      3      6     10
   32      3      6     10
   34      3      6     10
   36      3      6     10
   38      3      7     10
   40      3      7     10
   42      3      7     10
   44      3      7     12
   46      3      8     12
   48      3      8     12
   50      3      8     12
   52      3      8     12
   55      3      9     14
   60      3      9     14
   65      4     10     16
   70      4     10     16
   75      4     10     16
   80      4     10     16
   85      4     12     18
   90      4     12     18
   95      4     12     18
  100      4     12     20
`);

/** The crest clearance in millimetres, the deviations of positions c and e, and the crests' tolerances. */
const byPitch = new Table(`
  pitch   ac    c    e   Td  TD1
    1.5 0.15 -140  -67  150  190
      2 0.25 -150  -71  180  236
      3 0.25 -170  -85  236  315
      4 0.25 -190  -95  300  375
      5 0.25 -212 -106  335  450
      6  0.5 -236 -118  375  500
      7  0.5 -250 -125  425  560
      8  0.5 -265 -132  450  630
      9  0.5 -280 -140  500  670
     10  0.5 -300 -150  530  710
     12  0.5 -335 -160  600  800
     14    1 -355 -180  670  900
     16    1 -375 -190  710 1000
     18    1 -400 -200  800 1120
     20    1 -425 -212  850 1180
     22    1 -450 -224  900 1250
     24    1 -475 -236  950 1320
     28    1 -500 -250 1060 1500
     32    1 -530 -265 1120 1600
     36    1 -560 -280 1250 1800
     40    1 -600 -300 1320 1900
     44    1 -630 -315 1400 2000
`);

const pitchDiameterTolerances = new Table(`
  over upTo pitch Td2_7 Td2_8 TD2_7 TD2_8
   5.6 11.2   1.5   170   212   224   280
   5.6 11.2     2   190   236   250   315
   5.6 11.2     3   212   265   280   355
  11.2 22.4     2   200   250   265   335
  11.2 22.4     3   224   280   300   375
  11.2 22.4     4   265   335   355   450
  11.2 22.4     5   280   355   375   475
  11.2 22.4     8   355   450   475   600
  22.4   45     3   250   315   335   425
  22.4   45     5   300   375   400   500
  22.4   45     6   335   425   450   560
  22.4   45     7   355   450   475   600
  22.4   45     8   375   475   500   630
  22.4   45    10   400   500   530   670
  22.4   45    12   425   530   560   710
    45   90     3   265   335   355   450
    45   90     4   300   375   400   500
    45   90     8   400   500   530   670
    45   90     9   425   530   560   710
    45   90    10   425   530   560   710
    45   90    12   475   600   630   800
    45   90    14   500   630   670   850
    45   90    16   530   670   710   900
    45   90    18   560   710   750   950
    90  180     4   315   400   425   530
    90  180     6   375   475   500   630
    90  180     8   425   530   560   710
    90  180    12   500   630   670   850
    90  180    14   530   670   710   900
    90  180    16   560   710   750   950
    90  180    18   600   750   800  1000
    90  180    20   600   750   800  1000
    90  180    22   630   800   850  1060
    90  180    24   670   850   900  1120
    90  180    28   710   900   950  1180
   180  355     8   450   560   600   750
   180  355    12   530   670   710   900
   180  355    18   630   800   850  1060
   180  355    20   670   850   900  1120
   180  355    22   670   850   900  1120
   180  355    24   710   900   950  1180
   180  355    32   800  1000  1060  1320
   180  355    36   850  1060  1120  1400
   180  355    40   850  1060  1120  1400
   180  355    44   900  1120  1250  1500
`);

/** Undefined for a diameter above those listed here. */
export function trapezoidalPitches(diameter: Nm): Nm[] | undefined {
  if (diameter > (sizes.rows.at(-1)?.d ?? 0) * MM) return undefined;
  return Object.entries(sizes.rowWith("d", diameter) ?? {}).flatMap(([column, pitch]) =>
    column === "d" || pitch === undefined ? [] : [pitch * MM],
  );
}

export const trapezoidalBasic = (diameter: Nm, pitch: Nm): ThreadDiameters<Nm> => ({
  major: diameter,
  pitchDiameter: diameter - pitch / 2,
  minor: diameter - pitch,
});

/** With several starts the pitch diameter has a wider tolerance than the table's, so the limits that depend on it are null. */
export function trapezoidalLimits(
  diameter: Nm,
  pitch: Nm,
  starts: number,
  grade: string,
  position: string,
): ThreadDiameters<ThreadRange> | undefined {
  const row = byPitch.rowWith("pitch", pitch);
  const isNut = position === "H";
  const tolerance = pitchDiameterTolerances.rowsAt(diameter).find((one) => one.pitch === pitch / MM)?.[
    `${isNut ? "TD2" : "Td2"}_${grade}`
  ];
  const deviation = isNut ? 0 : row?.[position];
  if (!row || tolerance === undefined || deviation === undefined) return undefined;
  const { pitchDiameter, minor } = trapezoidalBasic(diameter, pitch);
  const gap = Math.round(2 * (row.ac ?? 0) * MM);
  const plus = (size: Nm, micrometres = 0): Nm => size + Math.round(micrometres) * MICROMETRE;
  const far = (limit: Nm): Nm | null => (starts === 1 ? limit : null);
  if (isNut)
    return {
      major: { min: diameter + gap, max: null },
      pitchDiameter: { min: pitchDiameter, max: far(plus(pitchDiameter, tolerance)) },
      minor: { min: minor, max: plus(minor, row.TD1) },
    };
  return {
    major: { min: plus(diameter, -(row.Td ?? 0)), max: diameter },
    pitchDiameter: { min: far(plus(pitchDiameter, deviation - tolerance)), max: plus(pitchDiameter, deviation) },
    minor: { min: far(plus(minor - gap, -Math.round(1.25 * tolerance - deviation))), max: minor - gap },
  };
}
