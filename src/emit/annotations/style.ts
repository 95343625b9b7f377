/** How each standard writes numbers. Zeros may be added to the author's digits; none that counts is ever dropped. */
import type { Part } from "../../checker/model.js";

export type Style = Pick<Part, "standard" | "inch">;

const isAsmeInch = ({ standard, inch }: Style): boolean => standard === "ASME" && inch;

/** The decimal mark, leading zero and minus sign of every number in `text`. */
export function styled(text: string, style: Style): string {
  const zeros =
    isAsmeInch(style) && !/[°µ]|mm/.test(text)
      ? text.replace(/(?<![\d.])0(?=\.\d)/g, "")
      : text.replace(/(?<![\d.])(?=\.\d)/g, "0");
  const marked = zeros
    .replace(/(?<=\d)\.(?!\d|\.)/g, "")
    .replace(/(?<![\w°])-(?=[\d.])/g, "−")
    .replace(/ \.\. /g, " … ");
  return style.standard === "ASME" ? marked : marked.replace(/\.(?=\d)/g, ",");
}

const plainDecimal = /^[+-]?\d*\.?\d*$/;
const placesOf = (digits: string): number => digits.split(".")[1]?.length ?? 0;
export const isZero = (digits: string): boolean => !/[1-9]/.test(digits);

/** The numbers with equal places, unless one is a fraction or an angle. A zero stays `0`, except in ASME inches. */
export function equalPlaces(numbers: string[], style: Style): string[] {
  if (!numbers.every((digits) => plainDecimal.test(digits))) return numbers;
  const places = Math.max(...numbers.map(placesOf));
  return numbers.map((digits) => {
    if (isZero(digits) && !isAsmeInch(style)) return "0";
    return places === 0
      ? digits
      : (digits.includes(".") ? digits : `${digits}.`) + "0".repeat(places - placesOf(digits));
  });
}

/** A size and its deviations as they are printed. In ASME inches all have equal places and a zero keeps its sign. */
export function printedTolerance(
  nominal: string,
  deviations: string[],
  style: Style,
): [nominal: string, ...deviations: string[]] {
  if (!isAsmeInch(style)) return [nominal, ...equalPlaces(deviations, style)];
  const [size = nominal, ...padded] = equalPlaces([nominal, ...deviations], style);
  return [
    size,
    ...padded.map((digits, index) =>
      padded.length === 2 && isZero(digits) ? (index === 0 ? "+" : "-") + digits : digits,
    ),
  ];
}

export const timesSign = ({ standard }: Style): string => (standard === "ASME" ? "X" : "×");

export const drawnPrefix = (prefix: string): string => prefix.replace("Ø", "⌀");
