/**
 * A process plan. Each cut makes a new state of its surface, and is an edge from its datum's state to that one. A
 * diameter is an edge from its axis. So cuts and blank form a forest, and each requirement is one route through it.
 */
import type { Span } from "../../parser/syntax.js";
import type { BarAccuracy } from "../../standards/blanks.js";
import type { Nm, Range } from "../../standards/units.js";
import type { Edge, Leg } from "../graph/forest.js";
import type { Feature, Named, Part } from "../model.js";
import type { Side } from "../sizes/classes.js";

export type Blank = Span & { text: string } & (
    | { kind: "forging" }
    | { kind: "casting"; mould: "sand" | "mould"; className: string | undefined }
    | { kind: "bar"; accuracy: BarAccuracy }
  );

/** A face or a diameter as it is at one time. */
export interface State {
  node: number;
  surface: Feature;
  /** A face of the blank is made by the first dimension that names it. */
  madeBy: Dimension;
}

export interface Operation extends Span {
  number: string;
  title: string | undefined;
  hardens: boolean;
  cuts: Dimension[];
}

/** A cut, or a size of the blank. */
export interface Dimension extends Edge, Span {
  name: string;
  /** In the order of the plan. */
  index: number;
  /** Undefined for the blank. */
  operation: Operation | undefined;
  /** The face or the diameter that it makes. One diameter of a blank may serve several. */
  surface: Feature;
  datum: Feature | undefined;
  /** The state that the cut takes away, and the one that it leaves. */
  before: State | undefined;
  after: State | undefined;
  /** A shaft gets smaller as metal goes, and a hole larger. A blank's length is neither. */
  side: Side | undefined;
  isSymmetric: boolean;
  isHardened: boolean;
  grade: string | undefined;
  method: (Span & { name: string }) | undefined;
  note: string | undefined;
  /** The deviations at a nominal size. Undefined for a cut that takes what its chain leaves. */
  deviationsAt: ((nominal: Nm) => Range) | undefined;
  /** The only nominal sizes that can be had, as of bar. */
  sizes?: Nm[];
  /** Undefined until it is solved. */
  size: (Range & { nominal: Nm }) | undefined;
  /** Its size in an earlier try at solving. */
  estimate?: Nm;
  isGiven: boolean;
  closedBy: Closure | undefined;
  stock: Closure | undefined;
  /** The stock that the spec asks for. */
  wanted: (Span & { least: Nm; most: Nm; source: "given" | "formula" }) | undefined;
}

/** A chain of the plan: a size on the drawing, or a layer of stock. */
export interface Closure {
  name: string;
  /** The drawing's size, or else the cut that takes this stock. */
  feature: Feature | undefined;
  cut: Dimension | undefined;
  ends: [from: number, to: number];
  legs: Leg<Dimension>[];
  /** Stock has no upper limit unless the spec gives one. */
  require: Range;
  source: "drawing" | "given" | "formula" | "table" | "none";
  result: Range | undefined;
  ok: boolean;
}

export interface RouteStep {
  method: string;
  grade: number | undefined;
  rz: number;
}

/** The steps that lead from the blank to the drawing, by formulas 3.5 and 3.7. */
export interface SuggestedRoute {
  surface: Feature;
  byAccuracy: number | undefined;
  byRoughness: number | undefined;
  steps: RouteStep[];
  /** How many cuts the plan has. */
  planned: number;
}

export interface Process extends Named {
  entity: "process";
  title: string | undefined;
  /** The part that it makes. Undefined after an error. */
  target: Part | undefined;
  blank: Blank | undefined;
  operations: Operation[];
  dimensions: Dimension[];
  /** Of each surface, in the order of the plan. */
  states: Map<Feature, State[]>;
  /** The drawing's sizes, and then the layers of stock. */
  closures: Closure[];
  routes: SuggestedRoute[];
  /** The middle place of each node, once all is solved. */
  positions: number[] | undefined;
  ok: boolean;
}
