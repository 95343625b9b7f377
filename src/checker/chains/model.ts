import type { Range } from "../../standards/units.js";
import type { Bounded, Named, Quantity, Requirement, Sized } from "../model.js";

export type Method = "worst-case" | "rss" | "monte-carlo";
export type Cause = "open" | "off-centre" | "infeasible";

/** One independent draw of a size. A name is one variable however often a formula uses it. */
export interface Variable {
  source: Sized;
}

/** Values are in the whole units of their quantity: nanometres for a length. */
export interface Link {
  /** The name by which the chain's own scope would call it. */
  id: string;
  variable: Variable;
  size: Bounded;
  mean: number;
  sigma: number;
  /** Change of the result for a change of the link, in millimetres and degrees. */
  sensitivity: number;
  /** The same in whole units. */
  gain: number;
  /** Of the variance, 0 to 1. */
  share: number;
}

export interface ChainResult {
  links: Link[];
  nominal: number;
  worstCase: Range;
  rss: Range & { mean: number; sigma: number };
}

export interface Chain extends Named {
  entity: "chain";
  /** The formula, or `from a to b`. */
  text: string;
  note: string | undefined;
  quantity: Quantity;
  method: Method;
  require: (Requirement & { nominal?: number }) | undefined;
  /** Undefined when an error kept it from being worked out. */
  result: ChainResult | undefined;
  ok: boolean;
  cause: Cause | null;
}
