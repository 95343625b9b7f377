/** What a drawing checker would mark on a scene, found without the layout's own geometry. */
import { textWidth } from "../../src/emit/scene/font.ts";

export function flatten(shapes, owner) {
  return shapes.flatMap((shape) => (shape.kind === "group" ? flatten(shape.shapes, shape.id) : [{ ...shape, owner }]));
}

export const textsOf = (shapes) => flatten(shapes).filter(({ kind }) => kind === "text");

function rectOf({ text, at: [x, y], height, upright }) {
  const start = textWidth(text, height) - textWidth(text.trimStart(), height) + 0.15;
  const end = textWidth(text.trimEnd(), height) - 0.15;
  return upright ? [x - height, y - end, x, y - start] : [x + start, y - height, x + end, y];
}

function pointsOf(shape) {
  if (shape.kind === "line") return shape.closed ? [...shape.points, shape.points[0]] : shape.points;
  return Array.from({ length: 181 }, (_, index) => {
    const angle = ((shape.start + (shape.sweep * index) / 180) * Math.PI) / 180;
    return [shape.centre[0] + shape.radius * Math.cos(angle), shape.centre[1] - shape.radius * Math.sin(angle)];
  });
}

const boundsOf = (points) =>
  [Math.min, Math.max].flatMap((pick) => [0, 1].map((axis) => pick(...points.map((point) => point[axis]))));
const overlap = (a, b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** By separating axes: the bounds overlap, and the corners lie on both sides of the line. */
function crosses([a, b], rect) {
  const sides = [0, 2].flatMap((x) =>
    [1, 3].map((y) => Math.sign((b[0] - a[0]) * (rect[y] - a[1]) - (b[1] - a[1]) * (rect[x] - a[0]))),
  );
  return overlap(boundsOf([a, b]), rect) && sides.includes(1) && sides.includes(-1);
}

export function faultsOf({ shapes, width, height }) {
  const all = flatten(shapes);
  const texts = all.filter(({ kind }) => kind === "text").map((text) => ({ ...text, rect: rectOf(text) }));
  const lines = all
    .filter(({ kind }) => kind !== "text")
    .map((line) => ({ ...line, path: pointsOf(line), rect: boundsOf(pointsOf(line)) }));
  const faults = [];
  for (const { rect, text, pen } of [...texts, ...lines])
    if (!(rect[0] >= 0 && rect[1] >= 0 && rect[2] <= width && rect[3] <= height))
      faults.push(`${text ?? pen} leaves the sheet`);
  for (const [index, { text, rect }] of texts.entries()) {
    for (const other of texts.slice(0, index))
      if (overlap(rect, other.rect)) faults.push(`${text} overlaps ${other.text}`);
    for (const { path, pen, owner } of lines.filter((line) => overlap(line.rect, rect)))
      if (path.slice(1).some((point, at) => crosses([path[at], point], rect)))
        faults.push(`a ${pen} line of ${owner} runs through ${text}`);
  }
  // Frames, flags, keys and arrowheads of different features.
  const bodies = lines.filter(({ closed, owner, pen }) => closed && owner && pen !== "arrow");
  for (const [index, body] of bodies.entries())
    for (const other of bodies.slice(0, index))
      if (other.owner !== body.owner && !body.fill && overlap(body.rect, other.rect))
        faults.push(`${body.owner} overlaps ${other.owner}`);
  return faults;
}
