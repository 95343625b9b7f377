import { stringify } from "csv-stringify/browser/esm/sync";
import type { Part } from "../../checker/model.js";
import { checklistHead, checklistRows } from "./rows.js";

/** With a byte-order mark, so that Excel shows Ø. A cell that starts like a formula gets a `'` before it. */
export function checklistCsv(part: Part): string {
  const { number = "", revision = "" } = part.fields;
  const title = [
    ["Part name", part.title ?? part.id],
    ["Part number", number],
    ["Revision", revision],
    ["Serial number", ""],
    [],
  ];
  const rows = [...title, checklistHead, ...checklistRows(part)].map((cells) =>
    checklistHead.map((_, index) => cells[index]?.trim() ?? ""),
  );
  // Where the list separator is `;`, Excel splits at that, so a cell that holds one is quoted too.
  return `\ufeff${stringify(rows, { escape_formulas: true, record_delimiter: "\r\n", quoted_match: /[;\t\r\n]/ }).replace(/;(?=\s*[=+@-])/g, ";'")}`;
}
