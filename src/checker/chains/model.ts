import type { ChainDeclaration } from "../../parser/syntax.js";
import type { choices } from "../../parser/vocabulary.js";
import type { Range } from "../../standards/units.js";
import type { Instance } from "../graph/instances.js";
import type { Bounded, Named, Quantity, Requirement, Sized, Span, Temperatures } from "../model.js";
import type { Scope } from "../scope.js";
import type { Correlation } from "../statistics/correlation.js";
import type { Spread } from "../statistics/spread.js";
import type { CompiledFormula } from "./tape.js";
import type { Term } from "./terms.js";

export type Method = (typeof choices.method)[number];
export type Strategy = (typeof choices.allocate)[number];
export type Cause = "open" | "off-centre" | "infeasible";

/** One independent draw of a size. A name is one variable however often a formula uses it. */
export interface Variable {
  /** The dotted name from the top of the file, through the instances `via`. */
  id: string;
  via: readonly Instance[];
  source: Sized;
}

/** Values are in the whole units of their quantity: nanometres for a length. */
export interface Link extends Spread {
  /** The name by which the chain's own scope would call it. */
  id: string;
  source: Sized;
  size: Bounded;
  /** Change of the result for a change of the link, in millimetres and degrees. */
  sensitivity: number;
  /** The same in whole units. */
  gain: number;
  /** Of the variance, 0 to 1. */
  share: number;
}

export interface Histogram {
  start: number;
  binWidth: number;
  counts: Float64Array;
}

export interface MonteCarlo extends Range {
  samples: number;
  seed: number;
  mean: number;
  sigma: number;
  /** Undefined without a requirement. */
  ppm: number | undefined;
  /** The standard error of `ppm`. */
  ppmError: number | undefined;
  histogram: Histogram;
}

export interface ChainResult {
  links: Link[];
  isLinear: boolean;
  nominal: number;
  worstCase: Range;
  rss: Range & { mean: number; sigma: number };
  mrss: Range;
  cpk: number | undefined;
  ppm: number | undefined;
  monteCarlo: MonteCarlo | undefined;
  /** By worst case, or under a statistical method the RSS limits. */
  overTemperature: Range | undefined;
}

export interface Allocation {
  strategy: Strategy;
  grade: string | undefined;
  /** What each open link would get if all got the same. */
  meanTolerance: number | undefined;
}

export interface Chain extends Named {
  entity: "chain";
  /** The formula, or `from a to b`. */
  text: string;
  note: string | undefined;
  quantity: Quantity;
  method: Method;
  require: (Requirement & { nominal?: number }) | undefined;
  temperature: Temperatures | undefined;
  allocation: Allocation | undefined;
  /** Undefined when an error kept it from being worked out. */
  result: ChainResult | undefined;
  ok: boolean;
  cause: Cause | null;
  /** The links whose distributions were measured. */
  measured?: string[];
}

/** A chain while it is being solved and checked. */
export interface Equation {
  chain: Chain;
  scope: Scope;
  definition: ChainDeclaration["definition"];
  term: Term;
  /** Undefined for a linear chain. */
  formula: CompiledFormula | undefined;
  variables: Variable[];
  /** It names only sizes, and does not say `unjoined`, so its lengths must join end to end. */
  isPlain: boolean;
  correlations: Correlation[];
  /** The share allowed outside the requirement, and the number of standard deviations that leaves it. */
  risk: number;
  quantile: number;
  samples: number;
  seed: number;
  allocate: (Span & { strategy: Strategy }) | undefined;
  dependent: Sized | undefined;
  /** Its block has had an error, so it gets no verdict. */
  hasErrors: boolean;
}
