import type { Capability } from "./capability.js";
import { Tally } from "./tally.js";

export interface Inspected {
  tally: Tally;
  /** Undefined where only verdicts were given. */
  capability: Capability | undefined;
}

export interface Inspection {
  path: string;
  parts: number;
  failedParts: number;
  confidence: number;
  /** Those that were measured, in the order of the spec. */
  results: Inspected[];
}
