/** The backlash of spur gears, GOST 1643. The tolerances of the teeth are not here. */

export const centreClasses = ["I", "II", "III", "IV", "V", "VI"];

export interface Engagement {
  /** The least backlash is this grade of the centre distance, and zero without one. */
  grade?: string;
  centreClass: string;
  /** The coarsest degree of smoothness that it goes with. */
  coarsest: number;
  /** The type of backlash tolerance that applies unless another is written. */
  tolerance: string;
}

export const engagements: Readonly<Record<string, Engagement>> = {
  A: { grade: "11", centreClass: "VI", coarsest: 12, tolerance: "a" },
  B: { grade: "10", centreClass: "V", coarsest: 11, tolerance: "b" },
  C: { grade: "9", centreClass: "IV", coarsest: 9, tolerance: "c" },
  D: { grade: "8", centreClass: "III", coarsest: 8, tolerance: "d" },
  E: { grade: "7", centreClass: "II", coarsest: 7, tolerance: "h" },
  H: { centreClass: "II", coarsest: 7, tolerance: "h" },
};

export const backlashTolerances = [..."xyzabcdh"];

/** The centre distance is ±IT/2 of this grade. */
export const centreGrade = (centreClass: string): string => String(6 + centreClasses.indexOf(centreClass));

/** What a wider centre distance tolerance takes from the backlash: 2 sin 20°. */
export const BACKLASH_PER_CENTRE = 0.68;
