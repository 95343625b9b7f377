/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
import type { Finding } from "../../checker/findings.js";
import { positionAt } from "../../checker/lines.js";
import type { Model } from "../../checker/model.js";
import { normalizePath } from "../../checker/sources.js";
import { withHints } from "../text/findings.js";
import { totals } from "../text/summary.js";
import { painter } from "../text/terminal.js";

const percent = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;

/** A line end in a user's text would start a command of its own. */
const data = (text: string): string => text.replace(/[%\r\n]/g, percent);
const property = (text: string): string => text.replace(/[%\r\n:,]/g, percent);

function annotation(finding: Finding): string {
  const { severity, code, file } = finding;
  const [start, end] = [positionAt(file, finding.start), positionAt(file, finding.end)];
  // GitHub takes columns only within one line.
  const columns = start.line === end.line ? `,col=${start.column},endColumn=${end.column}` : "";
  const place = `file=${property(normalizePath(file.path))},line=${start.line},endLine=${end.line}${columns}`;
  return `::${severity === "note" ? "notice" : severity} ${place},title=${code}::${data(withHints(finding))}\n`;
}

export const toGithub = (model: Model): string =>
  `${model.findings.map(annotation).join("")}${totals(model, painter(false))}\n`;
