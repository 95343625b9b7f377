import { Table } from "./table.js";
import { type Angle, DEGREE, type Nm, type NotDefined } from "./units.js";

/** Angle tolerances, GOST 8908, in microradians by the length of the cone or of the shorter leg. */
const tolerances = new Table(`
  over upTo AT6 AT7  AT8  AT9 AT10 AT11 AT12  AT17
    10   16 400 630 1000 1600 2500 4000 6300 63000
    16   25 315 500  800 1250 2000 3150 5000 50000
    25   40 250 400  630 1000 1600 2500 4000 40000
`);

export const COARSEST_ANGLE_GRADE = 17;

export function angleTolerance(length: Nm, grade: number): number | NotDefined {
  return (
    tolerances.rowAt(length)?.[`AT${grade}`] ?? {
      reason: `tolc has AT6 to AT12 and AT17, for lengths ${tolerances.extent("AT6")}`,
    }
  );
}

export const fromMicroradians = (value: number): Angle => Math.round((value * 180 * DEGREE) / Math.PI / 1e6);
