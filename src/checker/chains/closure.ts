/** Chains against the geometry: finds the links between two faces, and checks that written links join end to end. */
import type { ChainDeclaration } from "../../parser/syntax.js";
import { giveUp } from "../findings.js";
import {
  assemblyGraph,
  checkSameAxis,
  directionOf,
  lengthName,
  pathOf,
  resolveFace,
  type AssemblyEdge,
} from "../graph/assembly.js";
import { routeText, type Edge, type Leg } from "../graph/forest.js";
import type { Instance } from "../graph/instances.js";
import { facesOfLength, type FaceGraph } from "../graph/lengths.js";
import type { Feature, Part } from "../model.js";
import type { Plane } from "../placement.js";
import type { Scope } from "../scope.js";
import { listOf } from "../wording.js";
import type { Equation, Variable } from "./model.js";

export interface FoundLink {
  via: readonly Instance[];
  feature: Feature;
  sign: number;
}

export type ScopeOf = (part: Part) => Scope;

/** The lengths from one face of a part to another, or undefined if none join them. */
export function routeInPart(owner: Scope, from: Plane, to: Plane, via: readonly Instance[]): FoundLink[] | undefined {
  const { forest, isDamaged } = owner.graphs[from.plane.axis] as FaceGraph;
  if (isDamaged) giveUp();
  return forest
    .route(from.plane.index, to.plane.index)
    ?.map(({ edge, sign }) => ({ via, feature: edge.feature, sign }));
}

/** The links of `from a to b`. Their sum is positive where b lies beyond a along the axis. */
export function findLinks(
  scope: Scope,
  written: ChainDeclaration["definition"] & { kind: "from" },
  scopeOf: ScopeOf,
): FoundLink[] {
  const [a, b] = [resolveFace(scope, written.from), resolveFace(scope, written.to)];
  checkSameAxis(scope, written, a, b);
  const names = `\`${scope.quote(written.from)}\` and \`${scope.quote(written.to)}\``;
  const refuse = (message: string, hint: string): never => scope.refuse("no-route", written, message, hint);
  const isOnePart = a.face.part === b.face.part && pathOf(a.via) === pathOf(b.via);
  if (isOnePart && a.face === b.face) refuse("both ends are the same face", "name two different faces");
  if (isOnePart && a.via.length === 0) {
    return (
      routeInPart(scopeOf(a.face.part), a.face, b.face, []) ??
      refuse(`no lengths join ${names}`, "add the missing length")
    );
  }
  const owner = a.via[0]?.part;
  const graph = owner && assemblyGraph(scopeOf(owner));
  const [from, to] = [graph?.nodeOf(a), graph?.nodeOf(b)];
  if (!graph || from === undefined || to === undefined) {
    return refuse(
      `${names} are not in one part or one assembly`,
      "`use` the parts in an assembly, `mate` them, and name the instances' faces",
    );
  }
  const route =
    graph.route(scope, written, from, to) ??
    refuse(`no lengths and mates join ${names}`, "add the missing `mate` or length");
  return route.flatMap(({ edge: { via, feature }, sign }) => (feature ? [{ via, feature, sign }] : []));
}

/** A written link in its graph. Faces that touch are one node. */
interface Placed extends Edge {
  variable: Variable;
  sign: number;
  /** Its faces' own nodes, and their names. */
  ends: [[number, string], [number, string]];
}

type Route = (from: number, to: number) => Leg<Pick<AssemblyEdge, "via" | "feature">>[] | undefined;

/** Undefined unless the chain is a plain sum of lengths from one graph. */
function placeLinks({ term, isPlain }: Equation, scopeOf: ScopeOf): { links: Placed[]; route: Route } | undefined {
  if (!isPlain || term.operation !== "linear" || term.constant !== 0 || term.coefficients.size < 2) return undefined;
  const links: Placed[] = [];
  let home: { owner: Part; face: Plane; node: number } | undefined;
  for (const [variable, sign] of term.coefficients) {
    const faces = facesOfLength(variable.source as Feature);
    if (!faces || Math.abs(sign) !== 1) return undefined;
    const { via } = variable;
    const owner = via[0]?.part ?? faces[0].part;
    const assembly = via.length > 0 ? assemblyGraph(scopeOf(owner)) : undefined;
    const ends = faces.map((face) => [
      assembly?.nodeOf({ via, face }) ?? face.plane.index,
      pathOf(via, face.name),
    ]) as Placed["ends"];
    if (directionOf(via, faces[0].plane.axis) < 0) ends.reverse();
    const [[from], [to]] = ends;
    home ??= { owner, face: faces[0], node: from };
    if (owner !== home.owner || faces[0].plane.axis !== home.face.plane.axis) return undefined;
    if (assembly && assembly.forest.groupOf(from) !== assembly.forest.groupOf(home.node)) return undefined;
    links.push({
      variable,
      sign,
      ends,
      from: assembly?.contacts.groupOf(from) ?? from,
      to: assembly?.contacts.groupOf(to) ?? to,
    });
  }
  const owner = scopeOf(home?.owner as Part);
  const graph = owner.assembly ?? (owner.graphs[home?.face.plane.axis ?? "x"] as FaceGraph);
  if (graph.isDamaged) return undefined;
  const route: Route = (from, to) =>
    graph.forest.route(from, to)?.map(({ edge, sign }) => ({ edge: { via: [], ...edge }, sign }));
  return { links, route };
}

/** Reports a sum of lengths that does not run from one face to another, and tells whether it is one. */
export function reportIfOpen(equation: Equation, scopeOf: ScopeOf): boolean {
  const { links = [], route } = placeLinks(equation, scopeOf) ?? {};
  // A contour arrives at each face as often as it leaves it, except at its two ends.
  const balance = new Map<number, number>();
  for (const { from, to, sign } of links)
    balance.set(to, (balance.get(to) ?? 0) + sign).set(from, (balance.get(from) ?? 0) - sign);
  let unbalanced = 0;
  for (const count of balance.values()) unbalanced += Math.abs(count);
  if (unbalanced <= 2 || !route) return false;

  const { scope, chain, definition } = equation;
  const faces = new Map(links.flatMap(({ from, to, ends }) => [[from, ends[0]] as const, [to, ends[1]] as const]));
  const loose = [...faces].filter(([node]) => (balance.get(node) ?? 0) % 2 !== 0).map(([, face]) => face);
  const meant = "if the sum is meant as it stands, write `unjoined` in the chain's block";
  const [first, second] = loose;
  if (first && second && loose.length === 2) {
    const legs = route(first[0], second[0]) ?? [];
    const nominal = legs.reduce((sum, { edge, sign }) => sum + sign * (edge.feature?.size?.nominal ?? 0), 0);
    const [from, to] = nominal < 0 ? [second, first] : [first, second];
    const right = routeText(route(from[0], to[0]) ?? [], lengthName);
    scope.error(
      "chain-open",
      definition,
      `the signs of \`${chain.name}\` contradict its faces`,
      `from ${from[1]} to ${to[1]} the lengths give ${right}`,
      meant,
    );
    return true;
  }
  const bridges = loose
    .slice(0, 8)
    .flatMap(([from], i) =>
      loose.slice(i + 1, 8).map(([to]) => route(from, to)?.filter(({ edge }) => edge.feature) ?? []),
    );
  const written = new Set(links.map(({ variable }) => pathOf(variable.via, variable.source.name)));
  const [missing] = bridges
    .map((legs) => legs.map(({ edge }) => lengthName(edge) ?? ""))
    .filter((names) => names.length > 0 && names.every((name) => !written.has(name)))
    .sort((a, b) => a.length - b.length);
  const message = `the links of \`${chain.name}\` do not join end to end: they end at ${listOf(loose.map(([, name]) => name))}`;
  scope.error(
    "chain-open",
    definition,
    message,
    missing && `${listOf(missing)} would join two of them; \`chain ${chain.name} from a to b\` finds the links itself`,
    meant,
  );
  return true;
}
