/** A part's check list, laid out like the characteristic form of AS9102. Filled in, it is input for `tolc inspect`. */
import { isInternal } from "../../checker/graph/profile.js";
import {
  type Characteristic,
  characteristicsOf,
  usualUnit,
  valueText,
} from "../../checker/inspection/characteristics.js";
import type { Feature, Part } from "../../checker/model.js";
import { showRange } from "../../checker/numbers.js";
import { MM } from "../../standards/units.js";

export const checklistHead = [
  "No.",
  "Characteristic",
  "Requirement",
  "Lower limit",
  "Upper limit",
  "Unit",
  "Gauge",
  "Result",
];

/** An instrument should resolve about a tenth of the tolerance. */
function instrumentFor({ feature, source, frame, quantity, min, max, id, part }: Characteristic): string {
  const gauges = id === feature?.id ? feature.gauges : undefined;
  if (gauges && !("crest" in gauges))
    return `${gauges.kind} gauge: GO ${showRange(gauges.go, part)}, NO-GO ${showRange(gauges.noGo, part)}`;
  if (feature?.thread && id === feature.id)
    return feature.thread.internal ? "thread plug gauge" : "thread ring gauge, or three wires";
  if (frame)
    return /runout/.test(frame.characteristic)
      ? "dial indicator"
      : /roundness|cylindricity/.test(frame.characteristic)
        ? "form tester"
        : "measuring machine";
  if (quantity !== "length")
    return { angle: feature?.kind === "cone" ? "sine bar" : "protractor", roughness: "profilometer", attribute: "" }[
      quantity
    ];
  if (feature?.kind === "radius") return "radius gauge";
  const tolerance = (max ?? Infinity) - (min ?? 0);
  if (/depth$/.test(id)) return "depth gauge";
  if (tolerance >= 0.2 * MM) return "calliper";
  if ((source as Feature | undefined)?.kind === "slot") return "gauge blocks";
  return feature && isInternal(feature) ? "bore gauge" : tolerance >= 0.02 * MM ? "micrometer" : "comparator";
}

/** A pattern has a row for each of its holes, up to this many. */
const MOST_ROWS = 50;

export function checklistRows(part: Part): string[][] {
  return characteristicsOf(part).flatMap((characteristic) => {
    const { number, id, text, min, max, feature } = characteristic;
    const limits = [min, max].map((limit) => (limit === null ? "" : valueText(limit, characteristic)));
    const count = feature && feature.count <= MOST_ROWS ? feature.count : 1;
    const unit = usualUnit(characteristic).replace("°", "deg");
    return Array.from({ length: count }, (_, hole) => [
      String(number),
      count > 1 ? `${id}[${hole + 1}]` : id,
      text,
      ...limits,
      unit,
      instrumentFor(characteristic),
      "",
    ]);
  });
}
