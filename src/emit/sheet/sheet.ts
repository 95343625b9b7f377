/** A part's sheet, at the scale that shows it best. */
import { isAnnotated } from "../../checker/callouts.js";
import { diameterOf } from "../../checker/graph/profile.js";
import type { Feature, Part } from "../../checker/model.js";
import { MM } from "../../standards/units.js";
import type { Scene } from "../scene/scene.js";
import { layOutViews, type Views } from "./layout/views.js";
import { compose, type Composed } from "./paper/compose.js";
import { elementTables } from "./paper/element-tables.js";
import { phrasesFor } from "./paper/phrases.js";
import { scaleText, standardScales } from "./paper/sizes.js";
import { balloonTable, keyedList, limitsTable, placesTable } from "./paper/tables.js";
import { project } from "./views/project.js";

export interface Sheet {
  scene: Scene;
  /** Says which of the author's hints could not be followed. */
  remark: string | undefined;
}

interface Attempt extends Composed {
  scale: number | undefined;
  views: Views | undefined;
}

/** The longest side of a main view that reads well, in millimetres of paper. */
const [SMALLEST_VIEW, LARGEST_VIEW] = [60, 520];

/** A part with many annotations may be drawn longer, up to twice that, to give each this much. */
const ROOM_EACH = 10;
/** No view is drawn larger than this, whatever the hint. */
const LARGEST_FORCED = 5000;

const hasPlace = ({ placement }: Feature): boolean => !!(placement?.points ?? placement?.boltCircle);

type Balloons = ReadonlyMap<Feature | undefined, string>;

function attempt(part: Part, title: string, scale: number | undefined, balloons?: Balloons): Attempt {
  const words = phrasesFor(part);
  const projection = scale === undefined ? undefined : project(part, scale / MM);
  const views = projection && layOutViews(part, projection, balloons);
  const listed = views?.listed ?? part.features.filter(isAnnotated);
  const tabled = [...new Set([...(views?.tabled ?? []), ...listed.filter(hasPlace)])];
  const composed = compose(part, {
    title,
    scale: scale === undefined || projection?.isSketched ? words.notToScale : scaleText(scale, part),
    views: views?.box,
    details: views?.details ?? [],
    tables: [
      ...elementTables(part, views?.tabled ?? []),
      keyedList(part, [...listed, ...part.fits.filter(({ owner }) => !owner)], views?.keys ?? new Map()),
      placesTable(part, tabled),
      limitsTable(part),
      balloonTable(
        part,
        [...(balloons ?? [])].filter(([feature]) => !feature || !views?.ballooned.has(feature)),
      ),
    ],
    remarks: [
      !views && part.kind === "part" ? words.noView : "",
      projection?.isSketched ? words.sketched : "",
      projection?.hasPhantoms ? words.phantoms : "",
      views && tabled.some(({ placement }) => placement?.points) ? words.origin : "",
    ],
  });
  return { ...composed, scale, views };
}

/** In millimetres of the part. It is measured on a tiny projection, which costs nothing to hatch. */
function longestSide(part: Part): number | undefined {
  const tiny = 1e-3 / MM;
  const sides = project(part, tiny)?.views.flatMap(({ body }) => [body.maxX - body.minX, body.maxY - body.minY]);
  const holes = part.features.filter(hasPlace).flatMap((feature) => {
    const { points = [] } = feature.placement ?? {};
    return [diameterOf(feature) ?? 0, ...points.flatMap(({ x, y }) => [Math.abs(x.value), Math.abs(y.value)])];
  });
  const longest = sides && holes.reduce((most, size) => Math.max(most, size / MM), 1e3 * Math.max(...sides));
  return longest || undefined;
}

/** Full size where that reads well, and else the nearest standard scale that does. */
function naturalScale(scales: number[], longest: number, annotations: number): number {
  const largest = Math.min(2 * LARGEST_VIEW, Math.max(LARGEST_VIEW, ROOM_EACH * annotations));
  if (longest > largest) return scales.findLast((scale) => scale * longest <= largest) ?? (scales[0] as number);
  return scales.find((scale) => scale >= 1 && scale * longest >= SMALLEST_VIEW) ?? (scales.at(-1) as number);
}

/** Above this mean price of a piece, leaders are long and cross. */
const CRAMPED = 15;

const isCramped = ({ views }: Attempt): boolean => !!views && (views.crowded > 0 || views.meanCost > CRAMPED);

function bestAttempt(part: Part, title: string): Attempt {
  const longest = longestSide(part);
  if (longest === undefined) return attempt(part, title, undefined);
  if (part.scale && part.scale * longest <= LARGEST_FORCED) return attempt(part, title, part.scale);
  const scales = standardScales(part);
  const natural = scales.indexOf(naturalScale(scales, longest, part.features.length));
  let best = attempt(part, title, scales[natural]);
  if (part.sheet && best.rank > 0) {
    for (const scale of scales.slice(Math.max(0, natural - 3), natural).reverse()) {
      const smaller = attempt(part, title, scale);
      if (smaller.rank === 0) return smaller;
    }
  }
  for (const scale of scales.slice(natural + 1, natural + 3)) {
    const side = scale * longest;
    if (side > 2 * LARGEST_VIEW || (!isCramped(best) && side > 2.5 * SMALLEST_VIEW)) break;
    const larger = attempt(part, title, scale);
    // A larger sheet must bring annotations from the list onto the view, or untangle them.
    const gain = (best.views?.crowded ?? 0) - (larger.views?.crowded ?? 0);
    const helps = gain > 0 || (gain === 0 && isCramped(best) && !isCramped(larger) && larger.rank <= best.rank + 1);
    if (larger.rank <= best.rank ? gain < 0 : !helps || part.sheet) break;
    best = larger;
  }
  return best;
}

/** With balloons it has the same scale and the same views as without. */
export function sheetOf(part: Part, name: string, balloons?: Balloons): Sheet {
  const title = part.title ?? name;
  const best = bestAttempt(part, title);
  const { paper, scale, draw } = balloons ? attempt(part, title, best.scale, balloons) : best;
  const missed = [
    part.sheet && paper.name !== part.sheet && `does not fit on ${part.sheet}, and is on ${paper.name}`,
    part.scale &&
      scale !== undefined &&
      scale !== part.scale &&
      `is too large for its scale, and is drawn at ${scaleText(scale, part)}`,
  ].find(Boolean);
  return {
    scene: { title, width: paper.width, height: paper.height, opaque: true, scale, shapes: draw() },
    remark: missed ? `the drawing of \`${name}\` ${missed}` : undefined,
  };
}
