/** A keyway's own picture: the section through a shaft, or a hub's bore seen along its axis. */
import type { Keyway } from "../../../checker/elements/model.js";
import { extentOf } from "../../../checker/geometry/shapes.js";
import { diameterOf } from "../../../checker/graph/profile.js";
import type { Feature, Part } from "../../../checker/model.js";
import { show } from "../../../checker/numbers.js";
import { toLatin } from "../../../parser/lookalikes.js";
import { memberBox } from "../../annotations/elements.js";
import { type Style, styled } from "../../annotations/style.js";
import { type Box, heightOf } from "../../scene/box.js";
import { around, type Interval, pointsOf, rectAt } from "../../scene/geometry.js";
import { H, lettering } from "../../scene/lettering.js";
import type { Point, Shape } from "../../scene/scene.js";
import { arc, circle, line, move } from "../../scene/scene.js";
import type { Candidate, Piece } from "../layout/canvas.js";
import type { Measure } from "../layout/dimensions.js";
import { arrow, spotsBeyond } from "../layout/leaders.js";
import type { Aside, View } from "../layout/view.js";
import { phrasesFor } from "../paper/phrases.js";
import { carrierOf, keywayDepth, keywaySpan, spanOf } from "./elements.js";
import { hatch } from "./hatch.js";
import { radiiOf } from "./holes.js";
import { type Profile, stepsUnder } from "./profile.js";
import { isSectioned } from "./turned-outline.js";

/** The ends of a cutting plane, with arrows and letters, above and below the shaft. */
function cuttingPlane(letter: string, [from, to]: Interval, radius: number, style: Style): Candidate[] {
  const text = lettering(letter, 1.4 * H);
  const place = (x: number, gap: number): Piece => {
    const ends = [-1, 1].map((way) => {
      const [near, far] = [way * (radius + gap), way * (radius + gap + 7)];
      const at: Point = [x + 8, far - way * 1.5 + text.ascent / 2];
      const shapes = [
        line("heavy", [x, near], [x, far]),
        line("thin", [x, far - way * 1.5], [x + 6, far - way * 1.5]),
        arrow([x + 7, far - way * 1.5], 0, style),
      ];
      const block = around([
        [x - 0.5, near],
        [at[0] + text.width, far + (way * heightOf(text)) / 4],
      ]);
      return { shapes: [...shapes, ...move(text.shapes, ...at)], block };
    });
    return {
      blocks: ends.map(({ block }) => block),
      marks: [],
      strokes: [],
      draw: () => ends.flatMap(({ shapes }) => shapes),
    };
  };
  return [2, 6, 11, 17, 24, 32, 42].flatMap((gap) =>
    [0.5, 0.35, 0.65, 0.2, 0.8, 0, 1].map((share) => ({
      cost: gap / 3 + 4 * Math.abs(share - 0.5),
      make: () => place(from + share * (to - from), gap),
    })),
  );
}

/** The length and place of a shaft's keyway, on the main view. */
function lengthAsides(
  feature: Feature,
  keyway: Keyway,
  carrier: Feature,
  profile: Profile,
  scale: number,
  isCut: boolean,
): Aside[] {
  const text = memberBox(feature, "length");
  if (!text) return [];
  const [from, to] = keywaySpan(carrier, keyway, profile, scale);
  const radius = radiiOf(carrier, scale).edge;
  const aside = (start: Point, end: Point, label: Box): Aside => ({
    features: [feature],
    size: {
      text: label,
      length: end[0] - start[0],
      rows: [{ side: "above", cost: 0, measure: { isVertical: false, from: start, to: end } }],
    },
  });
  const [left, right] = [from, to].map((x): Point => [x, isCut ? -radius : 0]) as [Point, Point];
  const margin = ((extentOf(carrier) ?? 0) - (keyway.length ?? 0)) / 2;
  const place = lettering(`(${styled(show(margin, feature.part), feature.part)})`);
  return [
    aside(left, right, text),
    ...(margin > 0 ? [aside([spanOf(carrier, profile)[0], -radius], left, place)] : []),
  ];
}

function sectionOf(feature: Feature, keyway: Keyway, radius: number, bore: number, scale: number): View {
  const half = Math.min((keyway.width * scale) / 2, 0.95 * radius);
  const floor = -radius + (keyway.internal ? -1 : 1) * keywayDepth(feature, keyway) * scale;
  const edge = -Math.sqrt(radius ** 2 - half ** 2);
  const opening = (Math.asin(half / radius) * 180) / Math.PI;
  const rim = arc("outline", [0, 0], radius, 90 + opening, 360 - 2 * opening);
  const notch: Point[] = [
    [half, edge],
    [half, floor],
    [-half, floor],
    [-half, edge],
  ];
  const hole = bore > 0 ? [circle("outline", [0, 0], bore)] : [];
  const top = Math.min(floor, edge);
  const shapes: Shape[] = [
    ...(keyway.internal ? [] : hatch([...pointsOf(rim), ...notch], hole.map(pointsOf))),
    rim,
    ...hole,
    line("outline", ...notch),
    line("centre", [-radius - 3, 0], [radius + 3, 0]),
    line("centre", [0, Math.min(top, -radius) - 2], [0, radius + 3]),
  ];
  const width: Measure = { isVertical: false, from: [-half, top], to: [half, top] };
  // A depth is measured from the far side, since the near one is cut away.
  const across = memberBox(feature, "across");
  const depthRows = (["left", "right"] as const).map((side, index) => ({
    side,
    cost: index,
    measure: { isVertical: true, from: [index ? half : -half, floor], to: [0, radius] } satisfies Measure,
  }));
  const walls = [-1, 1].flatMap((way) => spotsBeyond([way * half, top], 90, way < 0 ? 180 : 0, 2).slice(0, 6));
  return {
    shapes,
    body: rectAt(-radius, Math.min(top, -radius), 2 * radius, radius - Math.min(top, -radius)),
    regions: keyway.internal
      ? []
      : [{ rect: rectAt(-0.8 * radius, -0.7 * radius, 1.6 * radius, 1.5 * radius), cost: Infinity }],
    sites: [
      {
        feature,
        text: memberBox(feature, "width"),
        size: { length: 2 * half, rows: [{ side: "above", measure: width, cost: 0 }] },
        spots: walls,
      },
    ],
    asides: across ? [{ features: [feature], size: { text: across, length: radius - floor, rows: depthRows } }] : [],
  };
}

/** Adds each keyway's length and cutting plane to the main view, and returns the keyways' own pictures. */
export function keywayViews(part: Part, main: View, profile: Profile, scale: number): View[] {
  const letters = [...(part.standard === "GOST" ? "АБВГДЕЖИКЛМНПРСТ" : "ABCDEFGHJKLMNPRSTUVW")].filter(
    (letter) => !part.datums.has(toLatin(letter)),
  );
  return part.features.flatMap((feature): View[] => {
    const { element: keyway } = feature;
    const carrier = carrierOf(feature);
    if (keyway?.kind !== "keyway" || !carrier) return [];
    const radius = ((diameterOf(carrier) ?? 0) * scale) / 2;
    const steps = stepsUnder(carrier, profile);
    const view = sectionOf(
      feature,
      keyway,
      radius,
      keyway.internal ? 0 : Math.max(...steps.map(({ inner }) => inner)),
      scale,
    );
    const letter = keyway.internal ? undefined : letters.shift();
    const [from, to] = keywaySpan(carrier, keyway, profile, scale);
    const inset = Math.min((keyway.width * scale) / 2, (to - from) / 2);
    const mark = letter && {
      features: [],
      candidates: () => cuttingPlane(letter, [from + inset, to - inset], radius, part),
    };
    main.asides.push(
      ...lengthAsides(feature, keyway, carrier, profile, scale, isSectioned(part, profile)),
      ...(mark ? [mark] : []),
    );
    return [
      {
        ...view,
        detail: {
          name: `${phrasesFor(part).keyway}: ${feature.name}`,
          ...(mark && { mark, title: `${letter}–${letter}` }),
        },
      },
    ];
  });
}
