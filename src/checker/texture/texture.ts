/** Reads surface texture requirements into the model. */
import { toLatin } from "../../parser/lookalikes.js";
import type { Literal, RoughnessItem, RoughnessStatement, Text } from "../../parser/syntax.js";
import { choices } from "../../parser/vocabulary.js";
import { roughnessOfGrade } from "../../standards/iso1302.js";
import { choose } from "../blocks.js";
import type { RoughnessLimit, Texture } from "../model.js";
import { type LengthUnit, readPositiveLength, writtenUnit } from "../numbers.js";
import type { Scope } from "../scope.js";

/** In the order of `choices.lay`. */
const laySigns = ["=", "⊥", "X", "M", "C", "R", "P"];

/** GOST's names for two of ISO's parameters. */
const isoNames: Readonly<Record<string, string>> = { Sm: "RSm", tp: "Rmr" };

const micrometresIn: Record<LengthUnit, number> = { µm: 1, µin: 0.0254, mm: 1000, in: 25400 };

function readLay(scope: Scope, written: Text): string {
  const sign = toLatin(written.text).toUpperCase().replace(/[⟂⏊]/, "⊥").replace(/[×*]/, "X").replace(/[∥⫽]/, "=");
  if (laySigns.includes(sign)) return sign;
  return laySigns[choices.lay.indexOf(choose(scope, written, choices.lay, "a lay"))] as string;
}

/** The unit of a value: its own, or the one that drawings imply for the parameter. */
function unitFor(scope: Scope, item: RoughnessItem, parameter: string): { unit: LengthUnit; shown: boolean } {
  const literal = item.upper?.unit ? item.upper : item.value;
  const isSpacing = parameter === "RSm" || parameter === "S";
  if (literal.unit) {
    const unit =
      writtenUnit(literal) ?? scope.refuse("wrong-unit", literal, `${parameter} is a length`, "write it in µm or µin");
    return { unit, shown: unit !== (isSpacing ? "mm" : "µm") || scope.part.inch };
  }
  if (isSpacing) return { unit: scope.part.inch ? "in" : "mm", shown: false };
  if (!scope.part.inch) return { unit: "µm", shown: false };
  // Inch drawings give whole microinches, but metric values are pasted into them often.
  const unit = Number.isInteger(literal.value) ? "µin" : "µm";
  const message = `in an inch part, ${parameter} could be in µin or µm; it is read as ${literal.digits} ${unit}`;
  scope.warn("mixed-units", item, message, `write \`${scope.quote(item)} ${unit}\``);
  return { unit, shown: true };
}

function readGrade(scope: Scope, item: RoughnessItem): RoughnessLimit {
  const max = item.upper || item.value.unit || item.limit ? undefined : roughnessOfGrade(item.value.value);
  if (max === undefined)
    scope.refuse(
      "invalid-roughness",
      item,
      `\`${scope.quote(item)}\` is not a roughness grade`,
      "the grades are N1 to N12",
    );
  return {
    parameter: "Ra",
    min: null,
    max,
    unit: "µm",
    text: `N${item.value.value}`,
    start: item.start,
    end: item.end,
  };
}

function readLimit(scope: Scope, item: RoughnessItem): RoughnessLimit {
  if (item.parameter === "N") return readGrade(scope, item);
  const parameter = isoNames[item.parameter] ?? item.parameter;
  const isRatio = parameter === "Rmr";
  const { unit, shown } = isRatio ? { unit: undefined, shown: false } : unitFor(scope, item, parameter);
  const valueOf = (literal: Literal): number => {
    if (isRatio && literal.unit && literal.unit !== "%")
      scope.refuse("wrong-unit", literal, `${item.parameter} is a share`, "write it in %");
    if (unit && literal.unit && writtenUnit(literal) !== unit)
      scope.refuse("wrong-unit", item, "the two limits have different units", "write both in one");
    const value = Number((literal.value * (unit ? micrometresIn[unit] : 1)).toPrecision(12));
    if (value > 0 && value <= (isRatio ? 100 : 1e6)) return value;
    const hint = isRatio ? "write a share above 0 and up to 100 %" : "write a value above zero, such as 1.6";
    return scope.refuse("invalid-roughness", literal, `${item.parameter} cannot be ${scope.quote(literal)}`, hint);
  };
  const value = valueOf(item.value);
  const upper = item.upper && valueOf(item.upper);
  if (item.upper && (item.limit || (upper ?? 0) <= value)) {
    const [low, high] = value < (upper ?? 0) ? [item.value, item.upper] : [item.upper, item.value];
    const message = item.limit ? "a range is already both limits" : "the smaller limit comes first";
    scope.refuse("invalid-roughness", item, message, `write ${item.parameter} ${low.digits} .. ${high.digits}`);
  }
  // More bearing area is better, so a lone material ratio is a minimum.
  const isLower = upper !== undefined || item.limit === "L" || (isRatio && item.limit === "" && !item.maxRule);
  const values = item.upper ? `${item.value.digits} .. ${item.upper.digits}` : item.value.digits;
  const text = [item.limit, item.parameter, values, isRatio ? "%" : shown && unit, item.maxRule && "max"]
    .filter(Boolean)
    .join(" ");
  const [min, max] = isLower ? [value, upper ?? null] : [null, value];
  return { parameter, min, max, unit: isRatio ? "%" : "µm", text, start: item.start, end: item.end };
}

export function readTexture(scope: Scope, statement: RoughnessStatement): Texture {
  const texture: Texture = {
    limits: statement.items.map((item) => readLimit(scope, item)),
    process: undefined,
    removal: undefined,
    lay: undefined,
    cutoff: undefined,
    stock: undefined,
    start: statement.start,
    end: statement.end,
  };
  for (const clause of statement.clauses) {
    const field = clause.kind === "machined" || clause.kind === "unmachined" ? "removal" : clause.kind;
    if (texture[field])
      scope.refuse("duplicate-statement", clause, `the ${field} of this surface is given twice`, "keep one");
    if (clause.kind === "process") texture.process = clause.word.text;
    else if (clause.kind === "lay") texture.lay = readLay(scope, clause.word);
    else if (clause.kind === "cutoff" || clause.kind === "stock")
      texture[clause.kind] = readPositiveLength(scope, clause.value, `the ${clause.kind}`);
    else if (clause.kind === "machined" || clause.kind === "unmachined") texture.removal = clause.kind;
  }
  return texture;
}

/** A texture requirement as it is typed. */
export function textureText({ limits, process, removal, lay, cutoff, stock }: Texture): string {
  const parts = [
    limits.map((limit) => limit.text).join(", "),
    process !== undefined && `"${process}"`,
    removal,
    lay && `lay ${lay}`,
    cutoff && `cutoff ${cutoff.digits}`,
    stock && `stock ${stock.digits}`,
  ];
  return parts.filter(Boolean).join(" ");
}
