/** Limits and fits, ISO 286. Values are looked up, never computed: the generating formulas miss many table cells. */
import {
  delta,
  holeJ,
  largeSizeTolerances,
  shaftLowerDeviations,
  shaftUpperDeviations,
  standardTolerances,
} from "./iso286-tables.js";

import { Table } from "./table.js";
import { MICROMETRE, MM, type Deviations, type Nm, type NotDefined } from "./units.js";

/** From the largest clearance to the largest interference. A hole's letter is the same in capitals. */
export const shaftLetters = "a b c cd d e ef f fg g h js j k m n p r s t u v x y z za zb zc".split(" ");

/** Finest first. Grades are text because `01` is not `1`. */
export const grades = ["01", ...Array.from({ length: 19 }, (_, grade) => String(grade))];

export interface ToleranceClass {
  /** In the standard's case: `H`, `js`, `JS`. */
  letter: string;
  grade: string;
  isHole: boolean;
}

export const className = ({ letter, grade }: ToleranceClass): string => letter + grade;

/** The letter in the standard's case, or undefined if there is no such letter. `Js` is `JS`. */
export function standardLetter(written: string): string | undefined {
  const lower = written.toLowerCase();
  if (!shaftLetters.includes(lower)) return undefined;
  if (written === lower) return lower;
  return written === lower.toUpperCase() || written === "Js" ? lower.toUpperCase() : undefined;
}

export function toleranceClass(letter: string, grade: string): ToleranceClass {
  return { letter, grade, isHole: letter !== letter.toLowerCase() };
}

/** 01 is -1, so that grades compare as numbers. */
export const gradeNumber = (grade: string): number => (grade === "01" ? -1 : Number(grade));

const LARGEST_SIZE = 3150 * MM;

/** The standard tolerance IT. `gost` allows the sizes above 3150 mm that only GOST covers. */
export function standardTolerance(size: Nm, grade: string, gost = false): Nm | NotDefined {
  if (size <= 0) return { reason: "is not defined for a size of zero" };
  if (size <= MM && gradeNumber(grade) >= 14) return { reason: "is not defined up to 1 mm" };
  const table = size > LARGEST_SIZE && gost ? largeSizeTolerances : standardTolerances;
  return lookUp(table, size, `IT${grade}`);
}

function lookUp(table: Table, size: Nm, column: string): Nm | NotDefined {
  const value = table.value(size, column, MICROMETRE);
  if (value !== undefined) return value;
  const { over, upTo } = table.range(column);
  return { reason: size <= over * MM ? `is not defined up to ${over} mm` : `is not defined above ${upTo} mm` };
}

const isUpperLetter = (letter: string): boolean => shaftLetters.indexOf(letter) <= shaftLetters.indexOf("h");

/** ei of shafts j to zc. */
function shaftLower(size: Nm, letter: string, grade: number): Nm | NotDefined {
  if (letter === "j") {
    if (grade < 5 || grade > 8) return { reason: "does not exist: j has only the grades 5 to 8" };
    return lookUp(shaftLowerDeviations, size, grade <= 6 ? "j5" : `j${grade}`);
  }
  return letter === "k" && (grade < 4 || grade > 7) ? 0 : lookUp(shaftLowerDeviations, size, letter);
}

/** ES of holes J to ZC; `letter` is in lower case. */
function holeUpper(size: Nm, letter: string, grade: number, tolerance: Nm): Nm | NotDefined {
  if (letter === "j") {
    if (grade < 6) return { reason: "does not exist: J starts at grade 6" };
    if (grade <= 8) return lookUp(holeJ, size, `J${grade}`);
    return size <= 500 * MM ? tolerance / 2 : { reason: "is not defined above 500 mm" };
  }
  const isMiddleSize = size > 3 * MM && size <= 500 * MM;
  if (letter === "k" && grade > 8 && size > 3 * MM) return { reason: "is not defined above 3 mm" };
  if (letter === "n" && grade > 8) {
    if (size <= MM) return { reason: "is not defined up to 1 mm" };
    if (isMiddleSize) return 0;
  }
  if (letter === "m" && grade === 6 && size > 250 * MM && size <= 315 * MM) return -9 * MICROMETRE;

  const mirrored = lookUp(shaftLowerDeviations, size, letter);
  if (typeof mirrored !== "number") return mirrored;
  const lastGradeWithDelta = letter === "k" || letter === "m" || letter === "n" ? 8 : 7;
  if (!isMiddleSize || grade > lastGradeWithDelta) return 0 - mirrored;
  const correction = delta.value(size, `IT${grade}`, MICROMETRE);
  if (correction === undefined) return { reason: "is not defined over 3 up to 500 mm: no Δ is published below IT3" };
  return correction - mirrored;
}

export function classDeviations(size: Nm, toleranceClass: ToleranceClass, gost = false): Deviations | NotDefined {
  const { isHole } = toleranceClass;
  const letter = toleranceClass.letter.toLowerCase();
  const grade = gradeNumber(toleranceClass.grade);
  const tolerance = standardTolerance(size, toleranceClass.grade, gost && (letter === "h" || letter === "js"));
  if (typeof tolerance !== "number") return tolerance;
  if (letter === "js") return { upper: tolerance / 2, lower: -tolerance / 2 };
  if (size <= MM && (letter === "a" || letter === "b")) return { reason: "is not defined up to 1 mm" };

  if (isUpperLetter(letter)) {
    const upper = letter === "h" ? 0 : lookUp(shaftUpperDeviations, size, letter);
    if (typeof upper !== "number") return upper;
    return isHole ? { upper: tolerance - upper, lower: 0 - upper } : { upper, lower: upper - tolerance };
  }
  const fundamental = isHole ? holeUpper(size, letter, grade, tolerance) : shaftLower(size, letter, grade);
  if (typeof fundamental !== "number") return fundamental;
  return isHole
    ? { upper: fundamental, lower: fundamental - tolerance }
    : { upper: fundamental + tolerance, lower: fundamental };
}

/** The half-width that older tables print for js7 to js11, where they round an odd IT down to even. */
export function roundedHalfWidth(toleranceClass: ToleranceClass, exact: Nm): Nm {
  const grade = gradeNumber(toleranceClass.grade);
  const isRounded = toleranceClass.letter.toLowerCase() === "js" && grade >= 7 && grade <= 11;
  return isRounded ? Math.floor(exact / MICROMETRE) * MICROMETRE : exact;
}

/** Whether public transcriptions of the standard disagree on this cell. */
export function isDisputed(size: Nm, letter: string): boolean {
  return size > 18 * MM && size <= 30 * MM && (letter === "ef" || letter === "EF");
}

/** The letters that the standard itself names in place of one that starts at a larger size. */
const substitutes: Readonly<Record<string, string>> = { t: "u", v: "x", y: "z", j: "js" };

/** The defined class closest to one that is not defined at this size: first by letter, then by grade. */
export function nearestDefinedClass(size: Nm, wanted: ToleranceClass, gost = false): ToleranceClass | undefined {
  const lower = wanted.letter.toLowerCase();
  const byDistance = (list: string[], from: string): string[] =>
    list.toSorted(
      (a, b) => Math.abs(list.indexOf(a) - list.indexOf(from)) - Math.abs(list.indexOf(b) - list.indexOf(from)),
    );
  const letters = [lower, substitutes[lower] ?? lower, ...byDistance(shaftLetters, lower)];
  for (const grade of byDistance(grades, wanted.grade)) {
    for (const letter of letters) {
      const candidate = toleranceClass(wanted.isHole ? letter.toUpperCase() : letter, grade);
      if (!("reason" in classDeviations(size, candidate, gost))) return candidate;
    }
  }
  return undefined;
}

/** The tolerance unit i in micrometres, as the textbooks round it. */
const toleranceUnits = new Table(`
  over upTo    i
     0    3 0.55
     3    6 0.73
     6   10 0.90
    10   18 1.08
    18   30 1.31
    30   50 1.56
    50   80 1.86
    80  120 2.17
   120  180 2.52
   180  250 2.89
   250  315 3.22
   315  400 3.54
   400  500 3.89
`);

/** Above 500 mm the unit is I, of the geometric mean of the size range. */
export function toleranceUnit(size: Nm): Nm {
  const { over = size / MM, upTo = over } = standardTolerances.rowAt(size) ?? {};
  return (
    toleranceUnits.value(Math.max(1, size), "i", MICROMETRE) ??
    Math.round((0.004 * Math.sqrt(over * upTo) + 2.1) * MICROMETRE)
  );
}

/** The number of tolerance units in the grades 1 to 18. */
const unitsInGrade = [2, 2.7, 3.7, 5, 7, 10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000, 1600, 2500];

/** The grade whose number of tolerance units is nearest. */
export function gradeWithUnits(units: number): string {
  const distances = unitsInGrade.map((count) => Math.abs(count - units));
  return String(distances.indexOf(Math.min(...distances)) + 1);
}

const gradeColumns = grades.map((grade) => `IT${grade}`);

/** The number of the coarsest grade that is no wider than `tolerance`; IT01 for anything finer. */
export function gradeHeldBy(size: Nm, tolerance: Nm): number | undefined {
  const row = size > 0 ? standardTolerances.rowAt(size) : undefined;
  return (
    row &&
    Math.max(
      0,
      gradeColumns.findLastIndex((column) => (row[column] ?? Infinity) * MICROMETRE <= tolerance + 0.5),
    ) - 1
  );
}
