/** A scene as one PDF page of its true size. The text is real text, in the font that the SVG has as outlines. */
import PDFDocument from "pdfkit";
import { CAP_HEIGHT, glyphOf, UNITS_PER_EM } from "./font.js";
import { type Arc, dashesOf, INK, type Lettering, type Line, pens, polar, type Scene, type Shape } from "./scene.js";

const POINTS_PER_MM = 72 / 25.4;

/** Gives the font file of a subset such as `latin` or `cyrillic`. */
export type ReadFont = (subset: string) => Uint8Array;

/** Kerning and ligatures would move the letters from where the layout has them. */
const asLaidOut = {
  baseline: "alphabetic",
  lineBreak: false,
  features: { kern: false, liga: false, clig: false, calt: false },
};

class Page {
  private readonly fonts = new Set<string>();

  constructor(
    private readonly document: PDFKit.PDFDocument,
    private readonly readFont: ReadFont,
  ) {}

  private stroke(shape: Line | Arc): void {
    const { document } = this;
    const dashes = dashesOf(shape);
    document.lineWidth(pens[shape.pen].width).lineCap(dashes ? "butt" : "round");
    if (dashes) document.dash(dashes as unknown as number, {});
    else document.undash();
    if (shape.kind === "line" && shape.fill) document.fillColor(shape.fill);
    if (shape.kind === "line") {
      for (const [index, [x, y]] of shape.points.entries()) document[index === 0 ? "moveTo" : "lineTo"](x, y);
      if (shape.closed) document.closePath();
    } else if (shape.sweep >= 360) document.circle(...shape.centre, shape.radius);
    else {
      const { centre, radius, start, sweep } = shape;
      const [from, to] = [start, start + sweep].map((angle) =>
        polar(centre, radius, angle)
          .map((value) => value.toFixed(4))
          .join(" "),
      );
      document.path(`M${from}A${radius.toFixed(4)} ${radius.toFixed(4)} 0 ${sweep > 180 ? 1 : 0} 0 ${to}`);
    }
    if (shape.kind === "line" && shape.fill) document.fillAndStroke();
    else document.stroke();
  }

  private text({ text, at, height, upright }: Lettering): void {
    const { document } = this;
    const unit = height / CAP_HEIGHT;
    document
      .save()
      .translate(...at)
      .rotate(upright ? -90 : 0)
      .fillColor(INK);
    const runs: { subset: string | undefined; letters: string; x: number }[] = [];
    let x = 0;
    for (const character of text) {
      const { subset, advance } = glyphOf(character);
      const last = runs.at(-1);
      if (subset && last?.subset === subset) last.letters += character;
      else runs.push({ subset, letters: character, x });
      x += advance * unit;
    }
    for (const { subset, letters, x } of runs) {
      if (!subset) {
        document.save().translate(x, 0).scale(unit).path(glyphOf(letters).path).fill("even-odd").restore();
        continue;
      }
      if (!this.fonts.has(subset)) document.registerFont(subset, this.readFont(subset));
      this.fonts.add(subset);
      document.font(subset, UNITS_PER_EM * unit).text(letters, x, 0, asLaidOut as unknown as PDFKit.Mixins.TextOptions);
    }
    document.restore();
  }

  draw(shapes: readonly Shape[]): void {
    for (const shape of shapes) {
      if (shape.kind === "group") this.draw(shape.shapes);
      else if (shape.kind === "text") this.text(shape);
      else this.stroke(shape);
    }
  }
}

/** Ended, and ready to be read. In a browser it can only be read by its events. */
export function pdfStream({ title, width, height, shapes }: Scene, readFont: ReadFont): PDFKit.PDFDocument {
  const document = new PDFDocument({
    size: [width * POINTS_PER_MM, height * POINTS_PER_MM],
    margin: 0,
    font: null as unknown as string,
    // eslint-disable-next-line no-restricted-globals -- a fixed date, so that the same spec gives the same bytes
    info: { Title: title, Creator: "tolc", CreationDate: new Date(0) },
  });
  document.scale(POINTS_PER_MM).strokeColor(INK).lineJoin("round");
  new Page(document, readFont).draw(shapes);
  document.end();
  return document;
}

export function toPdf(scene: Scene, readFont: ReadFont): Uint8Array[] {
  const document = pdfStream(scene, readFont);
  const chunks: Uint8Array[] = [];
  for (let chunk; (chunk = document.read() as Uint8Array | null);) chunks.push(chunk);
  return chunks;
}
