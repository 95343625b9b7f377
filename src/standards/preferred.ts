/** Preferred sizes (ISO 497), fits (ISO 286-1) and roughness values (ISO 1302). */
import type { Nm } from "./units.js";

/** One decade of the rounded series R'40, in hundredths. */
const decade =
  "100 105 110 120 125 130 140 150 160 170 180 190 200 210 220 240 250 260 280 300 320 340 360 380 400 420 450 480 500 530 560 600 630 670 710 750 800 850 900 950 1000";

export function nearestPreferredSize(size: Nm): Nm {
  const unit = 10 ** (Math.floor(Math.log10(size)) - 2);
  return decade
    .split(" ")
    .map((value) => Number(value) * unit)
    .reduce((a, b) => (Math.abs(b - size) <= Math.abs(a - size) ? b : a));
}

/** Hole-basis. The same grades with the letter on the hole are the shaft-basis ones. */
export const preferredFits =
  "H7/g6 H7/h6 H7/js6 H7/k6 H7/n6 H7/p6 H7/r6 H7/s6 H8/e8 H8/f7 H8/h7 H9/e8 H10/d9 H10/h9 H11/b11 H11/c11".split(" ");

/** Micrometres, for Ra, Rz and Rmax. */
export const preferredRoughness = [0.012, 0.025, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.3, 12.5, 25, 50, 100, 200, 400];
