/** Keyways for parallel keys: `8x7x32 normal on seat`. */
import type { Clause, Text } from "../../parser/syntax.js";
import { isDepthDisputed, keySections, keywayClasses } from "../../standards/parallel-keys.js";
import type { Row } from "../../standards/table.js";
import { mm, type Nm } from "../../standards/units.js";
import { giveUp } from "../findings.js";
import { clearanceOf } from "../fits/clearance.js";
import { extentOf } from "../geometry/shapes.js";
import { diameterOf, isInternal } from "../graph/profile.js";
import type { Feature } from "../model.js";
import { Scope } from "../scope.js";
import { tidyDesignation } from "../threads/designation.js";
import { addMember, checkSizes, decimalNumber, fromMm, sizeInClass, sizeWithin } from "./members.js";
import type { Joint, Keyway } from "./model.js";

const pattern = new RegExp(String.raw`^(?:\?|${decimalNumber}x${decimalNumber})(?: ?[x×*] ?${decimalNumber})?$`);

const sectionText = ({ width, height }: Row): string => `${width}x${height}`;

function isInHub(scope: Scope, { placement }: Feature, written: Text, clauses: readonly Clause[]): boolean {
  const side = clauses.find(({ kind }) => kind === "internal" || kind === "external");
  const carrier = placement?.on;
  if (!carrier && !side)
    scope.refuse(
      "invalid-element",
      written,
      "a keyway lies in a shaft or in a hub",
      "name the shaft or the hole, as in `on seat`, or write `external` or `internal`",
    );
  const internal = carrier ? isInternal(carrier) : side?.kind === "internal";
  if (side && internal !== (side.kind === "internal"))
    scope.refuse(
      "invalid-element",
      side,
      `\`${carrier?.name}\` is not ${side.kind}`,
      "remove the word; the feature after `on` tells the side",
    );
  return internal;
}

/** The table's row for the written section, or for `?` the row of the diameter. */
function sectionFor(scope: Scope, written: Text, diameter: Nm | null, section: Row | undefined): Row {
  const usual = diameter === null ? undefined : keySections.rowAt(diameter);
  if (!section) {
    const why =
      diameter === null
        ? "needs the diameter of its shaft or hole"
        : `is tabulated for diameters ${keySections.extent("width")}, and this is ${mm(diameter)} mm`;
    return usual ?? scope.refuse("invalid-element", written, `a key's section ${why}`, "write the section, as in 8x7");
  }
  const listed = keySections.rows.find(({ width, height }) => width === section.width && height === section.height);
  const hint =
    usual && `write ${written.text.replace(/^[\d.,]+\s*\S\s*[\d.,]+/, sectionText(usual))}, or ? to have it picked`;
  if (!listed)
    scope.warn(
      "unresolved-limits",
      written,
      `no standard key is ${sectionText(section)}, so the keyway's depth is not resolved`,
      hint ?? "take a standard section, such as 8x7",
    );
  else if (usual && usual !== listed)
    scope.warn(
      "nonstandard-element",
      written,
      `the key for Ø${mm(diameter ?? 0)} is ${sectionText(usual)}, not ${sectionText(listed)}`,
      hint,
    );
  return listed ?? section;
}

function addDepths(
  scope: Scope,
  feature: Feature,
  written: Text,
  row: Row,
  internal: boolean,
  diameter: Nm | null,
): void {
  const listed = row[internal ? "hub" : "shaft"];
  if (listed === undefined) return;
  const [depth, upper] = [fromMm(listed), fromMm(row.upper)];
  if (!internal && diameter !== null && depth >= diameter / 2)
    scope.refuse(
      "invalid-element",
      written,
      `a keyway ${mm(depth)} deep reaches the axis of Ø${mm(diameter)}`,
      "take a smaller key",
    );
  if (isDepthDisputed(row))
    scope.warn(
      "disputed-value",
      written,
      `published tables disagree on the depth of this keyway: +${mm(upper)}, as used here, or +0.2`,
      "check your copy of the standard",
    );
  addMember(scope, feature, "depth", "length", sizeWithin(scope.part, "", depth, { min: 0, max: upper }));
  if (diameter === null) return;
  const across = internal
    ? sizeWithin(scope.part, "", diameter + depth, { min: 0, max: upper })
    : sizeWithin(scope.part, "", diameter - depth, { min: -upper, max: 0 });
  addMember(scope, feature, "across", "length", across);
}

/** Runs once the feature that carries it is known. */
export function readKeyway(scope: Scope, feature: Feature, written: Text, clauses: readonly Clause[]): Keyway {
  const [, b, h, l] =
    pattern.exec(tidyDesignation(written)) ??
    scope.refuse(
      "invalid-element",
      written,
      `\`${written.text}\` is not a key`,
      "write its width, height and length, as in 8x7x32, or ? for the standard section",
    );
  const carrier = feature.placement?.on;
  if (carrier?.size?.origin === "invalid") giveUp();
  const diameter = carrier ? diameterOf(carrier) : null;
  const internal = isInHub(scope, feature, written, clauses);
  const row = sectionFor(
    scope,
    written,
    diameter,
    b === undefined ? undefined : { width: Number(b), height: Number(h) },
  );
  const [width, height, length] = [fromMm(row.width), fromMm(row.height), l === undefined ? undefined : fromMm(l)];
  checkSizes(scope, written, width, height, length);
  if (width >= (diameter ?? Infinity) || width > (length ?? Infinity))
    scope.refuse(
      "invalid-element",
      written,
      `the key is wider than ${width > (length ?? Infinity) ? "it is long" : "its shaft"}`,
      "write its width, height and length in that order, as in 8x7x32",
    );

  const joint = (clauses.flatMap((clause) => (clause.kind === "joint" ? [clause.word.text] : []))[0] ??
    "normal") as Joint;
  const slot = sizeInClass(scope, written, "slot", width, keywayClasses[joint][internal ? "hub" : "shaft"]);
  const { min, max } = sizeInClass(scope, written, "tab", width, "h9");
  addMember(scope, feature, "width", "slot", slot);
  addDepths(scope, feature, written, row, internal, diameter);
  // A hub's keyway runs through.
  if (length !== undefined && !internal)
    addMember(scope, feature, "length", "slot", sizeInClass(scope, written, "slot", length, "H15"));
  const text = `${sectionText(row)}${l === undefined ? "" : `x${l}`} ${joint}`;
  return {
    kind: "keyway",
    text,
    joint,
    internal,
    width,
    height,
    length,
    key: { min, max },
    clearance: clearanceOf(slot, { min, max }),
  };
}

/** Needs the faces' positions. */
export function checkKeyLength(scope: Scope, feature: Feature, { length, internal }: Keyway): void {
  const carrier = feature.placement?.on;
  const room = carrier && extentOf(carrier);
  if (!internal && length !== undefined && room !== undefined && length > room)
    scope.warn(
      "no-metal",
      feature,
      `the keyway is ${mm(length)} mm long, and \`${carrier?.name}\` only ${mm(room)}`,
      "shorten the key",
    );
}
