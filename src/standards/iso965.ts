/** Limits of metric threads, ISO 965-1 and GOST 16093. */
import { crestTolerances, engagementLengths, fundamentalDeviations, pitchDiameterTolerances } from "./iso965-tables.js";
import type { Row } from "./table.js";
import { MICROMETRE, MM, mm, type Nm, type NotDefined, type Range } from "./units.js";

/** `5g6g`: grade 5 on the pitch diameter and 6 on the crest diameter, both at position g. */
export interface ThreadClass {
  position: string;
  pitchGrade: number;
  crestGrade: number;
}

/** A limit that the standard does not set is null. */
export interface ThreadRange {
  min: Nm | null;
  max: Nm | null;
}

export interface ThreadDiameters<Value> {
  major: Value;
  pitchDiameter: Value;
  minor: Value;
}

export const isInternal = (threadClass: ThreadClass): boolean => threadClass.position < "a";

export function threadClassName({ position, pitchGrade, crestGrade }: ThreadClass): string {
  return `${pitchGrade}${position}${pitchGrade === crestGrade ? "" : `${crestGrade}${position}`}`;
}

/** The class that applies when a designation names none. */
export function defaultClass(diameter: Nm, internal: boolean): ThreadClass {
  const small = diameter <= 1.4 * MM;
  const grade = internal && small ? 5 : 6;
  return { position: internal ? "H" : small ? "h" : "g", pitchGrade: grade, crestGrade: grade };
}

/** The published limits start from basic diameters rounded to three places. */
export function basicDiameters(diameter: Nm, pitch: Nm): ThreadDiameters<Nm> {
  const less = (factor: number): Nm => Math.round((diameter - factor * pitch) / MICROMETRE) * MICROMETRE;
  return { major: diameter, pitchDiameter: less(0.649519), minor: less(1.082532) };
}

/** The row of this diameter's range whose pitch is nearest; of two equally near, the finer. */
function toleranceRow(diameter: Nm, pitch: Nm): Row | undefined {
  const distance = (row: Row): number => Math.abs(Math.round((row.pitch ?? 0) * MM) - pitch);
  let nearest: Row | undefined;
  for (const row of pitchDiameterTolerances.rowsAt(diameter))
    if (!nearest || distance(row) < distance(nearest)) nearest = row;
  return nearest;
}

/** The pitch whose tolerances `threadLimits` uses: the thread's own, unless its range has no such row. */
export function tabulatedPitch(diameter: Nm, pitch: Nm): Nm | undefined {
  const row = toleranceRow(diameter, pitch);
  return row && Math.round((row.pitch ?? 0) * MM);
}

export function threadLimits(
  diameter: Nm,
  pitch: Nm,
  threadClass: ThreadClass,
): ThreadDiameters<ThreadRange> | NotDefined {
  const row = toleranceRow(diameter, pitch);
  if (!row) return { reason: "thread tolerances are defined from 1 up to 600 mm" };
  const { position, pitchGrade, crestGrade } = threadClass;
  const internal = isInternal(threadClass);
  const listed = fundamentalDeviations.rowWith("pitch", pitch) ? pitch : Math.round((row.pitch ?? 0) * MM);
  const deviation = fundamentalDeviations.rowWith("pitch", listed)?.[position];
  const pitchTolerance = row[`${internal ? "TD2" : "Td2"}_${pitchGrade}`];
  const crestTolerance = crestTolerances.rowWith("pitch", listed)?.[`${internal ? "TD1" : "Td"}_${crestGrade}`];
  const lacks = (what: string): NotDefined => ({ reason: `there is no ${what} at pitch ${mm(pitch)}` });
  if (deviation === undefined) return lacks(`position ${position}`);
  if (pitchTolerance === undefined) return lacks(`grade ${pitchGrade} for the pitch diameter`);
  if (crestTolerance === undefined)
    return lacks(`grade ${crestGrade} for the ${internal ? "minor" : "major"} diameter`);

  const basic = basicDiameters(diameter, pitch);
  const band = (size: Nm, tolerance?: number): ThreadRange => {
    const near = size + deviation * MICROMETRE;
    const far = tolerance === undefined ? null : near + (internal ? 1 : -1) * tolerance * MICROMETRE;
    return internal ? { min: near, max: far } : { min: far, max: near };
  };
  return {
    major: band(basic.major, internal ? undefined : crestTolerance),
    pitchDiameter: band(basic.pitchDiameter, pitchTolerance),
    minor: band(basic.minor, internal ? crestTolerance : undefined),
  };
}

/** The defined class that differs least from one that is not defined for this thread. */
export function nearestThreadClass(diameter: Nm, pitch: Nm, wanted: ThreadClass): ThreadClass | undefined {
  const positions = isInternal(wanted) ? "EFGH" : "defgh";
  const grades = [3, 4, 5, 6, 7, 8, 9, 10];
  const distance = (other: ThreadClass): number =>
    Math.abs(other.position.charCodeAt(0) - wanted.position.charCodeAt(0)) +
    Math.abs(other.pitchGrade - wanted.pitchGrade) * 1.5 +
    Math.abs(other.crestGrade - wanted.crestGrade) +
    Math.abs(other.crestGrade - 6) / 10;
  return [...positions]
    .flatMap((position) =>
      grades.flatMap((pitchGrade) => grades.map((crestGrade) => ({ position, pitchGrade, crestGrade }))),
    )
    .sort((a, b) => distance(a) - distance(b))
    .find((candidate) => !("reason" in threadLimits(diameter, pitch, candidate)));
}

/** A normal length of engagement is over `min` and up to `max`. */
export function normalEngagement(diameter: Nm, pitch: Nm): Range | undefined {
  const row = engagementLengths.rowsAt(diameter).find((candidate) => candidate.pitch === pitch / MM);
  return row && { min: Math.round((row.S ?? 0) * MM), max: Math.round((row.N ?? 0) * MM) };
}

/** Short, normal or long, for a length of engagement. */
export function engagementGroup(diameter: Nm, pitch: Nm, length: Nm): "S" | "N" | "L" | undefined {
  const normal = normalEngagement(diameter, pitch);
  return normal && (length <= normal.min ? "S" : length <= normal.max ? "N" : "L");
}
