/** A part's features with their limits, as the report's table. */
import { calloutText, isAnnotated, recessText } from "../../checker/callouts.js";
import { frameText } from "../../checker/geometry/frames.js";
import { manufacturabilityOf } from "../../checker/making/manufacturability.js";
import type { Feature, Part } from "../../checker/model.js";
import { textureText } from "../../checker/texture/texture.js";
import { featureRows } from "../text/limits.js";
import { type Content, type Html, lines, markup, table } from "./markup.js";

const origins: Partial<Record<string, string>> = { general: "general tolerance", solved: "solved by a chain" };

function featureRow(feature: Feature): Content[] {
  const { name, size, recesses, datums, frames, textures, route } = feature;
  const rows = featureRows({ ...feature, gauges: undefined });
  const limits =
    size && !feature.element ? rows.slice(0, 1).map(([, value]) => value) : rows.map((row) => row.join(": "));
  return [
    name,
    lines([calloutText(feature) || feature.kind, ...recesses.map(recessText)]),
    lines(limits),
    [rows.find(([label]) => label === "tolerance")?.[1], origins[size?.origin ?? ""]].filter(Boolean).join(", "),
    lines([...datums.map((letter) => `datum ${letter}`), ...frames.map(frameText), ...textures.map(textureText)]),
    route?.join(", "),
  ];
}

export function partTable(part: Part): Html | undefined {
  const head = ["Feature", "Callout", "Limits", "Tolerance", "Geometry and texture", "Cheapest route"];
  const rows = table(head, part.features.filter(isAnnotated).map(featureRow));
  const { meanGrade, meanRa } = manufacturabilityOf(part);
  const summary = [
    part.inch ? "Inches" : "Millimetres",
    part.general && `general tolerances ${part.general.text}`,
    part.id && meanGrade !== undefined && `mean grade IT${meanGrade.toFixed(2)}`,
    part.id && meanRa !== undefined && `mean Ra ${meanRa.toFixed(2)} µm`,
  ];
  return (
    rows &&
    markup`<h3>${part.id || part.file.path}${part.title && `: ${part.title}`}</h3><p>${summary.filter(Boolean).join("; ")}.</p>${rows}`
  );
}
