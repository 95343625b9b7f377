import type { Severity } from "../findings.js";

/** What `tolc explain` and the rule reference say of a diagnostic. The tests compile both examples. */
export interface Rule {
  /** The usual severity; `reason` names any exception. */
  severity: Severity;
  summary: string;
  reason: string;
  /** Set where the two examples are measurement files, for this spec. */
  spec?: string;
  wrong: string;
  right: string;
}
