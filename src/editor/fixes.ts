/**
 * Quick fixes. They are read from the hints, so every rule has them with no second text to keep. A hint may be only
 * an example, so each edit is tried first: it is offered if the finding goes and nothing new comes.
 */
import type { Finding } from "../checker/findings.js";
import { Scope } from "../checker/scope.js";
import { sizeText } from "../checker/sizes/notation.js";
import { oneLine } from "../checker/spelling.js";
import type { Span, Statement } from "../parser/syntax.js";
import { mentionAt } from "./names.js";
import { applyEdit, blockOf, type Edit, statementsAt, walk } from "./tree.js";
import { Analysis, Workspace } from "./workspace.js";

export interface Fix {
  title: string;
  edit: Edit;
  finding?: Finding;
}

const MOST_TRIALS = 16;

/** The pieces of spec that a hint offers. */
function snippetsOf(hint: string): string[] {
  if (hint.startsWith("write it like")) return [];
  const quoted = Array.from(hint.matchAll(/`([^`]+)`/g), ([, snippet]) => snippet as string);
  const plain = Array.from(
    hint.matchAll(
      /(?:\bwrite it as|\bwrite|\buse|\bas in|\bgive it|class is|\bor) ((?:[^`,;]|,\d)+?)(?= for | or | \(.*\)(?:,|$)|, |;|$)/g,
    ),
    ([, snippet]) => snippet as string,
  );
  return [...new Set([...quoted, ...plain])].filter((snippet) => !/\b(?:the|it|a|an|less|one)\b/.test(snippet));
}

/** The finding's own span, and the words in it that look like the snippet. */
function placesFor(snippet: string, { start, end, file }: Finding): Span[] {
  const shapeOf = (text: string): string =>
    text
      .replace(/\p{L}[\p{L}-]*/gu, "a")
      .replace(/[\d.,]+/g, "0")
      .replace(/(0a)+/, "0a");
  const words = [...file.text.slice(start, end).matchAll(/[\p{L}-]+(?!\S)|[^\s|-]+/gu)];
  const alike = words.filter(
    ([word]) => (shapeOf(word) === shapeOf(snippet) && word.length > 1) || snippet.slice(1) === word,
  );
  const places = [
    { start, end },
    ...alike.slice(0, 2).map(({ 0: word, index }) => ({ start: start + index, end: start + index + word.length })),
  ];
  const isBracketed = file.text.charAt(start - 1) === "(" && snippet.startsWith("(");
  return isBracketed ? [{ start: start - 1, end: end + 1 }] : places;
}

function indentAt(source: string, offset: number): string {
  return /^[ \t]*/.exec(source.slice(source.lastIndexOf("\n", offset - 1) + 1, offset))?.[0] ?? "";
}

/** Adds a statement to the start of a declaration's block, or to the start of the file. */
function addition(source: string, owner: Statement | undefined, statement: string): Edit {
  const at = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });
  const lineEnd = source.includes("\r\n") ? "\r\n" : "\n";
  if (!owner) return at(0, statement + lineEnd);
  const block = blockOf(owner);
  if (!block) return at(owner.end, ` { ${statement} }`);
  const restOfLine = /^[ \t]*(?:#.*)?(?=[\r\n])/.exec(source.slice(block.start + 1, block.end))?.[0];
  if (restOfLine === undefined) return at(block.start + 1, ` ${statement}${block.statements.length > 0 ? ";" : " "}`);
  return at(block.start + 1 + restOfLine.length, `${lineEnd}${indentAt(source, owner.start)}  ${statement}`);
}

/** A span with the space before it, or with its whole line if nothing else is on that. */
function removal(source: string, { start, end }: Span): Edit {
  const from = start - (/[ \t]*(?:\|[ \t]*)?$/.exec(source.slice(Math.max(0, start - 200), start))?.[0].length ?? 0);
  const after = /^[ \t]*(?:;|(\r?\n))?/.exec(source.slice(end, end + 200));
  const isAlone = (from === 0 || source.charAt(from - 1) === "\n") && after?.[1] !== undefined;
  return { start: from, end: isAlone || after?.[0].endsWith(";") ? end + (after?.[0].length ?? 0) : end, text: "" };
}

/** A chain's advice to move one of its links, as an edit of that link. */
function movedLink({ tree, scopes, file }: Analysis, hint: string): Fix[] {
  const [, id = "", size = ""] = /^(?:increase|reduce) (\S+) by \S+, to (.+)$/.exec(hint) ?? [];
  return [...walk(id ? tree.statements : [], scopes[0] as Scope)].flatMap(([statement]) => {
    if (statement.kind !== "feature" || statement.name.text !== id.split(".").at(-1) || !statement.size?.nominal)
      return [];
    const { nominal, tolerance, end } = statement.size;
    const edit = { start: nominal.start, end: tolerance?.end ?? end, text: size };
    return [{ title: `Change ${statement.name.text} from ${file.text.slice(edit.start, edit.end)} to ${size}`, edit }];
  });
}

/** Each list holds the ways to apply one piece of advice, of which the first that works is offered. */
function candidatesFor(analysis: Analysis, finding: Finding): Fix[][] {
  const { text: source } = analysis.file;
  const around = statementsAt(analysis.tree.statements, finding.start);
  const owner = around.findLast((statement) => "block" in statement);
  const part = around.find(({ kind }) => kind === "part");
  const quote = ({ start, end }: Span): string => oneLine(source.slice(start, end));
  const candidates: Fix[][] = [];
  for (const hint of finding.hints) {
    const movesLink = movedLink(analysis, hint);
    if (movesLink.length > 0) candidates.push(movesLink);
    if (/^remove (?:it\b|[A-Z]\b)/.test(hint) && /^unused-|^datum-forbidden|^repeated-|^idle-/.test(finding.code))
      candidates.push(
        [around.at(-1) ?? finding, finding]
          .slice(finding.code.startsWith("unused-") ? 0 : 1)
          .map((span) => ({ title: `Remove ${quote(span)}`, edit: removal(source, span) })),
      );
    for (const text of movesLink.length > 0 ? [] : snippetsOf(hint)) {
      const keyword = /^\w+/.exec(text)?.[0] ?? "";
      const replace = (span: Span): Fix => ({
        title: `Change ${quote(span)} to ${text}`,
        edit: { start: span.start, end: span.end, text },
      });
      const add = (to: Statement | undefined): Fix => ({ title: `Add ${text}`, edit: addition(source, to, text) });
      if (hint.startsWith("did you mean")) candidates.push(placesFor(text, finding).map(replace));
      else if (/^(?:general|standard|expansion)$/.test(keyword)) candidates.push([add(part)]);
      else if (/^(?:unjoined|samples|method)$/.test(keyword)) candidates.push([add(owner)]);
      else if (/^(?:internal|external)$/.test(text))
        candidates.push([{ title: `Add ${text}`, edit: { start: finding.end, end: finding.end, text: ` ${text}` } }]);
      else if (owner && text.includes(" = ") && "size" in owner && owner.size)
        candidates.push([replace({ start: owner.start, end: owner.size.end })]);
      else if (keyword !== "datum" && !finding.code.startsWith("plan-"))
        candidates.push(placesFor(text, finding).map(replace));
    }
  }
  if (finding.severity !== "error" && finding.code !== "unused-allow")
    candidates.push([
      { title: `Allow ${finding.code} here`, edit: addition(source, owner, `allow ${finding.code} "give the reason"`) },
    ]);
  return candidates;
}

function mends(workspace: Workspace, { model, file }: Analysis, finding: Finding, edit: Edit): boolean {
  const after = workspace.checkAlone(model.files[0]?.path ?? file.path, {
    path: file.path,
    text: applyEdit(file.text, edit),
  }).model.findings;
  const count = (findings: Finding[], code: string): number => findings.filter((one) => one.code === code).length;
  if (count(after, finding.code) >= count(model.findings, finding.code)) return false;
  // A mended name or syntax lets the checker read on, and what it then finds elsewhere was there before.
  const uncovers = /^(?:syntax|unknown-|ambiguous-|undefined-|class-side)/.test(finding.code);
  const isInEdit = ({ start, end, file: { path } }: Finding): boolean =>
    path === file.path && start < edit.start + edit.text.length && end > edit.start;
  return after.every(
    (one) =>
      count(after, one.code) <= count(model.findings, one.code) ||
      (uncovers && one.code !== "syntax" && !isInEdit(one)),
  );
}

/** The `?` of a solved size, replaced by what the chain found. */
function pastedSolution(analysis: Analysis, offset: number): Fix[] {
  const statement = statementsAt(analysis.tree.statements, offset).findLast((one) => one.kind === "feature");
  const entry = statement && mentionAt(analysis, statement.name.start)?.entry;
  if (!statement?.size || entry?.entity !== "feature" || entry.size?.origin !== "solved") return [];
  const { start, end } = statement.size;
  return [
    { title: `Write the solved size, ${sizeText(entry.size)}`, edit: { start, end, text: sizeText(entry.size) } },
  ];
}

export function fixesAt(workspace: Workspace, analysis: Analysis, { start, end }: Span): Fix[] {
  const findings = analysis.findings.filter((finding) => finding.start <= end && finding.end >= start);
  let trials = 0;
  const fixes = findings.slice(0, MOST_TRIALS).flatMap((finding) =>
    candidatesFor(analysis, finding).flatMap((ways) => {
      const fix = ways.find(({ edit }) => ++trials <= MOST_TRIALS && mends(workspace, analysis, finding, edit));
      return fix ? [{ ...fix, finding }] : [];
    }),
  );
  return [...fixes, ...pastedSolution(analysis, start)];
}
