import { isAnnotated } from "../../checker/callouts.js";
import { withMembers } from "../../checker/elements/members.js";
import type { Finding } from "../../checker/findings.js";
import { positionAt } from "../../checker/lines.js";
import { manufacturabilityOf } from "../../checker/making/manufacturability.js";
import type { Feature, Model, Part } from "../../checker/model.js";
import { featureReport, frameReport, roughnessReports } from "./features.js";
import { inspectionReport } from "./inspection.js";
import { processReport } from "./processes.js";
import { chainReport, fastenerReport, fitReport } from "./relations.js";
import type { Diagnostic, PartReport, Report } from "./types.js";
import { figureOrNull } from "./values.js";

function diagnostic({ code, severity, message, hints, file, start, end }: Finding): Diagnostic {
  return {
    code,
    severity,
    message,
    hints,
    file: file.path,
    start: positionAt(file, start),
    end: positionAt(file, end),
  };
}

function partReport(part: Part): PartReport {
  const { meanGrade, meanRa } = manufacturabilityOf(part);
  return {
    id: part.id,
    file: part.file.path,
    kind: part.kind === "assembly" ? "assembly" : "part",
    title: part.title ?? null,
    standard: part.standard,
    units: part.inch ? "inch" : "mm",
    general: part.general?.text ?? null,
    ...part.fields,
    notes: part.notes,
    manufacturability: {
      meanGrade: figureOrNull(meanGrade),
      meanRa: figureOrNull(meanRa),
      accuracyCoefficient: meanGrade ? figureOrNull(1 - 1 / meanGrade) : null,
      roughnessCoefficient: meanRa ? figureOrNull(1 / meanRa) : null,
    },
    frames: part.frames.map((frame) => frameReport(frame)),
    roughness: roughnessReports(part.textures),
  };
}

function reportedFeatures({ features }: Part): Feature[] {
  const annotated = features.filter(isAnnotated);
  return annotated.some(({ members }) => members) ? annotated.flatMap(withMembers) : annotated;
}

const hasErrors = ({ findings }: Model): boolean => findings.some(({ severity }) => severity === "error");

type Lists = Omit<Report, "schema" | "ok" | "batch">;

/** Each list of the report, made an item at a time so that a large report need not be held whole. */
export type LazyLists = { [Name in keyof Lists]: Iterable<Lists[Name][number]> };

export function lazyLists({ parts, findings, inspection }: Model): LazyLists {
  function* ofParts<Item, Result>(items: (part: Part) => Item[], report: (item: Item) => Result): Iterable<Result> {
    for (const part of parts) for (const item of items(part)) yield report(item);
  }
  return {
    diagnostics: findings.map(diagnostic),
    features: ofParts(reportedFeatures, featureReport),
    fits: ofParts((part) => part.fits, fitReport),
    chains: ofParts((part) => part.chains, chainReport),
    fasteners: ofParts((part) => part.fasteners, fastenerReport),
    parts: ofParts((part) => (part.kind === "file" ? [] : [part]), partReport),
    processes: ofParts((part) => part.processes, processReport),
    inspection: inspection?.results.map((result) => inspectionReport(result, inspection.confidence)) ?? [],
  };
}

export function headOf(model: Model): Omit<Report, keyof Lists> {
  const { inspection } = model;
  const batch = inspection && { file: inspection.path, parts: inspection.parts, failed: inspection.failedParts };
  return { schema: 1, ok: !hasErrors(model), ...(batch && { batch }) };
}

export function toReport(model: Model): Report {
  const lists = Object.entries(lazyLists(model)).map(([name, items]) => [name, [...(items as Iterable<unknown>)]]);
  return { ...headOf(model), ...(Object.fromEntries(lists) as Lists) };
}
