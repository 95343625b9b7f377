import type { Finding } from "../../checker/findings.js";
import { lineText, positionAt } from "../../checker/lines.js";
import { type Colour, type Paint, printable, widthOf } from "./terminal.js";

const colours: Record<Finding["severity"], Colour> = { error: "red", warning: "yellow", note: "cyan" };

/** Characters kept on each side of the place, in a line too long to show whole. */
const CONTEXT = 80;

export interface Excerpt {
  line: number;
  column: number;
  before: string;
  marked: string;
  after: string;
}

/** The first line of a finding, cut at the place. */
export function excerptOf({ file, start, end }: Finding): Excerpt {
  const { line, column } = positionAt(file, start);
  const text = lineText(file, line);
  const from = column - 1;
  const to = Math.min(text.length, from + Math.min(end - start, 2 * CONTEXT));
  return {
    line,
    column,
    before: from > CONTEXT ? `…${text.slice(from - CONTEXT, from)}` : text.slice(0, from),
    marked: text.slice(from, to),
    after: text.length - to > CONTEXT ? `${text.slice(to, to + CONTEXT)}…` : text.slice(to),
  };
}

export function findingText(finding: Finding, paint: Paint): string {
  const { line, column, before, marked, after } = excerptOf(finding);
  const colour = colours[finding.severity];
  const margin = " ".repeat(String(line).length);
  const underline =
    " ".repeat(widthOf(printable(before))) + paint(colour, "^".repeat(Math.max(1, widthOf(printable(marked)))));
  return [
    `${paint(colour, `${finding.severity}[${finding.code}]`)}: ${paint("bold", printable(finding.message))}`,
    `${margin}${paint("blue", "-->")} ${printable(finding.file.path)}:${line}:${column}`,
    `${paint("blue", `${line} |`)} ${printable(before + marked + after)}`,
    `${paint("blue", `${margin} |`)} ${underline}`,
    ...finding.hints.map((hint) => `${margin} ${paint("blue", "=")} ${paint("bold", "hint")}: ${printable(hint)}`),
  ].join("\n");
}

/** For a place that shows the source itself. */
export const withHints = ({ message, hints }: Finding): string =>
  [message, ...hints.map((hint) => `hint: ${hint}`)].join("\n");
