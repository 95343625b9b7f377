/** Findings in a measurement file. The file is never held whole, so each keeps only its own row. */
import type { Finding, Severity } from "../findings.js";
import type { RuleName } from "../rules/index.js";

const MOST_FINDINGS = 100;
/** Of one fault in one column, so many rows are shown and the rest counted. */
const MOST_ALIKE = 3;

export class DataFindings {
  readonly all: Finding[] = [];
  private readonly seen = new Map<unknown, { count: number; finding: Finding | undefined }>();
  private row = 1;
  private cells: readonly string[] = [];
  private dropped = 0;

  constructor(
    readonly path: string,
    public delimiter = "; ",
  ) {}

  moveTo(row: number, cells: readonly string[]): void {
    this.row = row;
    this.cells = cells;
  }

  private make(
    severity: Severity,
    code: RuleName,
    index: number,
    message: string,
    hints: string[],
  ): Finding | undefined {
    // An error is never crowded out by warnings, since it decides the verdict.
    if (this.all.length >= MOST_FINDINGS && (severity !== "error" || this.all.some((one) => one.severity === "error")))
      return void this.dropped++;
    const cells = this.cells.slice(0, index + 50).map((cell) => cell.slice(0, 200).replace(/[\r\n]/g, " "));
    const start = cells.slice(0, index).reduce((length, cell) => length + cell.length + this.delimiter.length, 0);
    const file = { path: this.path, text: cells.join(this.delimiter), firstLine: this.row };
    const finding = {
      code,
      severity,
      message,
      hints,
      file,
      start: Math.min(start, file.text.length),
      end: Math.min(start + (cells[index]?.length ?? 0), file.text.length),
    };
    this.all.push(finding);
    return finding;
  }

  /** At the cell `index` of the current row. */
  report(severity: Severity, code: RuleName, index: number, message: string, ...hints: string[]): void {
    this.make(severity, code, index, `row ${this.row}: ${message}`, hints);
  }

  /** Of the file as a whole. */
  general(severity: Severity, code: RuleName, message: string, ...hints: string[]): void {
    this.make(severity, code, 0, message, hints);
  }

  once(key: unknown, ...finding: Parameters<DataFindings["report"]>): void {
    if (!this.seen.has(key)) this.report(...finding);
    this.seen.set(key, { count: 0, finding: undefined });
  }

  /** An error that a whole column may share. */
  repeated(key: string, code: RuleName, index: number, message: string, hint: string): void {
    const entry = this.seen.get(key) ?? { count: 0, finding: undefined };
    if (this.seen.size < 10_000) this.seen.set(key, entry);
    if (++entry.count <= MOST_ALIKE)
      entry.finding = this.make("error", code, index, `row ${this.row}: ${message}`, [hint]);
  }

  /** Adds the counts of what was not shown. */
  close(): Finding[] {
    for (const { count, finding } of this.seen.values())
      if (count > MOST_ALIKE) finding?.hints.push(`${count - MOST_ALIKE} more rows have this fault`);
    if (this.dropped > 0) this.all.at(-1)?.hints.push(`${this.dropped} more findings in this file are not shown`);
    return this.all;
  }
}
