/** Judges measured values one at a time. */
import { boundariesOf, zoneWidth } from "../geometry/bonus.js";
import { hasModifier } from "../geometry/frames.js";
import { isInternal } from "../graph/profile.js";
import type { Characteristic } from "./characteristics.js";
import type { Disposition } from "./tally.js";
import { Tally } from "./tally.js";

/** Where a value comes from. `piece` is the same for all values of one part. */
export interface Origin {
  row: number;
  piece: string;
  serial: string;
  instance: number;
}

/** A size and the frames that take a bonus from it may come in any order. */
interface Pairing {
  size: number | undefined;
  waiting: [Characteristic, number, Origin][];
  left: number;
}

/** Parts that are remembered: those that wait for the other half of a pair, and those that have failed. */
const MOST_REMEMBERED = 200_000;

function dispositionOf({ recut, min, frame, bonusFrom, feature }: Characteristic, value: number): Disposition {
  // Opening a hole up gives it more bonus.
  if (frame)
    return bonusFrom && hasModifier(frame, "M")
      ? value <= boundariesOf(feature, frame).maximum
        ? "rework"
        : "scrap"
      : "undecided";
  if (!recut) return "undecided";
  return (min !== null && value < min ? 1 : -1) === recut ? "rework" : "scrap";
}

export class Judge {
  readonly tallies = new Map<Characteristic, Tally>();
  failedParts = 0;
  /** Some pair was given up before the file's end, to keep memory bounded. */
  hasForgotten = false;
  private readonly failed = new Set<string>();
  private readonly pairings = new Map<string, Pairing>();
  private readonly dependants = new Map<Characteristic, number>();

  constructor(all: readonly Characteristic[]) {
    for (const { bonusFrom } of all)
      if (bonusFrom) this.dependants.set(bonusFrom, (this.dependants.get(bonusFrom) ?? 0) + 1);
  }

  private tallyOf(characteristic: Characteristic): Tally {
    let tally = this.tallies.get(characteristic);
    if (!tally) this.tallies.set(characteristic, (tally = new Tally(characteristic)));
    return tally;
  }

  private reject(tally: Tally, { row, piece, serial }: Origin, value?: number, limit?: number): void {
    tally.addReject({
      row,
      serial,
      value,
      limit,
      disposition: value === undefined ? "undecided" : dispositionOf(tally.characteristic, value),
    });
    if (this.failed.has(piece)) return;
    if (this.failed.size >= MOST_REMEMBERED) this.failed.clear();
    this.failed.add(piece);
    this.failedParts++;
  }

  /** Tells whether it passes. */
  private judge(characteristic: Characteristic, value: number, origin: Origin, bonus = 0): boolean {
    const { min, max } = characteristic;
    const tally = this.tallyOf(characteristic);
    tally.count++;
    tally.addValue(value, bonus);
    const limit = min !== null && value < min ? min : max !== null && value > max + bonus ? max + bonus : undefined;
    if (limit !== undefined) this.reject(tally, origin, value, limit);
    return limit === undefined;
  }

  /** How far the size lies from the limit that the modifier names, within what the frame allows. */
  private bonusAt({ frame, feature, bonusFrom }: Characteristic, size: number): number {
    if (!frame || !feature || !bonusFrom) return 0;
    const isHole = isInternal(feature) || feature.kind === "keyway";
    const departure =
      isHole === hasModifier(frame, "M") ? size - (bonusFrom.min ?? size) : (bonusFrom.max ?? size) - size;
    return Math.max(0, Math.min(departure / zoneWidth(1, frame.zone), boundariesOf(feature, frame).bonus));
  }

  private pair(size: Characteristic, characteristic: Characteristic, value: number, origin: Origin): void {
    const key = `${size.id} ${origin.instance} ${origin.piece}`;
    let pairing = this.pairings.get(key);
    if (!pairing) {
      if (this.pairings.size >= MOST_REMEMBERED) this.hasForgotten = this.settle() || this.hasForgotten;
      this.pairings.set(key, (pairing = { size: undefined, waiting: [], left: this.dependants.get(size) ?? 0 }));
    }
    if (characteristic === size) pairing.size = value;
    else pairing.waiting.push([characteristic, value, { ...origin }]);
    if (pairing.size === undefined) return;
    for (const [frame, deviation, from] of pairing.waiting.splice(0)) {
      this.judge(frame, deviation, from, this.bonusAt(frame, pairing.size));
      pairing.left--;
    }
    if (pairing.left <= 0) this.pairings.delete(key);
  }

  add(characteristic: Characteristic, value: number | boolean, origin: Origin): void {
    if (typeof value === "boolean") {
      const tally = this.tallyOf(characteristic);
      tally.count++;
      if (!value) this.reject(tally, origin);
      return;
    }
    const { bonusFrom } = characteristic;
    if (!bonusFrom) this.judge(characteristic, value, origin);
    if (bonusFrom ?? this.dependants.has(characteristic))
      this.pair(bonusFrom ?? characteristic, characteristic, value, origin);
  }

  /** Judges the frames whose size never came, with no bonus. Tells whether anything was waiting. */
  settle(): boolean {
    if (this.pairings.size === 0) return false;
    for (const { waiting } of this.pairings.values())
      for (const [frame, value, origin] of waiting)
        if (!this.judge(frame, value, origin)) this.tallyOf(frame).withoutBonus++;
    this.pairings.clear();
    return true;
  }
}
