/** The title block: after ISO 7200, or form 1 of GOST 2.104. */
import type { Part } from "../../../checker/model.js";
import { heightOf, placeTopLeft, type Box } from "../../scene/box.js";
import { H, lettering, paragraph, SMALL } from "../../scene/lettering.js";
import { circle, line, move, polygon, rectangle, type Pen, type Shape } from "../../scene/scene.js";
import { phrasesFor } from "./phrases.js";

export interface Titles {
  title: string;
  scale: string;
  paper: string;
  hasViews: boolean;
}

type Cell = [x: number, y: number, width: number, height: number];

const TINY = 1.8;

/** A cone from the side and from its narrow end. In first angle the circles stand at the wide end. */
function projectionSymbol(isThirdAngle: boolean, [x, y, width, height]: Cell): Shape[] {
  const [cone, circles] = isThirdAngle ? [1.5, -5.5] : [-9.5, 5.5];
  const shapes = [
    polygon("symbol", [
      [cone, -2],
      [cone + 8, -4],
      [cone + 8, 4],
      [cone, 2],
    ]),
    circle("symbol", [circles, 0], 4),
    circle("symbol", [circles, 0], 2),
    line("centre", [-11, 0], [11, 0]),
    line("centre", [circles, -5], [circles, 5]),
  ];
  return move(shapes, x + width / 2, y + height / 2);
}

class Form {
  readonly shapes: Shape[] = [];
  /** What did not fit its cell, and goes among the notes. */
  readonly overflow: string[] = [];

  constructor(private readonly seeNotes: string) {}

  rule(cell: Cell, pen: Pen = "outline"): void {
    this.shapes.push(rectangle(pen, ...cell));
  }

  /** In the largest lettering up to `most` that fits. */
  write([x, y, width, height]: Cell, text: string | undefined, most: number, name = "", isLeft = false): void {
    if (!text) return;
    const sizes = [7, 5, H, SMALL, TINY].filter((size) => size <= most);
    let box = sizes.map((size) => paragraph(text, width - 1.6, size)).find((box) => heightOf(box) <= height - 0.8);
    if (!box) this.overflow.push(`${name}: ${text}`);
    box ??= lettering(width < 15 ? "*" : this.seeNotes, TINY);
    this.shapes.push(
      ...placeTopLeft(box, x + (isLeft ? 1 : (width - box.width) / 2), y + (height - heightOf(box)) / 2 + 0.2),
    );
  }

  /** A cell with its name in the upper left corner. */
  field(cell: Cell, name: string, text: string | undefined, most = H): void {
    const [x, y, width, height] = cell;
    this.rule(cell, "thin");
    this.shapes.push(...move(lettering(name, TINY).shapes, x + 1, y + 2.8));
    this.write([x, y + 3.5, width, height - 3.5], text, most, name);
  }
}

function isoForm(form: Form, part: Part, { title, scale, paper, hasViews }: Titles): Cell {
  const words = phrasesFor(part);
  const { number, revision, material, author, date } = part.fields;
  form.field([0, 0, 50, 12], words.material, material);
  form.field([50, 0, 40, 12], words.type, hasViews ? words.partDrawing : words.list, SMALL);
  form.field([90, 0, 32, 12], words.author, author, SMALL);
  form.field([122, 0, 32, 12], words.approver, undefined);
  form.rule([154, 0, 26, 12], "thin");
  form.shapes.push(...projectionSymbol(part.standard === "ASME", [154, 0, 26, 12]));
  form.field([0, 12, 50, 12], words.owner, undefined);
  form.field([0, 24, 25, 12], words.scale, scale);
  form.field([25, 24, 25, 12], words.paper, paper);
  form.field([50, 12, 72, 24], words.title, title, 5);
  form.field([122, 12, 58, 12], words.number, number, 5);
  form.field([122, 24, 16, 12], words.revision, revision);
  form.field([138, 24, 28, 12], words.date, date, SMALL);
  form.field([166, 24, 14, 12], words.sheet, "1/1");
  return [0, 0, 180, 36];
}

function gostForm(form: Form, part: Part, { title, scale, paper }: Titles): Cell {
  const words = phrasesFor(part);
  const { number, revision, material, author, date } = part.fields;
  const cell = (place: Cell, text?: string, most = SMALL, name = "", pen: Pen = "outline"): void => {
    form.rule(place, pen);
    form.write(place, text, most, name, place[0] === 0 && place[2] === 17);
  };
  const changes = [0, 7, 17, 40, 55, 65];
  for (let row = 0; row < 5; row++) {
    const texts = row === 4 ? ["Изм.", "Лист", "№ докум.", "Подп.", "Дата"] : row === 3 ? [revision] : [];
    for (const [index, x] of changes.slice(0, -1).entries())
      cell(
        [x, 5 * row, (changes[index + 1] as number) - x, 5],
        texts[index],
        SMALL,
        words.revision,
        row === 4 ? "outline" : "thin",
      );
  }
  for (const [row, role] of [words.author, "Пров.", "Т. контр.", "", "Н. контр.", words.approver].entries()) {
    const y = 25 + 5 * row;
    cell([0, y, 17, 5], role, SMALL, "", "thin");
    cell([17, y, 23, 5], row === 0 ? author : "", SMALL, words.author, "thin");
    cell([40, y, 15, 5], "", SMALL, "", "thin");
    cell(
      [55, y, 10, 5],
      row === 0 ? date?.replace(/^\d\d(\d\d)-(\d\d)-(\d\d)$/, "$3.$2.$1") : "",
      TINY,
      words.date,
      "thin",
    );
  }
  for (const x of [17, 40, 55]) form.shapes.push(line("outline", [x, 0], [x, 55]));
  cell([65, 0, 120, 15], number, 7, words.number);
  cell([65, 15, 70, 25], title, 5, words.title);
  cell([65, 40, 70, 15], material, H, words.material);
  for (const [x, width, name, value] of [
    [135, 15, "Лит.", ""],
    [150, 17, "Масса", ""],
    [167, 18, words.scale, scale],
  ] as const) {
    cell([x, 15, width, 5], name);
    cell([x, 20, width, 15], value, 5);
  }
  cell([135, 35, 20, 5], words.sheet);
  cell([155, 35, 30, 5], "Листов 1");
  cell([135, 40, 50, 15]);
  form.write([135, 40, 24, 15], `${words.paper} ${paper}`, SMALL);
  form.shapes.push(...projectionSymbol(false, [159, 40, 26, 15]));
  return [0, 0, 185, 55];
}

export function titleBlock(part: Part, titles: Titles): { box: Box; overflow: string[] } {
  const form = new Form(phrasesFor(part).seeNotes);
  const whole = (part.standard === "GOST" ? gostForm : isoForm)(form, part, titles);
  form.rule(whole, "border");
  return { box: { shapes: form.shapes, width: whole[2], ascent: 0, descent: whole[3] }, overflow: form.overflow };
}
