/** The outlines of Fira Sans Condensed (SIL Open Font License) for Latin, Greek and Cyrillic. */
import { create, type Font } from "fontkit";
import { readFileSync } from "node:fs";

const subsets = ["latin", "latin-ext", "greek", "cyrillic", "cyrillic-ext", "vietnamese"];

/** The blocks kept: the letters of living languages, punctuation and a few signs. */
const kept =
  /[\u0020-\u007e\u00a1-\u017f\u01a0-\u01b0\u0218-\u021b\u0384-\u03ce\u0400-\u045f\u0490-\u04e9\u1e9e-\u1ef9\u2010-\u2044\u20ac\u2116\u2122\u2212]/;

function open(subset: string): Font {
  const folder = "node_modules/@fontsource/fira-sans-condensed/files";
  return create(readFileSync(`${folder}/fira-sans-condensed-${subset}-400-normal.woff`)) as Font;
}

export function generateFont(): string {
  const glyphs = new Map<number, string>();
  for (const subset of subsets) {
    const font = open(subset);
    for (const code of font.characterSet) {
      const character = String.fromCodePoint(code);
      if (glyphs.has(code) || !kept.test(character) || !font.hasGlyphForCodePoint(code)) continue;
      const glyph = font.glyphForCodePoint(code);
      glyphs.set(
        code,
        `${JSON.stringify(character)}: ${JSON.stringify([glyph.advanceWidth, glyph.path.scale(1, -1).toSVG(), subset])}`,
      );
    }
  }
  const lines = [...glyphs].sort(([a], [b]) => a - b).map(([, line]) => line);
  return `{"capHeight": ${open("latin").capHeight}, "glyphs": {\n${lines.join(",\n")}\n}}\n`;
}
