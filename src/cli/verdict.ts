import manifest from "../../package.json" with { type: "json" };
import { fails } from "../checker/findings.js";
import type { Model } from "../checker/model.js";
import { toGithub } from "../emit/ci/github.js";
import { toJunit } from "../emit/ci/junit.js";
import { toSarif } from "../emit/ci/sarif.js";
import { jsonChunks } from "../emit/report/json.js";
import { toText } from "../emit/text/summary.js";
import { print, usesColour } from "./streams.js";

export const formats = ["text", "json", "github", "sarif", "junit"] as const;

export interface ReportOptions {
  format: (typeof formats)[number];
  strict?: boolean;
  threads?: number;
  notes?: boolean;
  encoding?: string;
}

export function exitStatus({ findings }: Model, { strict }: ReportOptions): number {
  return findings.some((finding) => fails(finding, strict)) ? 1 : 0;
}

/** Prints the model in the chosen format, and returns the exit status. */
export function printVerdict(model: Model, options: ReportOptions): number {
  if (options.format === "json") for (const chunk of jsonChunks(model)) print(chunk);
  else if (options.format === "github") print(toGithub(model));
  else if (options.format === "sarif") print(toSarif(model, manifest.version));
  else if (options.format === "junit") print(toJunit(model, options.strict));
  else print(toText(model, usesColour()));
  return exitStatus(model, options);
}
