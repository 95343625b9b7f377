/** The limits of one feature or fit, as rows of a label and a value. */
import { calloutText } from "../../checker/callouts.js";
import { describeClearance } from "../../checker/fits/clearance.js";
import {
  type Bounded,
  type Feature,
  type Fit,
  isBounded,
  type Model,
  type Part,
  type Size,
  type Thread,
} from "../../checker/model.js";
import { show, showDeviations, showRange, threadUnits } from "../../checker/numbers.js";
import { executiveSize, settingSize, type WrittenSize } from "../../checker/sizes/shop.js";
import { elementRows, threadShopRows } from "./elements.js";
import { findingText } from "./findings.js";
import { gaugeRows } from "./gauges.js";
import { alignColumns, painter, printable } from "./terminal.js";

export type Rows = [label: string, value: string][];

const deviationsOf = (size: Bounded, part: Part): string =>
  showDeviations(size.max - size.nominal, size.min - size.nominal, part, size.quantity);

function sizeRows(kind: string, size: Size, part: Part): Rows {
  if (!isBounded(size))
    return size.min === null && size.max === null ? [] : [["limit", showRange(size, part, size.quantity)]];
  const written = ({ nominal, upper, lower }: WrittenSize): string =>
    `${show(nominal, part, size.quantity)} ${showDeviations(upper, lower, part, size.quantity)}`;
  const [executive, setting] = [written(executiveSize(kind, size)), written(settingSize(size))];
  const grade = size.toleranceClass ? ` (IT${size.toleranceClass.grade})` : "";
  if (size.min === size.max) return [["exactly", show(size.min, part, size.quantity)]];
  return [
    ["limits", showRange(size, part, size.quantity)],
    ["deviations", deviationsOf(size, part)],
    ["tolerance", show(size.max - size.min, part, size.quantity) + grade],
    ...(executive === setting ? [] : [["executive size", executive] as Rows[number]]),
    ["setting size", setting],
  ];
}

function threadRows({ family, pitch, starts, hand, internal, className, basic, limits }: Thread, part: Part): Rows {
  if (!basic || pitch === null) return [["limits", "not resolved"]];
  const units = threadUnits({ family }, part);
  const diameter = (key: keyof typeof basic): string =>
    `${limits ? `${showRange(limits[key], units)}, ` : ""}basic ${show(basic[key], units)}`;
  const what = [
    internal !== null && `${internal ? "internal" : "external"}${className ? ` ${className}` : ""}`,
    `${hand} hand`,
    starts > 1 && `${starts} starts`,
  ];
  return [
    ["thread", what.filter(Boolean).join(", ")],
    ["pitch", show(pitch, units)],
    ["major diameter", diameter("major")],
    ["pitch diameter", diameter("pitchDiameter")],
    ["minor diameter", diameter("minor")],
  ];
}

export function featureRows(feature: Feature): Rows {
  const { kind, size, thread, part } = feature;
  if (thread) return [...threadRows(thread, part), ...threadShopRows(thread, part), ...gaugeRows(feature)];
  return [...(size ? sizeRows(kind, size, part) : []), ...elementRows(feature), ...gaugeRows(feature)];
}

export function fitRows({ sides, clearance, type, part, thread }: Fit): Rows {
  if (!sides || !clearance) return [];
  const side = (name: "hole" | "shaft"): Rows[number] => {
    const { size, className } = sides[name];
    const label = thread
      ? `${name === "hole" ? "nut" : "bolt"} ${className ?? ""} pitch diameter`
      : `${name} ${className ?? ""}`;
    return [label, `${showRange(size, part)} (${deviationsOf(size, part)})`];
  };
  const mean = (clearance.min + clearance.max) / 2;
  return [
    side("hole"),
    side("shaft"),
    ["type", `${type} fit`],
    ["range", describeClearance(clearance, part)],
    [`mean ${mean < 0 ? "interference" : "clearance"}`, show(Math.abs(mean), part)],
  ];
}

/** What `tolc limits` prints for one callout. */
export function limitsText({ parts, findings }: Model, colour: boolean): string {
  const paint = painter(colour);
  const block = (title: string, rows: Rows): string[] =>
    rows.length === 0
      ? []
      : [[paint("bold", printable(title)), ...alignColumns(rows).map((line) => `  ${line}`)].join("\n")];
  const answers = parts.flatMap((part) => [
    ...part.features.flatMap((feature) => block(calloutText(feature), featureRows(feature))),
    ...part.fits.filter(({ owner }) => !owner).flatMap((fit) => block(fit.text, fitRows(fit))),
  ]);
  return `${[...findings.map((finding) => findingText(finding, paint)), ...answers].join("\n\n")}\n`;
}
