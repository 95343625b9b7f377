/**
 * A view while it is being annotated. It knows what stands where, and takes the cheapest of the places offered for a
 * piece. What a drawing checker would refuse costs infinity; what would only draw a frown has a price, in about
 * millimetres of leader.
 */
import RBush from "rbush";
import {
  between,
  boundsOf,
  distance,
  grown,
  inside,
  meeting,
  overlap,
  pointsOf,
  type Rect,
  type Segment,
  segmentsOf,
  without,
} from "../../scene/geometry.js";
import { line, type Shape } from "../../scene/scene.js";

/**
 * A `tail` is a dimension line whose arrows stand outside, and a `carrier` takes it on to figures outside. A `claim` is not drawn: it keeps the way free for a leader
 * that is still to come.
 */
export type Role = "edge" | "dimension" | "tail" | "carrier" | "leader" | "extension" | "centre" | "claim";

export interface Stroke extends Segment {
  role: Role;
}

/** One placed thing: a dimension, a frame with its leader, a datum flag. */
export interface Piece {
  /** Text, frames and symbols, which no line may enter. */
  blocks: Rect[];
  /** Arrowheads and datum triangles, which no block may cover. */
  marks: Rect[];
  strokes: Stroke[];
  /** All but the strokes. */
  draw: () => Shape[];
  /** A diameter's figures may stand on the uncut part. */
  isSize?: boolean;
  /** It stands on a line or on a frame of its own feature. */
  touches?: boolean;
}

/** Most are never made: the search ends once a candidate's own cost is above the best total. */
export interface Candidate<Placed extends Piece = Piece> {
  cost: number;
  make: () => Placed;
}

type Content =
  | { kind: "block" | "mark" }
  | { kind: "stroke"; stroke: Stroke }
  | { kind: "region"; cost: number; admitsSizes: boolean };

interface Item extends Rect {
  owner: object | undefined;
  what: Content;
}

/** All of one shape, which the search is twice as fast for. */
const itemOf = ({ minX, minY, maxX, maxY }: Rect, owner: object | undefined, what: Content): Item => ({
  minX,
  minY,
  maxX,
  maxY,
  owner,
  what,
});

const strokeItem = (stroke: Stroke, owner?: object): Item =>
  itemOf(boundsOf(stroke), owner, { kind: "stroke", stroke });

const isClaim = ({ what }: Item): boolean => what.kind === "stroke" && what.stroke.role === "claim";

/** A place that costs this much more than the ideal one is a tangle, and the list reads better. */
const TANGLE = 120;
/** In a thicket every candidate meets hundreds of lines. Cutting the search short there keeps a sheet's time in step with its annotations. */
const MOST_EFFORT = 100_000;
const WRONG_SIDE = 200;

const NEVER = Infinity;

/** Centre and extension lines may be interrupted for text, and are. */
const throughBlock: Record<Role, number> = {
  edge: NEVER,
  dimension: NEVER,
  tail: NEVER,
  carrier: NEVER,
  leader: NEVER,
  extension: 45,
  centre: 1.2,
  claim: 14,
};

const crossing: Partial<Record<Role, Partial<Record<Role, number>>>> = {
  leader: { edge: 4, dimension: 14, tail: 25, carrier: 20, leader: 30, extension: 4, centre: 1, claim: 6 },
  dimension: { edge: 3, dimension: 30, tail: 30, extension: 10 },
  carrier: { edge: 3, dimension: 30, tail: 30, carrier: 30, extension: 10 },
  tail: { edge: 2, tail: 30, extension: 2 },
  extension: { edge: 6, extension: 0.5 },
};

/** For each millimetre that a line runs over the metal. */
const overMetal: Partial<Record<Role, number>> = { extension: 1, leader: 0.6 };

const isFree = (role: Role): boolean => role === "edge" || role === "extension" || role === "centre";

function meetingCost(a: Stroke, b: Stroke, isOwn: boolean): number {
  const how = meeting(a, b, 1.6);
  if (!how) return 0;
  if (how === "cross") return crossing[a.role]?.[b.role] ?? crossing[b.role]?.[a.role] ?? 0;
  if (a.role === "claim" || b.role === "claim") return 3;
  if (isFree(a.role) && isFree(b.role)) return 0;
  // A leader may go on from its own dimension line, and outside arrows may stand on a neighbour's line.
  const roles = [a.role, b.role];
  if (isOwn && roles.includes("leader") && roles.some((role) => role !== "leader" && !isFree(role))) return 0;
  return roles.includes("tail") && roles.includes("dimension") ? 0 : NEVER;
}

const LINE_CLEARANCE = 0.5;
const BLOCK_CLEARANCE = 1;
/** Nearer than this, a block looks cramped. */
const AIR = 2.8;

export class Canvas {
  private readonly index = new RBush<Item>();
  private readonly placed = new Map<object, { pieces: Piece[]; items: Item[]; cost: number }>();
  private readonly fixed: Shape[] = [];
  private readonly centreLines: Stroke[] = [];

  /** Adds lines of the part itself. Hatching is not indexed: its area is a region. */
  draw(shapes: readonly Shape[]): void {
    const items: Item[] = [];
    for (const shape of shapes) {
      const isCentreLine = shape.kind === "line" && shape.pen === "centre";
      if (!isCentreLine) this.fixed.push(shape);
      if ((shape.kind !== "line" && shape.kind !== "arc") || shape.pen === "hatch") continue;
      for (const segment of shape.kind === "arc"
        ? segmentsOf(pointsOf(shape))
        : segmentsOf(shape.points, shape.closed)) {
        const stroke: Stroke = { ...segment, role: isCentreLine ? "centre" : "edge" };
        if (isCentreLine) this.centreLines.push(stroke);
        items.push(strokeItem(stroke));
      }
    }
    this.index.load(items);
  }

  /** An area in which a block has a price. */
  region(rect: Rect, cost: number, admitsSizes = false): void {
    this.index.insert(itemOf(rect, undefined, { kind: "region", cost, admitsSizes }));
  }

  /** What the present search has looked at. */
  private effort = 0;

  private near(rect: Rect, owner: object): Item[] {
    const found = this.index.search(grown(rect, AIR));
    this.effort += found.length + 4;
    return found.filter((item) => item.owner !== owner || !isClaim(item));
  }

  private blockCost(block: Rect, owner: object, { isSize, touches }: Piece): number {
    let cost = 0;
    let region = 0;
    let crowding = 0;
    const near = grown(block, LINE_CLEARANCE);
    const airy = grown(block, AIR);
    for (const item of this.near(block, owner)) {
      if (cost === NEVER) break;
      if (item.what.kind === "stroke") {
        const { role } = item.what.stroke;
        if (inside(item.what.stroke, near)) cost += throughBlock[role];
        else if (!isSize && !touches && role !== "claim" && role !== "centre" && inside(item.what.stroke, airy))
          crowding = Math.max(crowding, role === "edge" ? 9 : 5);
      } else if (item.what.kind === "region") {
        if (overlap(block, item) && !(isSize && item.what.admitsSizes)) region = Math.max(region, item.what.cost);
      } else if (item.what.kind === "mark") {
        if (overlap(block, item)) return NEVER;
      } else if (overlap(grown(block, touches && item.owner === owner ? 0 : BLOCK_CLEARANCE), item)) return NEVER;
      else if (item.owner !== owner && overlap(airy, item)) crowding = Math.max(crowding, 6);
    }
    return cost + region + crowding;
  }

  private strokeCost(stroke: Stroke, owner: object): number {
    let cost = 0;
    for (const item of this.near(boundsOf(stroke), owner)) {
      if (item.what.kind === "stroke") cost += meetingCost(stroke, item.what.stroke, item.owner === owner);
      else if (item.what.kind === "block" && inside(stroke, grown(item, LINE_CLEARANCE)))
        cost += throughBlock[stroke.role];
      else if (item.what.kind === "region" && item.what.cost === NEVER) {
        const [enter, leave] = inside(stroke, grown(item, -0.05)) ?? [0, 0];
        cost += (leave - enter) * distance(stroke.from, stroke.to) * (overMetal[stroke.role] ?? 0);
      } else if (item.what.kind === "mark" && item.owner !== owner && inside(stroke, grown(item, -0.8))) cost += 8;
    }
    return cost;
  }

  private markCost(mark: Rect, owner: object, isSize: boolean): number {
    let cost = 0;
    for (const item of this.near(mark, owner)) {
      if (item.what.kind === "block" && overlap(mark, item)) return NEVER;
      if (item.what.kind === "mark" && !isSize && overlap(grown(mark, item.owner === owner ? 0 : 0.6), item))
        cost += 30;
      // In line with a centre line, an arrow or a triangle would seem to mean that axis.
      if (
        item.what.kind === "stroke" &&
        item.what.stroke.role === "centre" &&
        !isSize &&
        inside(item.what.stroke, mark)
      )
        cost += 10;
    }
    return cost;
  }

  private costOf(piece: Piece, owner: object, limit: number): number {
    const { blocks, marks, strokes, isSize = false } = piece;
    let cost = 0;
    for (const block of blocks) if (cost < limit) cost += this.blockCost(block, owner, piece);
    for (const stroke of strokes) if (cost < limit) cost += this.strokeCost(stroke, owner);
    for (const mark of marks) if (cost < limit) cost += this.markCost(mark, owner, isSize);
    return cost;
  }

  add(owner: object, piece: Piece, cost = 0): void {
    const items: Item[] = [
      ...piece.blocks.map((rect) => itemOf(rect, owner, { kind: "block" })),
      ...piece.marks.map((rect) => itemOf(rect, owner, { kind: "mark" })),
      ...piece.strokes.map((stroke) => strokeItem(stroke, owner)),
    ];
    const entry = this.placed.get(owner) ?? { pieces: [], items: [], cost: 0 };
    this.placed.set(owner, entry);
    entry.pieces.push(piece);
    entry.items.push(...items);
    entry.cost += cost;
    for (const item of items) this.index.insert(item);
  }

  /** Places the cheapest candidate. `isOnSide` tells whether a block is where the author wants it. */
  place<Placed extends Piece>(
    owner: object,
    candidates: Candidate<Placed>[],
    isOnSide?: (block: Rect) => boolean,
  ): Placed | undefined {
    candidates.sort((a, b) => a.cost - b.cost);
    this.effort = 0;
    const most = (candidates[0]?.cost ?? 0) + TANGLE + (isOnSide ? WRONG_SIDE : 0);
    let best: { piece: Placed | undefined; cost: number } = { piece: undefined, cost: most };
    for (const candidate of candidates) {
      if (candidate.cost >= best.cost || this.effort > MOST_EFFORT) break;
      const piece = candidate.make();
      const own = candidate.cost + (piece.blocks[0] && isOnSide?.(piece.blocks[0]) === false ? WRONG_SIDE : 0);
      const cost = own + this.costOf(piece, owner, best.cost - own);
      if (cost < best.cost) best = { piece, cost };
    }
    if (best.piece) this.add(owner, best.piece, best.cost);
    return best.piece;
  }

  /** Withdraws an owner's claims, or with `all` everything that it has placed. */
  remove(owner: object, all: boolean): void {
    const entry = this.placed.get(owner);
    if (!entry) return;
    const goes = (item: Item): boolean => all || isClaim(item);
    for (const item of entry.items.filter(goes)) this.index.remove(item);
    entry.items = entry.items.filter((item) => !goes(item));
    if (all) this.placed.delete(owner);
  }

  get cost(): number {
    return [...this.placed.values()].reduce((sum, { cost }) => sum + cost, 0);
  }

  get pieceCount(): number {
    return [...this.placed.values()].flatMap(({ pieces }) => pieces).filter(({ blocks }) => blocks.length > 0).length;
  }

  private inked(stroke: Stroke): Shape[] {
    const { role, from, to } = stroke;
    if (role === "claim") return [];
    if (!isFree(role)) return [line("thin", from, to)];
    const gaps = this.index
      .search(grown(boundsOf(stroke), 1))
      .filter((item) => item.what.kind === "block")
      .map((block) => inside(stroke, grown(block, LINE_CLEARANCE - 0.01)))
      .filter((gap) => gap !== undefined);
    return without([0, 1], gaps)
      .filter(([start, end]) => (end - start) * distance(from, to) > 0.4)
      .map(([start, end]) =>
        line(role === "centre" ? "centre" : "thin", between(from, to, start), between(from, to, end)),
      );
  }

  /** Call these two last: lines are interrupted for the text that stands by then. */
  blocksOf(owner: object): Rect[] {
    return this.placed.get(owner)?.pieces.flatMap(({ blocks }) => blocks) ?? [];
  }

  shapesOf(owner: object): Shape[] {
    const pieces = this.placed.get(owner)?.pieces ?? [];
    return pieces.flatMap((piece) => [...piece.strokes.flatMap((stroke) => this.inked(stroke)), ...piece.draw()]);
  }

  background(): Shape[] {
    return [...this.fixed, ...this.centreLines.flatMap((stroke) => this.inked(stroke))];
  }
}
