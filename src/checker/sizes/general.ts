/** General tolerances: the tolerance of every size that has none. */
import { toLatin } from "../../parser/lookalikes.js";
import type { GeneralItem, GeneralStatement, Text } from "../../parser/syntax.js";
import {
  generalAngleDeviation,
  generalDeviation,
  generalExtent,
  type GeneralClass,
  type GeometricClass,
} from "../../standards/iso2768.js";
import { classDeviations, className, type ToleranceClass } from "../../standards/iso286.js";
import type { Deviations, Nm, NotDefined } from "../../standards/units.js";
import type { General } from "../model.js";
import { readAngle, readPositiveLength } from "../numbers.js";
import type { Scope } from "../scope.js";
import { readClass, sideOf } from "./classes.js";

type List = General & { kind: "list" };

/** GOST 30893 is ISO 2768 under another number. */
const standardNote = /^((?:DIN )?ISO ?2768(?:-[12](?=[- ]))?|GOST ?30893\.[12])[- ]+([fmcv])(?:-?([HKL]))?(-E)?$/i;

function readStandardNote(scope: Scope, written: Text): General {
  const tidy = toLatin(written.text)
    .replace(/\s*[-\u2010-\u2015−]\s*/g, "-")
    .replace(/\s+/g, " ");
  const [, standard = "", linear, geometric, envelope] = standardNote.exec(tidy) ?? [];
  if (!linear) {
    const hint = "write ISO 2768, a class f, m, c or v, and optionally H, K or L: `general ISO 2768-mK`";
    scope.refuse("invalid-general", written, `\`${written.text}\` is not a general tolerance that tolc knows`, hint);
  }
  const classes = {
    linear: linear.toLowerCase() as GeneralClass,
    geometric: geometric?.toUpperCase() as GeometricClass | undefined,
  };
  const name = standard.toUpperCase().replace(/([OT])(\d)/, "$1 $2");
  const text = `${name}-${classes.linear}${classes.geometric ?? ""}${envelope ? "-E" : ""}`;
  return { kind: "iso2768", text, ...classes, envelope: envelope !== undefined };
}

function readItem(scope: Scope, item: GeneralItem): { text: string; sets: Partial<List> } {
  if (item.kind === "symmetric") {
    if (item.value.unit === "°") {
      const { value, digits } = readAngle(scope, item.value);
      return { text: `±${digits}`, sets: { angle: value } };
    }
    const { value, digits } = readPositiveLength(scope, item.value, "a general tolerance");
    return { text: `±${digits}`, sets: { length: value } };
  }
  const found = readClass(scope, item.kind === "class" ? item.name : { ...item, letter: "js" }, "length");
  if (found.grade === "?")
    scope.refuse("invalid-general", item, "a general tolerance needs a grade", "write H14, h14, ±IT14/2");
  const text = item.kind === "class" ? className(found) : `±IT${found.grade}/2`;
  if (found.letter.toLowerCase() === "js") return { text, sets: { other: found } };
  return { text, sets: found.isHole ? { hole: found } : { shaft: found } };
}

export function readGeneral(scope: Scope, statement: GeneralStatement): General {
  if (statement.designation) return readStandardNote(scope, statement.designation);
  const general: List = { kind: "list", text: "" };
  for (const item of statement.items) {
    const { text, sets } = readItem(scope, item);
    const clashes = Object.keys(sets).some((key) => key in general);
    Object.assign(general, sets);
    if (clashes || (general.other && general.length)) {
      scope.refuse("invalid-general", item, `${text} covers the same sizes as an earlier item`, "keep one of them");
    }
    general.text += (general.text && ", ") + text;
  }
  return general;
}

export type GeneralLimits = Deviations & { toleranceClass?: ToleranceClass };

const symmetric = (half: number | undefined): Deviations | undefined =>
  half === undefined ? undefined : { upper: half, lower: -half };

/** Undefined if the note says nothing of this kind of size; not defined if its table has no such row. */
export function generalLength(
  general: General,
  nominal: Nm,
  kind: string,
  gost: boolean,
): GeneralLimits | NotDefined | undefined {
  if (general.kind === "iso2768") {
    const isEdge = kind === "radius" || kind === "chamfer";
    const found = symmetric(generalDeviation(nominal, general.linear, isEdge));
    return found ?? { reason: `${general.text} covers only sizes ${generalExtent(general.linear, isEdge)}` };
  }
  const side = sideOf(kind);
  const toleranceClass = (side && general[side]) ?? general.other;
  if (!toleranceClass) return symmetric(general.length);
  const found = classDeviations(nominal, toleranceClass, gost);
  if (!("reason" in found)) return { ...found, toleranceClass };
  return { reason: `the general class ${className(toleranceClass)} ${found.reason}` };
}

/** ISO 2768 gives an angle's tolerance by its shorter leg, so without that length there is none. */
export function generalAngle(general: General, shorterLeg: Nm | undefined): Deviations | undefined {
  if (general.kind === "list") return symmetric(general.angle);
  return shorterLeg === undefined ? undefined : symmetric(generalAngleDeviation(shorterLeg, general.linear));
}
