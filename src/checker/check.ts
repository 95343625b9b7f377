/** The checker's passes, in order. */
import { applyAllowances } from "./allow.js";
import { checkChains } from "./chains/check.js";
import type { Finding } from "./findings.js";
import { checkFits } from "./fits/check.js";
import { linkDatums } from "./geometry/datums.js";
import { assemblyGraph } from "./graph/assembly.js";
import { linkInstances } from "./graph/instances.js";
import { buildGraphs, placeFaces } from "./graph/lengths.js";
import { linkImports } from "./imports.js";
import type { Model } from "./model.js";
import { loadSources, type ReadFile } from "./sources.js";
import { sampleHere, type Sampler } from "./statistics/sampling.js";

export interface CheckOptions {
  file: string;
  readFile?: ReadFile | undefined;
  /** Runs Monte Carlo; by default on this thread. With "none", chains that need it get no verdict. */
  sampler?: Sampler | "none";
}

/** In the order of the files and their text, and each once: a callout may be read for several purposes. */
function inOrder(findings: Finding[], files: Model["files"]): Finding[] {
  const rank = new Map(files.map((file, index) => [file, index]));
  const sorted = findings.toSorted((a, b) => (rank.get(a.file) ?? 0) - (rank.get(b.file) ?? 0) || a.start - b.start);
  return sorted.filter((finding, index) => {
    const previous = sorted[index - 1];
    return previous?.start !== finding.start || previous.file !== finding.file || previous.message !== finding.message;
  });
}

export function check(source: string, options: CheckOptions): Model {
  const findings: Finding[] = [];
  const parsed = loadSources(options.file, source, options.readFile, findings);
  const scopes = parsed.flatMap((file) => file.scopes);
  linkImports(parsed);
  linkInstances(scopes);
  for (const scope of scopes) {
    for (const work of scope.pending) work();
    buildGraphs(scope);
    for (const owner of [scope.part, ...scope.part.features])
      for (const frame of owner.frames) linkDatums(scope, frame);
  }
  const assemblies = scopes.filter(({ part }) => part.kind === "assembly").map(assemblyGraph);
  checkFits(scopes, false);
  checkChains(scopes, options.sampler === "none" ? undefined : (options.sampler ?? sampleHere));
  checkFits(scopes, true);
  for (const assembly of assemblies) assembly.reportLoops();
  scopes.forEach(placeFaces);

  const files = parsed.map(({ file }) => file);
  return {
    files,
    parts: scopes.map((scope) => scope.part),
    findings: inOrder(applyAllowances(scopes, findings), files),
  };
}
