/** The sketch of an operation: the workpiece as it leaves, with that operation's dimensions, and its surfaces in heavy line. */
import type { Feature, Part } from "../../checker/model.js";
import { axes } from "../../checker/placement.js";
import type { Dimension, Operation, Process } from "../../checker/process/model.js";
import { subjectOf, writtenSize } from "../../checker/process/written.js";
import { sizeBox } from "../annotations/size.js";
import { type Style, styled } from "../annotations/style.js";
import { diagram } from "../diagrams/page.js";
import type { Box } from "../scene/box.js";
import { boxAround, rectAt } from "../scene/geometry.js";
import { paragraph, SMALL } from "../scene/lettering.js";
import type { Point, Scene, Shape } from "../scene/scene.js";
import { line, type Pen } from "../scene/scene.js";
import { annotate } from "../sheet/layout/annotate.js";
import type { Measure } from "../sheet/layout/dimensions.js";
import type { Aside, Measured } from "../sheet/layout/view.js";
import { phrasesFor } from "../sheet/paper/phrases.js";
import { tableBoxes } from "../sheet/paper/table.js";
import { hatch } from "../sheet/views/hatch.js";
import { dimensionText, resultText } from "../text/processes.js";
import { type Stretch, type Workpiece, workpieceAfter } from "./workpiece.js";

/** In millimetres of paper. */
const LONGER_SIDE = 95;

class Sketch {
  private readonly scale: number;
  private readonly stretches: Stretch[];
  private readonly isCut: boolean;
  private readonly radius: number;

  constructor(
    private readonly workpiece: Workpiece,
    private readonly dimensions: Dimension[],
    /** Those that still hold when the operation ends. */
    private readonly shown: Dimension[],
  ) {
    const { stretches } = workpiece;
    const widest = stretches.reduce((most, { outer }) => Math.max(most, outer), 0);
    const length = (stretches.at(-1)?.to ?? 0) - (stretches[0]?.from ?? 0);
    const scale = (this.scale = Math.max(LONGER_SIDE, 16 * stretches.length) / Math.max(length, 2 * widest));
    this.stretches = stretches.map((one) => ({
      ...one,
      from: one.from * scale,
      to: one.to * scale,
      outer: one.outer * scale,
      inner: one.inner * scale,
    }));
    this.isCut = stretches.some(({ inner }) => inner > 0);
    this.radius = widest * scale;
  }

  private isMachined(surface: Feature | undefined): boolean {
    return this.dimensions.some((dimension) => dimension.operation && dimension.surface === surface);
  }

  private around(x: number): [Stretch | undefined, Stretch | undefined] {
    return [
      this.stretches.find(({ to }) => Math.abs(to - x) < 1e-6),
      this.stretches.find(({ from }) => Math.abs(from - x) < 1e-6),
    ];
  }

  /** The radii between which a face has metal. One that is no step, such as the floor of a slot, crosses the wall. */
  private ringAt(x: number): [low: number, high: number] {
    const [left, right] = this.around(x);
    const either = left ?? right ?? { inner: 0, outer: this.radius };
    const side =
      !left || !right
        ? undefined
        : left.outer !== right.outer
          ? "outer"
          : left.inner !== right.inner
            ? "inner"
            : undefined;
    return left && right && side
      ? [Math.min(left[side], right[side]), Math.max(left[side], right[side])]
      : [either.inner, either.outer];
  }

  private outline(): Shape[] {
    const { stretches, isCut, workpiece } = this;
    const mirrored = (pen: Pen, a: Point, b: Point): Shape[] => [
      line(pen, a, b),
      line(pen, [a[0], -a[1]], [b[0], -b[1]]),
    ];
    const penOf = (surface: Feature | undefined): Pen => (this.isMachined(surface) ? "heavy" : "symbol");
    const cylinders = stretches.flatMap(({ from, to, outer, inner, outside, bore }) => [
      ...mirrored(penOf(outside?.surface), [from, outer], [to, outer]),
      ...(inner > 0 ? mirrored(penOf(bore?.surface), [from, inner], [to, inner]) : []),
    ]);
    const edges = [stretches[0]?.from ?? 0, ...stretches.map(({ to }) => to)].flatMap((x) => {
      const [left, right] = this.around(x);
      const outer = [left?.outer ?? 0, right?.outer ?? 0];
      const inner = [left?.inner ?? 0, right?.inner ?? 0];
      const step =
        outer[0] === outer[1] ? [] : mirrored("symbol", [x, isCut ? Math.min(...outer) : 0], [x, Math.max(...outer)]);
      return inner[0] === inner[1]
        ? step
        : [...step, line("symbol", [x, -Math.max(...inner)], [x, Math.max(...inner)])];
    });
    const faces = [...workpiece.faces].flatMap(([face, place]) => {
      const [low, high] = this.ringAt(place * this.scale);
      return mirrored(this.isMachined(face) ? "heavy" : "thin", [place * this.scale, low], [place * this.scale, high]);
    });
    const half = [
      ...stretches.flatMap(({ from, to, outer }): Point[] => [
        [from, outer],
        [to, outer],
      ]),
      ...stretches.toReversed().flatMap(({ from, to, inner }): Point[] => [
        [to, inner],
        [from, inner],
      ]),
    ];
    const hatching = isCut ? [half, half.map(([x, y]): Point => [x, -y])].flatMap((metal) => hatch(metal)) : [];
    const axis = workpiece.isRound
      ? [line("centre", [(stretches[0]?.from ?? 0) - 4, 0], [(stretches.at(-1)?.to ?? 0) + 4, 0])]
      : [];
    return [...hatching, ...cylinders, ...edges, ...faces, ...axis];
  }

  private measured({ surface, datum, size, after, to }: Dimension): Measured | undefined {
    const { faces } = this.workpiece;
    if (datum) {
      const [a, b] = [faces.get(surface), faces.get(datum)];
      if (a === undefined || b === undefined || a === b) return undefined;
      const ends = [Math.min(a, b), Math.max(a, b)].map((place) => place * this.scale) as [number, number];
      const measure = (way: number): Measure => ({
        isVertical: false,
        from: [ends[0], way * this.ringAt(ends[0])[1]],
        to: [ends[1], way * this.ringAt(ends[1])[1]],
      });
      return {
        length: ends[1] - ends[0],
        rows: [
          { side: "below", measure: measure(1), cost: 0 },
          { side: "above", measure: measure(-1), cost: 12 },
        ],
      };
    }
    const own = this.stretches.filter(({ outside, bore }) =>
      [outside, bore].some((state) => state?.node === (after?.node ?? to)),
    );
    if (!own[0] || !size) return undefined;
    const [from, end, radius] = [own[0].from, own.at(-1)?.to ?? 0, (size.nominal * this.scale) / 2];
    const at = (x: number): Measure => ({ isVertical: true, from: [x, -radius], to: [x, radius] });
    const [first, last] = [this.stretches[0]?.from ?? 0, this.stretches.at(-1)?.to ?? 0];
    return {
      length: 2 * radius,
      rows: [
        { side: "left", measure: at(from), cost: 0.4 * (from - first) },
        { side: "right", measure: at(end), cost: 0.4 * (last - end) },
      ],
      across: [0.5, 0.7, 0.3].map((share) => ({
        measure: at(from + share * (end - from)),
        cost: this.isCut && own[0]?.outside?.node === (after?.node ?? to) ? 40 : 8,
      })),
    };
  }

  box(style: Style): Box {
    const { stretches, radius } = this;
    const asides = this.shown.flatMap((dimension): Aside[] => {
      const [size, written] = [this.measured(dimension), writtenSize(dimension)];
      return size && written ? [{ features: [], size: { ...size, text: sizeBox(written, style) } }] : [];
    });
    const from = stretches[0]?.from ?? 0;
    const regions = stretches.flatMap(({ from, to, outer, inner }) =>
      [-outer, inner].map((top) => ({
        rect: rectAt(from, top, to - from, outer - inner),
        cost: Infinity,
        admitsSizes: !this.isCut,
      })),
    );
    const body = rectAt(from, -radius, (stretches.at(-1)?.to ?? 0) - from, 2 * radius);
    const { canvas } = annotate({ shapes: this.outline(), body, regions, sites: [], asides }, style);
    return boxAround([...canvas.background(), ...asides.flatMap((aside) => canvas.shapesOf(aside))]);
  }
}

/** Under the picture stands a table of all its dimensions, so one that finds no place there is not lost. Without an operation, the blank. */
export function operationSketch(process: Process, operation: Operation | undefined): Scene | undefined {
  const part = process.target as Part;
  const all = operation?.cuts ?? process.dimensions.filter((dimension) => !dimension.operation);
  if (all.length === 0) return undefined;
  // A face that is cut twice is drawn as the second cut leaves it.
  const isCurrent = ({ surface, datum, index }: Dimension): boolean =>
    !operation || !all.some((later) => later.index > index && (later.surface === surface || later.surface === datum));
  const pictures = axes.flatMap((axis) => {
    const own = all.filter((dimension) => (dimension.surface.plane?.axis ?? "x") === axis);
    const workpiece = own.length > 0 && workpieceAfter(process, operation, axis);
    return workpiece ? [new Sketch(workpiece, own, own.filter(isCurrent)).box(part)] : [];
  });
  const words = phrasesFor(part);
  const small = (text: string | undefined): Box | undefined => (text ? paragraph(text, 50, SMALL) : undefined);
  const rows = all.map((dimension) => {
    const { name, method, stock, note } = dimension;
    return [
      name,
      subjectOf(dimension),
      styled(dimensionText(dimension), part),
      stock && styled(resultText(stock, part), part),
      [method?.name, note].filter(Boolean).join("; "),
    ].map(small);
  });
  const table = tableBoxes({ head: ["", words.surface, words.size, words.stock, ""], rows }, Number.MAX_SAFE_INTEGER);
  const title = operation ? `${operation.number} ${operation.title ?? ""}` : `${words.blank}: ${process.blank?.text}`;
  return diagram(`${part.id || process.id}: ${title}`, [...pictures, ...table], []);
}
