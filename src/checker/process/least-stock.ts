/** The least stock of a cut, by its method, the size, the blank and the hardening. */
import { gradeNumber } from "../../standards/iso286.js";
import { stockLengths, stockTables } from "../../standards/stock.js";
import type { Table } from "../../standards/table.js";
import { MM, type Nm } from "../../standards/units.js";
import { extentAlong, isTurned, sidesOf } from "../geometry/shapes.js";
import { diameterOf, isInternal } from "../graph/profile.js";
import type { Part } from "../model.js";
import { show } from "../numbers.js";
import { axes, isRound, type Plane } from "../placement.js";
import { Scope } from "../scope.js";
import type { Dimension, Process } from "./model.js";

type Stage = "rough" | "semi-finish" | "finish" | "fine" | undefined;

const splitMethod = (name: string): [Stage, string] => {
  const [, stage, base = name] = /^(?:(rough|semi-finish|finish|fine)-)?(.*)$/.exec(name) ?? [];
  return [stage as Stage, base];
};

const isFirstCut = ({ before }: Dimension): boolean => !before?.madeBy.before;

/** For a cut that names neither its method nor its stock. */
function likelyMethod(cut: Dimension): string {
  const { surface, isHardened, grade } = cut;
  const base = !surface.plane
    ? isInternal(surface)
      ? "boring"
      : "turning"
    : isTurned(surface.part)
      ? "turning"
      : "milling";
  if (isFirstCut(cut)) return `rough-${base}`;
  return isHardened || (grade !== undefined && gradeNumber(grade) <= 7) ? "grinding" : `finish-${base}`;
}

class Lookup {
  private readonly length: Nm;
  private readonly largest: Nm;
  private readonly size: Nm;

  constructor(
    private readonly process: Process,
    private readonly cut: Dimension,
  ) {
    const { surface } = cut;
    const { part } = surface;
    this.length = extentAlong(part, "x") ?? 0;
    this.largest = largestSize(part);
    this.size = surface.plane ? (sidesOf(surface as Plane)[0] ?? this.largest) : (diameterOf(surface) ?? 0);
  }

  private at(table: Table, column: string, size = this.size): Nm | undefined {
    return table.value(size, column, MM);
  }

  private byLength(table: Table, column: string): Nm | undefined {
    return this.at(table, `${column}${stockLengths.find((most) => this.length <= most * MM)}`);
  }

  private get hardness(): string {
    return this.cut.isHardened ? "hard" : "soft";
  }

  /** The cuts of this surface just before and after, where they are by the same method. */
  private neighbours(base: string): [earlier: Dimension | undefined, later: Dimension | undefined] {
    const cuts = this.process.states.get(this.cut.surface)?.map(({ madeBy }) => madeBy) ?? [];
    const at = cuts.indexOf(this.cut);
    const same = (other: Dimension | undefined): Dimension | undefined =>
      other?.method?.name.endsWith(base) ? other : undefined;
    return [same(cuts[at - 1]), same(cuts[at + 1])];
  }

  /** Two passes at one stage share the stock: two thirds, then one. */
  private shared(stock: Nm | undefined, base: string): Nm | undefined {
    const [earlier, later] = this.neighbours(base).map((other) => other?.isHardened === this.cut.isHardened);
    const hundredth = MM / 100;
    return stock && Math.ceil((stock * (earlier ? 1 / 3 : later ? 2 / 3 : 1)) / hundredth - 1e-6) * hundredth;
  }

  private rough(): Nm | undefined {
    const { blank } = this.process;
    const { surface, before } = this.cut;
    if (surface.plane)
      return blank?.kind === "casting" ? undefined : this.at(stockTables.roughFacing, "forging", this.largest);
    // A hole that was drilled is bored like a forged one.
    if (!blank || blank.kind === "forging" || before?.madeBy.operation)
      return this.byLength(stockTables.rough, "forging");
    if (blank.kind === "casting") return this.at(stockTables.roughCast, blank.mould, this.largest);
    const stock = this.byLength(stockTables.rough, "bar");
    return stock && Math.round(stock * (blank.accuracy === "normal" ? 1 : 0.8));
  }

  private finish(): Nm | undefined {
    const { surface } = this.cut;
    if (surface.plane) return this.at(stockTables.finishFacing, "any");
    return isInternal(surface)
      ? this.at(stockTables.finishBoring, "boring")
      : this.byLength(stockTables.finishTurning, this.hardness);
  }

  private grinding(): Nm | undefined {
    const { surface, isHardened } = this.cut;
    if (!surface.plane)
      return this.shared(
        isInternal(surface)
          ? this.at(stockTables.innerGrinding, "rigid")
          : this.byLength(stockTables.outerGrinding, this.hardness),
        "grinding",
      );
    const [earlier, later] = this.neighbours("grinding");
    const afterAnother = earlier && (earlier.isHardened === isHardened ? "final" : "afterHardening");
    return this.at(
      stockTables.faceGrinding,
      afterAnother ?? (later ? (isHardened ? "first" : "beforeHardening") : this.hardness),
    );
  }

  private ofHole(stage: Stage, base: string): Nm | undefined {
    const previous = this.cut.before?.madeBy.grade;
    if (base === "reaming") return this.shared(this.at(stockTables.finishBoring, "reaming"), base);
    if (base === "core-drilling") return this.finish();
    if (base === "broaching")
      return this.at(
        stockTables.broaching,
        previous !== undefined && gradeNumber(previous) <= 11 ? "finished" : "rough",
      );
    return stage === "fine"
      ? this.at(stockTables.fineBoring, this.neighbours("fine-boring")[0] ? "final" : "first")
      : undefined;
  }

  stockFor(method: string): Nm | undefined {
    const { surface } = this.cut;
    const [written, base] = splitMethod(method);
    const stage = written ?? (isFirstCut(this.cut) ? "rough" : "finish");
    if (base === "grinding") return this.grinding();
    if (stage === "fine" && surface.plane)
      return base === "milling" ? this.at(stockTables.faceGrinding, "soft") : undefined;
    if (stage === "fine" || !["turning", "boring", "milling"].includes(base))
      return isInternal(surface) ? this.ofHole(stage, base) : undefined;
    if (stage !== "semi-finish") return stage === "rough" ? this.rough() : this.finish();
    const [rough, finish] = [this.rough(), this.finish()];
    return rough && finish && (rough + finish) / 2;
  }
}

const largestSizes = new WeakMap<Part, Nm>();

function largestSize(part: Part): Nm {
  if (!largestSizes.has(part)) {
    const extents = axes.map((axis) => extentAlong(part, axis) ?? 0);
    largestSizes.set(
      part,
      part.features.reduce(
        (most, feature) => Math.max(most, isRound(feature) ? (diameterOf(feature) ?? 0) : 0),
        Math.max(...extents),
      ),
    );
  }
  return largestSizes.get(part) as Nm;
}

export function leastStock(scope: Scope, process: Process, cut: Dimension): Nm {
  const method = cut.method?.name ?? likelyMethod(cut);
  const stock =
    new Lookup(process, cut).stockFor(method) ??
    scope.refuse(
      "limits-needed",
      cut.method ?? cut,
      `tolc has no table of stock for ${method} of \`${cut.surface.name}\` at this size and from this blank`,
      "write it, as in `stock 0.3`",
    );
  if (!cut.method)
    scope.warn(
      "plan-assumption",
      cut,
      `\`${cut.name}\` names neither its stock nor its method, and is taken as ${method} with a stock of ${show(stock, scope.part)}`,
      `write \`by ${method}\`, or the stock`,
    );
  return stock;
}
