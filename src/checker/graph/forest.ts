/** Faces joined by lengths, with no loop: so between two faces there is one route, or none. Faces are numbered. */

export interface Edge {
  /** `to` lies the edge's length beyond `from`. */
  from: number;
  to: number;
}

export interface Leg<Kind> {
  edge: Kind;
  /** -1 where the route runs against the edge. */
  sign: 1 | -1;
}

const across = (edge: Edge, node: number): number => (edge.from === node ? edge.to : edge.from);

export class Forest<Kind extends Edge> {
  /** Each node's edge towards the root of its tree. */
  private readonly up: (Kind | undefined)[];
  /** Union-find: a node's parent, or minus the size of the group that it heads. */
  private readonly groups: number[];

  constructor(nodes: number) {
    this.up = new Array<Kind | undefined>(nodes).fill(undefined);
    this.groups = new Array<number>(nodes).fill(-1);
  }

  /** The same for all nodes that routes join. */
  groupOf(node: number): number {
    for (let parent; (parent = this.groups[node] as number) >= 0;) node = parent;
    return node;
  }

  sizeOf(node: number): number {
    return -(this.groups[this.groupOf(node)] as number);
  }

  /** False, and not added, if the edge would close a loop. */
  add(edge: Kind): boolean {
    if (this.groupOf(edge.from) === this.groupOf(edge.to)) return false;
    const small = this.sizeOf(edge.from) < this.sizeOf(edge.to) ? edge.from : edge.to;
    const [joining, joined] = [this.groupOf(small), this.groupOf(across(edge, small))];
    this.groups[joined] = -this.sizeOf(joined) - this.sizeOf(joining);
    this.groups[joining] = joined;
    // The smaller tree is turned over, to hang from the new edge.
    let carried: Kind | undefined = edge;
    for (let node = small; carried; node = carried ? across(carried, node) : node) {
      const former: Kind | undefined = this.up[node];
      this.up[node] = carried;
      carried = former;
    }
    return true;
  }

  route(from: number, to: number): Leg<Kind>[] | undefined {
    if (this.groupOf(from) !== this.groupOf(to)) return undefined;
    // Both ends climb in turn, until one steps on the other's track.
    const climb = (node: number): { node: number; legs: Leg<Kind>[]; track: Map<number, number> } => ({
      node,
      legs: [],
      track: new Map([[node, 0]]),
    });
    const [a, b] = [climb(from), climb(to)];
    while (!a.track.has(b.node) && !b.track.has(a.node)) {
      for (const end of [a, b]) {
        const edge = this.up[end.node];
        if (!edge) continue;
        end.legs.push({ edge, sign: (edge.from === end.node) === (end === a) ? 1 : -1 });
        end.track.set((end.node = across(edge, end.node)), end.legs.length);
        if ((end === a ? b : a).track.has(end.node)) break;
      }
    }
    const meeting = b.track.has(a.node) ? a.node : b.node;
    return [...a.legs.slice(0, a.track.get(meeting)), ...b.legs.slice(0, b.track.get(meeting)).reverse()];
  }

  /** Each node's distance from the root of its tree. */
  positions(lengthOf: (edge: Kind) => number): number[] {
    const positions = this.up.map((edge) => (edge ? undefined : 0)) as (number | undefined)[];
    const waiting: number[] = [];
    for (let start = 0; start < positions.length; start++) {
      for (let node = start; positions[node] === undefined; node = across(this.up[node] as Kind, node))
        waiting.push(node);
      for (let node; (node = waiting.pop()) !== undefined;) {
        const edge = this.up[node] as Kind;
        positions[node] = (positions[across(edge, node)] as number) + (edge.to === node ? 1 : -1) * lengthOf(edge);
      }
    }
    return positions as number[];
  }
}

/** A route as a formula, with what is added first: `total - head`. */
export function routeText<Kind>(legs: readonly Leg<Kind>[], nameOf: (edge: Kind) => string | undefined): string {
  const named = legs.filter(({ edge }) => nameOf(edge) !== undefined).sort((a, b) => b.sign - a.sign);
  const shown = named.slice(0, 40).map(({ edge, sign }) => `${sign > 0 ? "+" : "-"} ${nameOf(edge)}`);
  return `${shown.join(" ")}${named.length > shown.length ? " …" : ""}`.replace(/^\+ /, "").replace(/^- /, "-") || "0";
}
