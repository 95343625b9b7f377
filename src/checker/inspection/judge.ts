/** Judges measured values one at a time. */
import { boundariesOf, zoneWidth } from "../geometry/bonus.js";
import { hasModifier } from "../geometry/frames.js";
import type { Frame } from "../model.js";
import type { Characteristic } from "./characteristics.js";
import type { Disposition } from "./tally.js";
import { Tally } from "./tally.js";

/** Where a value comes from. `piece` is the same for all values of one part. */
export interface Origin {
  row: number;
  piece: string | number;
  serial: string;
  instance: number;
}

/** A size and the frames that take a bonus from it may come in any order. */
interface Pairing {
  key: Origin["piece"];
  size: number | undefined;
  waiting: [Characteristic, number, Origin][] | undefined;
  left: number;
}

/** A size that gives a bonus: to how many frames, and the parts for which some of those are still to come. */
interface Paired {
  frames: number;
  /** Most pairs stand side by side, so the newest is kept out of the map. */
  newest: Pairing | undefined;
  pairings: Map<Origin["piece"], Pairing>;
}

/** How far a size lies from the limit that the modifier names, within what the frame allows. */
function bonusRule({ frame, feature }: Characteristic, { min, max, recut }: Characteristic): (size: number) => number {
  const { bonus } = boundariesOf(feature, frame as Frame);
  const isFromLeast = (recut === 1) === hasModifier(frame as Frame, "M");
  const perZone = zoneWidth(1, (frame as Frame).zone);
  return (size) => Math.max(0, Math.min((isFromLeast ? size - (min ?? size) : (max ?? size) - size) / perZone, bonus));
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
  private readonly failed = new Set<Origin["piece"]>();
  private readonly sizes = new Map<Characteristic, Paired>();
  private waitingPairs = 0;
  private readonly bonusRules = new Map<Characteristic, (size: number) => number>();

  constructor(all: readonly Characteristic[]) {
    for (const characteristic of all) {
      const { bonusFrom } = characteristic;
      if (!bonusFrom) continue;
      this.bonusRules.set(characteristic, bonusRule(characteristic, bonusFrom));
      const paired = this.sizes.get(bonusFrom) ?? { frames: 0, newest: undefined, pairings: new Map() };
      this.sizes.set(bonusFrom, { ...paired, frames: paired.frames + 1 });
    }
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

  private pair(paired: Paired, characteristic: Characteristic, value: number, origin: Origin): void {
    const key = origin.instance === 0 ? origin.piece : `${origin.piece}\n${origin.instance}`;
    const { frames, pairings, newest } = paired;
    let pairing = newest?.key === key ? newest : pairings.size > 0 ? pairings.get(key) : undefined;
    if (!pairing) {
      if (this.waitingPairs >= MOST_REMEMBERED) this.hasForgotten = this.settle();
      else if (newest) pairings.set(newest.key, newest);
      pairing = paired.newest = { key, size: undefined, waiting: undefined, left: frames };
      this.waitingPairs++;
    }
    const size = characteristic.bonusFrom ? pairing.size : (pairing.size = value);
    if (size === undefined) return void (pairing.waiting ??= []).push([characteristic, value, { ...origin }]);
    if (characteristic.bonusFrom) this.judgeWithBonus(pairing, characteristic, value, origin, size);
    for (const waiting of pairing.waiting ?? []) this.judgeWithBonus(pairing, ...waiting, size);
    pairing.waiting = undefined;
    if (pairing.left > 0) return;
    if (pairing === paired.newest) paired.newest = undefined;
    else pairings.delete(key);
    this.waitingPairs--;
  }

  private judgeWithBonus(pairing: Pairing, frame: Characteristic, value: number, origin: Origin, size: number): void {
    this.judge(frame, value, origin, this.bonusRules.get(frame)?.(size));
    pairing.left--;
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
    const paired = this.sizes.get(bonusFrom ?? characteristic);
    if (paired) this.pair(paired, characteristic, value, origin);
  }

  /** Judges the frames whose size never came, with no bonus. Tells whether anything was waiting. */
  settle(): boolean {
    if (this.waitingPairs === 0) return false;
    for (const paired of this.sizes.values()) {
      const { pairings, newest } = paired;
      for (const { waiting = [] } of [...pairings.values(), ...(newest ? [newest] : [])])
        for (const [frame, value, origin] of waiting)
          if (!this.judge(frame, value, origin)) this.tallyOf(frame).withoutBonus++;
      if (pairings.size > 0) pairings.clear();
      paired.newest = undefined;
    }
    this.waitingPairs = 0;
    return true;
  }
}
