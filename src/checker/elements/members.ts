/** The sizes that an element's designation stands for. They are in millimetres, whatever the part's units. */
import type { ClassName, FeatureKind, Literal, Prefix, SizeCallout, Span } from "../../parser/syntax.js";
import type { Range } from "../../standards/units.js";
import { MM, mm, type Nm } from "../../standards/units.js";
import { giveUp } from "../findings.js";
import { type Bounded, type Feature, isBounded, type Part, type Size } from "../model.js";
import { newFeature } from "../new-feature.js";
import { Scope } from "../scope.js";
import { readSize } from "../sizes/size.js";
import { solvedSize } from "../sizes/solved.js";

export const decimalNumber = String.raw`(\d+(?:\.\d+)?)`;

export const fromMm = (digits: string | number | undefined): Nm => Math.round(Number(digits) * MM);

/** Every number of a designation must be a size that a part can have. */
export function checkSizes(scope: Scope, written: Span, ...sizes: (Nm | undefined)[]): void {
  if (sizes.some((size) => size !== undefined && !(size > 0 && size <= 1e5 * MM)))
    scope.refuse(
      "invalid-element",
      written,
      "a size in this designation is zero or too large",
      "write sizes above 0 and up to 100000 mm",
    );
}

/** As if `30 H7` or `30 H7/g6` were written at `span`, so that it is read and reported like any other callout. */
export function calloutAt(scope: Scope, { start, end }: Span, prefix: Prefix, size: Nm, classes: string): SizeCallout {
  const [name, mate] = classes
    .split("/")
    .map((text): ClassName => ({ letter: text.replace(/\d+$/, ""), grade: text.replace(/^\D+/, ""), start, end }));
  const nominal: Literal = {
    digits: mm(size),
    value: size / MM,
    sign: "",
    unit: scope.part.inch ? "mm" : undefined,
    hasComma: false,
    start,
    end,
  };
  const tolerance = { kind: "class", name: name as ClassName, mate, printed: undefined, start, end } as const;
  return { prefix, nominal, tolerance, modifiers: undefined, start, end };
}

export function sizeInClass(scope: Scope, span: Span, kind: string, size: Nm, className: string): Bounded {
  const read = readSize(
    scope,
    calloutAt(scope, span, kind === "hole" || kind === "shaft" ? "Ø" : "", size, className),
    { kind, quantity: "length" },
  );
  return isBounded(read) ? read : giveUp();
}

/** With no deviations, it is a size whose limits no table gives. */
export function sizeWithin(part: Part, prefix: Prefix, nominal: Nm, deviations?: Range): Size {
  const size = solvedSize(part, { quantity: "length", prefix }, nominal, {
    min: nominal + (deviations?.min ?? 0),
    max: nominal + (deviations?.max ?? 0),
  });
  if (deviations) return { ...size, origin: "own" };
  return {
    ...size,
    origin: "untoleranced",
    min: null,
    max: null,
    notation: { prefix, nominal: size.notation.nominal, form: "plain" },
  };
}

export function addMember(scope: Scope, owner: Feature, name: string, kind: FeatureKind, size: Size): void {
  const member = newFeature(scope, kind, { text: `${owner.name}.${name}`, start: owner.start, end: owner.end });
  (owner.members ??= new Map()).set(name, Object.assign(member, { size, owner }));
}

export function memberOf({ members }: Feature, name: string): Feature | undefined {
  const member = members?.get(name);
  return member?.entity === "feature" ? member : undefined;
}

/** A feature, and the sizes that it stands for. */
export const withMembers = (feature: Feature): Feature[] => [
  feature,
  ...[...(feature.members?.values() ?? [])].filter((member) => member.entity === "feature"),
];
