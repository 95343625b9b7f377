/** The places at which something can be attached to a line of the part: by a leader, a datum flag or a texture symbol. */
import { datumFlag, flagRect, FRAME_HEIGHT } from "../../annotations/frame.js";
import type { Style } from "../../annotations/style.js";
import type { TextureBox } from "../../annotations/texture.js";
import type { Box } from "../../scene/box.js";
import { around, between, distance, grown, rectOf, type Rect } from "../../scene/geometry.js";
import { H } from "../../scene/lettering.js";
import { arrowhead, move, polar, turnUpright, type Line, type Point } from "../../scene/scene.js";
import type { Candidate, Piece, Stroke } from "./canvas.js";

/** A point on a surface, or on a line that stands for it. */
export interface Spot {
  at: Point;
  /** Towards the air, in degrees. */
  normal: number;
  cost: number;
  /** The extension line that it lies on. */
  support?: Stroke;
  /** The end of a dimension line, whose own arrow ends the leader. */
  isArrowed?: boolean;
}

/** A block, and where in it a leader from the left or from the right ends. */
export interface Label {
  box: Box;
  left: Point;
  right: Point | undefined;
}

export const ARROW_LENGTH = H;

/** GOST's arrows are 20° wide, ASME's one in three, and ISO's 15°. */
const arrowWidths = { ISO: 0.27, GOST: 0.35, ASME: 0.33 };

export const arrow = (tip: Point, degrees: number, { standard }: Style): Line =>
  arrowhead(tip, degrees, ARROW_LENGTH, ARROW_LENGTH * arrowWidths[standard]);

/** Spots along a straight edge, best at its middle. */
export function spotsAlong(from: Point, to: Point, normal: number, cost = 0): Spot[] {
  const length = distance(from, to);
  const count = Math.min(9, 2 * Math.floor(length / 6) + 1);
  const reach = count === 1 ? 0 : (length / 2 - 2.2) / length;
  return Array.from({ length: count }, (_, index) => {
    const offset = count === 1 ? 0 : (2 * index) / (count - 1) - 1;
    return {
      at: between(from, to, 0.5 + offset * reach),
      normal,
      cost: cost + 3 * Math.abs(offset) + (length < 3 ? 12 : 0),
    };
  });
}

/** Spots on the extension line that leaves a corner in the direction `away`. */
export function spotsBeyond(corner: Point, away: number, normal: number, cost = 0): Spot[] {
  return [5, 9, 14, 20, 27, 35, 45, 57, 72, 90].map((length) => ({
    at: polar(corner, length, away),
    normal,
    cost: cost + 5 + 0.4 * length,
    support: { role: "extension", from: corner, to: polar(corner, length + 3, away) },
  }));
}

const supportOf = ({ support }: Spot): Stroke[] => (support ? [support] : []);

export interface Attached extends Piece {
  /** Where the label's own origin lies. */
  origin: Point;
}

interface Route {
  angle: number;
  length: number;
  /** The level part of the leader: to the right if positive. */
  run: number;
}

function attach(spot: Spot, label: Label, { angle, length, run }: Route, style: Style): Attached {
  const bend = polar(spot.at, length, angle);
  const end = run > 0 ? label.left : (label.right as Point);
  const origin: Point = [bend[0] + run - (run > 0 ? 0 : label.box.width), bend[1] - end[1]];
  const head = spot.isArrowed ? [] : [arrow(spot.at, angle + 180, style)];
  return {
    origin,
    blocks: [rectOf(label.box, origin)],
    marks: head.map(({ points }) => around(points)),
    strokes: [
      { role: "leader", from: spot.at, to: bend },
      { role: "leader", from: bend, to: [origin[0] + end[0], bend[1]] },
      ...supportOf(spot),
    ],
    draw: () => [...head, ...move(label.box.shapes, ...origin)],
  };
}

const leaderLengths = [6, 8.5, 11, 15, 19, 24, 30, 37, 45, 54, 65, 78, 94, 115, 140, 175, 220, 280];

/**
 * A leader and its label. A frame's leader shows the direction of its zone, so it is `square` to the surface; a
 * callout's is `radial` to a circle or `slanted` to an edge.
 */
export function leaders(
  spots: readonly Spot[],
  label: Label,
  kind: "square" | "radial" | "slanted",
  style: Style,
): Candidate<Attached>[] {
  const candidates: Candidate<Attached>[] = [];
  for (const spot of spots) {
    for (const turn of kind === "slanted" ? [-30, 30, -45, 45, -60, 60, 0] : [0]) {
      const angle = spot.normal + turn;
      const [across] = polar([0, 0], 1, angle);
      const isSquare = Math.abs(across) < 0.01 || Math.abs(across) > 0.99;
      const frown = (kind === "slanted" && isSquare ? 10 : 0) + Math.abs(turn) / 30 + (Math.abs(turn) > 45 ? 4 : 0);
      for (const way of [1, -1]) {
        if (way * across < -0.01 || (way < 0 && !label.right)) continue;
        for (const run of Math.abs(across) < 0.01 ? [2.5, 9, 18, 32] : kind === "square" ? [0.5] : [2.5, 12, 26]) {
          for (const length of leaderLengths) {
            candidates.push({
              cost: spot.cost + frown + 0.35 * Math.abs(length - 10) + 0.45 * run + (way < 0 ? 0.5 : 0),
              make: () => attach(spot, label, { angle, length, run: way * run }, style),
            });
          }
        }
      }
    }
  }
  return candidates;
}

/** From the surface to the far side of the letter's box. */
export const SHORTEST_FLAG = FRAME_HEIGHT + 1.4 * H;

export function flags(spots: readonly Spot[], letter: string): Candidate[] {
  return spots.flatMap((spot) =>
    [0, 3, 7, 12, 18, 25, 34, 45, 60, 80].map((extra) => ({
      cost: spot.cost + 0.4 * extra,
      make: (): Piece => {
        const { at, normal } = spot;
        const reach = SHORTEST_FLAG + extra;
        const apex = polar(at, 0.87 * H, normal);
        const triangle = around([polar(at, H / 2, normal + 90), polar(at, H / 2, normal - 90), apex]);
        return {
          blocks: [flagRect(letter, at, normal, reach)],
          marks: [grown(triangle, -0.1)],
          strokes: [{ role: "leader", from: apex, to: polar(at, reach - FRAME_HEIGHT, normal) }, ...supportOf(spot)],
          draw: () => datumFlag(letter, at, normal, reach),
        };
      },
    })),
  );
}

/** The tip is narrow, so the symbol's block starts this far above the surface. */
const TIP_HEIGHT = 0.9;

function standing(spot: Spot, { shapes, width, ascent, tip }: TextureBox): Piece {
  const [x, y] = spot.at;
  const isUpright = spot.normal === 180;
  const block: Rect = isUpright
    ? { minX: x - ascent, maxX: x - TIP_HEIGHT, minY: y + tip - width, maxY: y + tip }
    : { minX: x - tip, maxX: x - tip + width, minY: y - ascent, maxY: y - TIP_HEIGHT };
  return {
    blocks: [block],
    touches: true,
    marks: [],
    strokes: supportOf(spot),
    draw: () => (isUpright ? move(turnUpright(shapes), x, y + tip) : move(shapes, x - tip, y)),
  };
}

/** The symbol stands on the surface or on its frame where it then reads from below or from the right, and else on a leader. */
export function textureSymbols(spots: readonly Spot[], symbol: TextureBox, style: Style, onFrame: Spot[]): Candidate[] {
  const stands = ({ normal }: Spot): boolean => normal === 90 || (normal === 180 && style.standard !== "ASME");
  const label: Label = { box: symbol, left: [symbol.tip + 4, 0], right: [symbol.tip - 3, 0] };
  const led = leaders(spots, label, "slanted", style);
  for (const candidate of led) candidate.cost += 12;
  return [
    ...[...spots, ...onFrame].filter(stands).map((spot) => ({ cost: spot.cost, make: () => standing(spot, symbol) })),
    ...led,
  ];
}
