/** Reads the cells of a measurement file, as people and their programs write them. */
import { MM } from "../../standards/units.js";
import type { Characteristic, DataUnit } from "./characteristics.js";
import { limitsText, unitSizes, usualUnit, valueText } from "./characteristics.js";

/** What is wrong with a cell, and what to do. */
export interface Fault {
  code: "unreadable-value" | "implausible-value";
  message: string;
  hint: string;
}

const spellings: Record<Exclude<DataUnit, "">, string[]> = {
  mm: ["mm", "мм", "millimetres", "millimeters"],
  cm: ["cm", "см"],
  in: ["in", "in.", "inch", "inches", '"', "′′", "”"],
  µm: ["μm", "um", "мкм", "micron", "microns"],
  µin: ["μin", "uin"],
  "°": ["°", "deg", "degrees", "град"],
};
const unitBySpelling = new Map(
  Object.entries(spellings).flatMap(([unit, all]) => all.map((one) => [one, unit as DataUnit])),
);

const tidy = (text: string): string =>
  text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[−–‐‑]/g, "-")
    .trim()
    .toLowerCase();

export const unitNamed = (text: string): DataUnit | undefined => unitBySpelling.get(tidy(text));

const passes = new Set("ok pass passed accept accepted good yes go true ✓ ✔ io i.o. годен да".split(" "));
const failures = new Set([
  "nok",
  "not ok",
  "fail",
  "failed",
  "reject",
  "rejected",
  "bad",
  "no",
  "ng",
  "no-go",
  "no go",
  "false",
  "✗",
  "✘",
  "nio",
  "n.i.o.",
  "брак",
  "нет",
]);
const blanks = new Set(["", "-", "--", "—", "n/a", "na"]);

const plain = /^-?\d+(?:[.,]\d+)?$/;
const grouped = /^[-+]?\d{1,3}(?:(?:[ ']\d{3})+(?:[.,]\d+)?|(?:,\d{3})+\.\d+|(?:\.\d{3})+,\d+)$/;
const withUnit = /^'?(?:[ø⌀∅r] ?)?([-+]?(?:\d[\d.,' ]*?|[.,]\d+)(?:e[-+]?\d+)?) ?([^\d\s.,].*)?$/;
const sexagesimal = /^(\d+)° ?(\d+(?:[.,]\d+)?)['′’](?: ?(\d+(?:[.,]\d+)?)(?:"|′′|''|”))?$/;

const decimalOf = (digits = "0"): number => Number(digits.replace(",", "."));

/** Digits with at most one mark between them, as nearly every cell is; else not a number. It is the hot path. */
function plainNumber(cell: string): number {
  let whole = 0;
  let scale = 0;
  for (let index = 0; index < cell.length; index++) {
    const code = cell.charCodeAt(index);
    if (code >= 48 && code <= 57) [whole, scale] = [10 * whole + code - 48, 10 * scale];
    else if ((code === 44 || code === 46) && scale === 0 && index > 0) scale = 1;
    else return NaN;
  }
  return cell.length === 0 || cell.length > 15 || scale === 1 ? NaN : whole / (scale || 1);
}

/** Undefined if it is no number. Digits may be grouped where a second mark shows which is the decimal one. */
function numberIn(text: string): { value: number; unit: DataUnit | undefined } | undefined {
  const [, degrees, minutes, seconds] = sexagesimal.exec(text) ?? [];
  if (degrees) return { value: Number(degrees) + decimalOf(minutes) / 60 + decimalOf(seconds) / 3600, unit: "°" };
  const [, digits, suffix] = (text.length < 60 && withUnit.exec(text)) || [];
  if (digits === undefined) return undefined;
  const value = decimalOf(grouped.test(digits) ? digits.replace(/[ ']|[.,](?=.*[.,])/g, "") : digits);
  const unit = suffix === undefined ? undefined : unitBySpelling.get(suffix);
  return Number.isFinite(value) && (suffix === undefined || unit) ? { value, unit } : undefined;
}

/** Whether a real part could measure this, however bad it is. */
function isPlausible({ nominal, min, max, quantity }: Characteristic, value: number): boolean {
  if (value < 0 && (min ?? 0) >= 0 && nominal !== 0) return false;
  if (min === null) return value <= 20 * Math.max(max ?? 0, quantity === "length" ? 0.05 * MM : 0);
  if (max === null || nominal === null) return value >= min / 20 && value <= 20 * (max ?? min);
  return Math.abs(value - (min + max) / 2) <= Math.max(5 * (max - min), 0.3 * Math.abs(nominal));
}

/** Why a value that no part could have is in the cell. */
function explain(characteristic: Characteristic, text: string, value: number, unit: DataUnit): Fault {
  const { id, nominal, quantity } = characteristic;
  const fits = (other: number): boolean => isPlausible(characteristic, other);
  const far = `${text} is far from the limits of \`${id}\`, ${limitsText(characteristic)}`;
  const fault = (cause: string, hint: string): Fault => ({ code: "implausible-value", message: far + cause, hint });
  if (/^\d{1,3}[.,]\d{3}$/.test(text) && fits(1000 * value))
    return {
      code: "unreadable-value",
      message: `in ${text} the mark could be a decimal mark or group the thousands`,
      hint: `write ${text.replace(/[.,]/, "")} for \`${id}\``,
    };
  if (value === 0) return fault("", "leave the cell empty if nothing was measured");
  const other =
    quantity === "angle"
      ? undefined
      : (["mm", "in", "µm", "µin", "cm"] as const).find(
          (one) => one !== unit && fits((value / unitSizes[unit]) * unitSizes[one]),
        );
  if (other)
    return fault(
      `, and looks like ${other === "in" ? "inches" : other}`,
      `name the unit in the cell or the header, as in \`${id} (${other})\`; if it is a slip, correct it`,
    );
  if (nominal !== null && fits(nominal + value))
    return fault(", and looks like a deviation", `write the whole size, ${valueText(nominal + value, characteristic)}`);
  return fault("", "correct it, or write `fail` if the part really is like this");
}

/** A whole number of the quantity's units, a verdict, undefined for an empty cell, or a fault. */
export function readCell(
  characteristic: Characteristic,
  cell: string,
  columnUnit: DataUnit,
): number | boolean | undefined | Fault {
  const { quantity, id } = characteristic;
  let text = cell;
  let unit = columnUnit;
  let written = plainNumber(cell);
  if (Number.isNaN(written)) {
    text = tidy(cell);
    if (blanks.has(text)) return undefined;
    if (passes.has(text) || failures.has(text)) return passes.has(text);
    const found = numberIn(text);
    if (!found) {
      const hint = /^\d{4}-\d\d-\d\d|^\d\d?[./]\d\d?[./]\d|^\d+[.-] ?\p{L}{3}/u.test(text)
        ? "a spreadsheet may have turned the number into a date; format the column as numbers, and enter it again"
        : "write one number, or ok or fail, or leave the cell empty";
      return { code: "unreadable-value", message: `\`${cell.trim().slice(0, 40)}\` is not a value of \`${id}\``, hint };
    }
    [written, unit] = [found.value, found.unit ?? columnUnit];
  }
  if (quantity === "attribute")
    return {
      code: "unreadable-value",
      message: `\`${id}\` has no limits to hold ${text} against`,
      hint: "write ok or fail",
    };
  if ((unit === "°") !== (quantity === "angle"))
    return {
      code: "implausible-value",
      message: `\`${id}\` is not measured in ${unit}`,
      hint: `give it in ${usualUnit(characteristic)}`,
    };
  const value = Math.round(written * unitSizes[unit]);
  return isPlausible(characteristic, value) ? value : explain(characteristic, text, value, unit);
}

/** Degrees Celsius, undefined for an empty cell, or not a number. */
export function readTemperature(cell: string): number | undefined {
  const text = tidy(cell).replace(/ ?°? ?[cс]$/, "");
  return blanks.has(text) ? undefined : plain.test(text) && Math.abs(decimalOf(text)) <= 200 ? decimalOf(text) : NaN;
}
