import type { Figure, Notation, Size } from "../model.js";

/** A deviation's digits with its sign. Zero has none. */
export const signed = ({ value, digits }: Figure): string => (value > 0 ? "+" : value < 0 ? "-" : "") + digits;

/** A size's digits, with a sign only if it is negative. */
export const plain = ({ value, digits }: Figure): string => (value < 0 ? "-" : "") + digits;

function notationText(notation: Notation): string {
  const size = `${notation.prefix}${notation.nominal}${notation.className ? ` ${notation.className}` : ""}`;
  const beside = (tolerance: string): string =>
    notation.className ? `${size} (${tolerance})` : `${size} ${tolerance}`;
  switch (notation.form) {
    case "plain":
      return size;
    case "basic":
      return `[${size}]`;
    case "reference":
      return `(${size})`;
    case "max":
    case "min":
      return `${size} ${notation.form}`;
    case "symmetric":
      return beside(`±${notation.half}`);
    case "deviations":
      return beside(`${notation.upper}/${notation.lower}`);
    case "limits":
      return `${notation.prefix}${notation.min} .. ${notation.max}`;
  }
}

/** A modifier as it is typed. */
export function modifierText(name: string): string {
  return name.length === 1 ? `(${name})` : name === "ST" ? "<ST>" : name;
}

/** A size on one line, in a form that can be pasted into a spec. */
export function sizeText(size: Size): string {
  const text = notationText(size.notation);
  return size.modifiers.length === 0 ? text : `${text} ${size.modifiers.map(modifierText).join(" ")}`;
}
