/** SARIF 2.1.0, for code scanning. */
import type { Log, Result } from "sarif";
import { positionAt } from "../../checker/lines.js";
import type { Model } from "../../checker/model.js";
import { rules } from "../../checker/rules/index.js";
import { normalizePath } from "../../checker/sources.js";
import { withHints } from "../text/findings.js";

function uriOf(path: string): string {
  const [, drive = "", rest = ""] = /^([A-Za-z]:(?=\/))?(.*)$/s.exec(normalizePath(path)) ?? [];
  const encoded = rest
    .replace(/\p{Cs}/gu, "\ufffd")
    .split("/")
    .map(encodeURIComponent)
    .join("/");
  return drive ? `file:///${drive}${encoded}` : rest.startsWith("/") ? `file://${encoded}` : encoded;
}

/** In a SARIF message, brackets make a link and braces a placeholder. */
const messageText = (text: string): string => text.replace(/[[\]\\]/g, "\\$&").replace(/[{}]/g, "$&$&");

export function toSarif({ findings }: Model, version: string): string {
  const codes = [...new Set(findings.map(({ code }) => code))];
  const results = findings.map((finding): Result => {
    const [start, end] = [positionAt(finding.file, finding.start), positionAt(finding.file, finding.end)];
    const region = { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
    return {
      ruleId: finding.code,
      ruleIndex: codes.indexOf(finding.code),
      level: finding.severity,
      message: { text: messageText(withHints(finding)) },
      locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(finding.file.path) }, region } }],
    };
  });
  const described = codes.map((id) => {
    const { summary, reason, severity, wrong, right } = rules[id];
    return {
      id,
      shortDescription: { text: summary },
      fullDescription: { text: reason },
      help: { text: `${reason}\n\nWrong:\n${wrong}\n\nRight:\n${right}` },
      defaultConfiguration: { level: severity },
    };
  });
  const log: Log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver: { name: "tolc", version, rules: described } }, columnKind: "utf16CodeUnits", results }],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}
