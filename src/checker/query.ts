import { toLatin } from "../parser/lookalikes.js";
import { check } from "./check.js";
import { withMembers } from "./elements/members.js";
import type { Model, SourceFile } from "./model.js";

/** Answers a lone callout, such as `30H7/g6`, by declaring it as what it looks like. */
export interface QueryOptions {
  standard?: string | undefined;
  units?: string | undefined;
}

function elementFor(text: string): string | undefined {
  const [, height, last] = /^[\d.,]+ ?[x×*] ?([\d.,]+) ?[x×*] ?([\d.,]+)(?![\d.,]*[a-oq-z])/i.exec(text) ?? [];
  // A bearing's second size is its largest, and a key's its smallest.
  if (last) return parseFloat(height ?? "") > parseFloat(text) ? "bearing" : "keyway";
  if (/^[dDb] ?[-–−] ?\d|^[\d.,]+ ?[x×*].*[x×*] ?\d+[a-z]/i.test(text)) return "spline";
  if (/^m ?[\d.,]+ ?z/i.test(text)) return "gear";
  if (/\d ?: ?\d/.test(text)) return "cone";
  return /\b(?:free|normal|tight)\b/i.test(text) ? "keyway" : undefined;
}

function keywordFor(callout: string): string {
  const element = elementFor(toLatin(callout));
  if (element) return element;
  const text = toLatin(callout).replace(/^\s*\d+\s*[x×*]\s*(?=\D)/i, "");
  if (/^\s*(?:(?:M|Tr|G)\s*\d|#)|UN[CFE]?|NPT|^[\d /-]+\/\d+-\d+(?:$|[- ]\d[AB])/i.test(text))
    return /\d[A-Z]+(?:\(\d\))?\s*\/\s*\d+[A-Z]/i.test(text) ? "fit" : "thread";
  if (/[a-z]\s*\d+\s*\/\s*[a-z]/i.test(text)) return "fit";
  if (/°|deg|%%d/i.test(text)) return /\d\s*[x×*]\s*\d/i.test(text) ? "chamfer" : "angle";
  if (/^\s*[SC]?R/i.test(text)) return "radius";
  const letter = /\d\s*(?:mm|in)?\s*([a-z])[a-z]?\s*\d/i.exec(text)?.[1];
  return letter === undefined ? "length" : letter < "a" ? "hole" : "shaft";
}

/** The feature or fit has the callout as its id, and findings point into the callout. It may start with its kind. */
export function checkCallout(written: string, { standard = "ISO", units = "mm" }: QueryOptions = {}): Model {
  const [, kind, rest = ""] =
    /^(?:(shaft|hole|tab|slot|length|thread|fit|keyway|bearing|spline|gear|cone) +)?(.*)$/is.exec(written.trim()) ?? [];
  const callout = rest.replace(/[\r\n]+/g, " ");
  const keyword = kind?.toLowerCase() ?? keywordFor(callout);
  const before = `standard ${standard}; units ${units}; ${keyword} callout = `;
  // A key has two keyways, and both are answered unless one is asked for.
  const hasTwo = keyword === "keyway" && !/\b(?:in|ex)ternal\b/i.test(callout);
  const model = check(before + (hasTwo ? `${callout} external\nkeyway hub = ${callout} internal` : callout), {
    file: "",
  });
  const file: SourceFile = { path: `"${callout}"`, text: callout };
  const inCallout = (offset: number): number => Math.min(callout.length, Math.max(0, offset - before.length));
  const findings = model.findings.filter(({ start }) => !hasTwo || start <= before.length + callout.length);
  for (const finding of findings) {
    Object.assign(finding, { file, start: inCallout(finding.start), end: inCallout(finding.end) });
    if (finding.code === "syntax") finding.hints = ['write a callout such as 30H7, 30H7/g6, M10-6g or "25 +0.1"'];
  }
  for (const part of model.parts) {
    part.file = file;
    for (const item of [...part.features.flatMap(withMembers), ...part.fits]) {
      const name = item.name.replace(/^\w+/, (own) => (own === "hub" ? `${callout} hub` : callout));
      Object.assign(item, { id: name, name, start: 0, end: 0 });
    }
  }
  return { ...model, findings, files: [file] };
}
