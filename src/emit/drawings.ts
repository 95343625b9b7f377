/** Every picture of a spec, and where `build` puts it. */
import { isAnnotated } from "../checker/callouts.js";
import type { Chain } from "../checker/chains/model.js";
import { characteristicsOf } from "../checker/inspection/characteristics.js";
import type { Feature, Fit, Model, Part } from "../checker/model.js";
import type { Process } from "../checker/process/model.js";
import type { RuleName } from "../checker/rules/index.js";
import { annotationScene } from "./annotations/feature.js";
import { chainDiagram } from "./diagrams/chain.js";
import { gaugeDiagram } from "./diagrams/gauges.js";
import { planDiagram } from "./diagrams/plan.js";
import { fitDiagram } from "./diagrams/zones.js";
import { FileNames } from "./file-names.js";
import type { Scene } from "./scene/scene.js";
import { balloonsOf } from "./sheet/layout/balloons.js";
import { sheetOf } from "./sheet/sheet.js";
import { operationSketch } from "./sketches/operation.js";

export interface Picture {
  kind: "sheet" | "annotation" | "diagram" | "operation" | "ballooned";
  id: string;
  /** Relative to the spec's output folder, without an extension. */
  path: string;
  scene: Scene;
  remark?: string | undefined;
  /** Of a ballooned sheet. */
  part?: Part;
}

/** These say that the design fails. Every callout was still read in full, so it can be drawn. */
const verdicts = new Set<RuleName>([
  "fit-requirement",
  "ring-load",
  "part-rejected",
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

function diagramOf(item: Fit | Chain | Process | Feature): Scene | undefined {
  if (item.entity === "fit") return fitDiagram(item);
  if (item.entity === "chain") return chainDiagram(item);
  return item.entity === "process" ? planDiagram(item) : gaugeDiagram(item);
}

/** Diagrams explain a verdict and go to no workshop, so each fit and chain that is resolved has one. */
function* diagrams({ parts }: Model): Iterable<Picture> {
  const names = new FileNames();
  for (const item of parts.flatMap(({ fits, chains, processes, features }) => [
    ...fits,
    ...chains,
    ...processes,
    ...features.filter(({ gauges }) => gauges),
  ])) {
    const scene = diagramOf(item);
    if (scene) yield { kind: "diagram", id: item.id, path: `diagrams/${names.claim(item.id)}`, scene };
  }
}

/** With `isBallooned`, each part that has characteristics also gets its sheet with their numbers. */
export function* pictures(model: Model, isBallooned = false): Iterable<Picture> {
  if (canDraw(model)) yield* drawings(model, isBallooned);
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

function* drawings(model: Model, isBallooned: boolean): Iterable<Picture> {
  const [sheets, annotations] = [new FileNames(), new FileNames()];
  // Parts claim their names first; what stands outside any part goes on a sheet named after its file.
  for (const part of model.parts.toSorted((a, b) => Number(a.kind === "file") - Number(b.kind === "file"))) {
    const items = [...part.features.filter(isAnnotated), ...part.fits];
    if (items.length === 0 && part.kind !== "part") continue;
    const id = part.id || stemOf(part.file.path);
    const path = sheets.claim(id);
    yield { kind: "sheet", id, path, ...sheetOf(part, id) };
    if (isBallooned && characteristicsOf(part).length > 0)
      yield {
        kind: "ballooned",
        id,
        path: `inspection/${path}`,
        scene: sheetOf(part, id, balloonsOf(part)).scene,
        part,
      };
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
