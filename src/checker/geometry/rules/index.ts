import { bonusNeedsSize } from "./bonus-needs-size.js";
import { bonusNotAllowed } from "./bonus-not-allowed.js";
import { commonDatum } from "./common-datum.js";
import { compositeDatums } from "./composite-datums.js";
import { compositeFrame } from "./composite-frame.js";
import { datumBonusNotAllowed } from "./datum-bonus-not-allowed.js";
import { datumCycle } from "./datum-cycle.js";
import { datumForbidden } from "./datum-forbidden.js";
import { datumLetter } from "./datum-letter.js";
import { datumNeedsSize } from "./datum-needs-size.js";
import { datumRequired } from "./datum-required.js";
import { elementRefinesNothing } from "./element-refines-nothing.js";
import { foreignNotation } from "./foreign-notation.js";
import { formBeyondSize } from "./form-beyond-size.js";
import { formRefinesNothing } from "./form-refines-nothing.js";
import { geometryDisagrees } from "./geometry-disagrees.js";
import { idleDatum } from "./idle-datum.js";
import { looseDatumFrame } from "./loose-datum-frame.js";
import { maximumTolerance } from "./maximum-tolerance.js";
import { missingDiameter } from "./missing-diameter.js";
import { needsBasicLength } from "./needs-basic-length.js";
import { notLocated } from "./not-located.js";
import { orientationRefinesNothing } from "./orientation-refines-nothing.js";
import { perUnit } from "./per-unit.js";
import { positionWithoutDatum } from "./position-without-datum.js";
import { projectedZone } from "./projected-zone.js";
import { redundantFrame } from "./redundant-frame.js";
import { repeatedDatum } from "./repeated-datum.js";
import { selfReference } from "./self-reference.js";
import { tangentPlane } from "./tangent-plane.js";
import { tooManyDatums } from "./too-many-datums.js";
import { uncontrolledForm } from "./uncontrolled-form.js";
import { unequalProfile } from "./unequal-profile.js";
import { unqualifiedDatum } from "./unqualified-datum.js";
import { unsuitableFeature } from "./unsuitable-feature.js";
import { unusedDatum } from "./unused-datum.js";
import { virtualConflict } from "./virtual-conflict.js";
import { withdrawnSymbol } from "./withdrawn-symbol.js";
import { zeroTolerance } from "./zero-tolerance.js";
import { zoneNeedsAxis } from "./zone-needs-axis.js";
import { zoneShape } from "./zone-shape.js";

/** In the order in which they run. A frame gets no more findings after its first error. */
export const geometryRules = {
  "foreign-notation": foreignNotation,
  "datum-forbidden": datumForbidden,
  "datum-required": datumRequired,
  "too-many-datums": tooManyDatums,
  "repeated-datum": repeatedDatum,
  "common-datum": commonDatum,
  "self-reference": selfReference,
  "unsuitable-feature": unsuitableFeature,
  "zone-shape": zoneShape,
  "zone-needs-axis": zoneNeedsAxis,
  "zero-tolerance": zeroTolerance,
  "bonus-not-allowed": bonusNotAllowed,
  "bonus-needs-size": bonusNeedsSize,
  "datum-bonus-not-allowed": datumBonusNotAllowed,
  "datum-needs-size": datumNeedsSize,
  "projected-zone": projectedZone,
  "unequal-profile": unequalProfile,
  "tangent-plane": tangentPlane,
  "maximum-tolerance": maximumTolerance,
  "composite-frame": compositeFrame,
  "composite-datums": compositeDatums,
  "per-unit": perUnit,
  "form-beyond-size": formBeyondSize,
  "geometry-disagrees": geometryDisagrees,
  "idle-datum": idleDatum,
  "loose-datum-frame": looseDatumFrame,
  "needs-basic-length": needsBasicLength,
  "position-without-datum": positionWithoutDatum,
  "missing-diameter": missingDiameter,
  "withdrawn-symbol": withdrawnSymbol,
  "orientation-refines-nothing": orientationRefinesNothing,
  "form-refines-nothing": formRefinesNothing,
  "element-refines-nothing": elementRefinesNothing,
  "redundant-frame": redundantFrame,
  "not-located": notLocated,
  "datum-letter": datumLetter,
  "unused-datum": unusedDatum,
  "datum-cycle": datumCycle,
  "unqualified-datum": unqualifiedDatum,
  "uncontrolled-form": uncontrolledForm,
  "virtual-conflict": virtualConflict,
};
