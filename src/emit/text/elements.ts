/** A machine element, and a thread's workshop figures, as rows of a label and a value. */
import type { Cone, Gear, MachineElement } from "../../checker/elements/model.js";
import { describeClearance } from "../../checker/fits/clearance.js";
import { type Feature, isBounded, type Part, type Size, type Thread } from "../../checker/model.js";
import { show, showRange, threadUnits } from "../../checker/numbers.js";
import { sizeText } from "../../checker/sizes/notation.js";
import { clearanceHolesOf, normalEngagementOf, tapDrill, threeWire } from "../../checker/threads/shop.js";
import { type Angle, ARCSECOND, decimal, mm } from "../../standards/units.js";
import type { Rows } from "./limits.js";

type Maybe = Rows[number] | false | undefined;

const given = (rows: Maybe[]): Rows => rows.filter((row) => row !== false && row !== undefined);

/** Degrees, minutes and whole seconds. */
export function sexagesimal(angle: Angle): string {
  const seconds = Math.round(Math.abs(angle) / ARCSECOND);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const text = parts.map((value, index) => `${value}${`°'"`.charAt(index)}`).join("");
  return (angle < 0 ? "-" : "") + text.replace(/^0°(?:0')?|(?<=°)0'0"$|(?<=')0"$/g, "");
}

function memberRows({ members, part }: Feature): Rows {
  return [...(members ?? [])].map(([name, member]) => {
    if (member.entity === "fit")
      return [name, `${member.text}: ${member.clearance ? describeClearance(member.clearance, part) : "not resolved"}`];
    const size = member.size as Size;
    return [name, `${sizeText(size)}: ${isBounded(size) ? showRange(size, part) : "limits not resolved"}`];
  });
}

function gearRows(
  { pitchDiameter, tipDiameter, rootDiameter, baseDiameter, accuracy, backlash }: Gear,
  part: Part,
): Maybe[] {
  const least = backlash ?? accuracy?.stated;
  return [
    ["pitch diameter", show(pitchDiameter, part)],
    ["tip diameter", show(tipDiameter, part)],
    ["root diameter", show(rootDiameter, part)],
    ["base diameter", show(baseDiameter, part)],
    accuracy && [
      "degrees",
      `kinematic ${accuracy.kinematic ?? "N"}, smoothness ${accuracy.smoothness ?? "N"}, contact ${accuracy.contact ?? "N"}; their tolerances are not resolved`,
    ],
    accuracy && [
      "engagement",
      `${accuracy.engagement}, tolerance ${accuracy.backlashTolerance}, centre distance class ${accuracy.centreClass}`,
    ],
    accuracy && [
      "least backlash",
      least === undefined ? "not resolved without the centre distance, as in { centre 96 }" : show(least, part),
    ],
  ];
}

function coneRows({ taper, angle, smallDiameter, grade, tolerance }: Cone, part: Part): Maybe[] {
  return [
    ["taper", `1:${decimal(1 / taper, 3)}`],
    ["angle", `${sexagesimal(angle)}; slope ${sexagesimal(angle / 2)}`],
    smallDiameter !== undefined && ["small end", `Ø${show(smallDiameter, part)}`],
    grade && [
      `AT${grade.number}`,
      tolerance ? `${tolerance.microradians} µrad = ${sexagesimal(tolerance.max - tolerance.min)}` : "not resolved",
    ],
    tolerance && ["angle limits", `${sexagesimal(tolerance.min)} .. ${sexagesimal(tolerance.max)}`],
    tolerance && ["ATh, ATD", `${show(tolerance.linear, part)}, ${show(tolerance.diametral, part)}`],
  ];
}

function ownRows(element: MachineElement, part: Part): Maybe[] {
  switch (element.kind) {
    case "keyway":
      return [
        ["keyway", `in the ${element.internal ? "hub" : "shaft"}, ${element.joint} joint`],
        ["key", `${mm(element.width)} h9: ${describeClearance(element.clearance, part)}`],
      ];
    case "bearing":
      return [["class", `${element.className}; the limits are of the mean diameters`]];
    case "spline":
      return [
        [
          "spline",
          `${element.profile} ${element.internal === null ? "joint" : element.internal ? "hub" : "shaft"}, centred on the ${element.centring}${element.centring === "flanks" ? "" : " diameter"}`,
        ],
        element.profile === "involute" && ["flanks", "limits not resolved"],
      ];
    case "gear":
      return gearRows(element, part);
    case "cone":
      return coneRows(element, part);
  }
}

export const elementRows = (feature: Feature): Rows =>
  feature.element ? given([...ownRows(feature.element, feature.part), ...memberRows(feature)]) : [];

export function threadShopRows(thread: Thread, part: Part): Rows {
  const units = threadUnits(thread, part);
  const [drill, holes, wires, normal] = [
    tapDrill(thread),
    clearanceHolesOf(thread),
    threeWire(thread),
    normalEngagementOf(thread),
  ];
  const { measured, engagement } = thread;
  return given([
    normal && [
      "engagement",
      `${engagement ? `group ${engagement}; ` : ""}N is over ${mm(normal.min)} up to ${mm(normal.max)} mm`,
    ],
    drill !== undefined && ["tap drill", `${mm(drill)} mm`],
    holes && ["clearance hole", `${mm(holes.fine)} H12, ${mm(holes.medium)} H13 or ${mm(holes.coarse)} H14`],
    wires && ["over three wires", `${showRange(wires, units)}, with wires of Ø${show(wires.wire, units)}`],
    measured && ["measured", `pitch diameter ${show(measured.actual, units)}`],
    measured && [
      "compensation",
      `${show(measured.forPitch, units)} for pitch, ${show(measured.forFlank, units)} for flank angle`,
    ],
    measured && ["reduced", `${show(measured.reduced, units)}: ${measured.ok ? "ok" : "fails"}`],
  ]);
}
