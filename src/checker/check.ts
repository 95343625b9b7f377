/** The checker's passes, in order. */
import { applyAllowances } from "./allow.js";
import { checkChains } from "./chains/check.js";
import type { Equation } from "./chains/model.js";
import { settleElements } from "./elements/element.js";
import { emptyFile } from "./files.js";
import { attempt, type Finding, giveUp, MOST_FINDINGS, tooManyErrors } from "./findings.js";
import { checkFits } from "./fits/check.js";
import { GeometryChecker } from "./geometry/check.js";
import { linkDatums } from "./geometry/datums.js";
import { checkFasteners } from "./geometry/fasteners.js";
import { lookUpFrames } from "./geometry/lookup.js";
import { assemblyGraph } from "./graph/assembly.js";
import { linkInstances } from "./graph/instances.js";
import { buildGraphs, checkPositions, placeFaces } from "./graph/lengths.js";
import { checkMetal } from "./graph/metal.js";
import { linkImports } from "./imports.js";
import { resolveGauges } from "./inspection/gauges.js";
import { checkFeasibility } from "./making/feasibility.js";
import { notePreferred } from "./making/preferred.js";
import type { Model, Part, SourceFile } from "./model.js";
import { checkProcesses } from "./process/check.js";
import type { Scope } from "./scope.js";
import { loadSources, type ReadFile } from "./sources.js";
import { sampleHere, type Sampler } from "./statistics/sampling.js";
import { checkRoughnessAgainstSize, checkTextures } from "./texture/check.js";

export interface CheckOptions {
  file: string;
  readFile?: ReadFile | undefined;
  /** Runs Monte Carlo; by default on this thread. With "none", chains that need it get no verdict. */
  sampler?: Sampler | "none";
  /** Also give the notes on what is not preferred. */
  notes?: boolean | undefined;
  /** Receives the chains' equations, for running them again. */
  equations?: Equation[] | undefined;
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

/** What needs every name to be declared. */
function link(scope: Scope): void {
  const { part } = scope;
  for (const work of scope.pending) work();
  buildGraphs(scope);
  placeFaces(scope);
  lookUpFrames(scope, false);
  for (const frame of part.frames) linkDatums(scope, frame);
  for (const { frames } of part.features) for (const frame of frames) linkDatums(scope, frame);
}

/** What needs every size to be solved. */
function settle(scope: Scope): void {
  if (scope.part.features.some(({ size }) => size?.origin === "solved")) placeFaces(scope);
  checkPositions(scope);
  checkMetal(scope);
  settleElements(scope);
  for (const [feature, span] of scope.gauges ?? []) attempt(() => resolveGauges(scope, feature, span));
  lookUpFrames(scope, true);
}

function checkSurfaces(scope: Scope): void {
  checkTextures(scope, scope.part.textures);
  for (const feature of scope.part.features) {
    checkTextures(scope, feature.textures, feature.method);
    checkRoughnessAgainstSize(scope, feature);
    checkFeasibility(scope, feature);
  }
}

export const check = (source: string, options: CheckOptions): Model => checkWithScopes(source, options).model;

/** For an editor, which also asks what the names in a file stand for. */
export function checkWithScopes(source: string, options: CheckOptions): Checked {
  const findings: Finding[] = [];
  try {
    return runPasses(source, options, findings);
  } catch (error) {
    if (error !== tooManyErrors) throw error;
    return abandoned({ path: options.file, text: source }, findings);
  }
}

interface Checked {
  model: Model;
  scopes: Scope[];
}

/** A check that was cut short has only its errors to tell. */
function abandoned(main: SourceFile, findings: Finding[]): Checked {
  const errors = findings.filter(({ severity }) => severity === "error");
  const files = [
    ...new Set([errors.find(({ file }) => file.path === main.path)?.file ?? main, ...errors.map(({ file }) => file)]),
  ];
  const ordered = inOrder(errors, files);
  const last = {
    ...(ordered.at(-1) as Finding),
    code: "too-large" as const,
    message: `checking stops after ${MOST_FINDINGS} errors`,
    hints: ["mend the first ones, and check again"],
  };
  return {
    model: { files, parts: [], findings: [...ordered, last] },
    scopes: files.flatMap((file) => emptyFile(file, []).scopes),
  };
}

/** All errors, and the first of the rest. */
function capped(findings: Finding[]): Finding[] {
  const hidden = new Set(findings.filter(({ severity }) => severity !== "error").slice(MOST_FINDINGS));
  const [first] = hidden;
  if (!first) return findings;
  const message = `${hidden.size} more warnings and notes, from here on, are not shown`;
  return [
    ...findings.filter((finding) => !hidden.has(finding)),
    { ...first, code: "too-large", severity: "warning", message, hints: ["mend or allow the first ones"] },
  ];
}

function runPasses(source: string, options: CheckOptions, findings: Finding[]): Checked {
  const declared = loadSources(options.file, source, options.readFile, findings);
  const scopes = declared.flatMap((file) => file.scopes);
  const byPart = new Map(scopes.map((scope) => [scope.part, scope]));
  const scopeOf = (part: Part): Scope => byPart.get(part) ?? giveUp();
  linkImports(declared);
  linkInstances(scopes);
  scopes.forEach(link);

  const assemblies = scopes.filter(({ part }) => part.kind === "assembly").map(assemblyGraph);
  checkFits(scopes, false);
  checkChains(
    scopes,
    scopeOf,
    options.sampler === "none" ? undefined : (options.sampler ?? sampleHere),
    options.equations,
  );
  checkFits(scopes, true);
  for (const assembly of assemblies) assembly.reportLoops();
  scopes.forEach(settle);

  const geometry = new GeometryChecker(scopeOf);
  for (const scope of scopes) {
    geometry.check(scope);
    checkFasteners(scope);
    checkSurfaces(scope);
    checkProcesses(scope);
    if (options.notes) notePreferred(scope);
  }
  const files = declared.map(({ file }) => file);
  const parts = scopes.map((scope) => scope.part);
  return { model: { files, parts, findings: capped(inOrder(applyAllowances(scopes, findings), files)) }, scopes };
}
