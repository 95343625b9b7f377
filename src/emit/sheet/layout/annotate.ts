/** Puts the annotations on one view: first the sizes, shortest nearest, then what is attached to them. */
import { familyOf } from "../../../checker/geometry/characteristics.js";
import type { Feature, Frame, Side } from "../../../checker/model.js";
import { calloutBox } from "../../annotations/callout.js";
import { calloutLines, calloutNotes } from "../../annotations/feature.js";
import { FRAME_HEIGHT, frameWidth, isAllAround } from "../../annotations/frame.js";
import type { Style } from "../../annotations/style.js";
import { textureBox } from "../../annotations/texture.js";
import type { Box } from "../../scene/box.js";
import { distance, type Rect } from "../../scene/geometry.js";
import { H } from "../../scene/lettering.js";
import { polar } from "../../scene/scene.js";
import { type Candidate, Canvas, type Piece } from "./canvas.js";
import { type Dimension, dimensions } from "./dimensions.js";
import { framesLabel, textLabel, wholeLabel } from "./labels.js";
import { type Attached, flags, type Label, leaders, type Spot, textureSymbols } from "./leaders.js";
import { type InRow, Rows } from "./rows.js";
import type { Aside, Measured, Site, View } from "./view.js";

/** A frame in line with a dimension line means the axis or the median plane. The others point at the surface. */
function meansAxis({ characteristic, zone }: Frame, { size, thread }: Feature): boolean {
  const family = familyOf[characteristic];
  if (family === "location" || family === "orientation") return true;
  const isRound = thread !== undefined || size?.notation.prefix === "Ø";
  return characteristic === "straightness" ? zone === "Ø" || !isRound : characteristic === "flatness" && !isRound;
}

/** A composite frame's lower rows go with its first. */
const topOf = (frame: Frame): Frame => (frame.above ? topOf(frame.above) : frame);

function isOnSide(block: Rect, side: Side, body: Rect): boolean {
  const [x, y] = [(block.minX + block.maxX) / 2, (block.minY + block.maxY) / 2];
  return { above: y < body.minY, below: y > body.maxY, left: x < body.minX, right: x > body.maxX }[side];
}

/** A datum flag may stand on the frame that controls its feature. */
function spotsOnFrames({ origin: [x, y], blocks }: Attached, frames: readonly Frame[], style: Style): Spot[] {
  const [first, last] = [frames[0] as Frame, frames.at(-1) as Frame];
  const inset = isAllAround(frames) ? 2 * H : 0;
  const middle = (frame: Frame): number => x + inset + Math.max(FRAME_HEIGHT, frameWidth(frame, style) / 2);
  const top: Spot = { at: [middle(first), y - 1.5 * H], normal: 90, cost: 8 };
  const bottom: Spot = { at: [middle(last), (blocks[0] as Rect).maxY], normal: 270, cost: 6 };
  return last.note === undefined ? [top, bottom] : [top];
}

export class AnnotatedView {
  readonly canvas = new Canvas();
  /** What found no place. */
  readonly unplaced = new Set<Site | Aside>();
  private readonly rows = new Map<Side, Rows>();
  private readonly dimensionOf = new Map<Site, Dimension>();

  /** `order` is the order in which the sites get their leaders, flags and symbols. */
  constructor(
    readonly view: View,
    private readonly style: Style,
    order: readonly Site[],
  ) {
    this.canvas.draw(view.shapes);
    for (const { rect, cost, admitsSizes } of view.regions) this.canvas.region(rect, cost, admitsSizes);
    this.placeSizes();
    for (const aside of view.asides)
      if (aside.candidates && !this.canvas.place(aside, aside.candidates())) this.unplaced.add(aside);
    for (const site of order) this.claim(site);
    for (const site of order) {
      this.canvas.remove(site, false);
      if (this.attach(site)) continue;
      this.canvas.remove(site, true);
      this.unplaced.add(site);
    }
  }

  private rowsAt(side: Side): Rows {
    if (!this.rows.has(side)) this.rows.set(side, new Rows(side, this.view.clear ?? this.view.body, this.style));
    return this.rows.get(side) as Rows;
  }

  private place<Placed extends Piece>(owner: Site | Aside, candidates: Candidate<Placed>[]): Placed | undefined {
    const side = "feature" in owner ? owner.feature.side : undefined;
    return this.canvas.place(owner, candidates, side && ((block) => isOnSide(block, side, this.view.body)));
  }

  private placeSize(owner: Site | Aside, { rows, across = [] }: Measured, text: Box): Dimension | undefined {
    const feature = "feature" in owner ? owner.feature : undefined;
    const shelf =
      feature && textLabel((owner as Site).text ?? (calloutBox(feature) as Box), calloutNotes(feature), this.style);
    const placed: InRow | undefined = this.place(owner, [
      ...rows.flatMap(({ side, measure, cost }) => this.rowsAt(side).candidates(measure, text, cost)),
      ...across.flatMap(({ measure, cost }) =>
        dimensions(measure, measure.from[measure.isVertical ? 0 : 1], text, this.style, cost, shelf),
      ),
    ]);
    placed?.settle?.();
    return placed;
  }

  private placeSizes(): void {
    const { sites, asides } = this.view;
    const sized = [
      ...sites.flatMap((site) =>
        site.size ? [{ owner: site, ...site.size, text: calloutLines(site.feature, site.text) as Box }] : [],
      ),
      ...asides.flatMap((aside) => (aside.size ? [{ owner: aside, ...aside.size }] : [])),
    ];
    for (const { rows, text, across } of sized) {
      const least = Math.min(...[...rows, ...(across ?? [])].map(({ cost }) => cost));
      for (const { side, cost } of rows) if (cost <= least + 10) this.rowsAt(side).expect(text);
    }
    // Lengths have no choice of place along the part, so they come before the diameters that cross it.
    const rank = ({ across }: Measured): number => (across ? 1 : 0);
    for (const size of sized.sort((a, b) => rank(a) - rank(b) || a.length - b.length)) {
      const dimension = this.placeSize(size.owner, size, size.text);
      if (!("feature" in size.owner)) {
        if (!dimension) this.unplaced.add(size.owner);
      } else if (dimension) this.dimensionOf.set(size.owner, dimension);
    }
  }

  private claim(site: Site): void {
    const { frames, datums, textures } = site.feature;
    if (!site.leader && frames.length + datums.length + textures.length === 0) return;
    const ends = this.dimensionOf.get(site)?.ends ?? [];
    const best = site.spots.reduce<Spot | undefined>((a, b) => (a && a.cost <= b.cost ? a : b), undefined);
    const spots = [...(best ? [best] : []), ...(datums.length > 0 ? ends.slice(1) : [])];
    const strokes = spots.map(({ at, normal }) => ({ role: "claim" as const, from: at, to: polar(at, 13, normal) }));
    this.canvas.add(site, { blocks: [], marks: [], strokes, draw: () => [] });
  }

  /** Returns false if a piece finds no place. A size and its frames then leave the view together. */
  private attach(site: Site): boolean {
    const { feature } = site;
    // A target has no coordinates in the spec, and a leader would claim some.
    if (feature.targets.length > 0) return false;
    const dimension = this.dimensionOf.get(site);
    const lead = (spots: Spot[], label: Label, kind: Parameters<typeof leaders>[2]): Attached | undefined =>
      this.place(site, leaders(spots, label, kind, this.style));
    if (site.leader || (site.size?.across && !dimension))
      return lead(site.spots, wholeLabel(feature), site.leader ?? "slanted") !== undefined;
    if (site.size && !dimension) return false;

    const ends = dimension?.ends ?? [];
    const surface = site.spots.filter(({ at }) => ends.every((end) => distance(at, end.at) >= 3));
    const onAxis = dimension ? feature.frames.filter((frame) => meansAxis(topOf(frame), feature)) : [];
    const onSurface = feature.frames.filter((frame) => !onAxis.includes(frame));
    let flagSpots = dimension ? ends.map((end, index) => ({ ...end, cost: 2 - 2 * index })) : surface;
    let onFrame: Spot[] = [];
    for (const frames of [onAxis, onSurface]) {
      if (frames.length === 0) continue;
      const placed = lead(frames === onAxis ? ends : surface, framesLabel(frames, this.style), "square");
      if (!placed) return false;
      if (frames === onSurface)
        onFrame = [{ at: [placed.origin[0] + 3 * H, placed.origin[1] - 1.5 * H], normal: 90, cost: 7 }];
      if (frames === onAxis || !dimension) flagSpots = [...flagSpots, ...spotsOnFrames(placed, frames, this.style)];
    }
    const note = dimension ? undefined : calloutLines(feature);
    return (
      feature.datums.every((letter) => this.place(site, flags(flagSpots, letter))) &&
      feature.textures.every((texture) =>
        this.place(site, textureSymbols(surface, textureBox(texture, this.style), this.style, onFrame)),
      ) &&
      (!note || lead(surface, textLabel(note, [], this.style), "slanted") !== undefined)
    );
  }
}

/** Trying other orders pays on a usual view, and takes too long on a huge one. */
const MOST_RETRIED = 80;

/** The best of a few orders. Whoever comes first has the choice, so what found no place comes first next time. */
export function annotate(view: View, style: Style): AnnotatedView {
  let best = new AnnotatedView(view, style, view.sites);
  if (view.sites.length > MOST_RETRIED || view.sites.length < 2) return best;
  const tryOrder = (order: Site[]): void => {
    const next = new AnnotatedView(view, style, order);
    if ((next.unplaced.size - best.unplaced.size || next.canvas.cost - best.canvas.cost) < 0) best = next;
  };
  const failedFirst = (): Site[] =>
    view.sites.toSorted((a, b) => Number(best.unplaced.has(b)) - Number(best.unplaced.has(a)));
  tryOrder(view.sites.toReversed());
  if (view.sites.some((site) => best.unplaced.has(site) && site.feature.targets.length === 0)) tryOrder(failedFirst());
  return best;
}
