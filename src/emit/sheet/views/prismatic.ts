/** The front and side views of a part that has faces along two or three axes. */
import { isAnnotated } from "../../../checker/callouts.js";
import { facesOfLength } from "../../../checker/graph/lengths.js";
import { diameterOf, facingOf, isInternal } from "../../../checker/graph/profile.js";
import type { Axis, Feature, Part, Side } from "../../../checker/model.js";
import { axes, type Plane } from "../../../checker/placement.js";
import { MM } from "../../../standards/units.js";
import { around, type Rect } from "../../scene/geometry.js";
import { line, rectangle, type Point, type Shape } from "../../scene/scene.js";
import type { Measure } from "../layout/dimensions.js";
import { spotsAlong, spotsBeyond, type Spot } from "../layout/leaders.js";
import type { Aside, Measured, Projection, Site, View } from "../layout/view.js";
import {
  centreLine,
  drawnSize,
  hasBasicPlace,
  holeCircles,
  holeFromSide,
  holeProfile,
  outerRadius,
  placeText,
  spotsOnHoles,
} from "./holes.js";
import { positionsOf } from "./positions.js";

/** With more different coordinates than this along an axis, a table reads better than rows of dimensions. */
const MOST_ROWS = 7;

/** The faces' places along each axis, in millimetres of paper. */
type Places = Record<Axis, number[]>;

/** A slot with a depth is cut into the front face, as holes are. */
const slotDepth = ({ kind, depth }: Feature): number =>
  kind === "slot" && typeof depth === "object" ? drawnSize(depth) : 0;

class Elevation {
  readonly body: Rect;

  /** With `isMirrored`, the axis `across` runs from right to left. */
  constructor(
    private readonly places: Places,
    readonly across: Axis,
    readonly up: Axis,
    private readonly isMirrored: boolean,
    /** Where its dimensions usually stand. */
    private readonly sides: [level: Side, upright: Side],
  ) {
    this.body = around([this.at(0, 0), this.at(this.extent(across), this.extent(up))]);
  }

  extent(axis: Axis): number {
    return this.places[axis].at(-1) ?? 0;
  }

  at(across: number, up: number): Point {
    return [this.isMirrored ? this.extent(this.across) - across : across, -up];
  }

  /** A face seen edge-on, from its lower or left end. */
  edgeOf({ plane: { axis, index } }: Plane): [Point, Point] {
    const place = this.places[axis][index] as number;
    if (axis === this.across) return [this.at(place, 0), this.at(place, this.extent(this.up))];
    return [
      [this.body.minX, -place],
      [this.body.maxX, -place],
    ];
  }

  faceSpots(face: Plane): Spot[] {
    const [from, to] = this.edgeOf(face);
    const isUpright = face.plane.axis === this.across;
    const facesForward = (facingOf(face) ?? 1) > 0;
    const normal = isUpright ? (facesForward !== this.isMirrored ? 0 : 180) : facesForward ? 90 : 270;
    return [
      ...spotsAlong(from, to, normal),
      ...spotsBeyond(from, isUpright ? 270 : 180, normal, 4),
      ...spotsBeyond(to, isUpright ? 90 : 0, normal, 2),
    ];
  }

  /** `ends` gives the two points that the extension lines leave from, for a row on the near or the far side. */
  measured(axis: Axis, ends: (side: Side) => [Point, Point]): Measured {
    const isVertical = axis === this.up;
    const along = isVertical ? 1 : 0;
    const measureAt = (side: Side): Measure => {
      const [from, to] = ends(side).sort((a, b) => a[along] - b[along]);
      return { isVertical, from, to };
    };
    const sides: Side[] = isVertical ? ["left", "right"] : ["below", "above"];
    const rows = sides.map((side) => ({ side, measure: measureAt(side), cost: this.sides.includes(side) ? 0 : 70 }));
    const { from, to } = measureAt(this.sides[along]);
    return { length: to[along] - from[along], rows };
  }

  cornerOf(face: Plane, side: Side): Point {
    return this.edgeOf(face)[side === "below" || side === "left" ? 0 : 1];
  }

  siteOf(feature: Feature): Site {
    const faces = facesOfLength(feature);
    if (!faces) return { feature, spots: this.faceSpots(feature as Plane) };
    const size = this.measured(faces[0].plane.axis, (side) => [
      this.cornerOf(faces[0], side),
      this.cornerOf(faces[1], side),
    ]);
    return { feature, size, spots: faces.flatMap((face) => this.faceSpots(face)) };
  }
}

/** The spec gives the place of an inner face but not its shape, so it is a phantom line unless it is a slot's wall. */
function innerFaces(part: Part, view: Elevation, slots: Feature[]): Shape[] {
  const walls = new Set(slots.flatMap((slot): Feature[] => facesOfLength(slot) ?? []));
  return [view.across, view.up].flatMap((axis) =>
    (part.faces[axis].slice(1, -1) as Plane[]).flatMap((face) => {
      if (!walls.has(face)) return [line("phantom", ...view.edgeOf(face))];
      return view.across === "z" ? [] : [line("outline", ...view.edgeOf(face))];
    }),
  );
}

function sideOutline(part: Part, view: Elevation, slots: Feature[], scale: number): Shape[] {
  const [thickness, height] = [view.extent("z"), view.extent("y")];
  const floorOf = (slot: Feature): number => Math.max(0, thickness - slotDepth(slot) * scale);
  const level = (face: Plane): number => -view.edgeOf(face)[0][1];
  const axisOf = (slot: Feature): Axis | undefined => facesOfLength(slot)?.[0].plane.axis;
  const notches = slots
    .filter((slot) => axisOf(slot) === "y")
    .map((slot) => ({ floor: floorOf(slot), walls: (facesOfLength(slot) as Plane[]).map(level) as [number, number] }))
    .sort((a, b) => a.walls[0] - b.walls[0])
    .flatMap(({ floor, walls: [low, high] }) => [
      view.at(thickness, low),
      view.at(floor, low),
      view.at(floor, high),
      view.at(thickness, high),
    ]);
  return [
    line(
      "outline",
      view.at(0, 0),
      view.at(thickness, 0),
      ...notches,
      view.at(thickness, height),
      view.at(0, height),
      view.at(0, 0),
    ),
    ...slots
      .filter((slot) => axisOf(slot) === "x")
      .map((slot) => line("hidden", view.at(floorOf(slot), 0), view.at(floorOf(slot), height))),
    ...innerFaces(part, view, slots),
  ];
}

const centresOf = ({ placement }: Feature, scale: number): Point[] =>
  (placement?.points ?? []).map(({ x, y }) => [x.value * scale, -y.value * scale]);

function hiddenHoles(holes: Feature[], view: Elevation, scale: number): Shape[] {
  const thickness = view.extent("z");
  return holes.filter(isInternal).flatMap((hole) => {
    const profile = holeProfile(hole, thickness, scale);
    const end = (profile.wall.at(-1) as Point)[0];
    return [...new Set(centresOf(hole, scale).map(([, y]) => -y))].flatMap((y) => {
      const at = ([depth, radius]: Point): Point => view.at(thickness - depth, y + radius);
      return [...holeFromSide(profile, at, true), line("centre", at([-2.5, 0]), at([end + 2.5, 0]))];
    });
  });
}

/** One dimension from the first face for each different coordinate. */
function coordinates(part: Part, holes: Feature[], view: Elevation, axis: "x" | "y", scale: number): Aside[] {
  const groups = new Map<string, { digits: string; holes: { hole: Feature; centre: Point }[] }>();
  for (const hole of holes) {
    for (const point of hole.placement?.points ?? []) {
      const key = `${point[axis].value} ${hasBasicPlace(hole)}`;
      if (point[axis].value === 0) continue;
      if (!groups.has(key)) groups.set(key, { digits: point[axis].digits, holes: [] });
      groups.get(key)?.holes.push({ hole, centre: [point.x.value * scale, -point.y.value * scale] });
    }
  }
  return [...groups.values()].map(({ digits, holes }) => {
    // The extension line goes on from the centre mark of the hole that is nearest to the row.
    const markEnd = (side: Side): Point => {
      const [dx, dy] = { left: [-1, 0], right: [1, 0], above: [0, -1], below: [0, 1] }[side] as [number, number];
      const ends = holes.map(({ hole, centre: [x, y] }): Point => {
        const reach = outerRadius(hole, scale) + 2;
        return [x + dx * reach, y + dy * reach];
      });
      return ends.reduce((a, b) => ((b[0] - a[0]) * dx + (b[1] - a[1]) * dy > 0 ? b : a));
    };
    const size = view.measured(axis, (side) => [view.cornerOf(part.faces[axis][0] as Plane, side), markEnd(side)]);
    const features = [...new Set(holes.map(({ hole }) => hole))];
    return { features, size: { ...size, text: placeText(digits, features[0] as Feature) } };
  });
}

/** Undefined unless the part has faces along at least two axes. */
export function prismaticViews(part: Part, scale: number): Projection | undefined {
  const given = axes.filter((axis) => part.faces[axis].length > 1);
  const [across, up] = given[0] === "y" ? given.toReversed() : given;
  if (!across || !up) return undefined;
  const positions = axes.map((axis) => positionsOf(part.faces[axis], 20 * MM));
  const places = Object.fromEntries(
    axes.map((axis, index) => [axis, positions[index]?.at.map((at) => at * scale)]),
  ) as Places;
  const isPlate = across === "x" && up === "y";
  const holes = isPlate ? part.features.filter((feature) => feature.placement?.points && diameterOf(feature)) : [];
  const slots = isPlate
    ? part.features.filter(
        (feature) => slotDepth(feature) && facesOfLength(feature)?.[0].plane.axis !== "z" && facesOfLength(feature),
      )
    : [];

  const front = new Elevation(places, across, up, false, ["below", "left"]);
  const axisOf = (feature: Feature): Axis | undefined => (feature.plane ?? facesOfLength(feature)?.[0].plane)?.axis;
  const viewOf = (view: Elevation, shown: Axis[], shapes: Shape[]): View => ({
    shapes,
    body: view.body,
    regions: [{ rect: view.body, cost: 35 }],
    sites: part.features
      .filter((feature) => isAnnotated(feature) && shown.some((axis) => axis === axisOf(feature)))
      .map((feature) => view.siteOf(feature)),
    asides: [],
  });
  const { minX, minY, maxX, maxY } = front.body;
  const main = viewOf(
    front,
    [across, up],
    [rectangle("outline", minX, minY, maxX - minX, maxY - minY), ...innerFaces(part, front, slots)],
  );
  for (const feature of holes) {
    const centres = centresOf(feature, scale);
    for (const centre of centres) {
      const marks = [0, 90].map((angle) => centreLine(centre, outerRadius(feature, scale) + 2, angle));
      main.shapes.push(...holeCircles(feature, centre, scale), ...marks);
    }
    main.sites.push({ feature, spots: spotsOnHoles(feature, centres, scale), leader: "radial" });
  }
  const rows = (["x", "y"] as const).map((axis) => coordinates(part, holes, front, axis, scale));
  const isTabled = rows.some(({ length }) => length > MOST_ROWS);
  if (!isTabled) main.asides = rows.flat();

  const views = [main];
  if (given.length === 3) {
    // In third angle the view from the right stands at the right, and has the front face on its left.
    const side = new Elevation(places, "z", "y", part.standard === "ASME", ["below", "right"]);
    views.push(viewOf(side, ["z"], [...sideOutline(part, side, slots, scale), ...hiddenHoles(holes, side, scale)]));
  }
  return {
    views,
    tabled: isTabled ? holes : [],
    isSketched: given.some((axis) => positions[axes.indexOf(axis)]?.isSketched),
    hasPhantoms: views.some(({ shapes }) => shapes.some((shape) => shape.kind === "line" && shape.pen === "phantom")),
  };
}
