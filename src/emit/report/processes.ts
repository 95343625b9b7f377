import { equationOf } from "../../checker/process/closures.js";
import type { Closure, Dimension, Process } from "../../checker/process/model.js";
import { gradeNumber } from "../../standards/iso286.js";
import type { Range } from "../../standards/units.js";
import { MM } from "../../standards/units.js";
import type { OperationDimensionReport, ProcessReport, StockReport } from "./types.js";
import { figure, figureOrNull, limitsReport, rangeOf } from "./values.js";

const unknown = { min: null, max: null };

const requirementOf = ({ min, max }: Range): ReturnType<typeof rangeOf> =>
  rangeOf({ min, max: max === Infinity ? null : max });

function stockReport(stock: Closure): StockReport {
  const { result, require, source, ok } = stock;
  return {
    ...rangeOf(result ?? unknown),
    equation: equationOf(stock),
    require: requirementOf(require),
    source: source as StockReport["source"],
    ok,
  };
}

function dimensionReport(dimension: Dimension): OperationDimensionReport {
  const { name, operation, surface, datum, size, grade, method, isGiven, closedBy, stock } = dimension;
  const { nominal, upper, lower, min, max, tolerance } = limitsReport(size?.nominal ?? null, size ?? unknown, MM, null);
  return {
    ...{ id: name, operation: operation?.number ?? null, surface: surface.name, datum: datum?.name ?? null },
    ...{
      nominal,
      upper,
      lower,
      min,
      max,
      tolerance,
      grade: grade === undefined ? null : gradeNumber(grade),
      method: method?.name ?? null,
    },
    ...{ given: isGiven, closedBy: closedBy?.name ?? null, stock: stock ? stockReport(stock) : null },
  };
}

export function processReport({
  id,
  part,
  target,
  ok,
  blank,
  operations,
  dimensions,
  closures,
  routes,
}: Process): ProcessReport {
  return {
    id,
    file: part.file.path,
    part: target?.id || null,
    ok,
    blank: blank?.text ?? null,
    operations: operations.map(({ number, title, hardens }) => ({ id: number, title: title ?? null, hardens })),
    dimensions: dimensions.map(dimensionReport),
    requirements: closures
      .filter(({ feature }) => feature)
      .map((closure) => ({
        id: closure.name,
        equation: equationOf(closure),
        ...rangeOf(closure.result ?? unknown),
        require: rangeOf(closure.require),
        ok: closure.ok,
      })),
    routes: routes.map(({ surface, byAccuracy, byRoughness, steps, planned }) => ({
      id: surface.name,
      byAccuracy: figureOrNull(byAccuracy),
      byRoughness: figureOrNull(byRoughness),
      planned,
      steps: steps.map(({ method, grade = null, rz }) => ({ method, grade, rz: figure(rz) })),
    })),
  };
}
