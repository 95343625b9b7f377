/** A plan's dimensions and chains as table rows, for the terminal, the report and the editor. */
import { facesOfLength } from "../../checker/graph/lengths.js";
import type { Part } from "../../checker/model.js";
import { showRange } from "../../checker/numbers.js";
import { equationOf } from "../../checker/process/closures.js";
import type { Closure, Dimension, Process, SuggestedRoute } from "../../checker/process/model.js";
import { subjectOf, writtenSize } from "../../checker/process/written.js";
import { sizeText } from "../../checker/sizes/notation.js";
import { decimal } from "../../standards/units.js";
import { alignColumns } from "./terminal.js";

export function dimensionText(dimension: Dimension): string {
  const size = writtenSize(dimension);
  return size ? sizeText(size) : "not solved";
}

export function resultText({ result }: Closure, part: Part): string {
  return result ? showRange(result, part) : "not solved";
}

export function requiredText({ require, source }: Closure, part: Part): string {
  if (source === "none") return "> 0";
  const text = showRange({ min: require.min, max: require.max === Infinity ? null : require.max }, part);
  return source === "table" || source === "formula" ? `${text} (${source})` : text;
}

export function dimensionRow(dimension: Dimension): string[] {
  const { operation, name, stock, surface } = dimension;
  return [
    operation?.number ?? "blank",
    name,
    subjectOf(dimension),
    dimensionText(dimension),
    stock ? `stock ${resultText(stock, surface.part)}` : "",
  ];
}

export const closureText = (closure: Closure): string => `${closure.name} = ${equationOf(closure)}`;

export const routeSteps = ({ steps }: SuggestedRoute): string[] =>
  steps.map(({ method, grade, rz }) => `${method} (${grade === undefined ? "" : `IT${grade}, `}Rz ${decimal(rz, 3)})`);

export function processLines({ dimensions, closures, target }: Process): string[] {
  const drawn = closures.filter(({ feature, legs }) => feature && (legs.length > 1 || facesOfLength(feature)));
  return [
    ...alignColumns(dimensions.map(dimensionRow)),
    ...alignColumns(
      drawn.map((closure) => [
        closure.ok ? "ok" : "FAIL",
        closureText(closure),
        resultText(closure, target as Part),
        `drawing ${requiredText(closure, target as Part)}`,
      ]),
    ),
  ];
}
