/** The hole and the shaft of a fit, from each of its three forms. */
import type { Path, SizeCallout } from "../../parser/syntax.js";
import { className } from "../../standards/iso286.js";
import { ARCSECOND } from "../../standards/units.js";
import { giveUp } from "../findings.js";
import type { Bounded, Feature, Fit, FitSide, Size, Span, Thread } from "../model.js";
import { show } from "../numbers.js";
import type { Scope } from "../scope.js";
import { type Side, sideOf } from "../sizes/classes.js";
import { requireLimits } from "../sizes/limits.js";
import { readSize } from "../sizes/size.js";
import { readThreadPair } from "../threads/thread.js";
import { listOf, withArticle } from "../wording.js";
import type { FitSource } from "./declare.js";

export type Sides = NonNullable<Fit["sides"]>;

/** A side may still wait for its class to be chosen. */
export type OpenSides = Record<Side, FitSide & { size: Size }>;

const classOf = ({ toleranceClass }: Size): string | null => (toleranceClass ? className(toleranceClass) : null);

/** One side of a fit that has no feature of its own. */
function ownSide(fit: Fit, side: Side, size: Size, name = classOf(size)): OpenSides[Side] {
  const { part, start, end } = fit;
  return {
    id: `${fit.id}.${side}`,
    name: `${fit.name}.${side}`,
    part,
    start,
    end,
    size,
    feature: undefined,
    className: name,
  };
}

function featureSide(feature: Feature, size: Size): OpenSides[Side] {
  const { id, name, part, start, end, thread, statistics, expansion } = feature;
  return {
    id,
    name,
    part,
    start,
    end,
    size,
    statistics,
    expansion,
    feature,
    className: thread?.className ?? classOf(size) ?? (feature.owner && size.notation.className) ?? null,
  };
}

/** Gives an open side, and its feature, the chosen size. */
export function withSize(side: OpenSides[Side], size: Bounded): Sides[Side] {
  if (side.feature) side.feature.size = size;
  return { ...side, size, className: classOf(size) };
}

/** Threads fit on their flanks, so a thread's size in a fit is its pitch diameter. */
function pitchDiameterOf({ basic, limits }: Thread): Bounded | undefined {
  const { min = null, max = null } = limits?.pitchDiameter ?? {};
  if (!basic || min === null || max === null) return undefined;
  const [low, high] = [show(min, { inch: false }), show(max, { inch: false })];
  const notation = { prefix: "Ø", nominal: "", form: "limits", min: low, max: high } as const;
  return {
    quantity: "length",
    origin: "own",
    nominal: basic.pitchDiameter,
    min,
    max,
    toleranceClass: undefined,
    modifiers: [],
    notation,
  };
}

function fromClasses(scope: Scope, fit: Fit, callout: SizeCallout): OpenSides {
  const { tolerance, nominal } = callout;
  const read = (side: Side, written: SizeCallout["tolerance"]): OpenSides[Side] => {
    const size = readSize(
      scope,
      { ...callout, tolerance: written },
      { kind: side, quantity: "length", solvable: true },
    );
    size.notation.prefix = callout.prefix;
    return size.origin === "invalid" ? giveUp() : ownSide(fit, side, size);
  };
  if (nominal && tolerance?.kind === "unknown")
    return { hole: read("hole", tolerance), shaft: read("shaft", tolerance) };
  if (tolerance?.kind !== "class" || !tolerance.mate || tolerance.printed || !nominal) {
    const size = `${callout.prefix}${nominal?.digits ?? "30"}`;
    scope.refuse(
      "invalid-fit",
      callout,
      "a fit is a size with two classes",
      `write the hole's class, then the shaft's, as in ${size} H7/g6`,
    );
  }
  const { name, mate } = tolerance;
  if (/^[a-z]/.test(name.letter) && /^[A-Z]/.test(mate.letter)) {
    scope.refuse(
      "invalid-fit",
      tolerance,
      "the hole's class comes first in a fit",
      `write ${scope.quote(mate)}/${scope.quote(name)}`,
    );
  }
  return {
    hole: read("hole", { ...tolerance, mate: undefined }),
    shaft: read("shaft", { ...tolerance, name: mate, mate: undefined }),
  };
}

function checkThreadsMate(scope: Scope, span: Span, nut: Thread, bolt: Thread): void {
  const differing = (["family", "diameter", "pitch", "starts", "hand"] as const).find((key) => nut[key] !== bolt[key]);
  if (!differing) return;
  const what = differing === "starts" ? "number of starts" : differing;
  scope.refuse(
    "invalid-fit",
    span,
    `${nut.text} and ${bolt.text} do not screw together: their ${what} differs`,
    `give both the same ${what}`,
  );
}

function sideOfFeature({ kind, thread, element }: Feature): Side | undefined {
  if (element?.kind === "cone") return element.internal ? "hole" : "shaft";
  return thread && thread.internal !== null ? (thread.internal ? "hole" : "shaft") : sideOf(kind);
}

function fromFeatures({ scope, fit, span }: FitSource, holePath: Path, shaftPath: Path): OpenSides | undefined {
  const hole = scope.resolveFeature(holePath, "a hole, a slot or an internal thread");
  const shaft = scope.resolveFeature(shaftPath, "a shaft, a tab or an external thread");
  if (sideOfFeature(hole) === "shaft" && sideOfFeature(shaft) === "hole") {
    scope.refuse(
      "invalid-fit",
      span,
      "the hole comes first in a fit",
      `write ${scope.quote(shaftPath)} / ${scope.quote(holePath)}`,
    );
  }
  const sizeOf = (feature: Feature, path: Path, side: Side): Size | undefined => {
    const { kind, thread } = feature;
    if (kind === "thread" && !thread) giveUp();
    if (feature.members)
      scope.refuse(
        "invalid-fit",
        path,
        `\`${scope.quote(path)}\` is ${withArticle(kind)}, which has several sizes`,
        `write ${listOf(
          [...feature.members.keys()].map((name) => `${scope.quote(path)}.${name}`),
          "or",
        )}`,
      );
    if (thread?.basic && thread.className === null && !thread.limits) {
      scope.refuse(
        "limits-needed",
        path,
        `\`${feature.id}\` = ${thread.text} has no class, and a fit needs its limits`,
        thread.family === "metric" ? `write ${thread.text}-${side === "hole" ? "6H" : "6g"}` : "write its class",
      );
    }
    if ((sideOfFeature(feature) ?? (kind === "length" || thread ? side : undefined)) !== side) {
      const is = thread ? `an ${thread.internal ? "internal" : "external"} thread` : withArticle(kind);
      scope.refuse(
        "invalid-fit",
        path,
        `\`${scope.quote(path)}\` is ${is}, where the fit needs its ${side}`,
        "write the hole, slot or nut, a slash, and the shaft, tab or bolt",
      );
    }
    if (feature.size?.origin === "unknown") return feature.size;
    return thread ? pitchDiameterOf(thread) : requireLimits(scope, feature, path, "a fit");
  };
  const [holeSize, shaftSize] = [sizeOf(hole, holePath, "hole"), sizeOf(shaft, shaftPath, "shaft")];
  if (hole === shaft) scope.refuse("invalid-fit", span, `\`${hole.name}\` cannot fit itself`, "name two features");
  const [outer = 0, inner = 0] = [hole, shaft].map(({ element }) => (element?.kind === "cone" ? element.angle : 0));
  if (Math.abs(outer - inner) > ARCSECOND)
    scope.refuse(
      "invalid-fit",
      span,
      `\`${hole.name}\` and \`${shaft.name}\` differ in taper`,
      "a cone fits only a cone of the same taper",
    );
  if (hole.thread && shaft.thread) checkThreadsMate(scope, span, hole.thread, shaft.thread);
  else if (hole.thread ?? shaft.thread) {
    scope.refuse(
      "invalid-fit",
      span,
      "a thread fits only another thread",
      "for a screw in a clearance hole, use `fastener`",
    );
  }
  fit.thread = hole.thread;
  return holeSize && shaftSize && { hole: featureSide(hole, holeSize), shaft: featureSide(shaft, shaftSize) };
}

/** Undefined for threads whose limits no table gives. */
export function readSides(source: FitSource): OpenSides | undefined {
  const { scope, fit, callout } = source;
  if (callout.kind === "size") return fromClasses(scope, fit, callout.size);
  if (callout.kind === "features") return fromFeatures(source, callout.hole, callout.shaft);
  const [nut, bolt] = readThreadPair(scope, callout.designation);
  const [hole, shaft] = [pitchDiameterOf(nut), pitchDiameterOf(bolt)];
  fit.thread = nut;
  fit.text = nut.text;
  return (
    hole &&
    shaft && {
      hole: ownSide(fit, "hole", hole, nut.className),
      shaft: ownSide(fit, "shaft", shaft, bolt.className),
    }
  );
}

/** `H7/g6`, where both sides have a class. */
export function fitClass({ sides }: Fit): string | null {
  return sides?.hole.className && sides.shaft.className ? `${sides.hole.className}/${sides.shaft.className}` : null;
}

/** The joint as a drawing calls it out: `Ø30 H7/g6`. Undefined where the sides have no classes or differ in size. */
export function fitCallout(fit: Fit): string | undefined {
  const { sides, thread } = fit;
  const classes = fitClass(fit);
  if (thread && !sides?.hole.feature) return fit.text;
  if (!sides || !classes || sides.hole.size.nominal !== sides.shaft.size.nominal) return undefined;
  if (thread)
    return `${thread.text.replace(/-(?!LH).*/, "")}-${classes}${thread.text.endsWith("-LH") ? "-LH" : ""}`.replace(
      /-LH(?=-)/,
      "",
    );
  const { prefix, nominal } = sides.hole.size.notation;
  return `${prefix}${nominal} ${classes}`;
}
