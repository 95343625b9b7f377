import { describe, expect, it } from "vitest";
import {
  classDeviations,
  grades,
  shaftLetters,
  standardTolerance,
  toleranceClass,
} from "../../src/standards/iso286.ts";

function micrometres(size, name) {
  const [, letter, grade] = /^(\D+)(\d+)$/.exec(name);
  const found = classDeviations(Math.round(size * 1e6), toleranceClass(letter, grade));
  return "reason" in found ? undefined : [found.upper / 1000, found.lower / 1000];
}

describe("limit deviations, as ISO 286-2 prints them", () => {
  it.each([
    [30, "H7", 21, 0],
    [30.001, "H7", 25, 0],
    [3, "H7", 10, 0],
    [3150, "H7", 210, 0],
    [10, "h01", 0, -0.4],
    [10, "h0", 0, -0.6],
    [10, "h1", 0, -1],
    [100, "h18", 0, -5400],
    [25, "a11", -300, -430],
    [45, "b11", -180, -340],
    [70, "c11", -150, -340],
    [5, "cd8", -46, -64],
    [40, "d9", -80, -142],
    [60, "e8", -60, -106],
    [30, "f7", -20, -41],
    [30, "g6", -7, -20],
    [30, "j6", 9, -4],
    [30, "j7", 13, -8],
    [2, "j8", 8, -6],
    [30, "js7", 10.5, -10.5],
    [30, "k6", 15, 2],
    [30, "k8", 33, 0],
    [30, "k3", 4, 0],
    [50, "m6", 25, 9],
    [80, "n6", 39, 20],
    [100, "p6", 59, 37],
    [60, "r6", 60, 41],
    [70, "r6", 62, 43],
    [110, "s6", 101, 79],
    [28, "t6", 54, 41],
    [150, "u7", 230, 190],
    [380, "d9", -210, -350],
    [16, "x8", 72, 45],
    [45, "zc9", 387, 325],
    [40, "D10", 180, 80],
    [30, "F8", 53, 20],
    [30, "G7", 28, 7],
    [30, "J7", 12, -9],
    [100, "J6", 16, -6],
    [30, "K7", 6, -15],
    [30, "K6", 2, -11],
    [30, "K8", 10, -23],
    [2, "K7", 0, -10],
    [600, "K7", 0, -70],
    [30, "M7", 0, -21],
    [30, "M8", 4, -29],
    [280, "M6", -9, -41],
    [30, "N7", -7, -28],
    [8, "N9", 0, -36],
    [2, "N9", -4, -29],
    [600, "N9", -44, -219],
    [30, "P7", -14, -35],
    [8, "P9", -15, -51],
    [30, "P8", -22, -55],
    [60, "S7", -42, -72],
    [30, "U7", -40, -61],
    [2, "P7", -6, -16],
    [1100, "S7", -520, -625],
  ])("%d %s is %d/%d µm", (size, name, upper, lower) => expect(micrometres(size, name)).toEqual([upper, lower]));

  it.each([
    [24, "t7"],
    [14, "v7"],
    [18, "y7"],
    [1, "a11"],
    [1, "B11"],
    [1, "h14"],
    [1, "N9"],
    [30, "j9"],
    [30, "j4"],
    [4, "K9"],
    [30, "K2"],
    [600, "a11"],
    [600, "zc8"],
    [3151, "h7"],
  ])("%d %s is not defined", (size, name) => expect(micrometres(size, name)).toBeUndefined());
});

it("has 28 letters and 20 grades, and each zone is as wide as its grade", () => {
  expect([shaftLetters.length, grades.length]).toEqual([28, 20]);
  for (const size of [0.5, 3, 6, 10, 14, 24, 40, 65, 100, 160, 225, 315, 400, 500, 900, 2000, 3150]) {
    for (const letter of shaftLetters.flatMap((name) => [name, name.toUpperCase()])) {
      for (const grade of grades) {
        const found = micrometres(size, letter + grade);
        if (found) expect(found[0] - found[1]).toBeCloseTo(standardTolerance(size * 1e6, grade) / 1000, 6);
      }
    }
  }
});

it("gives a shaft-basis fit the clearances of its hole-basis twin, which is what Δ is for", () => {
  for (const size of [4, 12, 30, 75, 130, 240, 450]) {
    for (const letter of ["k", "m", "n", "p", "r", "s", "u"]) {
      const clearances = (hole, shaft) => [hole[1] - shaft[0], hole[0] - shaft[1]];
      expect(clearances(micrometres(size, `${letter.toUpperCase()}7`), micrometres(size, "h6"))).toEqual(
        clearances(micrometres(size, "H7"), micrometres(size, `${letter}6`)),
      );
    }
  }
});
