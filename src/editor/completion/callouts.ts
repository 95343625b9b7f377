/** Completions inside a callout: only what the standards define for the size already typed. */
import type { Part } from "../../checker/model.js";
import { showDeviations, showRange } from "../../checker/numbers.js";
import { sideOf } from "../../checker/sizes/classes.js";
import { coarsePitch, listedPitches } from "../../standards/iso261.js";
import { classDeviations, grades, shaftLetters, toleranceClass } from "../../standards/iso286.js";
import { threadLimits } from "../../standards/iso965.js";
import { preferredFits } from "../../standards/preferred.js";
import { INCH, MM, mm } from "../../standards/units.js";

export interface Completion {
  label: string;
  kind: "keyword" | "name" | "value";
  detail?: string;
  /** Listed first. */
  isUsual?: boolean;
}

/** `typed` is the end of the line that a chosen item replaces. */
export interface Offer {
  typed: string;
  items: Completion[];
}

const number = String.raw`(\d+(?:[.,]\d+)?|\.\d+)`;
const sizeAndClass = new RegExp(
  String.raw`^(?:\d+ ?[x×] ?(?=\D|$)|\d+ ?[x×] )?\s*(?:[Ø⌀∅øΦφ]|%%c|dia)?\s*${number}(\s*)([A-Z]{1,2}\d+/)?([A-Za-z]{0,2}\d*)$`,
);
const sizeAndPitch = new RegExp(String.raw`(?:^|[x× ])M${number}(?: ?[x×] ?([\d.,]*))?( ?-(?:\w+/)?(\w*))?$`);

const valueOf = (digits: string, unit = MM): number => Math.round(Number(digits.replace(",", ".")) * unit);

export function offerClasses(keyword: string, callout: string, part: Part): Offer | undefined {
  const [, digits, space, holeClass, typed = ""] = sizeAndClass.exec(callout) ?? [];
  if (digits === undefined || space + (holeClass ?? "") + typed === "") return undefined;
  const side = keyword === "fit" ? (holeClass ? "shaft" : "hole") : sideOf(keyword);
  const letters = [
    ...(side === "shaft" ? [] : shaftLetters.map((letter) => letter.toUpperCase())),
    ...(side === "hole" ? [] : shaftLetters),
  ];
  const usual = new Set(
    preferredFits.flatMap((fit) => (holeClass && !fit.startsWith(holeClass) ? [] : fit.split("/"))),
  );
  const nominal = valueOf(digits, part.inch ? INCH : MM);
  const items = letters.flatMap((letter) =>
    grades.flatMap((grade): Completion[] => {
      const found = classDeviations(nominal, toleranceClass(letter, grade), part.standard === "GOST");
      const label = letter + grade;
      return "reason" in found
        ? []
        : [{ label, kind: "value", detail: showDeviations(found.upper, found.lower, part), isUsual: usual.has(label) }];
    }),
  );
  return { typed, items };
}

export function offerThreads(callout: string): Offer | undefined {
  const [, size, pitchDigits, dash, typed = ""] = sizeAndPitch.exec(callout) ?? [];
  if (size === undefined) return undefined;
  const diameter = valueOf(size);
  const coarse = coarsePitch(diameter);
  if (dash === undefined) {
    const items = listedPitches(diameter).map((pitch): Completion => ({
      label: mm(pitch),
      kind: "value",
      detail: pitch === coarse ? "coarse" : "fine",
    }));
    return { typed: pitchDigits ?? "", items: pitchDigits === undefined ? [] : items };
  }
  const pitch = pitchDigits ? valueOf(pitchDigits) : (coarse ?? 0);
  const items = [...(dash.includes("/") ? "" : "HGFE"), ..."hgfed"].flatMap((position) =>
    [4, 5, 6, 7, 8].flatMap((grade): Completion[] => {
      const limits = threadLimits(diameter, pitch, { position, pitchGrade: grade, crestGrade: grade });
      const label = `${grade}${position}`;
      if (pitch === 0 || "reason" in limits) return [];
      return [
        {
          label,
          kind: "value",
          detail: `pitch Ø ${showRange(limits.pitchDiameter, { inch: false })}`,
          isUsual: /^6[Hg]$/.test(label),
        },
      ];
    }),
  );
  return { typed, items };
}
