/** Metric threads: `M12x1.5-6g`, `M24x3(P1)LH-6H/6g-30`. */
import type { Text } from "../../parser/syntax.js";
import { coarsePitch, listedPitches, nearestDiameter } from "../../standards/iso261.js";
import {
  basicDiameters,
  defaultClass,
  engagementGroup,
  isInternal,
  nearestThreadClass,
  tabulatedPitch,
  type ThreadClass,
  threadClassName,
  threadLimits,
} from "../../standards/iso965.js";
import { mm, MM, type Nm } from "../../standards/units.js";
import type { Thread } from "../model.js";
import type { Scope } from "../scope.js";
import { listOf } from "../wording.js";
import type { Designation } from "./family.js";

const number = String.raw`(\d+(?:\.\d+)?|\.\d+)`;
const head = new RegExp(
  String.raw`^M ?${number}(?:x(?:Ph ?${number}[- ]?P ?${number}|${number}(?:\(P ?${number}\))?))?`,
  "i",
);
const oneClass = String.raw`\d{1,2}[a-z]{1,2}(?:\d{1,2}[a-z]{1,2})?(?:\(\d\))?`;
const tail = new RegExp(
  String.raw`^(?:[- ]?([LR]H))?(?:[- ](${oneClass}(?:/${oneClass})?)(?:-([SNL]|[\d.]+))?)?(?:[- ]([LR]H))?$`,
  "i",
);

/** GOST 4608 and GOST 24834, whose tables tolc does not have. */
const interferenceClass = /^(?:2H(?:[45][CD])?|3H6H|2r|3[np]|2m|4j[hk]?)(?:\([23]\))?$/;

type Metric = Thread & { diameter: Nm; pitch: Nm };

const toNm = (digits: string): Nm => Math.round(Number(digits) * MM);

function refuseTail(scope: Scope, written: Text, size: string, rest: string): never {
  const pitch = /^-([\d.]+)(.*)/.exec(rest);
  const hint = /^-[a-z]{1,2}\d+$/i.test(rest)
    ? `a thread's class has its grade first: ${size}-6H for a nut, ${size}-6g for a bolt`
    : pitch && !/^[a-z]/i.test(pitch[2] ?? "")
      ? `a pitch follows an x: ${size}x${pitch[1]}${pitch[2]}`
      : `write the size, the class, the length of engagement and LH in that order, as in ${size}-6g-L-LH`;
  return scope.refuse("invalid-thread", written, `\`${rest.replace(/^[- ]/, "")}\` has no meaning after ${size}`, hint);
}

function defaultPitch(scope: Scope, written: Text, diameter: Nm): Nm {
  const listed = listedPitches(diameter).map((pitch) => `M${mm(diameter)}x${mm(pitch)}`);
  const hint =
    listed.length > 0
      ? `write ${listOf(listed, "or")}`
      : `the nearest standard size is M${mm(nearestDiameter(diameter))}`;
  return coarsePitch(diameter) ?? scope.refuse("invalid-thread", written, `M${mm(diameter)} has no coarse pitch`, hint);
}

function warnIfUnlisted(scope: Scope, written: Text, diameter: Nm, pitch: Nm): void {
  const listed = listedPitches(diameter);
  if (listed.includes(pitch)) return;
  const tabulated = tabulatedPitch(diameter, pitch);
  const borrowed = tabulated && tabulated !== pitch ? `; its tolerances are taken from pitch ${mm(tabulated)}` : "";
  const hint =
    listed.length > 0
      ? `the standard pitches of M${mm(diameter)} are ${listOf(listed.map(mm))}`
      : `the nearest standard size is M${mm(nearestDiameter(diameter))}`;
  scope.warn("nonstandard-thread", written, `ISO 261 does not list M${mm(diameter)}x${mm(pitch)}${borrowed}`, hint);
}

/** Undefined if `text`, the tidied designation, is not metric. */
export function readMetric(scope: Scope, written: Text, text: string): Designation | undefined {
  const [size, diameterDigits = "", isoLead, isoPitch, leadOrPitch, gostPitch] = head.exec(text) ?? [];
  if (!size) return undefined;
  const rest = text.slice(size.length);
  const [, earlyHand, classes, engagement, lateHand] = tail.exec(rest) ?? refuseTail(scope, written, size, rest);
  if (earlyHand && lateHand) refuseTail(scope, written, size, rest);

  const diameter = toNm(diameterDigits);
  const pitchDigits = isoPitch ?? gostPitch ?? leadOrPitch;
  const pitch = pitchDigits ? toNm(pitchDigits) : defaultPitch(scope, written, diameter);
  const basic = basicDiameters(diameter, pitch);
  if (pitch <= 0 || !(basic.minor > pitch / 2) || diameter > 1e6 * MM) {
    const coarse = coarsePitch(diameter);
    const hint = `the number after x is the pitch, not the length${coarse ? `; the coarse pitch is ${mm(coarse)}` : ""}`;
    scope.refuse(
      "invalid-thread",
      written,
      `no thread of diameter ${diameterDigits} can have pitch ${pitchDigits}`,
      hint,
    );
  }
  const leadDigits = isoLead ?? leadOrPitch;
  const starts = leadDigits ? toNm(leadDigits) / pitch : 1;
  if (!Number.isSafeInteger(starts) || starts < 1) {
    const message = `the lead ${leadDigits} is not a whole number of pitches of ${pitchDigits}`;
    scope.refuse("invalid-thread", written, message, `two starts would have a lead of ${mm(2 * pitch)}`);
  }
  warnIfUnlisted(scope, written, diameter, pitch);

  const group =
    engagement && /^[\d.]+$/.test(engagement)
      ? engagementGroup(diameter, pitch, toNm(engagement))
      : engagement?.toUpperCase();
  const thread: Metric = {
    family: "metric",
    text: `M${text.slice(1).trimStart().replace(/ /g, "-")}`.replace(/[lr]h/i, (hand) => hand.toUpperCase()),
    diameter,
    pitch,
    starts,
    hand: (earlyHand ?? lateHand)?.toUpperCase() === "LH" ? "left" : "right",
    internal: null,
    className: null,
    engagement: (group as Thread["engagement"] | undefined) ?? null,
    basic,
    limits: undefined,
  };
  const [nut, bolt] = [true, false].map((internal) => threadClassName(defaultClass(diameter, internal)));
  return {
    thread,
    classes: classes?.split("/") ?? [],
    usual: { nut, bolt },
    withClass: (name) => withClass(scope, written, thread, name),
  };
}

function readThreadClass(scope: Scope, written: Text, text: string): ThreadClass {
  const [, pitchGrade, position = "", crestGrade = pitchGrade, crestPosition = position] =
    /^(\d+)([a-z]+)(?:(\d+)([a-z]+))?$/i.exec(text) ?? [];
  if (!/^[defghEFGH]$/.test(position)) {
    const hint = "a nut takes E, F, G or H, and a bolt d, e, f, g or h; the usual classes are 6H and 6g";
    scope.refuse("undefined-thread-class", written, `${text} is not a class of metric threads`, hint);
  }
  if (crestPosition !== position) {
    const message = `both diameters of a thread have one position, but ${text} has ${position} and ${crestPosition}`;
    scope.refuse("undefined-thread-class", written, message, `write ${pitchGrade}${position}${crestGrade}${position}`);
  }
  return { position, pitchGrade: Number(pitchGrade), crestGrade: Number(crestGrade) };
}

function withClass(scope: Scope, written: Text, thread: Metric, choice: string): Thread {
  if (interferenceClass.test(choice)) return { ...thread, className: choice, internal: choice.includes("H") };
  const { diameter, pitch } = thread;
  const threadClass = readThreadClass(scope, written, choice);
  const className = threadClassName(threadClass);
  const limits = threadLimits(diameter, pitch, threadClass);
  if ("reason" in limits) {
    const nearest = nearestThreadClass(diameter, pitch, threadClass);
    const message = `${className} is not defined for M${mm(diameter)}x${mm(pitch)}: ${limits.reason}`;
    scope.refuse(
      "undefined-thread-class",
      written,
      message,
      nearest ? `the nearest defined class is ${threadClassName(nearest)}` : "state its diameters as sizes",
    );
  }
  return { ...thread, className, internal: isInternal(threadClass), limits };
}
