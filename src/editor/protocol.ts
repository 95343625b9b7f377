/** From the editor core's offsets and texts to the types of the language server protocol. */
import * as lsp from "vscode-languageserver";
import type { Finding } from "../checker/findings.js";
import { positionAt } from "../checker/lines.js";
import type { SourceFile } from "../checker/model.js";
import { withHints } from "../emit/text/findings.js";
import { alignColumns } from "../emit/text/terminal.js";
import type { Span } from "../parser/syntax.js";
import type { Completion } from "./completion/callouts.js";
import type { Hover, OutlineItem } from "./insight.js";

export function positionOf(file: SourceFile, offset: number): lsp.Position {
  const { line, column } = positionAt(file, offset);
  return { line: line - 1, character: column - 1 };
}

export const rangeIn = (file: SourceFile, { start, end }: Span): lsp.Range => ({
  start: positionOf(file, start),
  end: positionOf(file, end),
});

const severities = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  note: lsp.DiagnosticSeverity.Information,
};

export function diagnosticOf(finding: Finding): lsp.Diagnostic {
  const { file, severity, code } = finding;
  return {
    range: rangeIn(file, finding),
    severity: severities[severity],
    code,
    source: "tolc",
    message: withHints(finding),
  };
}

/** In a code block, so that a user's text stays text. The fence is longer than any run of backquotes in it. */
export function hoverMarkdown({ title, rows }: Hover): lsp.MarkupContent {
  const fenced = (language: string, text: string): string => {
    const fence = "`".repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2) + 1);
    return text && `${fence}${language}\n${text}\n${fence}\n`;
  };
  return { kind: "markdown", value: fenced("tol", title) + fenced("text", alignColumns(rows).join("\n")) };
}

const itemKinds = {
  keyword: lsp.CompletionItemKind.Keyword,
  name: lsp.CompletionItemKind.Variable,
  value: lsp.CompletionItemKind.EnumMember,
};

export function completionItem(
  { label, kind, detail, isUsual }: Completion,
  index: number,
  range: lsp.Range,
): lsp.CompletionItem {
  const sortText = `${isUsual ? 0 : 1}${String(index).padStart(6, "0")}`;
  return { label, kind: itemKinds[kind], detail, sortText, textEdit: { range, newText: label } };
}

const symbolKinds = new Map<string, lsp.SymbolKind>([
  ["part", lsp.SymbolKind.Class],
  ["assembly", lsp.SymbolKind.Module],
  ["use", lsp.SymbolKind.Object],
  ["fit", lsp.SymbolKind.Interface],
  ["chain", lsp.SymbolKind.Function],
  ["faces", lsp.SymbolKind.Constant],
]);

export function documentSymbol(file: SourceFile, item: OutlineItem): lsp.DocumentSymbol {
  return {
    name: item.name.text,
    detail: `${item.keyword} ${item.detail}`.trim(),
    kind: symbolKinds.get(item.keyword) ?? lsp.SymbolKind.Field,
    range: rangeIn(file, { start: item.start, end: Math.max(item.end, item.name.end) }),
    selectionRange: rangeIn(file, item.name),
    children: item.children.map((child) => documentSymbol(file, child)),
  };
}
