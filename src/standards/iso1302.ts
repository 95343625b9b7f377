/** Surface texture, ISO 1302. */

/** Ra in micrometres for the grade numbers N1 to N12. */
const roughnessGrades = [0.025, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.3, 12.5, 25, 50];

export function roughnessOfGrade(grade: number): number | undefined {
  return roughnessGrades[grade - 1];
}
