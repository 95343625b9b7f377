import type { Model } from "../checker/model.js";
import { jsonChunks } from "../emit/report/json.js";
import { toText } from "../emit/text/summary.js";
import { print, usesColour } from "./streams.js";

export const formats = ["text", "json"] as const;

export interface ReportOptions {
  format: (typeof formats)[number];
  strict?: boolean;
  threads?: number;
  notes?: boolean;
}

export function exitStatus({ findings }: Model, { strict }: ReportOptions): number {
  return findings.some(({ severity }) => severity === "error" || (strict && severity === "warning")) ? 1 : 0;
}

/** Prints the model in the chosen format, and returns the exit status. */
export function printVerdict(model: Model, options: ReportOptions): number {
  if (options.format === "json") for (const chunk of jsonChunks(model)) print(chunk);
  else print(toText(model, usesColour()));
  return exitStatus(model, options);
}
