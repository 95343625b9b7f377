/** Spur gears on the 20° basic rack: `m2 z48 7-6-6-C { centre 96 }`. */
import type { Span, StatementOf, Text } from "../../parser/syntax.js";
import { BACKLASH_PER_CENTRE, centreGrade, type Engagement, engagements } from "../../standards/gost1643.js";
import { standardTolerance } from "../../standards/iso286.js";
import { MICROMETRE, mm, type Nm } from "../../standards/units.js";
import { giveUp } from "../findings.js";
import { diameterOf } from "../graph/profile.js";
import type { Feature } from "../model.js";
import { readPositiveLength } from "../numbers.js";
import { Scope } from "../scope.js";
import { tidyDesignation } from "../threads/designation.js";
import { readAccuracy } from "./gear-accuracy.js";
import { addMember, checkSizes, decimalNumber, fromMm, sizeWithin } from "./members.js";
import type { Gear } from "./model.js";

const pattern = new RegExp(
  String.raw`^m ?${decimalNumber} ?z ?(\d+)(?: ?x ?([-+]?\d*\.?\d+))?(?: (\S+))?(?: (?:GOST|ГOCT|DSTU) .*)?$`,
  "i",
);

const PRESSURE_ANGLE = (20 * Math.PI) / 180;

export function readGear(scope: Scope, _: Feature, written: Text): Gear {
  const [, m, z, x, designation] =
    pattern.exec(tidyDesignation(written)) ??
    scope.refuse(
      "invalid-element",
      written,
      `\`${written.text}\` is not a gear`,
      "write its module, teeth and accuracy, as in m2 z48 7-C",
    );
  const [module, teeth, shift] = [fromMm(m), Number(z), Number(x ?? 0)];
  checkSizes(scope, written, module, module * teeth);
  if (teeth < 5 || Math.abs(shift) > 1.2)
    scope.refuse(
      "invalid-element",
      written,
      teeth < 5 ? `a spur gear cannot have ${teeth} teeth` : `a profile shift of ${x} leaves no usable tooth`,
      "give it 5 teeth or more, and a shift from -1.2 to 1.2 modules",
    );
  const diameter = (modules: number): Nm => Math.round(module * (teeth + modules + 2 * shift));
  return {
    kind: "gear",
    text: `m${m} z${z}${x ? ` x${x}` : ""}${designation ? ` ${designation}` : ""}`,
    module,
    teeth,
    shift,
    pitchDiameter: module * teeth,
    tipDiameter: diameter(2),
    rootDiameter: diameter(-2.5),
    baseDiameter: Math.round((module * teeth * Math.cos(PRESSURE_ANGLE)) / MICROMETRE) * MICROMETRE,
    accuracy: designation === undefined ? undefined : readAccuracy(scope, written, designation),
    backlash: undefined,
  };
}

function gradeAt(scope: Scope, span: Span, centre: Nm, grade: string): Nm {
  const tolerance = standardTolerance(centre, grade, true);
  return typeof tolerance === "number"
    ? tolerance
    : scope.refuse("undefined-class", span, `IT${grade} ${tolerance.reason}`, "check the centre distance");
}

/** The centre distance gives the backlash, and is itself a member with its deviations. */
export function readCentre(scope: Scope, feature: Feature, statement: StatementOf<"centre">): void {
  const gear = feature.element;
  if (feature.kind !== "gear")
    scope.refuse("misplaced", statement, "`centre` is a gear's centre distance", "put it in the block of a gear");
  if (gear?.kind !== "gear") giveUp();
  const centre = readPositiveLength(scope, statement.value, "a centre distance").value;
  if (centre <= gear.tipDiameter / 2)
    scope.refuse(
      "invalid-element",
      statement,
      `the mating gear's axis would lie inside this one, whose tips are on Ø${mm(gear.tipDiameter)}`,
      "the centre distance is half the sum of the two pitch diameters",
    );
  const { accuracy } = gear;
  if (!accuracy) return addMember(scope, feature, "centre", "length", sizeWithin(scope.part, "", centre));
  const { grade, centreClass } = engagements[accuracy.engagement] as Engagement;
  const [usual = 0, own = 0] = [centreClass, accuracy.centreClass].map(
    (name) => gradeAt(scope, statement, centre, centreGrade(name)) / 2,
  );
  addMember(scope, feature, "centre", "length", sizeWithin(scope.part, "", centre, { min: -own, max: own }));

  const full = grade ? gradeAt(scope, statement, centre, grade) : 0;
  const left = Math.floor((full - BACKLASH_PER_CENTRE * Math.max(0, own - usual)) / MICROMETRE) * MICROMETRE;
  gear.backlash = accuracy.stated ?? left;
  if (left < 0)
    scope.error(
      "invalid-element",
      statement,
      `centre distance class ${accuracy.centreClass} takes more than all the backlash of engagement ${accuracy.engagement}`,
      "take a finer class, or a looser engagement",
    );
  // The standard's own table rounds the deviations, which moves the result by a few per cent.
  else if (Math.abs(gear.backlash - left) > 0.1 * full + MICROMETRE)
    scope.warn(
      "gear-backlash",
      statement,
      `the designation states a backlash of ${gear.backlash / MICROMETRE} µm, but at this centre distance about ${left / MICROMETRE} µm is left`,
      `write /${accuracy.centreClass}-${left / MICROMETRE}, or check the centre distance`,
    );
}

export function checkTips(scope: Scope, feature: Feature, { tipDiameter, module }: Gear): void {
  const blank = feature.placement?.on;
  const diameter = blank ? diameterOf(blank) : null;
  // Tips are often turned down a little.
  if (diameter !== null && (diameter > tipDiameter + module / 10 || diameter < tipDiameter - module / 2))
    scope.error(
      "invalid-element",
      feature,
      `the tips of \`${feature.name}\` lie on Ø${mm(tipDiameter)}, but \`${blank?.name}\` is Ø${mm(diameter)}`,
      "correct the diameter, the module or the teeth",
    );
}
