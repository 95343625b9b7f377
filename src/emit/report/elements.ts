/** What the report says of a machine element, beside its members. */
import { memberOf } from "../../checker/elements/members.js";
import type { Cone, Gear, MachineElement } from "../../checker/elements/model.js";
import type { Feature } from "../../checker/model.js";
import { DEGREE } from "../../standards/units.js";
import type { FeatureReport } from "./types.js";
import { closedRangeOf, exact, exactOrNull, figure, sizeReport } from "./values.js";

type Fields = Pick<FeatureReport, "keyway" | "bearing" | "spline" | "gear" | "cone">;

const orNull = (length: number | undefined): number | null => exactOrNull(length ?? null);

function gearReport(gear: Gear, feature: Feature): Fields["gear"] {
  const { teeth, shift, accuracy } = gear;
  const centre = memberOf(feature, "centre")?.size;
  return {
    module: exact(gear.module),
    teeth,
    shift,
    pitchDiameter: exact(gear.pitchDiameter),
    tipDiameter: exact(gear.tipDiameter),
    rootDiameter: exact(gear.rootDiameter),
    baseDiameter: exact(gear.baseDiameter),
    accuracy: accuracy
      ? {
          kinematic: accuracy.kinematic,
          smoothness: accuracy.smoothness,
          contact: accuracy.contact,
          engagement: accuracy.engagement,
          backlashTolerance: accuracy.backlashTolerance,
          centreClass: accuracy.centreClass,
          resolved: false,
        }
      : null,
    centre: centre ? sizeReport(centre) : null,
    backlash: { min: orNull(gear.backlash ?? accuracy?.stated) },
  };
}

function coneReport({ internal, taper, angle, length, smallDiameter, grade, tolerance }: Cone): Fields["cone"] {
  return {
    internal,
    taper: figure(taper),
    angle: figure(angle / DEGREE),
    length: orNull(length),
    smallDiameter: orNull(smallDiameter),
    grade: grade?.number ?? null,
    angleTolerance: tolerance
      ? {
          min: figure(tolerance.min / DEGREE),
          max: figure(tolerance.max / DEGREE),
          microradians: tolerance.microradians,
          linear: exact(tolerance.linear),
          diametral: exact(tolerance.diametral),
        }
      : null,
  };
}

export function elementReport(element: MachineElement, feature: Feature): Fields {
  switch (element.kind) {
    case "keyway": {
      const { joint, internal, key, height, length, clearance } = element;
      return {
        keyway: {
          joint,
          internal,
          key: { width: closedRangeOf(key), height: exact(height), length: orNull(length) },
          clearance: closedRangeOf(clearance),
        },
      };
    }
    case "bearing":
      return { bearing: { class: element.className } };
    case "spline": {
      const { profile, centring, internal, teeth = null, module } = element;
      return { spline: { profile, centring, internal, teeth, module: orNull(module) } };
    }
    case "gear":
      return { gear: gearReport(element, feature) };
    case "cone":
      return { cone: coneReport(element) };
  }
}
