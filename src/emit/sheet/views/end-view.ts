/** A turned part along its axis, which shows its bolt circles. */
import type { Feature } from "../../../checker/model.js";
import { decimal, DEGREE } from "../../../standards/units.js";
import { timesSign } from "../../annotations/style.js";
import { heightOf, placeTopLeft, row, type Box } from "../../scene/box.js";
import { around, pointsOf, rectAt, segmentsOf } from "../../scene/geometry.js";
import { H, lettering } from "../../scene/lettering.js";
import { arc, circle, polar, type Point, type Shape } from "../../scene/scene.js";
import type { Candidate, Piece, Stroke } from "../layout/canvas.js";
import { textLabel } from "../layout/labels.js";
import { arrow, leaders } from "../layout/leaders.js";
import type { Aside, View } from "../layout/view.js";
import { centreLine, holeCircles, outerRadius, placeText, radiiOf, rootArc, spotsOnHoles } from "./holes.js";
import { pointsAt, type Profile } from "./profile.js";
import { circleRadius, entersFromRight, metalAlong } from "./turned-outline.js";

const CENTRE: Point = [0, 0];

/** Of a larger pattern only the first few holes are drawn, as is the convention. */
const MOST_DRAWN = 72;

const startOf = ({ placement }: Feature): number => (placement?.boltCircle?.start ?? 0) / DEGREE;

const anglesOf = (feature: Feature): number[] =>
  Array.from(
    { length: feature.count > MOST_DRAWN ? 3 : feature.count },
    (_, index) => startOf(feature) + (360 * index) / feature.count,
  );

/** The edges that nothing nearer hides. A thread's chamfer is left out, as it would cover the root. */
function visibleCircles({ corners, steps }: Profile, fromRight: boolean, scale: number): Shape[] {
  return [false, true].flatMap((isInner) => {
    const side = corners.filter((corner) => corner.isInner === isInner);
    const nearestFirst = isInner === fromRight ? side : side.toReversed();
    const circles: Shape[] = [];
    let covered = isInner ? Infinity : 0;
    for (const corner of nearestFirst) {
      const feature = isInner ? steps[corner.step]?.bore : steps[corner.step]?.outside;
      const showsChamfer = corner.cut?.feature.kind === "chamfer" && !feature?.thread;
      const radii = (showsChamfer ? pointsAt(corner) : [corner.at]).map(([, radius]) => radius);
      for (const radius of radii.sort((a, b) => (isInner ? b - a : a - b))) {
        if (isInner ? radius >= covered : radius <= covered) continue;
        if (radius > 0) circles.push(circle(feature ? "outline" : "phantom", CENTRE, radius));
        const root = feature && radiiOf(feature, scale).root;
        if (root && (isInner ? root < covered : root > covered)) circles.push(rootArc(CENTRE, root));
        covered = radius;
      }
    }
    return circles;
  });
}

function isHidden(feature: Feature, profile: Profile, fromRight: boolean, scale: number): boolean {
  const [from = 0, to = 0] = metalAlong(feature, profile, scale)
    .flat()
    .sort((a, b) => a - b)
    .filter((_, index, all) => index === 0 || index === all.length - 1);
  const radius = circleRadius(feature, scale);
  const nearer = profile.steps.filter((step) => (fromRight ? step.from >= to : step.to <= from));
  const isBlindBehind = typeof feature.depth === "object" && entersFromRight(feature) !== fromRight;
  return isBlindBehind || nearer.some(({ inner, outer }) => inner < radius && radius < outer);
}

/** A dimension line through the centre, carried out to its figures. */
function circleDiameter(feature: Feature, scale: number): Candidate[] {
  const radius = circleRadius(feature, scale);
  const text = placeText(`⌀${feature.placement?.boltCircle?.diameter.digits}`, feature);
  const label = textLabel(text, [], feature.part);
  const angles = Array.from({ length: 48 }, (_, index) => 7.5 * index).filter(
    (angle) => angle % 90 >= 15 && angle % 90 <= 75,
  );
  return angles.flatMap((normal) => {
    const [at, opposite] = [polar(CENTRE, radius, normal), polar(CENTRE, -radius, normal)];
    const spot = { at, normal, cost: normal > 180 ? 3 : 0, isArrowed: true };
    const arrows = [arrow(at, normal, feature.part), arrow(opposite, normal + 180, feature.part)];
    return leaders([spot], label, "radial", feature.part).map(({ cost, make }) => ({
      cost,
      make: (): Piece => {
        const led = make();
        return {
          blocks: led.blocks,
          marks: arrows.map(({ points }) => around(points)),
          strokes: [...led.strokes, { role: "dimension", from: opposite, to: at }],
          draw: () => [...arrows, ...led.draw()],
        };
      },
    }));
  });
}

/** The angle between two radial centre lines, on an arc outside the part. */
function angleBetween(feature: Feature, from: number, sweep: number, text: Box, inner: number, radius: number): Piece {
  const isRoomy = (radius * sweep * Math.PI) / 180 > 9;
  const tail = isRoomy ? 0 : (5.5 * 180) / (Math.PI * radius);
  const lean = ((isRoomy ? 1 : -1) * 100) / radius;
  const arrows = [
    arrow(polar(CENTRE, radius, from), from + (isRoomy ? -90 : 90) + lean, feature.part),
    arrow(polar(CENTRE, radius, from + sweep), from + sweep + (isRoomy ? 90 : -90) - lean, feature.part),
  ];
  const [across, down] = polar(CENTRE, 1, from + sweep / 2);
  const clearance = (Math.abs(across) * text.width + Math.abs(down) * heightOf(text)) / 2 + 1.5;
  const [x, y] = polar(CENTRE, radius + clearance, from + sweep / 2);
  const block = rectAt(x - text.width / 2, y - heightOf(text) / 2, text.width, heightOf(text));
  const bow = segmentsOf(pointsOf(arc("thin", CENTRE, radius, from - tail, sweep + 2 * tail)));
  const rays = [from, from + sweep].map((angle): Stroke => ({
    role: "extension",
    from: polar(CENTRE, inner, angle),
    to: polar(CENTRE, radius + 2, angle),
  }));
  return {
    blocks: [block],
    marks: arrows.map(({ points }) => around(points)),
    strokes: [...bow.map((segment): Stroke => ({ ...segment, role: "dimension" })), ...rays],
    draw: () => [...arrows, ...placeTopLeft(text, block.minX, block.minY)],
  };
}

function anglesFor(feature: Feature, rim: number, scale: number): Aside[] {
  const { count, part } = feature;
  const inner = circleRadius(feature, scale) + outerRadius(feature, scale) + 2;
  const aside = (starts: number[], sweep: number, text: Box): Aside => ({
    features: [feature],
    candidates: () =>
      starts.flatMap((from, index) =>
        [8, 13, 19, 26, 34, 44].map((gap) => ({
          cost: 0.5 * gap + 0.2 * index,
          make: () => angleBetween(feature, from, sweep, text, inner, rim + gap),
        })),
      ),
  });
  const spacing = 360 / count;
  const degrees = (angle: number): string => `${decimal(angle, 4)}°`;
  // A spacing with no exact decimal is given as the full circle over the count.
  const step = Number.isInteger(spacing * 1e4) ? degrees(spacing) : `360°/${count}`;
  const spacings = row([lettering(`${count}${timesSign(part)}`), placeText(step, feature)], 0.4 * H);
  const start = ((startOf(feature) % 360) + 360) % 360;
  const axis = Math.floor(start / 90) * 90;
  return [
    ...(start > axis ? [aside([axis], start - axis, placeText(degrees(start - axis), feature))] : []),
    ...(count > 2 ? [aside(anglesOf(feature).slice(0, -1).slice(0, 12), spacing, spacings)] : []),
  ];
}

export function endView(patterns: Feature[], profile: Profile, fromRight: boolean, scale: number): View {
  const rim = Math.max(
    profile.steps.reduce((most, { outer }) => Math.max(most, outer), 0),
    ...patterns.map((feature) => circleRadius(feature, scale) + outerRadius(feature, scale)),
  );
  const body = rectAt(-rim, -rim, 2 * rim, 2 * rim);
  const centresOf = (feature: Feature): Point[] =>
    anglesOf(feature).map((angle) => polar(CENTRE, circleRadius(feature, scale), angle));
  const holes = patterns.flatMap((feature) => {
    const hidden = isHidden(feature, profile, fromRight, scale);
    const seen = entersFromRight(feature) === fromRight ? feature : { ...feature, recesses: [] };
    return anglesOf(feature).flatMap((angle) => {
      const centre = polar(CENTRE, circleRadius(feature, scale), angle);
      const mark = angle % 90 === 0 ? [] : [centreLine(centre, outerRadius(feature, scale) + 2, angle)];
      return [...holeCircles(seen, centre, scale, hidden), ...mark];
    });
  });
  // Patterns on one circle share its dimension.
  const circles = new Map<string, Feature[]>();
  for (const feature of patterns) {
    const key = `${circleRadius(feature, scale)} ${placeText("", feature).shapes.length}`;
    circles.set(key, [...(circles.get(key) ?? []), feature]);
  }
  const radii = new Set(patterns.map((feature) => circleRadius(feature, scale)));
  return {
    shapes: [
      ...visibleCircles(profile, fromRight, scale),
      ...[0, 90].map((angle) => centreLine(CENTRE, rim + 4, angle)),
      ...[...radii].map((radius) => circle("centre", CENTRE, radius)),
      ...holes,
    ],
    body,
    regions: [{ rect: rectAt(-0.7 * rim, -0.7 * rim, 1.4 * rim, 1.4 * rim), cost: 60 }],
    sites: patterns.map((feature) => ({
      feature,
      spots: spotsOnHoles(
        entersFromRight(feature) === fromRight ? feature : { ...feature, recesses: [] },
        centresOf(feature),
        scale,
      ),
      leader: "radial",
    })),
    asides: [
      ...patterns.flatMap((feature) => anglesFor(feature, rim, scale)),
      ...[...circles.values()].map((features) => ({
        features,
        candidates: () => circleDiameter(features[0] as Feature, scale),
      })),
    ],
  };
}
