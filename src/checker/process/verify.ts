/** Holds a solved plan against the drawing, its stock and its methods, and says what to change. */
import { gradeHeldBy, gradeNumber } from "../../standards/iso286.js";
import type { Range } from "../../standards/units.js";
import { MICROMETRE, type Nm } from "../../standards/units.js";
import { facesOfLength } from "../graph/lengths.js";
import { isCoaxial } from "../graph/profile.js";
import { raOf, texturesOf } from "../making/demands.js";
import { checkMethod } from "../making/feasibility.js";
import type { Feature, Part } from "../model.js";
import { show, showRange } from "../numbers.js";
import { Scope } from "../scope.js";
import { listOf } from "../wording.js";
import { equationOf, sumOf } from "./closures.js";
import type { Closure, Dimension, Process } from "./model.js";
import { likelyTolerance } from "./sizes.js";

const widthOf = ({ min, max }: Range): Nm => max - min;

const lastOf = ({ legs }: Closure): Dimension => legs.reduce((a, b) => (b.edge.index > a.edge.index ? b : a)).edge;

/** The last cut of a length's two faces can be measured from the other, which is then finished. */
function shorterChain({ states }: Process, closure: Closure): string | undefined {
  const faces = closure.feature && facesOfLength(closure.feature);
  if (!faces || closure.legs.length < 2) return undefined;
  const [earlier, later] = faces
    .map((face) => states.get(face)?.at(-1))
    .sort((a, b) => (a?.madeBy.index ?? 0) - (b?.madeBy.index ?? 0));
  if (!later?.madeBy.operation) return undefined;
  const { name, datum } = later.madeBy;
  return `change the datum of ${name} from \`${datum?.name}\` to \`${earlier?.surface.name}\`; the chain of ${closure.name} is then ${name} alone`;
}

/** Tells whether it found the drawing's size at fault. */
function reportDrawing(scope: Scope, process: Process, closure: Closure): boolean {
  const { name, require, result, legs, feature } = closure;
  const part = process.target as Part;
  const text = (value: Nm): string => show(value, part);
  const used = legs.reduce((sum, { edge }) => sum + likelyTolerance(edge), 0);
  const excess = used - widthOf(require);
  const starved = legs.find(({ edge }) => !edge.size && !edge.deviationsAt)?.edge;
  if (!result && (excess < 0 || (excess === 0 && !starved))) return false;
  const chain = `${name} = ${equationOf(closure)}`;
  const shares = listOf(
    legs
      .filter(({ edge }) => likelyTolerance(edge) > 0)
      .map(({ edge }) => `${edge.name} ${text(likelyTolerance(edge))}`),
  );
  const raw = (facesOfLength(feature as Feature) ?? [feature as Feature]).find(
    (surface) => !process.states.get(surface)?.at(-1)?.madeBy.operation,
  );
  const at = lastOf(closure);
  if (excess > 0 || !result) {
    const message = `${chain} cannot be held: its cuts spread ${text(used)}, which ${excess > 0 ? `is ${text(excess)} more than` : `leaves ${starved?.name} nothing of`} the drawing's ${text(widthOf(require))}`;
    if (raw)
      scope.error(
        "never-finished",
        at,
        `\`${raw.name}\` is never finished, so ${message}`,
        `add a cut of \`${raw.name}\``,
      );
    else
      scope.error(
        "plan-cannot-hold",
        at,
        message,
        shorterChain(process, closure),
        `take finer grades; the tolerances are ${shares}`,
      );
    return true;
  }
  const shift = result.min < require.min ? require.min - result.min : require.max - result.max;
  const sign = legs.find(({ edge }) => edge === at)?.sign ?? 1;
  const message = `${chain} gives ${showRange(result, part)}, which is ${text(Math.abs(shift))} outside the drawing's ${showRange(require, part)}`;
  scope.error(
    "plan-cannot-hold",
    at,
    message,
    `make ${at.name} ${text(Math.abs(shift))} ${shift * sign > 0 ? "larger" : "smaller"}`,
    shorterChain(process, closure),
  );
  return true;
}

function reportStock(scope: Scope, part: Part, closure: Closure, cut: Dimension, result: Range): void {
  const { require, legs } = closure;
  const isThin = result.min < require.min || result.min <= 0;
  const lack = isThin ? Math.max(require.min - result.min, MICROMETRE - result.min) : result.max - require.max;
  const fault = !isThin
    ? `is more than ${show(require.max, part)}`
    : result.min <= 0
      ? "can vanish"
      : `is less than ${show(require.min, part)}`;
  const earlier = legs.find(({ edge }) => edge === cut.before?.madeBy) ?? legs[0];
  const hint = isThin
    ? `make ${earlier?.edge.name} ${show(lack, part)} ${earlier?.sign === 1 ? "larger" : "smaller"}, or leave its size to be solved`
    : `narrow the chain by ${show(lack, part)}: take finer grades, or measure both cuts from one datum`;
  scope.error(
    "plan-stock",
    cut,
    `the stock of ${cut.name} ${fault}: ${equationOf(closure)} gives ${showRange(result, part)}`,
    hint,
  );
}

function checkCut(scope: Scope, process: Process, cut: Dimension): void {
  const { size, surface, method, after } = cut;
  if (!size) return;
  if (size.min <= 0 && (cut.datum === undefined || size.nominal < 0 || cut.datum !== surface))
    return scope.error(
      "invalid-plan",
      cut,
      `${cut.name} comes out as ${showRange(size, scope.part)}, so no metal is left for it`,
      "take less stock, or measure from another face",
    );
  const grade = cut.grade ? gradeNumber(cut.grade) : (gradeHeldBy(size.nominal, widthOf(size)) ?? Infinity);
  const isLast = process.states.get(surface)?.at(-1) === after;
  if (method)
    checkMethod(scope, surface, method, { grade, ra: (isLast ? raOf(texturesOf(surface)) : undefined) ?? Infinity });
  else if (cut.operation && grade < 5 && surface.plane && !cut.isGiven && !cut.grade)
    scope.warn(
      "hard-to-make",
      cut,
      `its chain leaves ${cut.name} a tolerance of only ${show(widthOf(size), scope.part)}`,
      cut.closedBy && shorterChain(process, cut.closedBy),
      "take finer grades for the other cuts of the chain",
    );
}

/** A surface that the drawing wants machined, and the plan leaves as it comes. */
function warnOfRawSurfaces(scope: Scope, process: Process): void {
  const { states } = process;
  const part = process.target as Part;
  const cutsDiameters = [...states.keys()].some(({ plane }) => !plane);
  const raw = [
    ...part.faces.x,
    ...part.faces.y,
    ...part.faces.z,
    ...part.features.filter(({ kind }) => kind === "shaft" || kind === "hole"),
  ].filter((surface) => {
    const last = states.get(surface)?.at(-1);
    if (!last) return cutsDiameters && isCoaxial(surface);
    const textures = texturesOf(surface);
    return (
      !last.madeBy.operation &&
      !textures.some(({ removal }) => removal === "unmachined") &&
      (raOf(textures) ?? Infinity) <= 12.5
    );
  });
  if (raw.length > 0)
    scope.warn(
      "never-finished",
      process,
      `no cut finishes ${listOf(raw.map(({ name }) => `\`${name}\``))}`,
      "add a cut, or mark a surface that stays as it comes `unmachined`",
    );
}

export function verifyPlan(scope: Scope, process: Process): void {
  let isExplained = false;
  for (const closure of process.closures) {
    const { require, cut } = closure;
    const result = (closure.result = sumOf(closure));
    closure.ok =
      !!result &&
      result.min >= require.min &&
      result.max <= require.max &&
      (!cut || result.min > 0 || cut.wanted?.least === 0);
    if (closure.ok) continue;
    if (!cut) isExplained = reportDrawing(scope, process, closure) || isExplained;
    else if (result) reportStock(scope, process.target as Part, closure, cut, result);
  }
  for (const cut of process.dimensions) checkCut(scope, process, cut);
  const open = process.dimensions.filter(({ size }) => !size);
  const [bar] = open.filter(({ sizes, closedBy }) => sizes && closedBy);
  if (bar)
    scope.error(
      "unsolved",
      bar,
      `no bar of the table is large enough for ${bar.name}`,
      "write its size and deviations, or take a forging",
    );
  else if (open[0] && !isExplained)
    scope.error(
      "unsolved",
      open.at(-1) as Dimension,
      `the drawing and the stock do not fix ${listOf(open.map(({ name }) => name))}`,
      "give one of them a `size`, or the drawing a length to its face",
    );
  if (open.length === 0 && !isExplained) warnOfRawSurfaces(scope, process);
}
