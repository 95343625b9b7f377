/** The library. It touches no files and runs in a browser. Everything exported here is kept in later releases. */
import { check } from "./checker/check.js";
import type { Model } from "./checker/model.js";
import { pictures } from "./emit/drawings.js";
import { toHtml } from "./emit/html/report.js";
import { toJson } from "./emit/report/json.js";
import { toReport } from "./emit/report/report.js";
import type { Report } from "./emit/report/types.js";
import { toDxf } from "./emit/scene/dxf.js";
import { toSvg } from "./emit/scene/svg.js";
import { toText } from "./emit/text/summary.js";

export type * from "./emit/report/types.js";

export interface CompileOptions {
  /** The spec's path, shown in diagnostics; imports are relative to it. The default is `spec.tol`. */
  file?: string;
  /** Returns an imported file's text, or undefined if there is none. Paths use forward slashes. */
  readFile?: (path: string) => string | undefined;
  /** Also give the notes on sizes, fits and roughness values that are not preferred. */
  notes?: boolean;
}

export interface Drawing {
  kind: "sheet" | "annotation" | "diagram" | "operation";
  id: string;
  /** Where `tolc build` puts it, relative to the spec's output folder. */
  path: string;
  svg: string;
}

/** Drawings need more than the report holds, so each report remembers the model that it came from. */
const models = new WeakMap<Report, Model>();

function modelOf(report: Report): Model {
  const model = models.get(report);
  if (!model) throw new TypeError("pass the report object that compile() returned, not a copy of it");
  return model;
}

/** Checks a spec. Mistakes in it never throw; they are the report's diagnostics. */
export function compile(source: string, options: CompileOptions = {}): Report {
  if (typeof source !== "string") throw new TypeError("compile() takes the text of a spec; decode bytes first");
  const model = check(source, { file: options.file ?? "spec.tol", readFile: options.readFile, notes: options.notes });
  const report = toReport(model);
  models.set(report, model);
  return report;
}

/** The text of `tolc check --format json`. */
export function emitJson(report: Report): string {
  return toJson(modelOf(report));
}

/** The text of `tolc check`. */
export function emitText(report: Report, options: { colour?: boolean } = {}): string {
  return toText(modelOf(report), options.colour ?? false);
}

/** The report as one self-contained page. */
export function emitHtml(report: Report): string {
  return toHtml(modelOf(report));
}

/** The sheets as DXF, each with the `id` and the `path` that `tolc build` gives it. */
export function emitDxf(report: Report): { id: string; path: string; dxf: string }[] {
  const sheets = [...pictures(modelOf(report))].filter(({ kind }) => kind === "sheet");
  return sheets.map(({ id, path, scene }) => ({ id, path: `${path}.dxf`, dxf: toDxf(scene) }));
}

/** The sheets, annotations and diagrams. If an error may have left a callout unread, there are only diagrams. */
export function emitSvg(report: Report): Drawing[] {
  return Array.from(pictures(modelOf(report)), ({ kind, id, path, scene }) => ({
    kind: kind as Drawing["kind"],
    id,
    path: `${path}.svg`,
    svg: toSvg(scene),
  }));
}
