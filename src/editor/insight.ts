/** What an editor shows of the resolved model: hovers, inlay hints and the outline. */
import { calloutText } from "../checker/callouts.js";
import type { Chain } from "../checker/chains/model.js";
import { withMembers } from "../checker/elements/members.js";
import { describeClearance } from "../checker/fits/clearance.js";
import { fitCallout } from "../checker/fits/sides.js";
import { boundariesOf } from "../checker/geometry/bonus.js";
import { frameText } from "../checker/geometry/frames.js";
import { type Feature, isBounded, type Size } from "../checker/model.js";
import { show, showRange, threadUnits } from "../checker/numbers.js";
import type { Dimension } from "../checker/process/model.js";
import { isRuleName, rules } from "../checker/rules/index.js";
import type { Entry } from "../checker/scope.js";
import { Scope } from "../checker/scope.js";
import { sizeText } from "../checker/sizes/notation.js";
import { oneLine, pathText } from "../checker/spelling.js";
import { chainDetails, fitDetails, percent, roundedRange } from "../emit/text/details.js";
import type { Rows } from "../emit/text/limits.js";
import { featureRows, fitRows } from "../emit/text/limits.js";
import {
  closureText,
  dimensionRow,
  dimensionText,
  processLines,
  requiredText,
  resultText,
} from "../emit/text/processes.js";
import { fastenerRow } from "../emit/text/summary.js";
import type { Span, Statement } from "../parser/syntax.js";
import { mentionAt } from "./names.js";
import { blockOf, declaredName, endOfHead, statementsAt, walk } from "./tree.js";
import { Analysis } from "./workspace.js";

export interface Hover extends Span {
  /** As it is written in a spec. */
  title: string;
  rows: Rows;
}

const notes = (lines: string[]): Rows => lines.map((line) => ["", line]);

const awaitsSamples = ({ method, result }: Chain): boolean => method === "monte-carlo" && result?.ppm === undefined;

function chainVerdict(chain: Chain): string {
  if (!chain.require) return "";
  return awaitsSamples(chain)
    ? "run tolc check to sample"
    : chain.ok
      ? "ok"
      : `fails${chain.cause ? `: ${chain.cause}` : ""}`;
}

function chainRows(chain: Chain): Rows {
  const { result, part, quantity, require } = chain;
  if (!result) return [];
  const links = result.links.toSorted((a, b) => b.share - a.share).slice(0, 12);
  return [
    ["worst case", showRange(result.worstCase, part, quantity)],
    ["rss", showRange(roundedRange(result.rss, chain), part, quantity)],
    ...(require
      ? ([["require", `${showRange(require, part, quantity)} by ${chain.method}, ${chainVerdict(chain)}`]] as Rows)
      : []),
    ...links.map(({ id, size, share }): Rows[number] => [
      id,
      `${showRange(size, part, size.quantity)}, ${percent(share)} of the variance`,
    ]),
    ...notes(chainDetails(chain)),
  ];
}

function frameRows(feature: Feature): Rows {
  return feature.frames.map((frame) => {
    const { bonus, virtual } = boundariesOf(feature, frame);
    const extra =
      virtual === undefined
        ? ""
        : `; bonus up to ${show(bonus, feature.part)}, virtual condition ${show(virtual, feature.part)}`;
    return ["frame", frameText(frame) + extra];
  });
}

function describe(entry: Entry): Omit<Hover, keyof Span> | undefined {
  switch (entry.entity) {
    case "feature": {
      const callout = calloutText(entry);
      const rows = [...featureRows(entry), ...frameRows(entry)];
      if (entry.size?.origin === "general") rows.push(["from", `general ${entry.part.general?.text}`]);
      if (entry.route) rows.push(["cheapest route", entry.route.join(", ")]);
      return { title: `${entry.kind} ${entry.id}${callout && ` = ${callout}`}`, rows };
    }
    case "fit":
      return {
        title: `fit ${entry.id} = ${fitCallout(entry) ?? entry.text}`,
        rows: [...fitRows(entry), ...notes(fitDetails(entry))],
      };
    case "chain":
      return {
        title: `chain ${entry.id} ${entry.text.startsWith("from ") ? "" : "= "}${entry.text}`,
        rows: chainRows(entry),
      };
    case "fastener":
      return { title: `fastener ${entry.id} = ${entry.text}`, rows: [[entry.type, fastenerRow(entry).at(-1) ?? ""]] };
    case "instance":
      return { title: `use ${entry.name} = ${pathText(entry.path)}${entry.flipped ? " flipped" : ""}`, rows: [] };
    case "scope": {
      const { kind, id, title, fields } = entry.part;
      return { title: `${kind} ${id}${title ? ` "${title}"` : ""}`, rows: Object.entries(fields) };
    }
    case "process":
      return { title: `process ${entry.id}`, rows: notes(processLines(entry).slice(0, 40)) };
    case "broken":
      return undefined;
  }
}

/** The cuts and blank sizes of a file's plans, by where their statements start. */
const dimensionsIn = ({ scopes }: Analysis): Map<number, Dimension> =>
  new Map(
    scopes.flatMap(({ part }) =>
      part.processes.flatMap(({ dimensions }) => dimensions.map((one) => [one.start, one] as const)),
    ),
  );

function describeDimension(dimension: Dimension): Hover {
  const { name, closedBy, stock, surface, start, end } = dimension;
  const chains = [...new Set([closedBy, stock])].filter((closure) => closure !== undefined);
  const rows = chains.map((closure): Rows[number] => [
    closureText(closure),
    `${resultText(closure, surface.part)}, required ${requiredText(closure, surface.part)}`,
  ]);
  return { title: `${name} = ${dimensionText(dimension)}`, rows, start, end };
}

/** Of the name at the offset, or else of the declaration around it. */
export function hoverAt(analysis: Analysis, offset: number): Hover | undefined {
  const around = statementsAt(analysis.tree.statements, offset);
  const innermost = around.at(-1);
  if (innermost?.kind === "allow" && isRuleName(innermost.rule.text)) {
    const { text, start, end } = innermost.rule;
    return { start, end, title: text, rows: notes([rules[text].summary]) };
  }
  const direct = mentionAt(analysis, offset);
  const dimension = innermost && dimensionsIn(analysis).get(innermost.start);
  if (dimension && !direct) return describeDimension(dimension);
  const owner = around.findLast(declaredName);
  const entry = (direct ?? (owner && mentionAt(analysis, declaredName(owner)?.start ?? 0)))?.entry;
  if (!entry || !innermost || (!direct && (entry.entity === "scope" || entry.entity === "process"))) return undefined;
  const described = describe(entry);
  const { start, end } = direct ?? { start: innermost.start, end: endOfHead(innermost, analysis.file.text) };
  return described && { ...described, start, end };
}

/** What the callout does not already say. */
function resolved(entry: Entry | undefined): string | undefined {
  if (entry?.entity === "fit")
    return (
      entry.clearance &&
      [entry.alternatives && fitCallout(entry), describeClearance(entry.clearance, entry.part)]
        .filter(Boolean)
        .join(", ")
    );
  if (entry?.entity === "chain" && entry.result) {
    const { result, method, part, quantity } = entry;
    const limits =
      method === "rss"
        ? `rss ${showRange(roundedRange(result.rss, entry), part, quantity)}`
        : showRange(result.worstCase, part, quantity);
    return [limits, chainVerdict(entry)].filter(Boolean).join(", ");
  }
  if (entry?.entity !== "feature") return undefined;
  const { size, thread, part } = entry;
  if (entry.element && !size)
    return withMembers(entry)
      .slice(1, 3)
      .map((member) => `${member.name.replace(/^.*\./, "")} ${sizeText(member.size as Size)}`)
      .join(", ");
  if (thread?.limits) return `pitch Ø ${showRange(thread.limits.pitchDiameter, threadUnits(thread, part))}`;
  if (size?.origin === "solved") return sizeText(size);
  return isBounded(size) && (size.toleranceClass || size.origin === "general")
    ? showRange(size, part, size.quantity)
    : undefined;
}

export function inlayHints(analysis: Analysis, within: Span): { offset: number; text: string }[] {
  const { tree, scopes, file } = analysis;
  const dimensions = dimensionsIn(analysis);
  return [...walk(tree.statements, scopes[0] as Scope)].flatMap(([statement, scope]) => {
    const name = declaredName(statement);
    if (!name || statement.end < within.start || statement.start > within.end) return [];
    const dimension = dimensions.get(statement.start);
    if (dimension)
      return [{ offset: statement.end, text: dimensionRow(dimension).slice(3).filter(Boolean).join(", ") }];
    const entry = scope.names.get(name.text);
    const text = entry?.start === name.start && resolved(entry);
    const callout =
      statement.kind === "feature" ? (statement.angle ?? statement.size ?? statement.designation) : undefined;
    return text ? [{ offset: callout?.end ?? endOfHead(statement, file.text), text }] : [];
  });
}

export interface OutlineItem extends Span {
  name: Span & { text: string };
  keyword: string;
  detail: string;
  children: OutlineItem[];
}

export function outlineOf(statements: Statement[], source: string): OutlineItem[] {
  return statements.flatMap((statement) => {
    const { kind, start, end } = statement;
    const own = declaredName(statement);
    const names = own
      ? [own]
      : statement.kind === "operation"
        ? [statement.number]
        : statement.kind === "blank"
          ? statement.words.slice(0, 1)
          : statement.kind === "use" || statement.kind === "faces"
            ? statement.names
            : [];
    const keyword =
      statement.kind === "feature" ? statement.featureKind : statement.kind === "broken" ? statement.keyword : kind;
    const detail = oneLine(source.slice(names.at(-1)?.end, endOfHead(statement, source))).replace(/^ ?=? ?/, "");
    const children = outlineOf(blockOf(statement)?.statements ?? [], source);
    return names.map((name) => ({
      name,
      keyword,
      detail,
      children,
      ...(own || "block" in statement ? { start, end } : { start: name.start, end: name.end }),
    }));
  });
}
