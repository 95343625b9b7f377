/** A gear's accuracy designation: `7-C`, `8-7-6-Bc`, `7-Ca/V-128`. */
import type { Text } from "../../parser/syntax.js";
import { backlashTolerances, centreClasses, engagements } from "../../standards/gost1643.js";
import { MICROMETRE } from "../../standards/units.js";
import { Scope } from "../scope.js";
import { listOf } from "../wording.js";
import type { GearAccuracy } from "./model.js";

const pattern = /^(\d+|N)(?:-(\d+|N)-(\d+|N))?-([A-Za-z])([a-z])?(?:\/([IVX]+)(?:-(\d+))?)?$/;

/** The first thing wrong with three degrees, and its remedy. */
function degreeFault({ kinematic, smoothness, contact, engagement }: GearAccuracy): [string, string] | undefined {
  const stray = [kinematic, smoothness, contact].find((degree) => degree !== null && (degree < 3 || degree > 12));
  if (stray !== undefined) return [`there are no tolerances for degree ${stray}`, "the degrees run from 3 to 12"];
  if (smoothness === null) return undefined;
  if (kinematic !== null && (smoothness < kinematic - 2 || smoothness > kinematic + 1))
    return [
      `smoothness ${smoothness} does not go with kinematic degree ${kinematic}`,
      `it may be two degrees finer or one coarser: ${Math.max(3, kinematic - 2)} to ${Math.min(12, kinematic + 1)}`,
    ];
  if (contact !== null && contact > smoothness + 1)
    return [
      `contact ${contact} does not go with smoothness ${smoothness}`,
      `it may be at most one degree coarser: ${smoothness + 1} or finer`,
    ];
  const able = Object.keys(engagements).filter((name) => smoothness <= (engagements[name]?.coarsest ?? 0));
  if (able.includes(engagement)) return undefined;
  return [
    `engagement ${engagement} needs smoothness ${engagements[engagement]?.coarsest} or finer, and this is ${smoothness}`,
    `take engagement ${listOf(able.toReversed(), "or")}, or a finer degree`,
  ];
}

export function readAccuracy(scope: Scope, written: Text, text: string): GearAccuracy {
  const refuse = (message: string, hint: string): never => scope.refuse("invalid-element", written, message, hint);
  const [, first, second = first, third = first, engagement = "", tolerance, centreClass, stated] =
    pattern.exec(text) ??
    refuse(
      `\`${text}\` is not a gear's accuracy`,
      "write one degree or three, and the engagement, as in 7-C or 8-7-6-Bc",
    );
  const usual =
    engagements[engagement] ??
    refuse(`there is no engagement ${engagement}`, `the engagements are ${listOf(Object.keys(engagements))}`);
  if (tolerance && !backlashTolerances.includes(tolerance))
    refuse(`there is no backlash tolerance ${tolerance}`, `the types are ${listOf(backlashTolerances)}`);
  if (centreClass && !centreClasses.includes(centreClass))
    refuse(`there is no centre distance class ${centreClass}`, "the classes run from I to VI");
  const [kinematic = null, smoothness = null, contact = null] = [first, second, third].map((degree) =>
    degree === "N" ? null : Number(degree),
  );
  const accuracy: GearAccuracy = {
    text,
    kinematic,
    smoothness,
    contact,
    engagement,
    backlashTolerance: tolerance ?? usual.tolerance,
    centreClass: centreClass ?? usual.centreClass,
    stated: stated === undefined ? undefined : Number(stated) * MICROMETRE,
  };
  const fault = degreeFault(accuracy);
  return fault ? refuse(...fault) : accuracy;
}
