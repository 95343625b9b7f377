/** Holds each surface against what the machining methods achieve, and finds its cheapest route. */
import {
  capabilities,
  cheapestRoute,
  type Reach,
  reaches,
  type RouteFamily,
  type Surface,
} from "../../standards/machining.js";
import { MM } from "../../standards/units.js";
import { isTurned, lengthsAt } from "../geometry/shapes.js";
import { diameterOf, isInternal } from "../graph/profile.js";
import type { Feature } from "../model.js";
import { isRound } from "../placement.js";
import type { Scope } from "../scope.js";
import { listOf } from "../wording.js";
import { gradeOf, raOf, texturesOf } from "./demands.js";

/** Wider holes are taken to be cast or forged, and bored. */
const WIDEST_DRILL = 50 * MM;

const surfaceOf = (feature: Feature): Surface => (!isRound(feature) ? "flat" : isInternal(feature) ? "inner" : "outer");

function familyOf(feature: Feature): RouteFamily {
  const surface = surfaceOf(feature);
  if (surface === "inner") return (diameterOf(feature) ?? 0) > WIDEST_DRILL ? "bore" : "inner";
  const isEndFace =
    (feature.plane ?? feature.placement?.between) && isTurned(feature.part) && feature.part.features.some(isRound);
  return isEndFace ? "outer" : surface;
}

const gradeText = (grade: number): string => `IT${grade < 0 ? "01" : grade}`;

/** What `reach` falls short of, as `[it gives, is wanted]`. */
function shortfall(reach: Reach, wanted: Reach): [string, string] {
  const both = (pick: Reach): string =>
    [
      reach.grade > wanted.grade && gradeText(pick.grade),
      reach.ra > wanted.ra && `Ra ${Number(pick.ra.toPrecision(3))}`,
    ]
      .filter(Boolean)
      .join(" and ");
  return [both(reach), both(wanted)];
}

export function checkMethod(
  scope: Scope,
  feature: Feature,
  method: NonNullable<Feature["method"]>,
  wanted: Reach,
): void {
  const capability = capabilities[method.name];
  const surface = surfaceOf(feature);
  const suits =
    capability?.surfaces.includes(surface) ||
    (surface === "flat" && feature.kind !== "face" && feature.kind !== "tab") ||
    feature.thread?.internal === null;
  if (!capability || (suits && reaches(capability.economical, wanted))) return;
  const steps = cheapestRoute(familyOf(feature), wanted)?.steps;
  const others = ["reaming", "boring", "grinding", "honing", "lapping"].filter((name) => {
    const other = capabilities[name];
    return other?.surfaces.includes(surface) && reaches(other.economical, wanted) && !steps?.at(-1)?.endsWith(name);
  });
  const hints = steps
    ? [
        `write \`by ${steps.at(-1)}\`; the cheapest route is ${steps.join(", ")}`,
        others.length > 0 && `${listOf(others, "or")} can hold it too`,
      ]
    : ["only lapping comes near; widen the requirement"];
  if (!suits)
    return scope.error(
      "method-cannot-hold",
      method,
      `${method.name} cannot make ${surface === "flat" ? "a flat surface" : "an outside diameter"}`,
      ...hints,
    );
  const isWithin = reaches(capability.utmost, wanted);
  const [gives, needs] = shortfall(isWithin ? capability.economical : capability.utmost, wanted);
  const message = `${method.name} holds ${gives} ${isWithin ? "economically" : "at best"}, and \`${feature.name}\` needs ${needs}`;
  scope.report(
    isWithin ? "warning" : "error",
    isWithin ? "method-strained" : "method-cannot-hold",
    method,
    message,
    ...hints,
  );
}

export function checkFeasibility(scope: Scope, feature: Feature): void {
  const { kind, method } = feature;
  const textures = texturesOf(feature);
  const own = gradeOf(feature);
  const grades = feature.plane ? lengthsAt(scope, feature).flatMap((length) => gradeOf(length) ?? []) : undefined;
  const wanted = { grade: own ?? Math.min(Infinity, ...(grades ?? [])), ra: raOf(textures) ?? Infinity };
  if (method) checkMethod(scope, feature, method, wanted);
  const isUnmachined = textures.some(({ removal }) => removal === "unmachined") && !method;
  if (
    isUnmachined ||
    Math.min(wanted.grade, wanted.ra) === Infinity ||
    ["thread", "chamfer", "radius", "angle", "surface"].includes(kind)
  )
    return;
  feature.route = cheapestRoute(familyOf(feature), wanted, method?.name)?.steps;
  // A length that is too fine reports that itself, and not its faces too.
  if (feature.route || method || (grades && wanted.ra >= 0.012)) return;
  const [gives, needs] = shortfall({ grade: 3, ra: 0.012 }, wanted);
  scope.warn(
    "hard-to-make",
    feature,
    `\`${feature.name}\` needs ${needs}, and lapping ends at about ${gives}`,
    "check the figure and its unit",
  );
}
