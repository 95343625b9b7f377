import type { Model } from "../checker/model.js";
import { canDraw, pictures } from "../emit/drawings.js";
import { toSvg } from "../emit/scene/svg.js";

/** The pictures that an editor shows beside a spec. */
export interface Preview {
  /** False if an error may have left a callout wrong, so that there are no sheets. */
  isDrawn: boolean;
  pictures: { kind: "sheet" | "diagram" | "operation"; id: string; svg: string }[];
}

/** A file's own sheets and diagrams; those of its imports have their own previews. */
export function previewOf(model: Model, path: string): Preview {
  const own = { ...model, parts: model.parts.filter((part) => part.file.path === path) };
  const shown = [...pictures(own)].flatMap(({ kind, id, scene }) =>
    kind === "annotation" || kind === "ballooned" ? [] : [{ kind, id, svg: toSvg(scene) }],
  );
  return { isDrawn: canDraw(own), pictures: shown };
}
