/** Inspection balloons: the numbers of a feature's characteristics, beside its annotation. */
import { characteristicsOf } from "../../../checker/inspection/characteristics.js";
import type { Feature, Part } from "../../../checker/model.js";
import type { Box } from "../../scene/box.js";
import { pointsOf, type Rect, rectOf } from "../../scene/geometry.js";
import { lettering, SMALL } from "../../scene/lettering.js";
import type { Point, Shape } from "../../scene/scene.js";
import { arc, move, polygon } from "../../scene/scene.js";
import type { Candidate } from "./canvas.js";

const RADIUS = 2.8;

/** Each feature's numbers, as `4` or `4–6`. Undefined stands for the general notes. */
export function balloonsOf(part: Part): Map<Feature | undefined, string> {
  const balloons = new Map<Feature | undefined, string>();
  for (const { feature, number } of characteristicsOf(part))
    balloons.set(
      feature,
      balloons.has(feature) ? `${parseInt(balloons.get(feature) as string)}–${number}` : String(number),
    );
  return balloons;
}

/** A circle, drawn out where the numbers need it. */
export function balloonBox(numbers: string): Box {
  const text = lettering(numbers, SMALL);
  const width = Math.max(2 * RADIUS, text.width + 2.6);
  const ends = [
    arc("thin", [RADIUS, -SMALL / 2], RADIUS, 90, 180),
    arc("thin", [width - RADIUS, -SMALL / 2], RADIUS, 270, 180),
  ];
  const shapes = [
    polygon("symbol", ends.flatMap(pointsOf), "#ffe9a8"),
    ...move(text.shapes, (width - text.width) / 2, 0),
  ];
  return { shapes, width, ascent: RADIUS + SMALL / 2, descent: RADIUS - SMALL / 2 };
}

/** Close round an annotation's blocks, the first for choice. */
export function balloonPlaces(blocks: readonly Rect[], numbers: string): Candidate[] {
  const box = balloonBox(numbers);
  return blocks.flatMap(({ minX, minY, maxX, maxY }, rank) =>
    [1, 2.2, 3.5].flatMap((gap) => {
      const xs = [minX - gap - box.width, minX, (minX + maxX - box.width) / 2, maxX - box.width, maxX + gap];
      const ys = [minY - gap - box.descent, (minY + maxY + SMALL) / 2, maxY + gap + box.ascent];
      return xs.flatMap((x, column) =>
        ys.flatMap((y, row): Candidate[] => {
          const isBeside = column === 0 || column === 4;
          const at: Point = [x, y];
          const make = (): ReturnType<Candidate["make"]> => ({
            blocks: [rectOf(box, at)],
            marks: [],
            strokes: [],
            isSize: true,
            draw: (): Shape[] => move(box.shapes, ...at),
          });
          return row === 1 && !isBeside
            ? []
            : [{ cost: 3 * gap + 6 * Math.min(rank, 2) + (isBeside && row !== 1 ? 4 : 0) + (isBeside ? 0 : 1), make }];
        }),
      );
    }),
  );
}
