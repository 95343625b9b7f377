/** The main view of a turned part, and where its features are on it. */
import { isAnnotated } from "../../../checker/callouts.js";
import type { MachineElement } from "../../../checker/elements/model.js";
import { facesOfLength } from "../../../checker/graph/lengths.js";
import { diameterOf, facingOf, isCoaxial, isInternal } from "../../../checker/graph/profile.js";
import type { Feature, Part } from "../../../checker/model.js";
import { show } from "../../../checker/numbers.js";
import type { Plane } from "../../../checker/placement.js";
import { taperBox } from "../../annotations/elements.js";
import { sizeBox } from "../../annotations/size.js";
import { styled } from "../../annotations/style.js";
import { rectAt } from "../../scene/geometry.js";
import { lettering } from "../../scene/lettering.js";
import type { Point } from "../../scene/scene.js";
import type { Measure } from "../layout/dimensions.js";
import { textLabel } from "../layout/labels.js";
import { leaders, SHORTEST_FLAG, type Spot, spotsAlong, spotsBeyond } from "../layout/leaders.js";
import type { Aside, Measured, Site, View } from "../layout/view.js";
import { carrierOf, spanOf } from "./elements.js";
import { outerRadius, radiiOf } from "./holes.js";
import { type Corner, pointsAt, type Profile, type Step, stepsUnder } from "./profile.js";
import { boltCirclesOf, circleRadius, isSectioned, turnedOutline } from "./turned-outline.js";

/** The ring of a face, from its least radius to its largest. */
interface Ring {
  x: number;
  low: number;
  high: number;
  isInner: boolean;
  /** The side that the air is on. */
  facing: number;
}

class TurnedView {
  private readonly isCut: boolean;
  private readonly patterns: Feature[];
  private readonly cornersAt: Corner[][];
  private readonly cuts = new Map<Feature, NonNullable<Corner["cut"]>>();

  constructor(
    part: Part,
    private readonly profile: Profile,
    private readonly scale: number,
  ) {
    this.isCut = isSectioned(part, profile);
    this.patterns = boltCirclesOf(part);
    this.cornersAt = profile.faces.map(() => []);
    for (const corner of profile.corners) {
      this.cornersAt[corner.face]?.push(corner);
      if (corner.cut) this.cuts.set(corner.cut.feature, corner.cut);
    }
  }

  private ringOf(face: Plane): Ring {
    const { index } = face.plane;
    const x = this.profile.faces[index] as number;
    const [left, right] = [this.profile.steps[index - 1]?.ends[1], this.profile.steps[index]?.ends[0]];
    const isInner = !!left && !!right && left.outer === right.outer && left.inner !== right.inner;
    const radii = (this.cornersAt[index] ?? [])
      .filter((corner) => !left || !right || corner.isInner === isInner)
      .flatMap(pointsAt)
      .flatMap(([at, radius]) => (Math.abs(at - x) < 1e-6 ? [radius] : []));
    const facing = facingOf(face) ?? Math.sign((left?.outer ?? 0) - (right?.outer ?? 0));
    return { x, low: Math.min(...radii), high: Math.max(...radii), isInner, facing };
  }

  private faceSpots(face: Plane): Spot[] {
    const { x, low, high, isInner, facing } = this.ringOf(face);
    const normal = facing < 0 ? 180 : 0;
    const isOnMetal = ({ at }: Spot): boolean =>
      this.patterns.every(
        (hole) => Math.abs(Math.abs(at[1]) - circleRadius(hole, this.scale)) > outerRadius(hole, this.scale) + 1.8,
      );
    return [-1, 1].flatMap((way) => [
      ...(high - low > 1 ? spotsAlong([x, way * low], [x, way * high], normal, way > 0 ? 3 : 0).filter(isOnMetal) : []),
      ...(isInner && low > 6 ? spotsBeyond([x, way * low], way < 0 ? 270 : 90, normal, 6).slice(0, 2) : []),
      ...spotsBeyond([x, way * high], way < 0 ? 90 : 270, normal, way > 0 ? 6 : 0),
    ]);
  }

  private lengthSite(feature: Feature, faces: [Plane, Plane]): Site {
    const [from, to] = faces.map((face) => this.ringOf(face)) as [Ring, Ring];
    const measure = (way: number): Measure => ({
      isVertical: false,
      from: [from.x, way * from.high],
      to: [to.x, way * to.high],
    });
    // On a section, the bore's lengths stand on one side and the outside's on the other.
    const isInner = from.isInner || to.isInner;
    const rows: Measured["rows"] = [
      { side: "below", measure: measure(1), cost: isInner ? 25 : 0 },
      { side: "above", measure: measure(-1), cost: isInner ? 0 : 40 },
    ];
    return { feature, size: { length: to.x - from.x, rows }, spots: faces.flatMap((face) => this.faceSpots(face)) };
  }

  /** The stretch of a cylinder that no chamfer, fillet or other feature takes. */
  private stretchOf(feature: Feature): [from: number, to: number] | undefined {
    const isBore = isInternal(feature);
    const first = (feature.placement?.between as [Plane, Plane])[0].plane.index;
    const indices = stepsUnder(feature, this.profile).flatMap((step, index) => {
      const holder = isBore ? step.bore : step.outside;
      return holder && diameterOf(holder) === diameterOf(feature) ? [first + index] : [];
    });
    const start = indices[0];
    if (start === undefined) return undefined;
    const end = start + indices.filter((step, index) => step === start + index).length;
    const limit = (face: number, step: number): number[] =>
      (this.cornersAt[face] ?? [])
        .filter((corner) => corner.isInner === isBore && corner.step === step)
        .flatMap(pointsAt)
        .map(([x]) => x);
    return [Math.max(...limit(start, start)), Math.min(...limit(end, end - 1))];
  }

  private diameterSite(feature: Feature): Site | undefined {
    const stretch = this.stretchOf(feature);
    if (!stretch) return undefined;
    const [from, to] = stretch;
    const { edge, root = 0 } = radiiOf(feature, this.scale);
    const [radius, isBore] = [Math.max(edge, root), isInternal(feature)];
    const measureAt = (x: number): Measure => ({ isVertical: true, from: [x, -radius], to: [x, radius] });
    const crossCost = this.isCut && !isBore ? 45 : 0;
    // The figures stand left of the line, and a leader to the surface needs room beside it.
    const best = Math.min(to - 2, (from + to) / 2 + 2);
    const levels = [best, best + 2, best - 2, ...spotsAlong([from, 0], [to, 0], 90).map(({ at }) => at[0]), to - 1.7];
    const isAtFace = (x: number): boolean =>
      stepsUnder(feature, this.profile).some((step) => Math.abs(step.from - x) < 1.5);
    const across = levels
      .filter((x) => x > from && x < to)
      .map((x) => ({
        measure: measureAt(x),
        cost: crossCost + (isAtFace(x) ? 10 : 0) + (4 * Math.abs(x - best)) / (to - from),
      }));
    const length = this.profile.faces.at(-1) as number;
    const rowCost = (run: number): number => (this.isCut ? 8 : 30) + 0.3 * run;
    const rows: Measured["rows"] = [
      { side: "left", measure: measureAt(from), cost: rowCost(from) },
      { side: "right", measure: measureAt(to), cost: rowCost(length - to) },
    ];
    const spots = [-1, 1].flatMap((way) => {
      const normal = way < 0 === isBore ? 270 : 90;
      const ends: [Point, Point] = [
        [from, way * edge],
        [to, way * edge],
      ];
      const cost = normal === 90 ? 0 : isBore ? 3 : 12;
      return [
        ...spotsAlong(...ends, normal, cost),
        ...ends.flatMap((end, index) => spotsBeyond(end, index ? 0 : 180, normal, cost + 4).slice(0, 6)),
      ];
    });
    return { feature, size: { length: 2 * radius, rows, across }, spots };
  }

  /** On the sloping sides of a cone. */
  private coneSpots(feature: Feature): Spot[] {
    const side = isInternal(feature) ? "inner" : "outer";
    const steps = stepsUnder(feature, this.profile);
    const [first, last] = [steps[0], steps.at(-1)] as [Step, Step];
    return [-1, 1].flatMap((way) => {
      const normal = way < 0 === (side === "inner") ? 270 : 90;
      return spotsAlong(
        [first.from, way * first.ends[0][side]],
        [last.to, way * last.ends[1][side]],
        normal,
        normal === 90 ? 0 : 6,
      );
    });
  }

  /** A cone is dimensioned at its large end, and a gear over its tips. A keyway has a picture of its own. */
  private elementSite(feature: Feature, element: MachineElement): Site | undefined {
    const carrier = element.kind !== "keyway" && carrierOf(feature);
    const site = carrier ? this.diameterSite(carrier) : undefined;
    if (!site?.size) return undefined;
    const { part, size, placement } = feature;
    if (element.kind === "gear" && carrier === feature)
      return { ...site, text: lettering(`⌀${styled(show(element.tipDiameter, part), part)}`) };
    if (element.kind !== "cone") return { feature, spots: site.spots, leader: "slanted" };
    const x = spanOf(feature, this.profile)[placement?.isReversed ? 1 : 0];
    const measure: Measure = { isVertical: true, from: [x, -site.size.length / 2], to: [x, site.size.length / 2] };
    const rows = site.size.rows.map(({ side }) => ({
      side,
      measure,
      cost: 0.3 * (side === "left" ? x : (this.profile.faces.at(-1) ?? 0) - x),
    }));
    const across = [{ measure, cost: this.isCut && !element.internal ? 45 : 12 }];
    const isEnd = x === 0 || x === this.profile.faces.at(-1);
    return {
      feature,
      text: size && sizeBox(size, part),
      size: { ...site.size, rows, across: isEnd ? undefined : across },
      spots: this.coneSpots(feature),
    };
  }

  taperOf({ feature, spots }: Site): Aside[] {
    const { element, part, placement } = feature;
    if (element?.kind !== "cone") return [];
    const label = textLabel(taperBox(element, part, placement?.isReversed), [], part);
    return [{ features: [feature], candidates: () => leaders(spots, label, "slanted", part) }];
  }

  siteOf(feature: Feature): Site | undefined {
    const faces = facesOfLength(feature);
    if (faces) return this.lengthSite(feature, faces);
    if (feature.plane) return { feature, spots: this.faceSpots(feature as Plane) };
    if (feature.element) return this.elementSite(feature, feature.element);
    if (isCoaxial(feature)) return this.diameterSite(feature);
    const cut = this.cuts.get(feature);
    if (!cut) return undefined;
    const { middle, normal } = cut;
    const spots: Spot[] = [
      { at: [middle[0], -middle[1]], normal, cost: 0 },
      { at: middle, normal: 360 - normal, cost: 5 },
    ];
    const turned = (turn: number): Spot[] =>
      spots.map((spot) => ({ ...spot, normal: spot.normal + turn, cost: spot.cost + Math.abs(turn) / 4 }));
    return { feature, spots: [0, -15, 15, -30, 30].flatMap(turned), leader: "radial" };
  }

  get regions(): View["regions"] {
    return this.profile.steps.flatMap(({ from, to, outer, inner }) =>
      [-outer, inner].map((top) => ({
        rect: rectAt(from, top, to - from, outer - inner),
        cost: Infinity,
        admitsSizes: !this.isCut,
      })),
    );
  }
}

export function turnedView(part: Part, profile: Profile, scale: number): View {
  const view = new TurnedView(part, profile, scale);
  const radius = profile.steps.reduce((most, { outer }) => Math.max(most, outer), 0);
  const body = rectAt(0, -radius, profile.faces.at(-1) as number, 2 * radius);
  // The rows below leave room for the datum flags that hang from diameters.
  const flagged = isSectioned(part, profile) ? [] : profile.steps.filter(({ outside }) => outside?.datums.length);
  const maxY = flagged.reduce((most, { outer }) => Math.max(most, outer + SHORTEST_FLAG - 2), radius);
  const sites = part.features.filter(isAnnotated).flatMap((feature) => view.siteOf(feature) ?? []);
  return {
    shapes: turnedOutline(part, profile, scale),
    body,
    clear: { ...body, maxY },
    regions: view.regions,
    sites,
    asides: sites.flatMap((site) => view.taperOf(site)),
  };
}
