/** JUnit XML: a suite a file, a test for each fit, chain and fastener, and one for all else in the file. */
import { fails, type Finding } from "../../checker/findings.js";
import { positionAt } from "../../checker/lines.js";
import type { Model, Part } from "../../checker/model.js";
import { normalizePath } from "../../checker/sources.js";
import type { Span } from "../../parser/syntax.js";
import { Html, markup } from "../html/markup.js";
import { findingText } from "../text/findings.js";
import { painter } from "../text/terminal.js";

interface Case {
  name: string;
  findings: Finding[];
  isFailed: boolean;
}

/** A finding belongs to the failed fit, chain or fastener in whose declaration it stands. */
function casesOf(parts: Part[], findings: Finding[], strict: boolean): Case[] {
  const judged = parts.flatMap(({ fits, chains, fasteners, processes }) => [
    ...fits,
    ...chains,
    ...fasteners,
    ...processes,
  ]);
  const cases = new Map<Span, Case>(
    judged.map((item) => [item, { name: `${item.entity} ${item.id}`, findings: [], isFailed: !item.ok }]),
  );
  const rest: Case = { name: "callouts", findings: [], isFailed: false };
  const marks = [...judged, ...parts, ...parts.flatMap(({ features }) => features), ...findings];
  const isFinding = new Set<Span>(findings);
  let current = rest;
  for (const mark of marks.sort((a, b) => a.start - b.start)) {
    if (!isFinding.has(mark)) current = cases.get(mark) ?? rest;
    else {
      const owner = current.isFailed ? current : rest;
      owner.findings.push(mark as Finding);
      owner.isFailed ||= fails(mark as Finding, strict);
    }
  }
  return [rest, ...cases.values()];
}

function caseElement({ name, findings, isFailed }: Case, path: string, strict: boolean): Html {
  const details = findings.map((finding) => findingText(finding, painter(false))).join("\n\n");
  const cause = findings.find((finding) => fails(finding, strict));
  const line = cause && markup` line="${positionAt(cause.file, cause.start).line}"`;
  const content = isFailed
    ? markup`<failure type="${cause?.code ?? "unresolved"}" message="${cause?.message ?? "an error elsewhere keeps it from being checked"}">${details}</failure>`
    : details && markup`<system-out>${details}</system-out>`;
  return markup`    <testcase classname="${path}" name="${name}" file="${path}"${line}>${content}</testcase>\n`;
}

export function toJunit({ files, parts, findings }: Model, strict = false): string {
  const counts = (cases: Case[]): Html =>
    markup`tests="${cases.length}" failures="${cases.filter(({ isFailed }) => isFailed).length}"`;
  const paths = new Map([...files, ...findings.map(({ file }) => file)].map(({ path }) => [normalizePath(path), path]));
  const suites = [...paths.values()].map((path) => {
    const isHere = ({ file }: Part | Finding): boolean => normalizePath(file.path) === normalizePath(path);
    return { path, cases: casesOf(parts.filter(isHere), findings.filter(isHere), strict) };
  });
  const body = suites.map(
    ({ path, cases }) =>
      markup`  <testsuite name="${path}" ${counts(cases)}>\n${cases.map((one) => caseElement(one, path, strict))}  </testsuite>\n`,
  );
  const all = counts(suites.flatMap(({ cases }) => cases));
  return markup`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="tolc" ${all}>\n${body}</testsuites>\n`.source;
}
