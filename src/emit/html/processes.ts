/** The report's section on a process plan. */
import { showRange } from "../../checker/numbers.js";
import type { Process } from "../../checker/process/model.js";
import { subjectOf } from "../../checker/process/written.js";
import { withArticle } from "../../checker/wording.js";
import { closureText, dimensionText, requiredText, resultText, routeSteps } from "../text/processes.js";
import type { Content, Html } from "./markup.js";
import { badge, lines, markup, table } from "./markup.js";

export function processCard(process: Process, figure: Content, sketches: Content): Html {
  const { id, title, target, ok, blank, dimensions, closures, routes } = process;
  const head = markup`<h3>${id}${title && `: ${title}`} ${badge(ok)}</h3>`;
  if (!target || closures.length === 0) return markup`${head}<p>Not resolved; see the findings.</p>`;
  const dimensionRows = dimensions.map((dimension) => {
    const { operation, name, method, grade, size, stock, closedBy, isGiven } = dimension;
    return [
      operation ? `${operation.number} ${operation.title ?? ""}` : "Blank",
      name,
      subjectOf(dimension),
      method?.name,
      grade && `IT${grade}`,
      dimensionText(dimension),
      size && showRange(size, target),
      stock && resultText(stock, target),
      isGiven ? "given" : closedBy?.name,
    ];
  });
  const chainRows = closures.map((closure) => [
    badge(closure.ok),
    closureText(closure),
    resultText(closure, target),
    requiredText(closure, target),
  ]);
  const routeRows = routes.map((route) => [
    route.surface.name,
    route.byAccuracy?.toFixed(2),
    route.byRoughness?.toFixed(2),
    route.steps.length,
    route.planned,
    lines(routeSteps(route)),
  ]);
  return markup`${head}<p>Makes ${target.id || "the part"}${blank && ` from ${withArticle(blank.text)}`}. Z(S) is the stock that the cut S takes; on a diameter it is per diameter.</p>${figure}
<h4>Operation dimensions</h4>${table(["Operation", "Name", "Surface", "Method", "Grade", "Size", "Limits", "Stock", "From the chain of"], dimensionRows)}
<h4>Chains</h4>${table(["", "Equation", "Gives", "Required"], chainRows)}
${routes.length > 0 && markup`<h4>Suggested routes</h4>`}${table(["Surface", "Steps by accuracy", "Steps by roughness", "Suggested", "Planned", "Route"], routeRows)}
<div class="gallery">${sketches}</div>`;
}
