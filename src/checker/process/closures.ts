/** The chains of a plan: one for each size on the drawing, and one for each layer of stock. */
import type { Range } from "../../standards/units.js";
import { attemptAll } from "../findings.js";
import { Forest, routeText } from "../graph/forest.js";
import { facesOfLength } from "../graph/lengths.js";
import type { Axis, Feature, Part } from "../model.js";
import { Scope } from "../scope.js";
import { requireLimits } from "../sizes/limits.js";
import { leastStock } from "./least-stock.js";
import type { Closure, Dimension, Process } from "./model.js";
import { airSide, drawnLimits } from "./plan.js";

type Ends = Closure["ends"];

export const equationOf = ({ legs }: Closure): string => routeText(legs, ({ name }) => name);

/** By worst case. Undefined while a link is not solved; `without` is left out. */
export function sumOf({ legs }: Closure, without?: Dimension): Range | undefined {
  let [min, max] = [0, 0];
  for (const { edge, sign } of legs) {
    if (edge === without) continue;
    if (!edge.size) return undefined;
    min += sign > 0 ? edge.size.min : -edge.size.max;
    max += sign > 0 ? edge.size.max : -edge.size.min;
  }
  return { min, max };
}

class Finder {
  constructor(
    private readonly scope: Scope,
    private readonly process: Process,
    private readonly forest: Forest<Dimension>,
  ) {}

  private closure(name: string, ends: Ends, require: Range, own: Pick<Closure, "feature" | "cut" | "source">): Closure {
    const legs =
      this.forest.route(...ends) ??
      this.scope.refuse(
        "invalid-plan",
        this.process.blank ?? this.process,
        `the blank's lengths do not join the two ends of \`${name}\``,
        "add a length to the blank, so that all its faces hang together",
      );
    return { name, ends, legs, require, result: undefined, ok: false, ...own };
  }

  private finalNode(face: Feature, length: Feature): number {
    const state = this.process.states.get(face)?.at(-1);
    if (state) return state.node;
    return this.scope.refuse(
      "never-finished",
      this.process,
      `\`${face.name}\` is never finished: it is not on the blank, no cut makes it, and \`${length.name}\` ends at it`,
      `add a cut such as \`cut S = ${face.name} from …\``,
    );
  }

  /** Undefined for a size that the plan does not deal with, or that is only for reference. */
  ofDrawing(feature: Feature, axes: ReadonlySet<Axis | undefined>): Closure | undefined {
    const { process } = this;
    const scope: Scope = this.scope;
    const faces = facesOfLength(feature);
    const origin = feature.size?.origin;
    const state = process.states.get(feature)?.at(-1);
    if (faces ? !axes.has(faces[0].plane.axis) || origin === "reference" : !state || feature.plane) return undefined;
    if (origin === "basic")
      scope.refuse(
        "limits-needed",
        process,
        `\`${feature.id}\` is a basic size, and a plan needs limits to work to`,
        "give it a tolerance",
      );
    const limits =
      drawnLimits(feature) ?? (feature.size ? requireLimits(scope, feature, process, "a plan") : undefined);
    if (!limits)
      scope.refuse(
        "limits-needed",
        process,
        `the limits of \`${feature.id}\` are not known, and a plan needs them`,
        "give it a class",
      );
    const ends: Ends = faces
      ? [this.finalNode(faces[0], feature), this.finalNode(faces[1], feature)]
      : [0, state?.node ?? 0];
    return this.closure(
      feature.name,
      ends,
      { min: limits.min, max: limits.max },
      { feature, cut: undefined, source: "drawing" },
    );
  }

  ofStock(cut: Dimension): Closure | undefined {
    const { before, after, wanted } = cut;
    if (!before || !after) return undefined;
    const ends: Ends = airSide(cut.surface) === 1 ? [after.node, before.node] : [before.node, after.node];
    const require = { min: wanted?.least ?? 0, max: wanted?.most ?? Infinity };
    const closure = this.closure(`Z(${cut.name})`, ends, require, {
      feature: undefined,
      cut,
      source: wanted?.source ?? "none",
    });
    // A plan that is only checked needs no least stock, unless it names a method.
    if (!wanted && (cut.method || !sumOf(closure))) {
      require.min = leastStock(this.scope, this.process, cut);
      closure.source = "table";
    }
    return (cut.stock = closure);
  }
}

export function findClosures(scope: Scope, process: Process, forest: Forest<Dimension>): Closure[] {
  const finder = new Finder(scope, process, forest);
  const axes = new Set([...process.states.keys()].map(({ plane }) => plane?.axis));
  const searches = [
    ...(process.target as Part).features.map((feature) => () => finder.ofDrawing(feature, axes)),
    ...process.dimensions.map((cut) => () => finder.ofStock(cut)),
  ];
  return attemptAll(searches, (search) => [search()]).flatMap(([closure]) => closure ?? []);
}
