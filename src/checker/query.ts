/** Answers a lone callout, such as `30H7/g6`, by declaring it as what it looks like. */
import { toLatin } from "../parser/lookalikes.js";
import { check } from "./check.js";
import type { Model, SourceFile } from "./model.js";

export interface QueryOptions {
  standard?: string | undefined;
  units?: string | undefined;
}

function keywordFor(callout: string): string {
  const text = toLatin(callout).replace(/^\s*\d+\s*[x×*]\s*(?=\D)/i, "");
  if (/^\s*(?:(?:M|Tr|G)\s*\d|#)|UN[CFE]?|NPT/i.test(text))
    return /\d[A-Z]+(?:\(\d\))?\s*\/\s*\d+[A-Z]/i.test(text) ? "fit" : "thread";
  if (/[a-z]\s*\d+\s*\/\s*[a-z]/i.test(text)) return "fit";
  if (/°|deg|%%d/i.test(text)) return /\d\s*[x×*]\s*\d/i.test(text) ? "chamfer" : "angle";
  if (/^\s*[SC]?R/i.test(text)) return "radius";
  const letter = /\d\s*(?:mm|in)?\s*([a-z])[a-z]?\s*\d/i.exec(text)?.[1];
  return letter === undefined ? "length" : letter < "a" ? "hole" : "shaft";
}

/** The feature or fit has the callout as its id, and findings point into the callout. */
export function checkCallout(written: string, { standard = "ISO", units = "mm" }: QueryOptions = {}): Model {
  const callout = written.replace(/[\r\n]+/g, " ").trim();
  const before = `standard ${standard}; units ${units}; ${keywordFor(callout)} callout = `;
  const model = check(before + callout, { file: "" });
  const file: SourceFile = { path: `"${callout}"`, text: callout };
  const inCallout = (offset: number): number => Math.min(callout.length, Math.max(0, offset - before.length));
  for (const finding of model.findings) {
    Object.assign(finding, { file, start: inCallout(finding.start), end: inCallout(finding.end) });
    if (finding.code === "syntax") finding.hints = ['write a callout such as 30H7, 30H7/g6, M10-6g or "25 +0.1"'];
  }
  for (const part of model.parts) {
    part.file = file;
    for (const item of [...part.features, ...part.fits])
      Object.assign(item, { id: callout, name: callout, start: 0, end: 0 });
  }
  return { ...model, files: [file] };
}
