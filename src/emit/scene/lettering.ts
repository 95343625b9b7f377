/** Text, with the drawing's own signs set among its letters. */
import { characteristicBySpelling, circledLetters } from "../../parser/vocabulary.js";
import { column, row, type Box } from "./box.js";
import { hasGlyph, textWidth } from "./font.js";
import { move, type Shape } from "./scene.js";
import { calloutSigns, characteristicShapes, circledLetter, type Sign } from "./symbols.js";

/** The height of capitals in a callout. */
export const H = 3.5;
/** The same in tables and captions. */
export const SMALL = 2.5;

/** Descenders and commas, as a share of the capital height. */
export const DESCENT = 0.3;

function signFor(character: string, h: number): Sign | undefined {
  if (character < "\u2100") return undefined;
  if (circledLetters.includes(character)) return circledLetter(character.normalize("NFKC"), h);
  const characteristic = characteristicBySpelling.get(character);
  if (characteristic) return { width: 1.15 * h, height: h, shapes: characteristicShapes(characteristic, 0.75 * h) };
  return calloutSigns[character === "∅" ? "⌀" : character]?.(h);
}

/** A sign centred on the height of the capitals. */
export function signBox({ width, height, shapes }: Sign, h: number): Box {
  const bearing = 0.12 * h;
  return {
    shapes: move(shapes, bearing + width / 2, -h / 2),
    width: width + 2 * bearing,
    ascent: (h + height) / 2,
    descent: (height - h) / 2,
  };
}

function run(text: string, height: number): Box {
  const shapes: Shape[] = text.trim() ? [{ kind: "text", text, at: [0, 0], height, upright: false }] : [];
  return { shapes, width: textWidth(text, height), ascent: height, descent: DESCENT * height };
}

/** Signs that the font lacks and that have a plain spelling. */
const spelledOut: Readonly<Record<string, string>> = { "≤": "<=", "≥": ">=", "→": "->", "‐": "-", "‑": "-" };

export function lettering(written: string, height = H): Box {
  const boxes: Box[] = [];
  let letters = "";
  for (const character of written
    .normalize("NFC")
    .replace(/\s/g, " ")
    .replace(/[\p{Cf}\ufe0e\ufe0f]/gu, "")) {
    const sign = signFor(character, height);
    if (sign) {
      boxes.push(run(letters, height), signBox(sign, height));
      letters = "";
    } else letters += hasGlyph(character) ? character : (spelledOut[character] ?? character);
  }
  return boxes.length === 0 ? run(letters, height) : row([...boxes, run(letters, height)]);
}

/** Text broken into lines no wider than `width`; a word that is wider still is broken between letters. */
export function paragraph(text: string, width: number, height = H): Box {
  const lines: string[] = [];
  let current = "";
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const joined = current ? `${current} ${word}` : word;
    if (lettering(joined, height).width <= width) {
      current = joined;
      continue;
    }
    if (current) lines.push(current);
    current = "";
    for (const character of word) {
      if (current && lettering(current + character, height).width > width) {
        lines.push(current);
        current = "";
      }
      current += character;
    }
  }
  return column(
    [...lines, current].map((text) => lettering(text, height)),
    0.25 * height,
  );
}

/** The characters in a scene that the font has no outline for. */
export function missingCharacters(shapes: readonly Shape[], found = new Set<string>()): Set<string> {
  for (const shape of shapes) {
    if (shape.kind === "group") missingCharacters(shape.shapes, found);
    else if (shape.kind === "text") for (const character of shape.text) if (!hasGlyph(character)) found.add(character);
  }
  return found;
}
