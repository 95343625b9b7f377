/** Chooses standard classes for a required clearance. */
import { className, grades, shaftLetters, toleranceClass } from "../../standards/iso286.js";
import type { Range } from "../../standards/units.js";
import { isBounded, type Bounded, type Part, type Size } from "../model.js";
import type { Side } from "../sizes/classes.js";
import { classSize, shapeOf } from "../sizes/solved.js";
import { clearanceOf } from "./clearance.js";

export interface Candidate {
  hole: Bounded;
  shaft: Bounded;
  clearance: Range;
}

/** These three lie between the others, for watchmaking. */
const usualLetters = shaftLetters.filter((letter) => !["cd", "ef", "fg"].includes(letter));

function sizesFor(part: Part, side: Side, size: Size, isBasis: boolean): Bounded[] {
  if (isBounded(size)) return [size];
  const letters = size.given?.letter ? [size.given.letter] : isBasis ? ["h"] : usualLetters;
  return letters.flatMap((letter) =>
    grades.flatMap(
      (grade) =>
        classSize(
          part,
          shapeOf(size),
          size.nominal ?? 0,
          toleranceClass(side === "hole" ? letter.toUpperCase() : letter, grade),
        ) ?? [],
    ),
  );
}

/** Every pair in which the hole's grade is the shaft's or one coarser. A side that has its limits keeps them. */
export function candidatesFor(part: Part, open: Record<Side, Size>, basis: Side): Candidate[] {
  const isFree = (side: Side): boolean => !isBounded(open[side]) && !open[side].given?.letter;
  const sizes = (side: Side): Bounded[] =>
    sizesFor(part, side, open[side], side === basis && isFree("hole") && isFree("shaft"));
  const gradeOf = (size: Bounded): number => grades.indexOf(size.toleranceClass?.grade ?? "");
  const shafts = sizes("shaft");
  return sizes("hole").flatMap((hole) =>
    shafts
      .filter(
        (shaft) =>
          shaft.min > 0 && (gradeOf(hole) < 0 || gradeOf(shaft) < 0 || [0, 1].includes(gradeOf(hole) - gradeOf(shaft))),
      )
      .map((shaft) => ({ hole, shaft, clearance: clearanceOf(hole, shaft) })),
  );
}

/** The widest total tolerance first, which is the cheapest to make, and then the best centred. */
export function ranked(candidates: Candidate[], required: Range): Candidate[] {
  const width = ({ clearance }: Candidate): number => clearance.max - clearance.min;
  const offset = ({ clearance }: Candidate): number =>
    Math.abs(clearance.min + clearance.max - required.min - required.max);
  return candidates.toSorted((a, b) => width(b) - width(a) || offset(a) - offset(b));
}

export const candidateName = ({ hole, shaft }: Candidate): string =>
  [hole, shaft].flatMap((size) => (size.toleranceClass ? className(size.toleranceClass) : [])).join("/");
