/** Every picture of a spec, and where `build` puts it. */
import { isAnnotated } from "../checker/callouts.js";
import type { Model } from "../checker/model.js";
import type { RuleName } from "../checker/rules/index.js";
import { annotationScene } from "./annotations/feature.js";
import { chainDiagram } from "./diagrams/chain.js";
import { planDiagram } from "./diagrams/plan.js";
import { fitDiagram } from "./diagrams/zones.js";
import { FileNames } from "./file-names.js";
import type { Scene } from "./scene/scene.js";
import { sheetOf } from "./sheet/sheet.js";
import { operationSketch } from "./sketches/operation.js";

export interface Picture {
  kind: "sheet" | "annotation" | "diagram" | "operation";
  id: string;
  /** Relative to the spec's output folder, without an extension. */
  path: string;
  scene: Scene;
  remark?: string | undefined;
}

/** These say that the design fails. Every callout was still read in full, so it can be drawn. */
const verdicts = new Set<RuleName>([
  "fit-requirement",
  "ring-load",
  "plan-cannot-hold",
  "plan-stock",
  "thread-out-of-limits",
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

/** Diagrams explain a verdict and go to no workshop, so each fit and chain that is resolved has one. */
function* diagrams({ parts }: Model): Iterable<Picture> {
  const names = new FileNames();
  for (const item of parts.flatMap(({ fits, chains, processes }) => [...fits, ...chains, ...processes])) {
    const scene =
      item.entity === "fit" ? fitDiagram(item) : item.entity === "chain" ? chainDiagram(item) : planDiagram(item);
    if (scene) yield { kind: "diagram", id: item.id, path: `diagrams/${names.claim(item.id)}`, scene };
  }
}

export function* pictures(model: Model): Iterable<Picture> {
  if (canDraw(model)) yield* drawings(model);
  yield* diagrams(model);
  if (canDraw(model)) yield* sketches(model);
}

/** These go to the machine, so only a plan that holds has them. */
function* sketches({ parts }: Model): Iterable<Picture> {
  const names = new FileNames();
  for (const process of parts.flatMap(({ processes }) => processes).filter(({ ok }) => ok)) {
    for (const operation of [undefined, ...process.operations]) {
      const [id, scene] = [`${process.id}.${operation?.number ?? "blank"}`, operationSketch(process, operation)];
      if (scene) yield { kind: "operation", id, path: `operations/${names.claim(id)}`, scene };
    }
  }
}

function* drawings(model: Model): Iterable<Picture> {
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
