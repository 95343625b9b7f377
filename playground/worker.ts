/** Sampling and drawing can take seconds, so they run here and typing never waits. */
import { zipSync } from "fflate";
import { check } from "../src/checker/check.js";
import type { Model } from "../src/checker/model.js";
import { previewOf } from "../src/editor/preview.js";
import { pictures, stemOf } from "../src/emit/drawings.js";
import { toHtml } from "../src/emit/html/report.js";
import { toJson } from "../src/emit/report/json.js";
import { toReport } from "../src/emit/report/report.js";
import { toDxf } from "../src/emit/scene/dxf.js";
import { pdfStream } from "../src/emit/scene/pdf.js";
import type { Scene } from "../src/emit/scene/scene.js";
import { toSvg } from "../src/emit/scene/svg.js";
import { toText, totals } from "../src/emit/text/summary.js";
import { painter } from "../src/emit/text/terminal.js";
import type { Download, Format, Job, Outcome } from "./messages.js";

/** The font files by subset, in base 64; the build fills it in. */
declare const FONTS: Record<string, string>;

const readFont = (subset: string): Uint8Array =>
  Uint8Array.from(atob(FONTS[subset] ?? ""), (byte) => byte.charCodeAt(0));

async function sheetIn(format: Format, scene: Scene): Promise<Uint8Array> {
  if (format !== "pdf") return new TextEncoder().encode(format === "dxf" ? toDxf(scene) : toSvg(scene));
  const chunks: BlobPart[] = [];
  await new Promise((done) =>
    pdfStream(scene, readFont)
      .on("end", done)
      .on("data", (chunk: BlobPart) => chunks.push(chunk)),
  );
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Several sheets come as one archive, since a browser asks before it saves several files. */
async function download(model: Model, name: string, format: Format): Promise<Download> {
  if (format === "json" || format === "html")
    return { name: `${name}.${format}`, parts: [format === "json" ? toJson(model) : toHtml(model)] };
  const files: [string, Uint8Array][] = [];
  for (const { kind, path, scene } of pictures(model))
    if (kind === "sheet") files.push([`${path}.${format}`, await sheetIn(format, scene)]);
  const [only, other] = files;
  return only && !other
    ? { name: only[0], parts: [only[1]] }
    : { name: `${name}-${format}.zip`, parts: [zipSync(Object.fromEntries(files))] };
}

async function answer({ project, file, download: format }: Job): Promise<Outcome | Download> {
  const texts = new Map(Object.entries(project));
  const checkFrom = (path: string): Model =>
    check(texts.get(path) ?? "", { file: path, readFile: (name) => texts.get(name) });
  const whole = checkFrom([...texts.keys()][0] ?? file);
  const model = whole.files.some(({ path }) => path === file) ? whole : checkFrom(file);
  if (format) return download(model, stemOf(model.files[0]?.path ?? file), format);
  return {
    ...previewOf(model, file),
    diagnostics: toReport({ ...model, parts: [], findings: model.findings.slice(0, 100) }).diagnostics,
    verdict: totals(model, painter(false)),
    summary: toText({ ...model, findings: [] }, false).replace(/[^\n]*\n$/, ""),
  };
}

onmessage = ({ data }: MessageEvent<Job>): void => void answer(data).then((result) => postMessage(result), reportError);
