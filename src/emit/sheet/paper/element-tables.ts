/** The tables of a sheet that give a gear's teeth, and what the views could not show of cones and keyways. */
import { memberOf } from "../../../checker/elements/members.js";
import type { Cone, Gear } from "../../../checker/elements/model.js";
import type { Feature, Part } from "../../../checker/model.js";
import { show } from "../../../checker/numbers.js";
import { sizeText } from "../../../checker/sizes/notation.js";
import { decimal, mm } from "../../../standards/units.js";
import { elementBox } from "../../annotations/elements.js";
import { styled } from "../../annotations/style.js";
import type { Box } from "../../scene/box.js";
import { lettering, SMALL } from "../../scene/lettering.js";
import { sexagesimal } from "../../text/elements.js";
import { type Phrases, phrasesFor } from "./phrases.js";
import type { Table } from "./table.js";

type Entry = [label: string, symbol: string, value: string | Box | undefined];

function tableOf({ name, part }: Feature, entries: Entry[]): Table {
  const rows = entries.flatMap(([label, symbol, value]) =>
    value === undefined
      ? []
      : [
          [
            lettering(label, SMALL),
            symbol ? lettering(symbol, SMALL) : undefined,
            typeof value === "string" ? lettering(styled(value, part), SMALL) : value,
          ],
        ],
  );
  return { head: [name.length > 30 ? `${name.slice(0, 29)}…` : name, "", ""], rows };
}

function gearEntries(gear: Gear, feature: Feature, words: Phrases): Entry[] {
  const { part } = feature;
  const length = (value: number | undefined): string | undefined =>
    value === undefined ? undefined : show(value, part);
  const centre = memberOf(feature, "centre")?.size;
  return [
    [words.module, "m", mm(gear.module) + (part.inch ? " mm" : "")],
    [words.teeth, "z", String(gear.teeth)],
    [words.pressureAngle, "α", "20°"],
    [words.shift, "x", decimal(gear.shift)],
    [words.accuracy, "", gear.accuracy && lettering(gear.accuracy.text, SMALL)],
    [words.referenceDiameter, "d", length(gear.pitchDiameter)],
    [words.tipDiameter, "da", length(gear.tipDiameter)],
    [words.rootDiameter, "df", length(gear.rootDiameter)],
    [words.centreDistance, "aw", centre && sizeText(centre)],
    [words.backlash, "jn min", length(gear.backlash)],
  ];
}

function coneEntries({ text, angle, tolerance, smallDiameter }: Cone, { part }: Feature, words: Phrases): Entry[] {
  return [
    [words.taper, "C", text],
    [
      words.coneAngle,
      "α",
      tolerance ? `${sexagesimal(tolerance.min)} .. ${sexagesimal(tolerance.max)}` : sexagesimal(angle),
    ],
    [words.smallEnd, "d", smallDiameter === undefined ? undefined : `(${show(smallDiameter, part)})`],
  ];
}

/** `crowded` are the features of which a dimension found no room on a view. */
export function elementTables(part: Part, crowded: readonly Feature[]): Table[] {
  const words = phrasesFor(part);
  return part.features.flatMap((feature) => {
    const { element } = feature;
    if (element?.kind === "gear") return [tableOf(feature, gearEntries(element, feature, words))];
    if (element?.kind === "cone") return [tableOf(feature, coneEntries(element, feature, words))];
    return element && crowded.includes(feature)
      ? [tableOf(feature, [[words.size, "", elementBox(element, feature)]])]
      : [];
  });
}
