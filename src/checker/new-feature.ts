import type { FeatureKind, Text } from "../parser/syntax.js";
import type { Feature } from "./model.js";
import { Scope } from "./scope.js";

const none: readonly never[] = [];

export function newFeature(scope: Scope, kind: FeatureKind, name: Text): Feature {
  return {
    entity: "feature",
    kind,
    id: scope.idOf(name.text),
    name: name.text,
    part: scope.part,
    start: name.start,
    end: name.end,
    count: 1,
    size: undefined,
    thread: undefined,
    angle: undefined,
    depth: undefined,
    recesses: none,
    method: undefined,
    note: undefined,
    placement: undefined,
    plane: undefined,
    datums: none,
    targets: none,
    frames: none,
    textures: none,
    route: undefined,
  };
}
