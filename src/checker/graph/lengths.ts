/** A part's graph: its faces are the nodes, and the lengths between them the edges. */
import { isBounded, type Axis, type Bounded, type Feature, type Size } from "../model.js";
import { show, showRange } from "../numbers.js";
import { axes, type Plane } from "../placement.js";
import type { Scope } from "../scope.js";
import { sizeText } from "../sizes/notation.js";
import { meets } from "../sizes/requirement.js";
import { listOf } from "../wording.js";
import { Forest, routeText, type Edge, type Leg } from "./forest.js";

export interface LengthEdge extends Edge {
  feature: Feature & { size: Size };
}

export interface FaceGraph {
  forest: Forest<LengthEdge>;
  /** Those in the forest. */
  edges: LengthEdge[];
  /** Lengths that only repeat what the others give, and must agree with it. */
  derived: LengthEdge[];
  /** A length or a face has had an error, so a gap or a route proves nothing. */
  isDamaged: boolean;
  /** The lengths that end at each face, once asked for. */
  byFace?: Feature[][];
}

/** The faces of a length. A shaft's or a hole's faces give only its extent. */
export function facesOfLength({ kind, placement }: Feature): [Plane, Plane] | undefined {
  return kind === "length" || kind === "tab" || kind === "slot"
    ? (placement?.between as [Plane, Plane] | undefined)
    : undefined;
}

/** Toleranced lengths hold the faces. A basic or one-limit length does so only where they do not, and a reference never. */
function rankOf({ origin, min, max }: Size): number {
  if (origin === "reference") return 3;
  return origin === "basic" ? 1 : origin === "own" && (min === null || max === null) ? 2 : 0;
}

const nameOf = ({ feature }: LengthEdge): string => feature.name;

function reportLoop(scope: Scope, closing: LengthEdge, route: Leg<LengthEdge>[]): void {
  const { feature } = closing;
  const loop = [...route.map(({ edge }) => edge.feature), feature];
  const width = ({ size }: Feature): number => (isBounded(size) ? size.max - size.min : Infinity);
  const loosest = loop.reduce((a, b) => (width(b) >= width(a) ? b : a));
  const [from, to] = facesOfLength(feature) as [Plane, Plane];
  const written = loosest.size.notation.nominal || show(loosest.size.nominal ?? 0, scope.part);
  scope.error(
    "dimension-loop",
    feature,
    `${listOf(loop.map(({ name }) => name))} form a loop: from \`${from.name}\` to \`${to.name}\` is both ${feature.name} and ${routeText(route, nameOf)}`,
    `make one of them a reference, as in \`${loosest.kind} ${loosest.name} = (${written})\``,
  );
}

function warnUnreached(scope: Scope, faces: Feature[], { forest }: FaceGraph): void {
  if (forest.sizeOf(0) === faces.length) return;
  const main = faces.reduce((best, _, index) => (forest.sizeOf(index) > forest.sizeOf(best) ? index : best), 0);
  const reported = new Set([forest.groupOf(main)]);
  const anchor = (faces[main] as Feature).name;
  faces.forEach((face, index) => {
    if (reported.has(forest.groupOf(index))) return;
    reported.add(forest.groupOf(index));
    const others = forest.sizeOf(index) > 1 ? ", or the faces joined to it," : "";
    scope.warn(
      "unreached-face",
      face,
      `no length reaches \`${face.name}\`${others} from \`${anchor}\``,
      `add a length from ${anchor} to ${face.name}`,
    );
  });
}

const keywordsOfGraph = ["placement", "faces", "length", "tab", "slot", ""];

function buildGraph(scope: Scope, axis: Axis): FaceGraph {
  const faces = scope.part.faces[axis];
  const isDamaged = keywordsOfGraph.some((keyword) => scope.broken.has(keyword));
  const graph: FaceGraph = { forest: new Forest(faces.length), edges: [], derived: [], isDamaged };
  const all: LengthEdge[] = [];
  for (const feature of scope.part.features) {
    const ends = facesOfLength(feature);
    if (ends?.[0].plane.axis === axis)
      all.push({ from: ends[0].plane.index, to: ends[1].plane.index, feature: feature as LengthEdge["feature"] });
  }
  for (let rank = 0; rank <= 3; rank++) {
    for (const edge of all) {
      if (rankOf(edge.feature.size) !== rank) continue;
      if (rank < 3 && graph.forest.add(edge)) graph.edges.push(edge);
      else if (rank > 0) graph.derived.push(edge);
      else {
        if (edge.feature.size.origin !== "invalid")
          reportLoop(scope, edge, graph.forest.route(edge.from, edge.to) ?? []);
        graph.isDamaged = true;
      }
    }
  }
  if (!isDamaged) warnUnreached(scope, faces, graph);
  return graph;
}

export function buildGraphs(scope: Scope): void {
  for (const axis of axes) if (scope.part.faces[axis].length > 0) scope.graphs[axis] = buildGraph(scope, axis);
}

function checkDerived(scope: Scope, { forest }: FaceGraph, { from, to, feature }: LengthEdge): void {
  const route = forest.route(from, to);
  if (!route || route.some(({ edge }) => edge.feature.size.nominal === null)) return;
  const total = (pick: (size: Bounded, sign: number) => number): number =>
    route.reduce((sum, { edge, sign }) => sum + sign * pick(edge.feature.size as Bounded, sign), 0);
  const nominal = total((size) => size.nominal);
  const hasLimits = route.every(({ edge }) => isBounded(edge.feature.size));
  const range = {
    min: total((size, sign) => (sign > 0 ? size.min : size.max)),
    max: total((size, sign) => (sign > 0 ? size.max : size.min)),
  };
  const { size } = feature;
  const says = (gives: string): string =>
    `\`${feature.name}\` is ${sizeText(size)}, but ${routeText(route, nameOf)} gives ${gives}`;
  if (size.origin === "own") {
    if (hasLimits && !meets(range, size))
      scope.error("length-mismatch", feature, says(showRange(range, scope.part)), "change this limit, or the lengths");
    return;
  }
  // The figure may be rounded to its written places. Limits have no nominal of their own, so any value between will do.
  const places = /\.(\d+)/.exec(size.notation.nominal)?.[1]?.length;
  const slack = places && places > 1 ? (0.5 * (scope.part.inch ? 25.4e6 : 1e6)) / 10 ** places : 0;
  const written = size.nominal as number;
  if (Math.abs(written - nominal) <= slack) return;
  if (
    hasLimits &&
    route.some(({ edge }) => edge.feature.size.notation.form === "limits") &&
    written >= range.min &&
    written <= range.max
  )
    return;
  const right = show(nominal, scope.part);
  scope.error(
    "length-mismatch",
    feature,
    says(right),
    `write ${size.origin === "basic" ? `[${right}]` : `(${right})`}, or correct the lengths`,
  );
}

/** Gives each face its nominal position. */
export function placeFaces(scope: Scope): void {
  for (const axis of axes) {
    const graph = scope.graphs[axis];
    if (!graph || graph.isDamaged) continue;
    const positions = graph.forest.positions(({ feature }) => feature.size.nominal ?? NaN);
    for (const { plane } of scope.part.faces[axis] as Plane[]) {
      plane.group = graph.forest.groupOf(plane.index);
      plane.position = positions[plane.index] as number;
    }
  }
}

/** Checks the order of the faces, and the lengths that repeat others. */
export function checkPositions(scope: Scope): void {
  for (const axis of axes) {
    const graph = scope.graphs[axis];
    if (!graph || graph.isDamaged) continue;
    const { forest } = graph;
    for (const edge of graph.derived) checkDerived(scope, graph, edge);
    const previous: Plane[] = [];
    for (const face of scope.part.faces[axis] as Plane[]) {
      const { plane } = face;
      const before = previous[plane.group];
      previous[plane.group] = face;
      if (!before || !(plane.position < before.plane.position)) continue;
      const route = forest.route(before.plane.index, plane.index) ?? [];
      const message = `\`${face.name}\` is listed after \`${before.name}\`, but ${routeText(route, nameOf)} puts it ${show(before.plane.position - plane.position, scope.part)} before`;
      const latest = route.map(({ edge }) => edge.feature).reduce((a, b) => (b.start > a.start ? b : a));
      scope.error("face-order", latest, message, "correct a length, or list the faces in their order along the axis");
    }
  }
}
