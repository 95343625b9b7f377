/**
 * Least-cost tolerances. A link costs the inverse of its number of tolerance units, T / i, so one grade finer costs
 * 1.6 times as much at any size. A hole or slot costs as much as a shaft one grade finer.
 */
import { type Constraint, solve } from "yalps";
import { toleranceUnit } from "../../standards/iso286.js";
import { ARCMINUTE } from "../../standards/units.js";
import { sideOf } from "../sizes/classes.js";
import type { Unknown } from "./unknown.js";

/** The cost is this over the tolerance. An angle's unit is a quarter of a minute. */
function costFactor({ feature, open }: Unknown): number {
  const unit = open.quantity === "angle" ? ARCMINUTE / 4 : toleranceUnit(feature.size?.nominal ?? 0);
  return unit * feature.count * (sideOf(feature.kind) === "hole" ? 1.6 : 1);
}

/** A chain's limit on the tolerances t: Σ weight × t^power <= 1. */
export interface Budget {
  weights: Map<Unknown, number>;
  /** 1 by worst case, 2 by RSS. */
  power: number;
}

/** The proportions that cost least in one chain, from Lagrange's condition. */
export const cheapestShare = (unknown: Unknown, { weights, power }: Budget): number =>
  (costFactor(unknown) / (weights.get(unknown) ?? 1)) ** (1 / (power + 1));

/**
 * For chains that share links. Each tolerance is a blend of candidates, which makes the costs and the budgets linear;
 * both are convex, so the blend never overstates what a chain allows. `start` must meet every budget.
 */
export function cheapestTogether(start: Map<Unknown, number>, budgets: Budget[]): Map<Unknown, number> {
  let best = start;
  for (const ratio of [1.6, 1.1, 1.02, 1.004]) {
    const constraints = new Map<Unknown | Budget | "cost", Constraint>(
      budgets.map((budget) => [budget, { max: 1 + 1e-9 }]),
    );
    const candidates = new Map<[Unknown, number], Map<Unknown | Budget | "cost", number>>();
    const total = [...best].reduce((sum, [unknown, tolerance]) => sum + costFactor(unknown) / tolerance, 0);
    for (const [unknown, middle] of best) {
      constraints.set(unknown, { equal: 1 });
      const own = budgets.filter(({ weights }) => weights.has(unknown));
      for (let step = -7; step <= 7; step++) {
        const tolerance = middle * ratio ** step;
        const uses = own.map((budget): [Budget, number] => [
          budget,
          (budget.weights.get(unknown) ?? 0) * tolerance ** budget.power,
        ]);
        candidates.set(
          [unknown, tolerance],
          new Map<Unknown | Budget | "cost", number>([
            [unknown, 1],
            ["cost", (best.size * costFactor(unknown)) / tolerance / total],
            ...uses,
          ]),
        );
      }
    }
    const { status, variables } = solve<[Unknown, number], Unknown | Budget | "cost">(
      { direction: "minimize", objective: "cost", constraints, variables: candidates },
      { maxPivots: 100_000 },
    );
    if (status !== "optimal") break;
    best = new Map([...best.keys()].map((unknown) => [unknown, 0]));
    for (const [[unknown, tolerance], share] of variables)
      best.set(unknown, (best.get(unknown) ?? 0) + share * tolerance);
  }
  return best;
}
