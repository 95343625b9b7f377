/** The tables of a sheet: limits of the classes used, places of holes, and the annotations that stand on no view. */
import { calloutText } from "../../../checker/callouts.js";
import { withMembers } from "../../../checker/elements/members.js";
import { describeClearance } from "../../../checker/fits/clearance.js";
import { type Feature, type Fit, isBounded, type Part, type Size } from "../../../checker/model.js";
import { show, showDeviations, showRange, threadUnits } from "../../../checker/numbers.js";
import { plain } from "../../../checker/sizes/notation.js";
import { calloutBox } from "../../annotations/callout.js";
import { annotationOf } from "../../annotations/feature.js";
import { designation } from "../../annotations/size.js";
import { drawnPrefix, equalPlaces, styled } from "../../annotations/style.js";
import type { Box } from "../../scene/box.js";
import { lettering, paragraph, SMALL } from "../../scene/lettering.js";
import { balloonBox } from "../layout/balloons.js";
import { keyBox } from "../layout/labels.js";
import { placeText } from "../views/holes.js";
import { phrasesFor } from "./phrases.js";
import type { Table } from "./table.js";

const small = (text: string | undefined): Box | undefined => (text ? lettering(text, SMALL) : undefined);

function rangeText(range: { min: number; max: number }, part: Part, units: Pick<Part, "inch"> = part): string {
  const style = { ...part, inch: units.inch };
  const text = styled(equalPlaces([show(range.min, units), show(range.max, units)], style).join(" .. "), style);
  return units.inch === part.inch ? text : `${text} mm`;
}

function classRow(size: Size | undefined, part: Part): string[][] {
  if (!isBounded(size) || !size.notation.className) return [];
  const { prefix, nominal, className } = size.notation;
  const name = `${drawnPrefix(prefix)}${styled(nominal, part)}${part.standard === "GOST" ? "" : " "}${className}`;
  const deviations = equalPlaces(
    showDeviations(size.max - size.nominal, size.min - size.nominal, part, size.quantity).split("/"),
    part,
  );
  return [
    [
      name,
      styled(deviations.join(" / "), part),
      size.quantity === "angle" ? styled(showRange(size, part, "angle"), part) : rangeText(size, part),
    ],
  ];
}

function threadRow({ thread, part }: Feature): string[][] {
  const { min = null, max = null } = thread?.limits?.pitchDiameter ?? {};
  if (!thread || min === null || max === null) return [];
  const limits = rangeText({ min, max }, part, threadUnits(thread, part));
  return [[designation(thread.text, thread, part), phrasesFor(part).pitchDiameter, limits]];
}

export function limitsTable(part: Part): Table {
  const { size, deviations, limits } = phrasesFor(part);
  const value = ({ size, thread }: Feature): number => size?.nominal ?? thread?.diameter ?? 0;
  const rows = part.features
    .flatMap(withMembers)
    .toSorted((a, b) => value(a) - value(b))
    .flatMap((feature) => {
      const depth = typeof feature.depth === "object" ? feature.depth : undefined;
      const sizes = [feature.size, depth, ...feature.recesses.flatMap(({ diameter, depth }) => [diameter, depth])];
      return [...sizes.flatMap((size) => classRow(size, part)), ...threadRow(feature)];
    });
  const distinct = new Map(rows.map((row) => [row.join("\n"), row]));
  return { head: [size, deviations, limits], rows: [...distinct.values()].map((row) => row.map(small)) };
}

/** One row a hole of a plate, and one a bolt circle. */
export function placesTable(part: Part, features: Feature[]): Table {
  const words = phrasesFor(part);
  const rows = features.flatMap((feature) => {
    const { points = [], boltCircle } = feature.placement ?? {};
    const size = calloutBox({ ...feature, count: boltCircle ? feature.count : 1 });
    const cell = (text: string): Box => placeText(text, feature);
    if (!boltCircle)
      return points.map(({ x, y }) => [paragraph(feature.name, 40, SMALL), size, cell(plain(x)), cell(plain(y))]);
    const start = show(boltCircle.start, part, "angle");
    return [
      [
        paragraph(feature.name, 40, SMALL),
        size,
        undefined,
        undefined,
        cell(`⌀${boltCircle.diameter.digits}`),
        cell(start),
      ],
    ];
  });
  return { head: [words.feature, words.hole, "X", "Y", words.circle, words.start], rows };
}

/** Where the spec puts a feature, for one that no leader points at. */
function placeOf({ placement }: Feature): string | undefined {
  const { between, on, at } = placement ?? {};
  const names = between ? between.map(({ name }) => name).join(" – ") : [on?.name, at?.name].filter(Boolean).join(", ");
  return names || undefined;
}

function remarkOn(item: Feature | Fit): string | undefined {
  const { part } = item;
  if (item.entity === "fit") {
    const { groups, selective } = item;
    const clearance = selective?.size ?? item.clearance;
    return (
      clearance &&
      styled(describeClearance(clearance, part), part) + (groups ? `, in ${groups.length} selective groups` : "")
    );
  }
  const { size } = item;
  const isGeneral = size?.origin === "general";
  return placeOf(item) ?? (isGeneral ? styled(showRange(size, part, size.quantity), part) : undefined);
}

/** `keys` holds the numbers of those that a leader on a view points at. */
export function keyedList(part: Part, items: (Feature | Fit)[], keys: ReadonlyMap<object, number>): Table {
  const words = phrasesFor(part);
  const rows = items.map((item) => {
    const [key, remark] = [keys.get(item), remarkOn(item)];
    return [
      key ? keyBox(key) : undefined,
      paragraph(item.name, 40, SMALL),
      annotationOf(item),
      remark ? paragraph(remark, 55, SMALL) : undefined,
    ];
  });
  return { head: [words.key, words.feature, words.requirement, words.place], rows };
}

/** The balloons that stand at no annotation on a view. One with no feature is that of the general notes. */
export function balloonTable(part: Part, balloons: [Feature | undefined, string][]): Table {
  const words = phrasesFor(part);
  const rows = balloons.map(([feature, numbers]) => [
    balloonBox(numbers),
    paragraph(feature?.name ?? words.generalNotes, 40, SMALL),
    feature && calloutText(feature) ? paragraph(styled(calloutText(feature), part), 55, SMALL) : undefined,
  ]);
  return { head: [words.key, words.feature, words.requirement], rows };
}
