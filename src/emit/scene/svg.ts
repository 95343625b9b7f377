import { decimal } from "../../standards/units.js";
import { escapeMarkup } from "../markup.js";
import { CAP_HEIGHT, glyphOf } from "./font.js";
import {
  dashesOf,
  INK,
  pens,
  polar,
  type Arc,
  type Lettering,
  type Line,
  type Point,
  type Scene,
  type Shape,
} from "./scene.js";

const number = (value: number): string => decimal(value, 3);
const point = ([x, y]: Point): string => `${number(x)} ${number(y)}`;

function stroke(shape: Line | Arc): string {
  const [{ width }, dashes] = [pens[shape.pen], dashesOf(shape)?.map(number)];
  return `stroke-width="${width}"${dashes ? ` stroke-dasharray="${dashes.join(" ")}" stroke-linecap="butt"` : ""}`;
}

function lineElement(shape: Line): string {
  const { points, closed, fill } = shape;
  return `<path d="M${points.map(point).join("L")}${closed ? "Z" : ""}" ${stroke(shape)}${fill ? ` fill="${fill}"` : ""}/>`;
}

function arcElement(shape: Arc): string {
  const { centre, radius, start, sweep } = shape;
  if (sweep >= 360)
    return `<circle cx="${number(centre[0])}" cy="${number(centre[1])}" r="${number(radius)}" ${stroke(shape)}/>`;
  const [from, to] = [polar(centre, radius, start), polar(centre, radius, start + sweep)];
  return `<path d="M${point(from)}A${point([radius, radius])} 0 ${sweep > 180 ? 1 : 0} 0 ${point(to)}" ${stroke(shape)}/>`;
}

const glyphId = (character: string): string => `tolc-${character.codePointAt(0)?.toString(16)}`;

function textElement({ text, at, height, upright }: Lettering, used: Set<string>): string {
  let uses = "";
  let x = 0;
  for (const character of text) {
    const { advance, path } = glyphOf(character);
    if (path) {
      used.add(character);
      uses += `<use xlink:href="#${glyphId(character)}"${x ? ` x="${x}"` : ""}/>`;
    }
    x += advance;
  }
  const transform = `translate(${point(at)})${upright ? " rotate(-90)" : ""} scale(${decimal(height / CAP_HEIGHT)})`;
  return `<g transform="${transform}" fill="${INK}" stroke="none">${uses}</g>`;
}

function elements(shapes: readonly Shape[], used: Set<string>): string {
  const element = (shape: Shape): string => {
    if (shape.kind === "line") return lineElement(shape);
    if (shape.kind === "arc") return arcElement(shape);
    if (shape.kind === "text") return textElement(shape, used);
    return `<g data-id="${escapeMarkup(shape.id)}" role="img" aria-label="${escapeMarkup(shape.label)}">\n${elements(shape.shapes, used)}\n</g>`;
  };
  return shapes.map(element).join("\n");
}

/** The outlines of the letters that some drawings have used. */
export const glyphDefinitions = (used: ReadonlySet<string>): string =>
  `<defs>\n${[...used]
    .sort()
    .map((character) => `<path id="${glyphId(character)}" d="${glyphOf(character).path}"/>`)
    .join("\n")}\n</defs>`;

/**
 * True to scale in millimetres. Text is outlines, so no font is needed. The drawings of one page collect their letters
 * in `shared`, and the page defines them once.
 */
export function toSvg({ title, width, height, opaque, shapes }: Scene, shared?: Set<string>): string {
  const used = shared ?? new Set<string>();
  const body = elements(shapes, used);
  const [w, h] = [number(width), number(height)];
  const namespaces = shared ? "" : ' xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
  return [
    `<svg${namespaces} width="${w}mm" height="${h}mm" viewBox="0 0 ${w} ${h}">`,
    `<title>${escapeMarkup(title)}</title>`,
    ...(shared ? [] : [glyphDefinitions(used)]),
    ...(opaque ? [`<rect width="${w}" height="${h}" fill="#fff"/>`] : []),
    `<g fill="none" stroke="${INK}" stroke-linecap="round" stroke-linejoin="round">\n${body}\n</g>`,
    "</svg>\n",
  ].join("\n");
}
