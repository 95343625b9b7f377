/** Works out a plan's dimensions by worst case, from the drawing back to the blank. */
import Heap from "heap";
import { capabilities } from "../../standards/machining.js";
import type { Nm, Range } from "../../standards/units.js";
import { MM } from "../../standards/units.js";
import type { Part } from "../model.js";
import { Scope } from "../scope.js";
import { sumOf } from "./closures.js";
import type { Closure, Dimension, Process } from "./model.js";
import { addingStock, gridsOf, intoBand } from "./rounding.js";
import { applyGrade, likelyTolerance, spread } from "./sizes.js";
import { jointBand } from "./together.js";

/** For a cut that nothing else gives a tolerance: what roughing holds with ease. */
export const USUAL_GRADE = "12";

/** Solving together takes time in the square of the unknowns. */
const MOST_TOGETHER = 400;
const MOST_TRIES = 8;

const isOpen = ({ size }: Dimension): boolean => size === undefined;
const unknownsOf = ({ legs }: Closure): Dimension[] => legs.map(({ edge }) => edge).filter(isOpen);

export class Solver {
  /** Cuts that had no grade, and that no drawing size gave a tolerance. */
  readonly assumed = new Set<Dimension>();
  private readonly closuresOf = new Map<Dimension, Closure[]>();
  private readonly open = new Map<Closure, number>();
  /** The largest size that a narrow band allowed, which may lie in the next range of its grade. */
  private readonly reaches = new Map<Dimension, Nm>();
  private readonly grids: Nm[];
  private readonly unknowns: Dimension[];
  private readonly free: Dimension[];
  /** The drawing first, then stock from the last cut back. The blank waits for all the cuts that come out of it. */
  private readonly ready = new Heap<[rank: number, Closure]>(([a], [b]) => b - a);

  constructor(
    private readonly scope: Scope,
    private readonly process: Process,
  ) {
    this.grids = gridsOf(process.target as Part);
    this.unknowns = process.dimensions.filter(isOpen);
    this.free = this.unknowns.filter(({ deviationsAt }) => !deviationsAt);
    for (const dimension of process.dimensions) this.closuresOf.set(dimension, []);
    for (const closure of process.closures)
      for (const { edge } of closure.legs) this.closuresOf.get(edge)?.push(closure);
  }

  private count(closure: Closure, open: number): void {
    this.open.set(closure, open);
    if (open === 1)
      this.ready.push([closure.cut ? (unknownsOf(closure)[0]?.operation ? closure.cut.index : -1) : 1e9, closure]);
  }

  private assign(dimension: Dimension, size: Dimension["size"], closedBy: Closure | undefined): void {
    Object.assign(dimension, { size, closedBy });
    if (size)
      for (const closure of this.closuresOf.get(dimension) ?? [])
        this.count(closure, (this.open.get(closure) as number) - 1);
  }

  private assumeGrade(cut: Dimension): void {
    const byMethod = cut.method && capabilities[cut.method.name]?.economical.grade;
    applyGrade(this.scope, cut, byMethod?.toString() ?? USUAL_GRADE);
    if (!byMethod) this.assumed.add(cut);
  }

  /** What one chain leaves to its only unknown. */
  private bandOf(closure: Closure, unknown: Dimension): Range {
    const rest = sumOf(closure, unknown) as Range;
    const [low, high] = [closure.require.min - rest.min, closure.require.max - rest.max];
    return closure.legs.find(({ edge }) => edge === unknown)?.sign === 1
      ? { min: low, max: high }
      : { min: -high, max: -low };
  }

  private solveFrom(closure: Closure, unknown: Dimension): void {
    const own = this.bandOf(closure, unknown);
    const band = (this.closuresOf.get(unknown) ?? [])
      .filter((other) => this.open.get(other) === 1 && (!other.cut || closure.cut))
      .map((other) => this.bandOf(other, unknown))
      .reduce((a, b) => ({ min: Math.max(a.min, b.min), max: Math.min(a.max, b.max) }), own);
    if (closure.cut) {
      if (!unknown.deviationsAt) this.assumeGrade(unknown);
      const end = closure.legs.find(({ edge }) => edge === unknown)?.sign === 1 ? "min" : "max";
      // A given blank that is too small must fail at its own cut, and not bend this one.
      return this.assign(
        unknown,
        addingStock(unknown, unknown.operation ? { ...band, [end]: own[end] } : band, end, this.grids),
        closure,
      );
    }
    // The last cut of a diameter takes the drawing's limits as they are.
    const isExact = !unknown.surface.plane && !unknown.deviationsAt;
    this.assign(unknown, intoBand(unknown, band, isExact ? [] : this.grids), closure);
  }

  private solveSingly(): void {
    for (let next; (next = this.ready.pop());) {
      const [unknown] = unknownsOf(next[1]);
      if (unknown && !unknown.closedBy) this.solveFrom(next[1], unknown);
    }
  }

  /** Cuts with no grade share what each drawing size has left, in whole steps of the finest grid. */
  private shareTolerances(unknowns: Dimension[]): boolean {
    const grid = this.grids.at(-1) as Nm;
    const shares = unknowns
      .filter(({ deviationsAt }) => !deviationsAt)
      .map((cut) => {
        const drawn = (this.closuresOf.get(cut) ?? []).filter(({ feature }) => feature);
        const share = ({ require, legs }: Closure): number => {
          const free = legs.filter(({ edge }) => isOpen(edge) && !edge.deviationsAt).length;
          return legs.reduce((left, { edge }) => left - likelyTolerance(edge), require.max - require.min) / free;
        };
        return [cut, Math.floor(Math.min(...drawn.map(share)) / grid) * grid] as const;
      });
    if (shares.some(([, tolerance]) => tolerance <= 0)) return false;
    for (const [cut, tolerance] of shares) {
      if (tolerance === Infinity) this.assumeGrade(cut);
      else cut.deviationsAt = () => spread(cut, tolerance);
    }
    return true;
  }

  private solveTogether(): void {
    const unknowns = this.unknowns.filter(isOpen).reverse();
    if (unknowns.length > MOST_TOGETHER || !this.shareTolerances(unknowns)) return;
    const closures = this.process.closures.filter((closure) => unknownsOf(closure).length > 0);
    const waiting = new Set(unknowns);
    for (let passed = 0; waiting.size > passed;) {
      const [unknown] = waiting as unknown as [Dimension];
      const band = jointBand(unknown, closures);
      if (!band) return;
      waiting.delete(unknown);
      const end = band.min > -Infinity ? "min" : "max";
      if (Math.abs(band[end]) === Infinity) {
        waiting.add(unknown);
        passed++;
        continue;
      }
      passed = 0;
      const isBoundedBoth = band.max - band.min < Infinity && !unknown.sizes;
      const own = this.closuresOf.get(unknown) ?? [];
      if (isBoundedBoth && band.max - band.min < 2 * MM) this.reaches.set(unknown, band.max);
      this.assign(
        unknown,
        isBoundedBoth ? intoBand(unknown, band, this.grids) : addingStock(unknown, band, end, this.grids),
        own.find(({ feature }) => !!feature === isBoundedBoth) ?? own[0],
      );
    }
  }

  private reset(): void {
    for (const unknown of this.unknowns) Object.assign(unknown, { size: undefined, closedBy: undefined });
    for (const cut of this.free) Object.assign(cut, { deviationsAt: undefined, grade: undefined });
    this.assumed.clear();
    this.ready.clear();
    for (const closure of this.process.closures) this.count(closure, unknownsOf(closure).length);
  }

  private holds(): boolean {
    return this.process.closures.every((closure) => {
      const sum = sumOf(closure);
      return sum && sum.min >= closure.require.min && sum.max <= closure.require.max;
    });
  }

  /** Tells whether any tolerance turned out wider than was thought. */
  private raiseEstimates(): boolean {
    const widthAt = (unknown: Dimension, estimate: Nm | undefined): Nm =>
      likelyTolerance({ ...unknown, size: undefined, estimate });
    const sizeOf = (unknown: Dimension): Nm | undefined => this.reaches.get(unknown) ?? unknown.size?.nominal;
    const wider = this.unknowns.filter(
      (unknown) => widthAt(unknown, sizeOf(unknown)) > widthAt(unknown, unknown.estimate),
    );
    for (const unknown of wider) unknown.estimate = sizeOf(unknown);
    return wider.length > 0;
  }

  private inOrder(): void {
    this.reset();
    this.solveSingly();
  }

  /**
   * One unknown at a time is the textbook's way, and gives its numbers. If that stalls or fails, the rest is solved
   * together, and then all of it. A size may land in another range of its grade, and then the try is repeated.
   */
  solve(): void {
    this.inOrder();
    if (this.unknowns.length === 0 || this.holds()) return;

    for (const startsSingly of [true, false]) {
      for (let tries = 0; tries < MOST_TRIES; tries++) {
        if (startsSingly) this.inOrder();
        else this.reset();
        this.solveTogether();
        if (this.holds()) return;
        if (!this.raiseEstimates()) break;
      }
    }
    this.inOrder();
  }
}
