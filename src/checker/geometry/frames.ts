/** Reads feature control frames into the model. */
import type * as syntax from "../../parser/syntax.js";
import type { Characteristic, DatumReference, Figure, Frame, FrameModifier } from "../model.js";
import { readLength, readPositiveLength } from "../numbers.js";
import type { Scope } from "../scope.js";
import { modifierText, plain } from "../sizes/notation.js";

const zones = ["", "Ø", "SØ", "R", "T", "T/2"];
const toleranceModifiers = ["M", "L", "S", "P", "F", "T", "U", "R", "CZ", "SZ", "UZ", "ST", "all-around"];
const datumModifiers = ["M", "L", "S", "F", "P"];

function readModifier(scope: Scope, written: syntax.Modifier): FrameModifier {
  const { text: name, value, start, end } = written;
  if (!toleranceModifiers.includes(name)) {
    const hint =
      "a tolerance takes M, L, S, P, F, T, U or R in a circle or parentheses, CZ, SZ, UZ, <ST> or all-around";
    scope.refuse(
      "invalid-frame",
      written,
      `\`${scope.quote(written)}\` is not a modifier of a geometric tolerance`,
      hint,
    );
  }
  if (!value && (name === "U" || name === "UZ")) {
    scope.refuse(
      "invalid-frame",
      written,
      `${modifierText(name)} needs a value`,
      `write it after the modifier, as in \`${modifierText(name)} 0.1\``,
    );
  }
  return { name, figure: value && readLength(scope, value), start, end };
}

function readDatum(scope: Scope, written: syntax.DatumLetter): DatumReference {
  const modifiers = written.modifiers.map((modifier) =>
    datumModifiers.includes(modifier.text)
      ? modifier.text
      : scope.refuse(
          "invalid-frame",
          modifier,
          `\`${scope.quote(modifier)}\` is not a modifier of a datum`,
          "a datum takes Ⓜ, Ⓛ, Ⓢ, Ⓕ or Ⓟ",
        ),
  );
  return { letter: written.text, modifiers, datum: undefined, start: written.start, end: written.end };
}

/** One frame, or the rows of a composite one. */
export function readFrames(scope: Scope, statement: syntax.FrameStatement): Frame[] {
  const frames: Frame[] = [];
  for (const row of statement.rows) {
    if (!zones.includes(row.zone))
      scope.refuse("invalid-frame", row, `${row.zone} is not a shape of tolerance zone`, "write Ø, SØ or nothing");
    const { per, maximum } = row;
    const unitSize = (literal: syntax.Literal): Figure => readPositiveLength(scope, literal, "a unit length");
    frames.push({
      characteristic: statement.characteristic.text as Characteristic,
      zone: row.zone,
      tolerance: "by" in row.value ? { value: NaN, digits: row.value.word.text } : readLength(scope, row.value),
      lookup: "by" in row.value ? row.value : undefined,
      per: per && { round: per.round, length: unitSize(per.length), width: per.width && unitSize(per.width) },
      modifiers: row.modifiers.map((modifier) => readModifier(scope, modifier)),
      maximum: maximum && { ...readLength(scope, maximum.value), zone: maximum.zone },
      datums: row.datums.map((letters) => letters.map((letter) => readDatum(scope, letter))),
      above: frames.at(-1),
      note: row === statement.rows.at(-1) ? statement.note?.text : undefined,
      start: frames.length === 0 ? statement.characteristic.start : row.start,
      end: row.end,
    });
  }
  return frames;
}

export const hasModifier = (frame: Frame, name: string): boolean =>
  frame.modifiers.some((modifier) => modifier.name === name);

export const compartmentName = (letters: DatumReference[]): string => letters.map(({ letter }) => letter).join("-");

export function perUnitText({ per }: Frame): string {
  return per ? ` / ${per.round ? "Ø" : ""}${per.length.digits}${per.width ? `x${per.width.digits}` : ""}` : "";
}

const referenceText = ({ letter, modifiers }: DatumReference): string =>
  modifiers.reduce((text, name) => `${text} ${modifierText(name)}`, letter);

/** A frame's row as it is typed. */
export function frameText(frame: Frame): string {
  const zone = frame.zone.startsWith("T") ? `${frame.zone} ` : frame.zone;
  let text = `${frame.above ? "&" : frame.characteristic} ${zone}${frame.tolerance.digits}${perUnitText(frame)}`;
  for (const { name, figure } of frame.modifiers) text += ` ${modifierText(name)}${figure ? ` ${plain(figure)}` : ""}`;
  if (frame.maximum) text += ` | ${frame.maximum.zone}${frame.maximum.digits} MAX`;
  for (const letters of frame.datums) text += ` | ${letters.map(referenceText).join("-")}`;
  return text;
}
