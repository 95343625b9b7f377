/** An assembly's graph: the graphs of its parts, joined by its mates. */
import type { Path, Span, StatementOf } from "../../parser/syntax.js";
import { attempt, giveUp } from "../findings.js";
import type { Axis, Feature } from "../model.js";
import { asPlane, axes, type Plane } from "../placement.js";
import type { Scope } from "../scope.js";
import { Forest, routeText, type Edge, type Leg } from "./forest.js";
import { withSoleInstance, type Instance } from "./instances.js";
import { facingOf, sectionsOf } from "./profile.js";

/** A face of one of an assembly's parts; `via` leads to that part. */
export interface PlacedFace {
  via: readonly Instance[];
  face: Plane;
}

interface Mate extends Span {
  ends: [PlacedFace, PlacedFace];
  text: string;
}

/** A length of a part, or else a mate. */
export interface AssemblyEdge extends Edge {
  via: readonly Instance[];
  feature?: Feature;
  mate?: Mate;
}

export const pathOf = (via: readonly Instance[], ...rest: string[]): string =>
  [...via.map(({ name }) => name), ...rest].join(".");
export const lengthName = ({ via, feature }: Pick<AssemblyEdge, "via" | "feature">): string | undefined =>
  feature && pathOf(via, feature.name);

/** -1 where the instance lies against the assembly's axis. */
export const directionOf = (via: readonly Instance[], axis: Axis): 1 | -1 =>
  axis === "x" && via.filter(({ flipped }) => flipped).length % 2 === 1 ? -1 : 1;

export function resolveFace(scope: Scope, path: Path): PlacedFace {
  const face = asPlane(scope, scope.resolveFeature(path, "a face"), path);
  return { via: withSoleInstance(scope, scope.resolve(path).via, face), face };
}

export function checkSameAxis(scope: Scope, span: Span, { face: a }: PlacedFace, { face: b }: PlacedFace): void {
  if (a.plane.axis === b.plane.axis) return;
  scope.refuse(
    "invalid-placement",
    span,
    `\`${a.name}\` lies along ${a.plane.axis} and \`${b.name}\` along ${b.plane.axis}`,
    "name two faces along one axis",
  );
}

/** Without an outline, a spec may list only the faces that its chains need, and the first need not be an end. */
const isOutlined = ({ placement, part }: Plane): boolean =>
  !!placement?.facing || sectionsOf(part).some(({ outer }) => outer);

function readMate(scope: Scope, statement: StatementOf<"mate">): Mate {
  const ends = [statement.from, statement.to].map((path) => {
    const placed = resolveFace(scope, path);
    if (placed.via[0]?.part === scope.part) return placed;
    return scope.refuse(
      "invalid-assembly",
      path,
      `\`${scope.quote(path)}\` is not the face of one instance`,
      "name the instance from a `use` statement, and then its face",
    );
  }) as Mate["ends"];
  const [a, b] = ends;
  checkSameAxis(scope, statement, a, b);
  if (pathOf(a.via) === pathOf(b.via))
    scope.refuse(
      "invalid-assembly",
      statement,
      `both faces belong to \`${pathOf(a.via)}\``,
      "mate faces of two instances",
    );
  const [first, second] = ends.map(
    ({ via, face }) => (isOutlined(face) ? (facingOf(face) ?? 0) : 0) * directionOf(via, face.plane.axis),
  );
  if (first && first === second) {
    const message = `both faces look towards ${first > 0 ? "+" : "-"}${a.face.plane.axis}, so they cannot rest on each other`;
    scope.warn(
      "mate-direction",
      statement,
      message,
      "write `flipped` after the `use` of one part, or name its other face",
    );
  }
  return { ends, text: scope.quote(statement), start: statement.start, end: statement.end };
}

export class AssemblyGraph {
  readonly forest: Forest<AssemblyEdge>;
  /** Its groups are the faces that touch. */
  readonly contacts: Forest<Edge>;
  /** The mates that would close a loop, until they are reported. */
  private readonly loops = new Set<AssemblyEdge>();
  private readonly closing: AssemblyEdge[] = [];
  private readonly firstNodes = new Map<string, number>();
  private readonly mates: Mate[];
  /** A mate, an instance or a part has had an error, so a missing route proves nothing. */
  isDamaged: boolean;

  constructor(
    private readonly scope: Scope,
    graphOf: (assembly: Scope) => AssemblyGraph,
  ) {
    this.mates = (scope.mates ?? []).flatMap((statement) => attempt(() => readMate(scope, statement)) ?? []);
    this.isDamaged =
      this.mates.length < (scope.mates?.length ?? 0) || scope.broken.has("mate") || scope.broken.has("use");
    const lengths: AssemblyEdge[] = [];
    const mates: [readonly Instance[], Mate][] = [];
    let nodes = 0;
    const visit = (owner: Scope, via: readonly Instance[]): void => {
      for (const axis of axes) {
        const graph = owner.graphs[axis];
        if (!graph) continue;
        this.firstNodes.set(pathOf(via, axis), nodes);
        for (const { from, to, feature } of graph.edges) {
          const [near, far] = directionOf(via, axis) > 0 ? [from, to] : [to, from];
          lengths.push({ from: nodes + near, to: nodes + far, via, feature });
        }
        nodes += owner.part.faces[axis].length;
        this.isDamaged ||= graph.isDamaged;
      }
      for (const instance of owner.instances ?? []) {
        if (instance.of) visit(instance.of, [...via, instance]);
        else this.isDamaged = true;
      }
      const assembly = owner === scope ? this : owner.instances && graphOf(owner);
      for (const mate of assembly?.mates ?? []) mates.push([via, mate]);
      this.isDamaged ||= assembly?.isDamaged ?? false;
    };
    visit(scope, []);

    [this.forest, this.contacts] = [new Forest(nodes), new Forest(nodes)];
    for (const edge of lengths) this.forest.add(edge);
    for (const [via, mate] of mates) {
      const [from = 0, to = 0] = mate.ends.map((end) => this.nodeOf({ via: [...via, ...end.via], face: end.face }));
      const edge = { from, to, via, mate };
      this.contacts.add(edge);
      // Faces that already touch make no second route.
      if (this.forest.add(edge) || !this.forest.route(from, to)?.some((leg) => leg.edge.feature)) continue;
      this.closing.push(edge);
      if (via.length === 0) this.loops.add(edge);
    }
  }

  /** Undefined for a face that is not in this assembly. */
  nodeOf({ via, face }: PlacedFace): number | undefined {
    const first = via[0]?.part === this.scope.part ? this.firstNodes.get(pathOf(via, face.plane.axis)) : undefined;
    return first === undefined ? undefined : first + face.plane.index;
  }

  private routesHints(first: Leg<AssemblyEdge>[], second: Leg<AssemblyEdge>[], closing: AssemblyEdge): string[] {
    return [
      `one route is ${routeText(first, lengthName)}`,
      `the other is ${routeText(second, lengthName)}, through \`${closing.mate?.text}\``,
      "only one of them can touch: remove a mate, and check that gap with a chain",
    ];
  }

  /** The one route between two nodes. Two are an error at `span`, in the scope `asker`. */
  route(asker: Scope, span: Span, from: number, to: number): Leg<AssemblyEdge>[] | undefined {
    const route = this.forest.route(from, to);
    if (!route) return this.isDamaged ? giveUp() : undefined;
    const taken = new Map(route.map(({ edge, sign }) => [edge, sign]));
    for (const closing of this.closing) {
      const loop = this.forest.route(closing.from, closing.to) ?? [];
      const shared = loop.find(({ edge }) => taken.has(edge));
      if (!shared) continue;
      const [enter, leave] =
        shared.sign === taken.get(shared.edge) ? [closing.from, closing.to] : [closing.to, closing.from];
      const other = [...(this.forest.route(from, enter) ?? []), ...(this.forest.route(leave, to) ?? [])];
      if (routeText(other, lengthName) === routeText(route, lengthName)) continue;
      this.loops.delete(closing);
      asker.refuse("two-routes", span, "two routes join these faces", ...this.routesHints(route, other, closing));
    }
    return route;
  }

  /** Reports the loops that no chain has run into. */
  reportLoops(): void {
    for (const closing of this.loops) {
      const hints = this.routesHints(this.forest.route(closing.from, closing.to) ?? [], [], closing);
      this.scope.error(
        "two-routes",
        closing.mate as Mate,
        "other mates and lengths already join these faces",
        ...hints,
      );
    }
  }
}

/** Builds each assembly's graph once. */
export function assemblyGraph(scope: Scope): AssemblyGraph {
  return (scope.assembly ??= new AssemblyGraph(scope, assemblyGraph));
}
