/** What `tolc check` prints: the findings, the fits and chains, and the verdict. */
import { calloutText, isAnnotated } from "../../checker/callouts.js";
import type { Chain } from "../../checker/chains/model.js";
import { describeClearance } from "../../checker/fits/clearance.js";
import { fitCallout } from "../../checker/fits/sides.js";
import type { Fastener, Fit, Model, Part } from "../../checker/model.js";
import { show, showRange } from "../../checker/numbers.js";
import type { Process } from "../../checker/process/model.js";
import { withArticle } from "../../checker/wording.js";
import { chainDetails, fitDetails, roundedRange } from "./details.js";
import { findingText } from "./findings.js";
import { gaugeRows } from "./gauges.js";
import { batchText, capabilityRows, histogramText, outcomeText } from "./inspection.js";
import { processLines } from "./processes.js";
import { alignColumns, counted, type Paint, painter, printable } from "./terminal.js";

const verdictOf = (ok: boolean, isJudged: boolean): string => (ok ? (isJudged ? "ok" : "") : "FAIL");

export function fitRow(fit: Fit): string[] {
  const { clearance, part, type } = fit;
  const result = clearance
    ? `${type === "transition" ? "transition: " : ""}${describeClearance(clearance, part)}${part.inch ? " in" : ""}`
    : "not resolved";
  return [verdictOf(fit.ok, (fit.require ?? fit.load) !== undefined), fit.id, fitCallout(fit) ?? fit.text, result];
}

/** A row, and the lines that stand under it. */
interface Entry {
  row: string[];
  details: string[];
}

const fitEntry = (fit: Fit): Entry => ({ row: fitRow(fit), details: fitDetails(fit) });
const chainEntry = (chain: Chain): Entry => ({ row: chainRow(chain), details: chainDetails(chain) });

const fastenerEntry = (fastener: Fastener): Entry => ({ row: fastenerRow(fastener), details: [] });

export function fastenerRow({ ok, id, type, part, allowed, used }: Fastener): string[] {
  const budget =
    allowed === undefined || used === undefined
      ? "not resolved"
      : `position uses ${show(used, part)} of ${show(allowed, part)}${part.inch ? " in" : ""}`;
  return [verdictOf(ok, true), id, type, budget];
}

function processEntry(process: Process): Entry {
  const { ok, id, target, blank, closures } = process;
  const what = `${target?.id ?? ""}${blank ? ` from ${withArticle(blank.text)}` : ""}`.trim();
  return { row: [verdictOf(ok, true), id, what], details: closures.length > 0 ? processLines(process) : [] };
}

const gaugeEntries = ({ features }: Part): Entry[] =>
  features
    .filter(({ gauges }) => gauges)
    .map((feature) => ({ row: [feature.id, calloutText(feature)], details: alignColumns(gaugeRows(feature)) }));

function inspectionEntries({ inspection }: Model): Entry[] {
  return (inspection?.results ?? []).map((result) => {
    const { tally, capability } = result;
    const rows = capabilityRows(result, inspection?.confidence ?? 0);
    if (capability && tally.values.count > 1) rows.push(["histogram", histogramText(tally)]);
    return {
      row: [
        verdictOf(tally.rejected === 0, true),
        tally.characteristic.id,
        tally.characteristic.text,
        outcomeText(tally),
      ],
      details: alignColumns(rows),
    };
  });
}

/** Declarations to paste over those with a `?`. */
function solvedEntries({ features, id }: Part): Entry[] {
  const solved = features.filter(({ size }) => size?.origin === "solved");
  return solved.map((feature) => ({
    row: [`${feature.kind} ${feature.name} = ${calloutText(feature)}`, id && `# in ${id}`],
    details: [],
  }));
}

export function chainRow(chain: Chain): string[] {
  const { result, part, quantity } = chain;
  const head = [verdictOf(chain.ok, chain.require !== undefined), chain.id];
  if (!result) return [...head, "not resolved"];
  const unit = part.inch && quantity === "length" ? " in" : "";
  const rss = roundedRange(result.rss, chain);
  const by = chain.method === "worst-case" ? "" : ` by ${chain.method}`;
  return [
    ...head,
    `worst case ${showRange(result.worstCase, part, quantity)}${unit}`,
    `rss ${showRange(rss, part, quantity)}`,
    chain.require
      ? `require ${showRange(chain.require, part, quantity)}${by}${chain.cause ? `: ${chain.cause}` : ""}`
      : "",
  ];
}

function section(title: string, entries: Entry[], paint: Paint): string[] {
  if (entries.length === 0) return [];
  const colourVerdict = (line: string): string =>
    line.replace(/^(?:ok|FAIL)/, (word) => paint(word === "ok" ? "green" : "red", word));
  const lines = alignColumns(entries.map(({ row }) => row)).flatMap((line, index) => [
    `  ${colourVerdict(line)}`,
    ...(entries[index]?.details ?? []).map((detail) => `          ${printable(detail)}`),
  ]);
  return [[paint("bold", title), ...lines].join("\n")];
}

export function totals({ files, parts, findings }: Model, paint: Paint): string {
  const count = (severity: string): number => findings.filter((finding) => finding.severity === severity).length;
  const [errors, warnings] = [count("error"), count("warning")];
  const features = parts.reduce((sum, part) => sum + part.features.filter(isAnnotated).length, 0);
  const verdict = errors > 0 ? paint("red", counted(errors, "error")) : paint("green", "no errors");
  const checked = `${counted(features, "feature")} in ${counted(files.length, "file")}`;
  return `Checked ${checked}: ${verdict}${warnings > 0 ? `, ${paint("yellow", counted(warnings, "warning"))}` : ""}.`;
}

export function toText(model: Model, colour: boolean): string {
  const paint = painter(colour);
  const blocks = [
    ...model.findings.map((finding) => findingText(finding, paint)),
    ...section(
      "Fits",
      model.parts.flatMap((part) => part.fits.map(fitEntry)),
      paint,
    ),
    ...section(
      "Chains",
      model.parts.flatMap((part) => part.chains.map(chainEntry)),
      paint,
    ),
    ...section(
      "Fasteners",
      model.parts.flatMap((part) => part.fasteners.map(fastenerEntry)),
      paint,
    ),
    ...section(
      "Process plans",
      model.inspection ? [] : model.parts.flatMap((part) => part.processes.map(processEntry)),
      paint,
    ),
    ...section("Solved", model.parts.flatMap(solvedEntries), paint),
    ...section("Gauges", model.inspection ? [] : model.parts.flatMap(gaugeEntries), paint),
    ...section("Inspection", inspectionEntries(model), paint),
    ...(model.inspection ? [batchText(model.inspection)] : []),
    totals(model, paint),
  ];
  return `${blocks.join("\n\n")}\n`;
}
