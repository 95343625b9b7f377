/** The files that `build` makes of a spec. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Model } from "../checker/model.js";
import { checklistCsv } from "../emit/checklist/csv.js";
import { pictures } from "../emit/drawings.js";
import { HtmlReport } from "../emit/html/report.js";
import { toJson } from "../emit/report/json.js";
import { missingCharacters } from "../emit/scene/lettering.js";
import type { Scene } from "../emit/scene/scene.js";
import { toSvg } from "../emit/scene/svg.js";
import type { SheetFormat } from "./main.js";
import type { Output } from "./outputs.js";

type Writer = (scene: Scene) => Output["content"];

const readFont = (subset: string): Buffer => readFileSync(join(__dirname, "fonts", `${subset}.woff`));

/** Each is loaded only if it is wanted. */
export async function sheetWriters(formats: readonly SheetFormat[]): Promise<Map<SheetFormat, Writer>> {
  const writers = new Map<SheetFormat, Writer>();
  if (formats.includes("dxf")) writers.set("dxf", (await import("../emit/scene/dxf.js")).toDxf);
  if (formats.includes("pdf")) {
    const { toPdf } = await import("../emit/scene/pdf.js");
    writers.set("pdf", (scene) => Buffer.concat(toPdf(scene, readFont)));
  }
  return writers;
}

export class Products {
  /** The characters that the font lacks, and the hints that could not be followed. */
  readonly missing = new Set<string>();
  readonly remarks: string[] = [];

  constructor(
    private readonly writers: ReadonlyMap<SheetFormat, Writer>,
    private readonly isBallooned = false,
  ) {}

  /** `base` is the spec's output path, without an extension. */
  *of(model: Model, base: string): Iterable<Output> {
    yield { path: `${base}.json`, content: toJson(model) };
    const page = new HtmlReport(model);
    for (const picture of pictures(model, this.isBallooned)) {
      const { kind, path, scene, remark } = picture;
      missingCharacters(scene.shapes, this.missing);
      if (remark) this.remarks.push(remark);
      page.add(picture);
      yield { path: join(base, `${path}.svg`), content: toSvg(scene) };
      if (picture.part) yield { path: join(base, `${path}.csv`), content: checklistCsv(picture.part) };
      if (kind !== "sheet" && kind !== "ballooned") continue;
      for (const [format, write] of this.writers)
        yield { path: join(base, `${path}.${format}`), content: write(scene) };
    }
    yield { path: `${base}.html`, content: page.toString() };
  }
}
