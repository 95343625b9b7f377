/** Splines: straight-sided `d-8x36H7/f7x40H12/a11x7D9/h9`, and involute `50x2x9H/9g`. */
import type { Clause, Text } from "../../parser/syntax.js";
import { splineSizes } from "../../standards/iso14.js";
import type { Row } from "../../standards/table.js";
import type { Nm } from "../../standards/units.js";
import { describeClearance } from "../fits/clearance.js";
import { addFit } from "../fits/declare.js";
import type { Feature } from "../model.js";
import { Scope } from "../scope.js";
import { tidyDesignation } from "../threads/designation.js";
import { addMember, calloutAt, checkSizes, decimalNumber, fromMm, sizeInClass, sizeWithin } from "./members.js";
import type { Spline } from "./model.js";

const oneClass = String.raw`[A-WYZa-wyz]{1,2}\d{1,2}`;
const sized = String.raw`${decimalNumber} ?(${oneClass}(?:/${oneClass})?)?`;
const straight = new RegExp(String.raw`^([dDb])[- ]?(\d+)x${sized}x${sized}x${sized}$`);
const involute = new RegExp(
  String.raw`^${decimalNumber}(?:x?(${oneClass}(?:/${oneClass})?))?x${decimalNumber}(?:[x -](\d+[A-Za-z]+(?:/\d+[A-Za-z]+)?))?$`,
);

const centrings = { d: "minor", D: "major", b: "flanks" } as const;

/** True for a hub, false for a shaft, and null for a joint. */
function sideOfClasses(scope: Scope, written: Text, classes: (string | undefined)[]): boolean | null {
  const sides = new Set(
    classes.flatMap((text) => (text === undefined ? [] : [text.includes("/") ? null : /[A-Z]/.test(text)])),
  );
  const [side = null] = sides;
  if (sides.size === 1 || sides.has(null)) return sides.has(null) ? null : side;
  return scope.refuse(
    "invalid-element",
    written,
    "this spline mixes a hub's classes with a shaft's",
    "write capitals for a hub, small letters for a shaft, or both as in H7/f7",
  );
}

/** Two classes make a fit, and one a size. */
function addSize(
  scope: Scope,
  feature: Feature,
  written: Text,
  name: string,
  size: Nm,
  classes: string | undefined,
): void {
  const [prefix, hole, shaft] = name === "width" ? (["", "slot", "tab"] as const) : (["Ø", "hole", "shaft"] as const);
  if (!classes?.includes("/")) {
    const kind = classes === undefined ? "length" : /[A-Z]/.test(classes) ? hole : shaft;
    return addMember(
      scope,
      feature,
      name,
      kind,
      classes ? sizeInClass(scope, written, kind, size, classes) : sizeWithin(scope.part, prefix, size),
    );
  }
  const { start, end } = feature;
  const fit = addFit(
    scope,
    { text: `${feature.name}.${name}`, start, end },
    { kind: "size", size: calloutAt(scope, written, prefix, size, classes) },
  );
  (feature.members ??= new Map()).set(name, Object.assign(fit, { owner: feature }));
}

function warnIfUnlisted(scope: Scope, written: Text, teeth: number, [minor, major, width]: number[]): void {
  const { rows } = splineSizes;
  if (rows.some((row) => row.teeth === teeth && row.minor === minor && row.major === major && row.width === width))
    return;
  const miss = (row: Row): number =>
    Math.abs((row.minor ?? 0) - (minor ?? 0)) + Math.abs((row.major ?? 0) - (major ?? 0));
  const near = rows.reduce((best, row) => (miss(row) < miss(best) ? row : best));
  const hint = `the nearest is ${near.teeth}x${near.minor}x${near.major} with teeth ${near.width} wide`;
  scope.warn(
    "nonstandard-element",
    written,
    `${teeth}x${minor}x${major}x${width} is not in the light or medium series of ISO 14`,
    hint,
  );
}

function readStraight(scope: Scope, feature: Feature, written: Text, match: RegExpExecArray): Spline {
  const [text, letter, count, d, minorClass, D, majorClass, b, widthClass] = match;
  const [teeth, minor, major, width] = [Number(count), fromMm(d), fromMm(D), fromMm(b)];
  const centring = centrings[letter as keyof typeof centrings];
  checkSizes(scope, written, minor, major, width);
  if (minor >= major || teeth < 2 || teeth * width >= Math.PI * minor)
    scope.refuse(
      "invalid-element",
      written,
      minor >= major ? "the minor diameter is not the smaller one" : `${teeth} teeth ${b} wide do not go round Ø${d}`,
      "write the teeth, the minor and the major diameter and the width in that order",
    );
  const lacking =
    widthClass === undefined
      ? "width"
      : centring !== "flanks" && !(centring === "minor" ? minorClass : majorClass) && `${centring} diameter`;
  if (lacking)
    scope.refuse(
      "invalid-element",
      written,
      `the ${lacking} guides this spline, and has no class`,
      "write one after it, such as H7 for a hub or f7 for a shaft",
    );
  const internal = sideOfClasses(scope, written, [minorClass, majorClass, widthClass]);
  warnIfUnlisted(scope, written, teeth, [d, D, b].map(Number));
  addSize(scope, feature, written, "minor", minor, minorClass);
  addSize(scope, feature, written, "major", major, majorClass);
  addSize(scope, feature, written, "width", width, widthClass);
  return { kind: "spline", text, profile: "straight", centring, internal, teeth, module: undefined, major, minor };
}

function readInvolute(scope: Scope, feature: Feature, written: Text, match: RegExpExecArray): Spline {
  const [text, D, majorClass, m, degrees] = match;
  const [major, module] = [fromMm(D), fromMm(m)];
  checkSizes(scope, written, major, module);
  if (major < 6 * module || (degrees ?? majorClass) === undefined)
    scope.refuse(
      "invalid-element",
      written,
      `\`${written.text}\` is not an involute spline`,
      "write its diameter, module and degrees, as in 50x2x9H/9g",
    );
  const names = degrees?.split("/") ?? [];
  for (const [index, name] of names.entries()) {
    const isSpace = names.length === 2 ? index === 0 : /[A-Z]/.test(name);
    if ((isSpace ? /^(?:7|9|11)H$/ : /^(?:[7-9]|1[01])[acdfghknpr]$/).test(name)) continue;
    const hint = isSpace
      ? "a space is 7H, 9H or 11H"
      : "a tooth has a degree from 7 to 11, and a, c, d, f, g, h, k, n, p or r";
    scope.refuse(
      "invalid-element",
      written,
      `${name} is not a tolerance of an involute spline's ${isSpace ? "space" : "tooth"}`,
      hint,
    );
  }
  const internal = sideOfClasses(scope, written, [majorClass, degrees]);
  if (majorClass) addSize(scope, feature, written, "major", major, majorClass);
  scope.warn(
    "unresolved-limits",
    written,
    `the flanks of ${text} are not resolved: tolc has no table for involute splines`,
    "the callout is drawn as written; take its limits from the standard",
  );
  return {
    kind: "spline",
    text,
    profile: "involute",
    centring: majorClass ? "major" : "flanks",
    internal,
    teeth: undefined,
    module,
    major,
    minor: undefined,
  };
}

export function readSpline(scope: Scope, feature: Feature, written: Text, clauses: readonly Clause[]): Spline {
  const text = tidyDesignation(written).replace(/ (?:GOST|ГOCT|ISO) .*/i, "");
  const [sided, curved] = [straight.exec(text), involute.exec(text)];
  const spline = sided
    ? readStraight(scope, feature, written, sided)
    : curved
      ? readInvolute(scope, feature, written, curved)
      : scope.refuse(
          "invalid-element",
          written,
          `\`${written.text}\` is not a spline`,
          "write it like d-8x36H7/f7x40H12/a11x7D9/h9, starting with d, D or b, or like 50x2x9H/9g",
        );
  const extent = clauses.find(({ kind }) => kind === "from");
  if (extent && spline.internal === null)
    scope.refuse(
      "invalid-placement",
      extent,
      "a joint is two parts, and cannot lie between the faces of one",
      "keep only the hub's or the shaft's classes here",
    );
  return spline;
}

/** Needs the fits. Only one pair of surfaces can centre a joint. */
export function checkSplineFits(scope: Scope, feature: Feature, { centring }: Spline): void {
  for (const [name, fit] of feature.members ?? []) {
    if (fit.entity !== "fit" || name === "width" || name === centring || !fit.clearance || fit.clearance.min > 0)
      continue;
    const message = `the ${name} diameter does not centre this spline, but may touch: ${describeClearance(fit.clearance, scope.part)}`;
    fit.ok = fit.clearance.min === 0;
    scope.report(
      fit.ok ? "warning" : "error",
      "invalid-element",
      feature,
      message,
      "give it a wide clearance, such as H12/a11",
    );
  }
}
