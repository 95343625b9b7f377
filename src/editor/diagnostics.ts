/** What an editor underlines in a file. */
import type { Finding } from "../checker/findings.js";
import { positionAt } from "../checker/lines.js";
import { resolveImport } from "../checker/sources.js";
import { Analysis } from "./workspace.js";

/** An error in an imported file is marked on the import, since names from that file may be missing here. */
function importedErrors(analysis: Analysis): Finding[] {
  const { model, file, scopes } = analysis;
  const imported = new Set(scopes[0]?.imports.map((scope) => scope.file));
  const errors = model.findings.filter((finding) => finding.severity === "error" && imported.has(finding.file));
  if (errors.length === 0) return [];
  return analysis.tree.statements.flatMap((statement): Finding[] => {
    if (statement.kind !== "import") return [];
    const path = resolveImport(file.path, statement.word.text);
    const reached = analysis.covers(path) ? analysis.of(path).scopes[0]?.visibleScopes() : [];
    const first = errors.find((error) => reached?.some((scope) => scope.file === error.file));
    if (!first) return [];
    const place = `${first.file.path.replace(/^.*\//, "")}:${positionAt(first.file, first.start).line}`;
    return [
      { ...first, message: `${place}: ${first.message}`, file, start: statement.word.start, end: statement.word.end },
    ];
  });
}

export const findingsFor = (analysis: Analysis): Finding[] => [...importedErrors(analysis), ...analysis.findings];
