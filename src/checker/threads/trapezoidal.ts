/** Trapezoidal threads: `Tr40x7-7e`, `Tr40x14(P7)LH-7H`. */
import type { Text } from "../../parser/syntax.js";
import { trapezoidalBasic, trapezoidalLimits, trapezoidalPitches } from "../../standards/iso2903.js";
import { MM, mm } from "../../standards/units.js";
import { Scope } from "../scope.js";
import { listOf } from "../wording.js";
import { basicThread, type Designation } from "./family.js";

const number = String.raw`(\d+(?:\.\d+)?)`;
const pattern = new RegExp(
  String.raw`^Tr ?${number}x${number}(?:\(P ?${number}\)| ?P ?${number})?(?:[- ]?LH)?(?:[- ](\d+[a-z](?:/\d+[a-z])?))?(?:-[\d.]+)?(?:[- ]LH)?$`,
  "i",
);

export function readTrapezoidal(scope: Scope, written: Text, text: string): Designation | undefined {
  if (!/^Tr ?\d/i.test(text)) return undefined;
  const [, size, lead, bracketed, bare, classes] =
    pattern.exec(text) ??
    scope.refuse(
      "invalid-thread",
      written,
      `\`${written.text}\` is not a trapezoidal thread`,
      "write the diameter, the pitch and the class, as in Tr40x7-7e",
    );
  const [diameter = 0, travel = 0, pitch = 0] = [size, lead, bracketed ?? bare ?? lead].map((digits) =>
    Math.round(Number(digits) * MM),
  );
  const starts = travel / pitch;
  if (!(pitch > 0 && diameter > 2 * pitch && diameter <= 1e6 * MM) || !Number.isSafeInteger(starts) || starts < 1)
    scope.refuse(
      "invalid-thread",
      written,
      `no thread has the diameter, lead and pitch of ${text}`,
      "the lead is a whole number of pitches, as in Tr40x14(P7)",
    );
  const listed = trapezoidalPitches(diameter);
  if (listed && !listed.includes(pitch)) {
    const hint =
      listed.length > 0
        ? `the standard pitches of Tr${mm(diameter)} are ${listOf(listed.map(mm))}`
        : "take a standard diameter";
    scope.warn("nonstandard-thread", written, `ISO 2902 does not list Tr${mm(diameter)}x${mm(pitch)}`, hint);
  }
  const thread = {
    ...basicThread("trapezoidal", text.replace(/^tr ?/i, "Tr"), diameter, pitch, trapezoidalBasic(diameter, pitch)),
    starts,
  };
  return {
    thread,
    classes: classes?.split("/") ?? [],
    usual: { nut: "7H", bolt: "7e" },
    withClass(className) {
      // Grades 6 and 10 and position g are GOST's.
      const [, grade = "", position = ""] =
        /^([6-9]|10)([Hceg])$/.exec(className) ??
        scope.refuse(
          "undefined-thread-class",
          written,
          `${className} is not a class of trapezoidal threads`,
          "a nut takes 7H or 8H, and a screw 7e, 8e or 8c",
        );
      return {
        ...thread,
        className,
        internal: position === "H",
        limits: trapezoidalLimits(diameter, pitch, starts, grade, position),
      };
    },
  };
}
