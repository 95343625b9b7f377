/** Rolling bearings: `25x52x15 P6 "6205"`. */
import { toLatin } from "../../parser/lookalikes.js";
import type { Clause, Text } from "../../parser/syntax.js";
import { bearingClasses, ringDeviations } from "../../standards/iso492.js";
import { MICROMETRE, MM, mm, type Nm } from "../../standards/units.js";
import type { Feature } from "../model.js";
import { Scope } from "../scope.js";
import { tidyDesignation } from "../threads/designation.js";
import { listOf } from "../wording.js";
import { addMember, checkSizes, decimalNumber, fromMm, sizeWithin } from "./members.js";
import type { Bearing } from "./model.js";

const pattern = new RegExp(String.raw`^${decimalNumber}x${decimalNumber}x${decimalNumber}(?:[ /-]?([a-z]\w*))?$`, "i");

/** A GOST class, a type whose numbers end in a bore code, the number, and a bore written out after a slash. */
const catalogueNumber =
  /^(?:\d-)?(?:N|NU|NJ|NUP|NF|NN|NNU|QJ|W|S)? ?(\d{3,7}|\d\d(?=\/))(?:\/(\d+(?:\.\d+)?))?(?![\d.,])/i;

/** The bores that a designation can mean. Under 10 mm the last digit is the bore, so `608` is 8 mm, or 40 by GOST. */
function boresOf(designation: string): number[] {
  const [, digits, writtenOut] = catalogueNumber.exec(toLatin(designation)) ?? [];
  if (digits === undefined) return [];
  if (writtenOut !== undefined && digits.length <= 3) return [Number(writtenOut)];
  const code = Number(digits.slice(-2));
  const bore = [10, 12, 15, 17][code] ?? 5 * code;
  return digits.length === 3 || (digits.length > 4 && digits.at(-3) === "0") ? [bore, code % 10] : [bore];
}

function checkBoreCode(scope: Scope, note: Text, bore: Nm): void {
  const bores = boresOf(note.text);
  if (bores.length === 0 || bores.includes(bore / MM)) return;
  const meant = bore < 10 * MM ? bores.at(-1) : bores[0];
  const small = [10, 12, 15, 17].indexOf(bore / MM);
  const code = small >= 0 ? small : bore / MM / 5;
  const hint =
    Number.isInteger(code) &&
    bore >= 10 * MM &&
    code < 100 &&
    `the code of a ${mm(bore)} mm bore is ${String(code).padStart(2, "0")}`;
  scope.error(
    "bore-code",
    note,
    `${note.text} has a bore of ${meant} mm, not ${mm(bore)}`,
    hint,
    "correct the designation or the size",
  );
}

export function readBearing(scope: Scope, feature: Feature, written: Text, clauses: readonly Clause[]): Bearing {
  const [, d, D, B, name = "P0"] =
    pattern.exec(tidyDesignation(written)) ??
    scope.refuse(
      "invalid-element",
      written,
      `\`${written.text}\` is not a bearing`,
      "write its bore, outside diameter, width and class, as in 25x52x15 P6",
    );
  const className = name.toUpperCase().replace(/^PN$/, "P0");
  if (!bearingClasses.includes(className))
    scope.refuse(
      "invalid-element",
      written,
      `${name} is not a class of bearings`,
      `the classes are ${listOf(bearingClasses)}`,
    );
  const sizes = { bore: fromMm(d), outside: fromMm(D) };
  checkSizes(scope, written, sizes.bore, sizes.outside, fromMm(B));
  if (sizes.bore >= sizes.outside)
    scope.refuse(
      "invalid-element",
      written,
      "the bore is not smaller than the outside",
      `write ${D}x${d}x${B}, with the bore first`,
    );
  for (const ring of ["bore", "outside"] as const) {
    const table = ringDeviations[ring];
    const lower =
      table.value(sizes[ring], className, MICROMETRE) ??
      scope.refuse(
        "undefined-class",
        written,
        `ISO 492 gives ${className} for ${ring === "bore" ? "bores" : "outside diameters"} ${table.extent(className)}, and this is ${mm(sizes[ring])} mm`,
        "take another class, or declare the rings as a hole and a shaft",
      );
    const size = sizeWithin(scope.part, "Ø", sizes[ring], { min: lower, max: 0 });
    // A fit names a ring's zone L or l with the class, as in Ø25 L0/k6.
    size.notation.className = (ring === "bore" ? "L" : "l") + className.slice(1);
    addMember(scope, feature, ring, ring === "bore" ? "hole" : "shaft", size);
  }
  addMember(scope, feature, "width", "length", sizeWithin(scope.part, "", fromMm(B)));
  for (const clause of clauses) if (clause.kind === "note") checkBoreCode(scope, clause.word, sizes.bore);
  return { kind: "bearing", text: `${d}x${D}x${B} ${className}`, className };
}
