/** A scene as DXF (AutoCAD 2007), a layer for each kind of line. */
import {
  DxfWriter,
  HatchBoundaryPaths,
  HatchPolylineBoundary,
  HatchPredefinedPatterns,
  LWPolylineFlags,
  pattern,
  TextHorizontalAlignment,
  Units,
  type vec3_t,
} from "@tarikjabiri/dxf";
import { textWidth } from "./font.js";
import { dashesOf, pens, polar, type Pen, type Point, type Scene, type Shape } from "./scene.js";

/** Colours are AutoCAD's numbers. Weights are the nearest that DXF has, in hundredths of a millimetre. */
const layers: Record<Pen | "text", [name: string, colour: number, weight: number]> = {
  border: ["BORDER", 7, 70],
  outline: ["OUTLINE", 7, 50],
  heavy: ["MACHINED", 1, 100],
  symbol: ["SYMBOLS", 3, 35],
  thin: ["DIMENSIONS", 3, 25],
  arrow: ["DIMENSIONS", 3, 25],
  hatch: ["HATCHING", 8, 18],
  centre: ["CENTRE", 1, 25],
  hidden: ["HIDDEN", 4, 25],
  phantom: ["PHANTOM", 6, 25],
  text: ["TEXT", 7, 35],
};

/** `%%`, `^` and `\` start control codes in a DXF text. */
const escapeText = (text: string): string =>
  text
    .replace(/\\/g, "\\U+005C")
    .replace(/\^/g, "^ ")
    .replace(/%(?=%)|(?<=%)%/g, "%%%");

function addLayers(dxf: DxfWriter, unit: number): void {
  for (const [pen, [name, colour, weight]] of Object.entries(layers)) {
    if (dxf.layer(name)) continue;
    const dashes = pen === "text" ? undefined : pens[pen as Pen].dashes;
    if (dashes)
      dxf.addLType(
        name,
        pen,
        dashes.map((length, index) => (index % 2 ? -unit : unit) * length),
      );
    const layer = dxf.addLayer(name, colour, dashes ? name : "Continuous");
    // The writer has no setting for a layer's weight, and writes its own default.
    const write = layer.dxfy.bind(layer);
    layer.dxfy = (out): void => {
      write(out);
      const at = out.lines.lastIndexOf(370);
      out.lines[at + 1] = weight;
    };
  }
}

/** The part has its true size in millimetres, so that it can be measured; on a 2:1 sheet the border is half its size. */
export function toDxf({ width, height, scale = 1, shapes }: Scene): string {
  const dxf = new DxfWriter();
  const length = (value: number): number => Number((value / scale).toFixed(6));
  const point = ([x, y]: Point): vec3_t => ({ x: length(x), y: length(height - y), z: 0 });
  dxf.setUnits(Units.Millimeters);
  dxf.setVariable("$MEASUREMENT", { 70: 1 });
  dxf.setVariable("$EXTMIN", { 10: 0, 20: 0, 30: 0 });
  dxf.setVariable("$EXTMAX", { 10: length(width), 20: length(height), 30: 0 });
  dxf.document.styleStandard.fontFileName = "arial.ttf";
  addLayers(dxf, 1 / scale);

  const add = (shape: Shape): void => {
    if (shape.kind === "group") return shape.shapes.forEach(add);
    if (shape.kind === "text") {
      const rotation = shape.upright ? 90 : 0;
      // Fitted between two points, a text takes the same room in any font.
      const end = polar(shape.at, textWidth(shape.text, shape.height), rotation);
      const fitted = { rotation, horizontalAlignment: TextHorizontalAlignment.Fit, secondAlignmentPoint: point(end) };
      return void dxf.addText(point(shape.at), length(shape.height), escapeText(shape.text), {
        layerName: "TEXT",
        ...fitted,
      });
    }
    const isUnbroken = pens[shape.pen].dashes && !dashesOf(shape);
    const options = { layerName: layers[shape.pen][0], ...(isUnbroken && { lineType: "Continuous" }) };
    if (shape.kind === "arc") {
      const [centre, radius] = [point(shape.centre), length(shape.radius)];
      if (shape.sweep >= 360) dxf.addCircle(centre, radius, options);
      else dxf.addArc(centre, radius, shape.start, shape.start + shape.sweep, options);
      return;
    }
    const points = shape.points.map(point);
    if (points.length === 2) return void dxf.addLine(...(points as [vec3_t, vec3_t]), options);
    const flags = shape.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None;
    dxf.addLWPolyline(
      points.map((at) => ({ point: at })),
      { ...options, flags },
    );
    if (!shape.fill) return;
    const boundary = new HatchBoundaryPaths();
    boundary.addPolylineBoundary(new HatchPolylineBoundary(points));
    dxf.addHatch(boundary, pattern({ name: HatchPredefinedPatterns.SOLID }), options);
  };
  shapes.forEach(add);
  return `${dxf.stringify()}\n`;
}
