/** Every picture of a spec, and where `build` puts it. */
import { isAnnotated } from "../checker/callouts.js";
import type { Model } from "../checker/model.js";
import type { RuleName } from "../checker/rules/index.js";
import { annotationScene } from "./annotations/feature.js";
import { FileNames } from "./file-names.js";
import type { Scene } from "./scene/scene.js";
import { sheetOf } from "./sheet/sheet.js";

export interface Picture {
  kind: "sheet" | "annotation" | "diagram";
  id: string;
  /** Relative to the spec's output folder, without an extension. */
  path: string;
  scene: Scene;
  remark?: string | undefined;
}

/** These say that the design fails. Every callout was still read in full, so it can be drawn. */
const verdicts = new Set<RuleName>([
  "fit-requirement",
  "chain-off-centre",
  "chain-infeasible",
  "chain-open",
  "fastener-binds",
  "virtual-conflict",
  "method-cannot-hold",
]);

/** After any other error a callout may be missing or wrong, and such a drawing must not reach the workshop. */
export const canDraw = ({ findings, parts }: Model): boolean =>
  findings.every(({ severity, code }) => severity !== "error" || verdicts.has(code)) &&
  // A chain that fails may have left a size unsolved.
  parts.every(({ features }) => features.every(({ size }) => size?.origin !== "invalid"));

export const stemOf = (path: string): string => path.replace(/^.*[\\/]/, "").replace(/\.tol$/i, "");

export function* pictures(model: Model): Iterable<Picture> {
  if (!canDraw(model)) return;
  const [sheets, annotations] = [new FileNames(), new FileNames()];
  // Parts claim their names first; what stands outside any part goes on a sheet named after its file.
  for (const part of model.parts.toSorted((a, b) => Number(a.kind === "file") - Number(b.kind === "file"))) {
    const items = [...part.features.filter(isAnnotated), ...part.fits];
    if (items.length === 0 && part.kind !== "part") continue;
    const id = part.id || stemOf(part.file.path);
    yield { kind: "sheet", id, path: sheets.claim(id), ...sheetOf(part, id) };
    for (const item of items) {
      yield {
        kind: "annotation",
        id: item.id,
        path: `annotations/${annotations.claim(item.id)}`,
        scene: annotationScene(item),
      };
    }
  }
}
