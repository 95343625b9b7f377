/** Checks that the position tolerances of mating holes let a fastener in. */
import type { FastenerDeclaration, Path, Text } from "../../parser/syntax.js";
import { INCH, MM } from "../../standards/units.js";
import { readBlock } from "../blocks.js";
import { attempt, attemptAll, giveUp } from "../findings.js";
import { isInternal } from "../graph/profile.js";
import type { Fastener, Feature, Frame, Thread } from "../model.js";
import { show } from "../numbers.js";
import type { Scope } from "../scope.js";
import { requireLimits } from "../sizes/limits.js";
import { oneLine, pathText } from "../spelling.js";
import { tidyDesignation } from "../threads/designation.js";
import { inchesOf } from "../threads/family.js";
import { readMetric } from "../threads/metric.js";
import { boundariesOf, widthOf, zoneWidth } from "./bonus.js";
import { hasModifier } from "./frames.js";
import { extentOf } from "./shapes.js";

export function declareFastener(scope: Scope, declaration: FastenerDeclaration): void {
  const { name, designation, through, into } = declaration;
  const fastener: Fastener = {
    entity: "fastener",
    id: scope.idOf(name.text),
    name: name.text,
    part: scope.part,
    start: name.start,
    end: name.end,
    text: `${oneLine(designation.text)} through ${through.map(pathText).join(", ")}${into ? ` into ${pathText(into)}` : ""}`,
    type: into ? "fixed" : "floating",
    allowed: undefined,
    used: undefined,
    ok: false,
  };
  readBlock(scope, declaration.block, "fastener", declaration);
  if (!scope.declare(name, fastener)) return;
  scope.part.fasteners.push(fastener);
  (scope.fasteners ??= []).push({ fastener, declaration });
}

/** Of a Unified thread. A whole number below 13 with a fine pitch is a machine screw's number. */
function inchDiameter(text: string): number | undefined {
  const fraction = /^(?:\d+[ -])?\d+\/\d+(?=-\d|$)/.exec(text)?.[0];
  if (fraction) return inchesOf(fraction);
  const [, hash, size, perInch] = /^(#?)(\d*\.?\d+)(?:-(\d+)|$)/.exec(text) ?? [];
  if (!size || !(hash || perInch)) return undefined;
  return hash || (/^\d+$/.test(size) && Number(perInch) >= 24) ? 0.06 + 0.013 * Number(size) : Number(size);
}

/** The largest diameter of the fastener, and its thread if it is metric. */
function readShank(scope: Scope, written: Text): { diameter: number; thread?: Thread } {
  const text = tidyDesignation(written);
  // A screw is often named with its length, as in M8x30.
  const [, size = text, length = 0] = /^(M ?[\d.]+(?:x[\d.]+)?)x([\d.]+)$/i.exec(text) ?? [];
  const isLength = Number(length) > Math.min(8, Number(/[\d.]+/.exec(size)) / 2);
  const thread = readMetric(scope, written, isLength ? size : text)?.thread;
  if (thread) return { diameter: thread.diameter ?? 0, thread };
  const pin = /^(?:[Øø⌀∅Φφ]|dia) ?(\d*\.?\d+)$/i.exec(text)?.[1];
  const diameter = pin ? Number(pin) * (scope.part.inch ? INCH : MM) : (inchDiameter(text) ?? NaN) * INCH;
  if (diameter > 0 && diameter < 1e4 * MM) return { diameter: Math.round(diameter) };
  return scope.refuse(
    "invalid-fastener",
    written,
    `\`${written.text}\` is not a fastener that tolc knows`,
    "write a thread such as M8 or 1/4-20 UNC, or a pin's largest diameter such as Ø8",
  );
}

interface Pattern {
  path: Path;
  feature: Feature;
  frame: Frame;
  /** The diameter that its axes can stray in, at the size with the most metal. */
  zone: number;
}

function readPattern(scope: Scope, path: Path, isFixing: boolean): Pattern {
  const feature = scope.resolveFeature(path, "a hole");
  const name = `\`${scope.quote(path)}\``;
  if (feature.hasBrokenFrame || (feature.kind === "thread" && !feature.thread)) giveUp();
  if (
    isFixing
      ? !isInternal(feature) && feature.thread?.internal !== null
      : feature.kind !== "hole" && feature.kind !== "slot"
  ) {
    scope.refuse(
      "invalid-fastener",
      path,
      `${name} is not a ${isFixing ? "tapped or press-fit" : "clearance"} hole`,
      "write `through` before clearance holes, and `into` before the tapped one",
    );
  }
  const zoneOf = (frame: Frame): number => {
    const width = hasModifier(frame, "L")
      ? zoneWidth(boundariesOf(feature, frame).maximum, frame.zone)
      : widthOf(frame);
    // A zone without Ø is a square, whose corners lie further out.
    return Math.round(frame.zone === "" && feature.kind !== "slot" ? width * Math.SQRT2 : width);
  };
  // The tightest frame holds the holes to each other, and the parts find their own place.
  const [frame] = feature.frames
    .filter(({ characteristic }) => characteristic === "position")
    .sort((a, b) => zoneOf(a) - zoneOf(b));
  if (!frame)
    scope.refuse(
      "invalid-fastener",
      path,
      `${name} has no position frame`,
      "give it one, as in `position Ø0.4 (M) | A`",
    );
  return { path, feature, frame, zone: zoneOf(frame) };
}

/** The same for patterns that can be laid on each other. */
function layoutOf({ placement }: Feature): string | undefined {
  const { points, boltCircle } = placement ?? {};
  if (!points || points.length > 200) return boltCircle && `around ${boltCircle.diameter.value}`;
  const distances = points.flatMap((a) =>
    points.map((b) => Math.round(Math.hypot(a.x.value - b.x.value, a.y.value - b.y.value) / 1000)),
  );
  return `at ${distances.sort((a, b) => a - b).join()}`;
}

function checkMatch(scope: Scope, first: Pattern, other: Pattern): void {
  const [a, b] = [first.feature, other.feature];
  const [one, two] = [layoutOf(a), layoutOf(b)];
  if (a.count !== b.count || !one || !two || one === two || one.slice(0, 2) !== two.slice(0, 2)) return;
  scope.refuse(
    "invalid-fastener",
    other.path,
    `the holes of \`${a.id}\` and \`${b.id}\` are not spaced alike`,
    "give both the same points or bolt circle",
  );
}

function checkProjection(scope: Scope, fixing: Pattern, through: Pattern[], spare: number): void {
  const extents = through.map(({ feature }) => extentOf(feature));
  const thickness = extents.every((extent) => extent !== undefined) ? extents.reduce((a, b) => a + b, 0) : undefined;
  const projection = fixing.frame.modifiers.find(({ name }) => name === "P");
  const depth = extentOf(fixing.feature);
  const text = (value: number): string => show(Math.ceil(value / 1000) * 1000, scope.part);
  const hint = `write (P) ${thickness ? text(thickness) : "and the thickness of the mating part"} in the frame of \`${fixing.feature.id}\``;
  if (projection) {
    const length = projection.figure?.value ?? Infinity;
    if (thickness && length < thickness)
      scope.warn(
        "projection-needed",
        fixing.path,
        `the zone is projected ${text(length)}, but the fastener goes through ${text(thickness)}`,
        hint,
      );
  } else if (!thickness || !depth)
    scope.warn(
      "projection-needed",
      fixing.path,
      "this check holds only if the zone is projected through the mating part",
      hint,
    );
  else if ((2 * fixing.zone * thickness) / depth > spare) {
    scope.warn(
      "projection-needed",
      fixing.path,
      `a leaning fastener needs ${text((2 * fixing.zone * thickness) / depth)} more clearance, and ${text(spare)} is left`,
      hint,
    );
  }
}

function checkFastener(
  scope: Scope,
  fastener: Fastener,
  { designation, through: paths, into }: FastenerDeclaration,
): void {
  const { diameter, thread } = readShank(scope, designation);
  const patterns = attemptAll(into ? [...paths, into] : paths, (path) => readPattern(scope, path, path === into));
  const [through, fixing] = [patterns.slice(0, paths.length), patterns[paths.length]];
  for (const other of patterns) checkMatch(scope, patterns[0] as Pattern, other);
  const tapped = fixing?.feature.thread;
  if (
    fixing &&
    tapped?.diameter &&
    (tapped.diameter !== diameter || (/x/i.test(thread?.text ?? "") && tapped.pitch !== thread?.pitch))
  ) {
    scope.refuse(
      "invalid-fastener",
      fixing.path,
      `${designation.text} does not screw into ${tapped.text}`,
      "give both the same size",
    );
  }
  const budgets = through.map((pattern) => ({
    pattern,
    allowed: requireLimits(scope, pattern.feature, pattern.path, "a fastener").min - diameter,
    used: pattern.zone + (fixing?.zone ?? 0),
  }));
  const { pattern, allowed, used } = budgets.reduce((a, b) => (b.allowed - b.used < a.allowed - a.used ? b : a));
  Object.assign(fastener, { allowed, used, ok: used <= allowed });
  if (used <= allowed) return fixing && checkProjection(scope, fixing, through, allowed - used);
  const text = (value: number): string => show(value, scope.part);
  const uses = fixing
    ? `the two position tolerances use ${text(pattern.zone)} + ${text(fixing.zone)} = ${text(used)}`
    : `its position tolerance is ${text(used)}`;
  const message = `\`${pattern.feature.id}\` leaves ${designation.text} a clearance of ${text(allowed)}, but ${uses}`;
  scope.error(
    "fastener-binds",
    pattern.path,
    message,
    `make the hole at least Ø${text(diameter + used)}${allowed > 0 ? `, or take ${text(used - allowed)} from the position` : ""}`,
  );
}

export function checkFasteners(scope: Scope): void {
  for (const { fastener, declaration } of scope.fasteners ?? [])
    attempt(() => checkFastener(scope, fastener, declaration));
}
