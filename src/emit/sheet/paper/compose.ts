/** Sets the views, tables, notes and title block on the smallest sheet that holds them. */
import type { Part } from "../../../checker/model.js";
import { heightOf, placeTopLeft, type Box } from "../../scene/box.js";
import { rectAt, type Rect } from "../../scene/geometry.js";
import type { Shape } from "../../scene/scene.js";
import { border } from "./border.js";
import { generalRoughness, noteLines } from "./notes.js";
import { Room, type Pull } from "./pack.js";
import { frameOf, papersFor, type Paper } from "./sizes.js";
import { inColumns, tableBoxes, type Table } from "./table.js";
import { titleBlock } from "./title-block.js";

export interface Contents {
  title: string;
  scale: string;
  views: Box | undefined;
  /** Smaller pictures, such as the section of a keyway. */
  details: Box[];
  tables: Table[];
  remarks: string[];
}

export interface Composed {
  paper: Paper;
  /** Of the paper among the sizes, from 0 for the smallest. */
  rank: number;
  draw: () => Shape[];
}

const towards = (right: boolean, bottom: boolean, spreads: Pull["spreads"]): Pull => ({ right, bottom, spreads });

/** Notes stand by the title block. Tables go beside it, above it or to the top, whichever leaves the views most room. */
const arrangements: { notes: Pull; tables: Pull; viewsFirst?: true }[] = [
  { notes: towards(true, true, "upright"), tables: towards(false, true, "sideways") },
  { notes: towards(true, true, "upright"), tables: towards(true, false, "upright") },
  { notes: towards(true, true, "upright"), tables: towards(true, true, "upright") },
  { notes: towards(false, true, "sideways"), tables: towards(true, true, "sideways") },
  { notes: towards(true, true, "upright"), tables: towards(true, true, "upright"), viewsFirst: true },
];

const listArrangement = { notes: towards(true, true, "upright"), tables: towards(false, false, "upright") };

interface Blocks {
  title: Box;
  notes: Box[];
  roughness: Box | undefined;
  tables: Box[];
  views: Box | undefined;
}

type Placed = { places: [Box, Rect][]; margin: number };

function arrange(part: Part, frame: Rect, blocks: Blocks, pulls: (typeof arrangements)[number]): Placed | undefined {
  const { title, notes, roughness, tables, views } = blocks;
  const room = new Room(frame);
  const corner = rectAt(frame.maxX - title.width, frame.maxY - heightOf(title), title.width, heightOf(title));
  const places: [Box, Rect][] = [[title, room.take(corner)]];
  const pull = (box: Box | undefined, to: Pull): boolean => {
    const rect = box && room.pull(box, to);
    if (rect) places.push([box, rect]);
    return !box || !!rect;
  };
  const fits =
    pull(pulls.viewsFirst && views, towards(false, false, "upright")) &&
    notes.toReversed().every((box) => pull(box, pulls.notes)) &&
    pull(roughness, towards(true, part.standard !== "GOST", part.standard === "GOST" ? "sideways" : "upright")) &&
    tables.every((box) => pull(box, pulls.tables));
  if (!fits || !views || pulls.viewsFirst) return fits ? { places, margin: -1 } : undefined;
  const centred = room.centre(views);
  return centred && { places: [...places, [views, centred.rect]], margin: centred.margin };
}

function composeOn(part: Part, paper: Paper, contents: Contents): Composed["draw"] | undefined {
  const { views, title, scale, remarks } = contents;
  const frame = frameOf(paper, part);
  const [width, height] = [frame.maxX - frame.minX, frame.maxY - frame.minY];
  if (views && (views.width > width || heightOf(views) > height)) return undefined;
  const { box, overflow } = titleBlock(part, { title, scale, paper: paper.name, hasViews: views !== undefined });
  const tallest = height - heightOf(box) - 10;
  const blocks: Blocks = {
    title: box,
    notes: inColumns(noteLines(part, [...remarks, ...overflow]), 1.2, tallest),
    roughness: generalRoughness(part),
    tables: [...contents.details, ...contents.tables.flatMap((table) => tableBoxes(table, tallest))],
    views,
  };
  const tried = (views ? arrangements : [listArrangement]).flatMap(
    (pulls) => arrange(part, frame, blocks, pulls) ?? [],
  );
  // The first arrangements are the more usual, and need only leave a fair margin.
  const [best] = tried.sort((a, b) => Math.min(4, b.margin) - Math.min(4, a.margin));
  return (
    best &&
    (() => [...border(paper, part), ...best.places.flatMap(([box, { minX, minY }]) => placeTopLeft(box, minX, minY))])
  );
}

/** What the largest size cannot hold gets a multiple of it, since nothing may be dropped. */
export function compose(part: Part, contents: Contents): Composed {
  const papers = papersFor(part, part.sheet);
  const names = [...new Set(papers.map(({ name }) => name))];
  const largest = papers.at(-1) as Paper;
  for (let index = 0; ; index++) {
    const factor = Math.ceil(1.5 ** (index - papers.length + 1));
    const paper = papers[index] ?? {
      name: `${factor}× ${largest.name}`,
      width: factor * largest.width,
      height: factor * largest.height,
    };
    const draw = composeOn(part, paper, contents);
    if (draw) return { paper, rank: index < papers.length ? names.indexOf(paper.name) : index, draw };
  }
}
