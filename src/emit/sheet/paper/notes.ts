/** What holds for the whole part: general roughness, general tolerances and the numbered notes. */
import type { Part } from "../../../checker/model.js";
import { framesBox } from "../../annotations/frame.js";
import { styled } from "../../annotations/style.js";
import { textureBox } from "../../annotations/texture.js";
import { row, type Box } from "../../scene/box.js";
import { H, lettering, paragraph } from "../../scene/lettering.js";
import { arc } from "../../scene/scene.js";
import { phrasesFor } from "./phrases.js";

const NOTES_WIDTH = 165;

/** The bare symbol in brackets says that some surfaces are marked otherwise. */
export function generalRoughness(part: Part): Box | undefined {
  if (part.textures.length === 0) return undefined;
  const bracket = (isLeft: boolean): Box => ({
    shapes: [arc("symbol", [isLeft ? 12 : -10.2, -5.25], 12, isLeft ? 150 : -30, 60)],
    width: 1.8,
    ascent: 11.25,
    descent: 0.75,
  });
  const hasExceptions = part.features.some(({ textures }) => textures.length > 0);
  const others = hasExceptions && row([bracket(true), textureBox(undefined, part), bracket(false)], 0.5);
  return row([...part.textures.map((texture) => textureBox(texture, part)), others], 2.5);
}

/** A box a note. `remarks` are the sheet's own, and follow the author's. */
export function noteLines(part: Part, remarks: string[]): Box[] {
  const words = phrasesFor(part);
  const { general, inch } = part;
  const tolerances = general && (general.kind === "list" ? styled(general.text, part) : general.text);
  const texts = [
    [inch ? words.inches : words.millimetres, words.interpret].join(" ").trim(),
    tolerances && `${words.generalTolerances} ${tolerances}`,
    ...part.notes,
    ...remarks,
  ];
  const frames = framesBox(part.frames, part);
  const notes = [
    ...texts.flatMap((text) => (text ? [paragraph(text, NOTES_WIDTH)] : [])),
    ...(frames ? [row([lettering(words.otherSurfaces), frames], H)] : []),
  ];
  if (notes.length === 1) return notes;
  const indent = lettering(`${notes.length}.`).width + 0.6 * H;
  return notes.map((note, index) => row([{ ...lettering(`${index + 1}.`), width: indent }, note]));
}
