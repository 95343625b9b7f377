/** Everything on a part that can be inspected, numbered in the order of the spec. */
import { decimal, DEGREE, INCH, MICROMETRE, MM } from "../../standards/units.js";
import { memberOf, withMembers } from "../elements/members.js";
import { boundariesOf } from "../geometry/bonus.js";
import { frameText } from "../geometry/frames.js";
import { facesOfLength } from "../graph/lengths.js";
import { facingOf, isInternal } from "../graph/profile.js";
import type { Frame } from "../model.js";
import { type Feature, isBounded, type Part, type Size, type Sized } from "../model.js";
import { sideOf } from "../sizes/classes.js";
import { sizeText } from "../sizes/notation.js";
import { metalSide } from "../sizes/shop.js";

export interface Characteristic {
  number: number;
  /** `pin.bore`, `pin.bore.depth`, `pin.bore.position`, `pin.bore.Ra`. */
  id: string;
  part: Part;
  /** Undefined for a general note. */
  feature: Feature | undefined;
  text: string;
  /** An attribute only passes or fails. Roughness is in nanometres, like a length. */
  quantity: "length" | "angle" | "roughness" | "attribute";
  nominal: number | null;
  min: number | null;
  max: number | null;
  /** The way that more machining moves the value, where that is known: it makes a shaft smaller and a hole larger. */
  recut: 1 | -1 | undefined;
  /** What it is the size of. */
  source: Sized | undefined;
  frame: Frame | undefined;
  /** The size that gives this frame its bonus. */
  bonusFrom: Characteristic | undefined;
}

type Own = Pick<Characteristic, "text" | "quantity"> & Partial<Characteristic>;

/** A length between two faces that look away from each other is a shaft, and between two that look at each other a hole. */
function recutOf(feature: Feature, size: Size): 1 | -1 | undefined {
  const [low, high] = facesOfLength(feature)?.map(facingOf) ?? [];
  if (feature.kind === "length" && low && high) return low === high ? undefined : low;
  const side = isBounded(size) ? metalSide(feature.kind, size) : sideOf(feature.kind);
  return side && (side === "hole" ? 1 : -1);
}

class Numberer {
  readonly all: Characteristic[] = [];
  private readonly counts = new Map<string, number>();

  constructor(private readonly part: Part) {}

  /** The second of one name is `position2`. */
  private add(feature: Feature | undefined, name: string, own: Own): Characteristic {
    const base = [feature?.id ?? this.part.id, name].filter(Boolean).join(".");
    const count = (this.counts.get(base) ?? 0) + 1;
    this.counts.set(base, count);
    const blank = {
      nominal: null,
      min: null,
      max: null,
      recut: undefined,
      source: undefined,
      frame: undefined,
      bonusFrom: undefined,
    };
    const made = {
      ...blank,
      number: this.all.length + 1,
      id: count === 1 ? base : base + count,
      part: this.part,
      feature,
      ...own,
    };
    this.all.push(made);
    return made;
  }

  private addSize(
    feature: Feature,
    name: string,
    size: Size | undefined,
    own: Partial<Own> = {},
  ): Characteristic | undefined {
    if (!size || size.origin === "basic" || size.origin === "reference" || (size.min ?? size.max) === null)
      return undefined;
    const { nominal, min, max } = size;
    const text = `${name} ${sizeText(size)}`.trim();
    return this.add(feature, name, {
      text,
      quantity: size.quantity === "angle" ? "angle" : "length",
      nominal,
      min,
      max,
      ...own,
    });
  }

  /** A thread is judged by its pitch diameter. */
  private addMain(feature: Feature): Characteristic | undefined {
    const { size, thread, element, count } = feature;
    const times = count > 1 ? `${count}x ` : "";
    if (size)
      return this.addSize(feature, "", size, {
        text: times + sizeText(size),
        recut: recutOf(feature, size),
        source: feature,
      });
    if (thread?.limits && thread.basic)
      return this.add(feature, "", {
        text: times + thread.text,
        quantity: "length",
        nominal: thread.basic.pitchDiameter,
        ...thread.limits.pitchDiameter,
        recut: thread.internal ? 1 : -1,
      });
    const isWhole = thread ?? (element && element.kind !== "keyway");
    return isWhole
      ? this.add(feature, "", { text: times + (thread ?? element)?.text, quantity: "attribute" })
      : undefined;
  }

  private addSurface(feature: Feature | undefined, { frames, textures }: Feature | Part, size?: Characteristic): void {
    for (const frame of frames) {
      const bonusFrom = boundariesOf(feature, frame).bonus > 0 ? size : undefined;
      this.add(feature, frame.characteristic.replace("-", "_"), {
        text: frameText(frame),
        quantity: "length",
        max: frame.tolerance.value,
        frame,
        bonusFrom,
      });
    }
    for (const { parameter, text, min, max, unit } of textures.flatMap(({ limits }) => limits)) {
      const [low = null, high = null] = [min, max].map((limit) =>
        limit === null ? null : Math.round(limit * MICROMETRE),
      );
      this.add(
        feature,
        parameter,
        unit === "%"
          ? { text, quantity: "attribute" }
          : { text, quantity: "roughness", min: low, max: high, recut: -1 },
      );
    }
  }

  addFeature(feature: Feature): void {
    const { angle, depth, recesses, element } = feature;
    let size = this.addMain(feature);
    for (const member of withMembers(feature).slice(1)) {
      const name = member.name.slice(feature.name.length + 1);
      // A keyway's depth is drawn, and measured, from the far side; a gear's centre distance is the housing's.
      if (name === "centre" || (name === "depth" && memberOf(feature, "across"))) continue;
      const recut =
        name === "across"
          ? isInternal(feature)
            ? 1
            : -1
          : name === "depth"
            ? 1
            : recutOf(member, member.size as Size);
      const added = this.addSize(feature, name, member.size, { recut, source: member });
      if (element?.kind === "keyway" && name === "width") size = added;
    }
    if (element?.kind === "cone")
      this.add(
        feature,
        "angle",
        element.tolerance
          ? {
              text: element.text,
              quantity: "angle",
              nominal: element.angle,
              min: element.tolerance.min,
              max: element.tolerance.max,
            }
          : { text: element.text, quantity: "attribute" },
      );
    this.addSize(feature, "angle", angle);
    if (typeof depth === "object") this.addSize(feature, "depth", depth, { recut: 1 });
    for (const recess of recesses) {
      this.addSize(feature, recess.kind, recess.diameter, { recut: 1 });
      this.addSize(feature, `${recess.kind}_depth`, recess.depth, { recut: 1 });
      this.addSize(feature, `${recess.kind}_angle`, recess.angle);
    }
    this.addSurface(feature, feature, size);
  }

  addNotes(): void {
    this.addSurface(undefined, this.part);
    for (const text of this.part.notes) this.add(undefined, "note", { text, quantity: "attribute" });
  }
}

const known = new WeakMap<Part, Characteristic[]>();

export function characteristicsOf(part: Part): Characteristic[] {
  if (!known.has(part)) {
    const numberer = new Numberer(part);
    for (const feature of part.features) numberer.addFeature(feature);
    numberer.addNotes();
    known.set(part, numberer.all);
  }
  return known.get(part) as Characteristic[];
}

/** The unit that a characteristic is listed in, and that a bare number for it is read in. */
export function usualUnit({ quantity, part }: Characteristic): "mm" | "in" | "µm" | "°" | "" {
  if (quantity !== "length") return quantity === "angle" ? "°" : quantity === "roughness" ? "µm" : "";
  return part.inch ? "in" : "mm";
}

export const unitSizes = { mm: MM, in: INCH, µm: MICROMETRE, µin: INCH / 1e6, cm: 10 * MM, "°": DEGREE, "": 1 };

export type DataUnit = keyof typeof unitSizes;

export const valueText = (value: number, characteristic: Characteristic, places = 6): string =>
  decimal(value / unitSizes[usualUnit(characteristic)], places);

export function limitsText(characteristic: Characteristic): string {
  const [min, max] = [characteristic.min, characteristic.max].map((limit) =>
    limit === null ? undefined : valueText(limit, characteristic),
  );
  return `${min === undefined ? `<= ${max}` : max === undefined ? `>= ${min}` : `${min} .. ${max}`} ${usualUnit(characteristic)}`;
}
