/** Glyph outlines, so that a drawing looks the same on a machine with no fonts. */
import font from "./font.generated.json" with { type: "json" };

export interface Glyph {
  /** In font units, of which a capital is `CAP_HEIGHT` high. */
  advance: number;
  /** SVG path data, y down from the baseline. */
  path: string;
  /** The font file that has it. */
  subset?: string;
}

export const CAP_HEIGHT = font.capHeight;

export const UNITS_PER_EM = 1000;

const glyphs = font.glyphs as unknown as Record<string, [advance: number, path: string, subset: string] | undefined>;

/** An empty box, so that a character the font lacks is seen to be missing. */
const missing: Glyph = { advance: 560, path: `M60 0V-${CAP_HEIGHT}H500V0ZM110 -50H450V-${CAP_HEIGHT - 50}H110Z` };

export const hasGlyph = (character: string): boolean => glyphs[character] !== undefined;

export function glyphOf(character: string): Glyph {
  const glyph = glyphs[character];
  return glyph ? { advance: glyph[0], path: glyph[1], subset: glyph[2] } : missing;
}

export function textWidth(text: string, height: number): number {
  let units = 0;
  for (const character of text) units += (glyphs[character] ?? [missing.advance])[0];
  return (units * height) / CAP_HEIGHT;
}
