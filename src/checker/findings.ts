import type { Span } from "../parser/syntax.js";
import type { SourceFile } from "./model.js";
import type { RuleName } from "./rules/index.js";

export type Severity = "error" | "warning" | "note";

/** A diagnostic, located by offsets; lines and columns are worked out only when it is printed. */
export interface Finding extends Span {
  code: RuleName;
  severity: Severity;
  message: string;
  hints: string[];
  file: SourceFile;
}

export const fails = ({ severity }: Finding, strict = false): boolean =>
  severity === "error" || (strict && severity === "warning");

type Hint = string | undefined | false;

/** Thrown after its finding is recorded, to leave a callout that cannot be read. Made once, as it needs no stack. */
const refusal = new Error("refused");

/** Of errors, after which checking stops, and of the other findings that are shown. */
export const MOST_FINDINGS = 1000;

/** Leaves the whole check. */
export const tooManyErrors = new Error("too many errors");

const errorCounts = new WeakMap<Finding[], number>();

/** Takes back the findings from an index on. */
export function withdrawFrom(findings: Finding[], index: number): Finding[] {
  const withdrawn = findings.splice(index);
  errorCounts.set(
    findings,
    (errorCounts.get(findings) ?? 0) - withdrawn.filter(({ severity }) => severity === "error").length,
  );
  return withdrawn;
}

/** Records the findings of one file. */
export class Reporter {
  constructor(
    readonly file: SourceFile,
    readonly findings: Finding[],
  ) {}

  report(severity: Severity, code: RuleName, span: Span, message: string, ...hints: Hint[]): void {
    const errors = severity === "error" && code !== "too-large" ? (errorCounts.get(this.findings) ?? 0) + 1 : 0;
    if (errors > MOST_FINDINGS) throw tooManyErrors;
    if (errors > 0) errorCounts.set(this.findings, errors);
    const given = hints.filter((hint) => typeof hint === "string");
    this.findings.push({ code, severity, message, hints: given, file: this.file, start: span.start, end: span.end });
  }

  error(code: RuleName, span: Span, message: string, ...hints: Hint[]): void {
    this.report("error", code, span, message, ...hints);
  }

  warn(code: RuleName, span: Span, message: string, ...hints: Hint[]): void {
    this.report("warning", code, span, message, ...hints);
  }

  /** Reports an error and leaves the enclosing `attempt`. */
  refuse(code: RuleName, span: Span, message: string, ...hints: Hint[]): never {
    this.error(code, span, message, ...hints);
    throw refusal;
  }

  /** The source text of a span. */
  quote(span: Span): string {
    return this.file.text.slice(span.start, span.end);
  }
}

/** Leaves the enclosing `attempt` without a message, because the cause has had one. */
export function giveUp(): never {
  throw refusal;
}

/** The result of `work`, or undefined if it refused. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error === refusal) return undefined;
    throw error;
  }
}

/** Works on every item before it gives up, so that one run reports the mistakes in all of them. */
export function attemptAll<Item, Result extends object>(
  items: readonly Item[],
  work: (item: Item) => Result,
): Result[] {
  const results = items.map((item) => attempt(() => work(item)));
  return results.includes(undefined) ? giveUp() : (results as Result[]);
}
