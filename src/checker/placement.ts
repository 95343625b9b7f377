/** Where a feature lies on its part. */
import type { Clause, Path } from "../parser/syntax.js";
import { giveUp } from "./findings.js";
import type { Axis, Feature, Placement } from "./model.js";
import { readAngle, readLength, readPositiveLength } from "./numbers.js";
import type { Scope } from "./scope.js";
import { withArticle } from "./wording.js";

export const axes: readonly Axis[] = ["x", "y", "z"];

const roundKinds = new Set(["shaft", "hole", "thread", "cone", "gear", "spline"]);

export const isRound = (feature: Feature): boolean => roundKinds.has(feature.kind);

function ownFeature(scope: Scope, path: Path, wanted: string): Feature {
  const feature = scope.resolveFeature(path, wanted);
  if (feature.part === scope.part) return feature;
  return scope.refuse(
    "invalid-placement",
    path,
    `\`${scope.quote(path)}\` is not in this part`,
    `name ${wanted} of the same part`,
  );
}

export type Plane = Feature & { plane: NonNullable<Feature["plane"]> };

/** Checks that a feature is a face that a `faces` statement lists. */
export function asPlane(scope: Scope, feature: Feature, path: Path): Plane {
  if (feature.plane) return feature as Plane;
  if (feature.kind === "face" && scope.isBroken("faces")) giveUp();
  const isFace = feature.kind === "face";
  const message = isFace
    ? `\`${feature.name}\` has no place among the faces`
    : `\`${feature.name}\` is ${withArticle(feature.kind)}, not a face`;
  return scope.refuse(
    "wrong-kind",
    path,
    message,
    isFace ? "add it to a `faces` list" : "name one of the part's `faces`",
  );
}

const ownPlane = (scope: Scope, path: Path): Plane => asPlane(scope, ownFeature(scope, path, "a face"), path);

function readBetween(scope: Scope, feature: Feature, clause: Clause & { kind: "from" }): [Plane, Plane] {
  const [from, to] = [ownPlane(scope, clause.from), ownPlane(scope, clause.to)];
  if (from === to)
    scope.refuse("invalid-placement", clause, `both ends are the face \`${from.name}\``, "name two different faces");
  if (from.plane.axis !== to.plane.axis) {
    const message = `\`${from.name}\` lies along ${from.plane.axis} and \`${to.name}\` along ${to.plane.axis}`;
    scope.refuse("invalid-placement", clause, message, "name two faces of one `faces` list");
  }
  if (isRound(feature) && from.plane.axis !== "x") {
    const message = `\`from\` gives ${withArticle(feature.kind)}'s extent along x, and these faces lie along ${from.plane.axis}`;
    scope.refuse("invalid-placement", clause, message, "place a hole along z with `at (x, y)`");
  }
  return [from, to];
}

function readPoints(
  scope: Scope,
  feature: Feature,
  clause: Clause & { kind: "points" },
  hasCount: boolean,
): Placement["points"] {
  const seen = new Set<string>();
  const points = clause.points.map((point) => {
    const [x, y] = [readLength(scope, point.x), readLength(scope, point.y)];
    if (seen.has(`${x.value} ${y.value}`))
      scope.refuse(
        "invalid-placement",
        point,
        `the point ${scope.quote(point)} is listed twice`,
        "correct or remove one",
      );
    seen.add(`${x.value} ${y.value}`);
    return { x, y };
  });
  if (hasCount && feature.count !== points.length) {
    const message = `the count is ${feature.count}, but ${points.length === 1 ? "1 point is" : `${points.length} points are`} listed`;
    scope.refuse("invalid-placement", clause, message, `write ${points.length}x, or list ${feature.count} points`);
  }
  feature.count = points.length;
  return points;
}

function readBoltCircle(scope: Scope, { circle, startAngle }: Clause & { kind: "around" }): Placement["boltCircle"] {
  if (
    !circle.nominal ||
    (circle.tolerance && circle.tolerance.kind !== "basic") ||
    !["", "Ø"].includes(circle.prefix)
  ) {
    scope.refuse(
      "invalid-placement",
      circle,
      "a bolt circle is a basic diameter",
      "write it like `around Ø80`, and give the holes a position frame",
    );
  }
  return {
    diameter: readPositiveLength(scope, circle.nominal, "a bolt circle"),
    start: startAngle ? readAngle(scope, startAngle).value : 0,
  };
}

function readCarrier(scope: Scope, path: Path): Feature {
  const carrier = ownFeature(scope, path, "a shaft, a hole or a thread");
  if (isRound(carrier)) return carrier;
  return scope.refuse(
    "wrong-kind",
    path,
    `\`${carrier.name}\` is ${withArticle(carrier.kind)}`,
    "name a shaft, a hole or a thread",
  );
}

/** Runs once the names in the clauses are declared. */
export function placeFeature(scope: Scope, feature: Feature, clauses: readonly Clause[], hasCount: boolean): void {
  const placement: Placement = {};
  for (const clause of clauses) {
    if (clause.kind === "from") {
      const [from, to] = readBetween(scope, feature, clause);
      placement.between = from.plane.index < to.plane.index ? [from, to] : [to, from];
      if (placement.between[0] === to) placement.isReversed = true;
    } else if (clause.kind === "points") placement.points = readPoints(scope, feature, clause, hasCount);
    else if (clause.kind === "around") placement.boltCircle = readBoltCircle(scope, clause);
    else if (clause.kind === "on") placement.on = readCarrier(scope, clause.name);
    else if (clause.kind === "at") placement.at = ownPlane(scope, clause.name);
    else if (clause.kind === "facing") {
      const axis = axes.find((name) => name === clause.word.text.slice(1));
      const own = feature.plane?.axis;
      if (!axis || (own && own !== axis)) {
        scope.refuse(
          "invalid-placement",
          clause,
          `\`${feature.name}\` cannot face ${clause.word.text}`,
          `write +${own ?? "x"} or -${own ?? "x"}`,
        );
      }
      placement.facing = { axis, sign: clause.word.text.startsWith("+") ? 1 : -1 };
    }
  }
  feature.placement = placement;
}
