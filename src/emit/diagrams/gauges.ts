import { type Feature, isBounded } from "../../checker/model.js";
import { sizeText } from "../../checker/sizes/notation.js";
import { styled } from "../annotations/style.js";
import type { Scene } from "../scene/scene.js";
import { gaugeRows } from "../text/gauges.js";
import { colours, diagram } from "./page.js";
import type { Zone } from "./zones.js";
import { deviationUnit, zonesBox } from "./zones.js";

/** The zones of a feature and of its plain gauges. */
export function gaugeDiagram(feature: Feature): Scene | undefined {
  const { gauges, size, part, id, kind } = feature;
  if (!gauges || "crest" in gauges || !isBounded(size)) return undefined;
  const { go, noGo } = gauges;
  const [own, mate] = gauges.kind === "plug" ? [colours.hole, colours.shaft] : [colours.shaft, colours.hole];
  const zones: Zone[] = [
    { name: `${kind} ${size.notation.className ?? ""}`.trim(), colour: own, min: size.min, max: size.max },
    { name: "GO", colour: mate, min: go.min, max: go.max },
    { name: "wear of GO", colour: colours.neutral, min: Math.min(go.worn, go.max), max: Math.max(go.worn, go.min) },
    { name: "NO-GO", colour: mate, ...noGo },
  ];
  const lines = [
    `${deviationUnit(part)} from the nominal size.`,
    ...gaugeRows(feature).map((row) => styled(row.join(": "), part)),
  ];
  return diagram(`${id}: gauges for ${styled(sizeText(size), part)}`, [zonesBox(size.nominal, zones, [], part)], lines);
}
