/** Says why a chain cannot be solved. */
import type { Range } from "../../standards/units.js";
import { analyse, linkId } from "../chains/analysis.js";
import type { Cause } from "../chains/model.js";
import { tighteningHints } from "../chains/verdict.js";
import { show, showRange } from "../numbers.js";
import { listOf } from "../wording.js";
import { allowedSpread, trial, trialLimits, type Goal, type Unknown } from "./unknown.js";

export function refuseGoal(
  { chain, scope, required }: Goal,
  cause: Exclude<Cause, "open"> | null,
  message: string,
  ...hints: string[]
): never {
  chain.cause = cause;
  return scope.refuse(cause ? `chain-${cause}` : "unsolved", required, message, ...hints);
}

export function namesIn(goal: Goal, unknowns: Unknown[]): string {
  const features = new Set<unknown>(unknowns.map(({ feature }) => feature));
  return listOf(
    goal.variables.filter(({ source }) => features.has(source)).map((variable) => `\`${linkId(variable, goal)}\``),
  );
}

/** The unknowns have their trial sizes. `hasOwnTolerance` tells that those are the author's, and not next to nothing. */
export function refuseTooWide(goal: Goal, unknowns: Unknown[], hasOwnTolerance: boolean): never {
  const { chain, scope } = goal;
  if (!hasOwnTolerance)
    for (const unknown of unknowns)
      trial(unknown, ((unknown.feature.size?.min ?? 0) + (unknown.feature.size?.max ?? 0)) / 2, 0);
  const { min, max } = trialLimits(goal);
  const [spread, allowed] = [Math.round(max - min), allowedSpread(goal)];
  const analysis = analyse(goal);
  const names = namesIn(goal, unknowns);
  if ("origin" in analysis)
    return (analysis.origin.scope ?? scope).refuse(
      "undefined-result",
      analysis.origin,
      analysis.message,
      analysis.hint,
    );
  if (!(spread > allowed - 1000))
    return refuseGoal(
      goal,
      "infeasible",
      `no size of ${names} keeps \`${chain.name}\` within its requirement`,
      "check the formula and the requirement",
    );
  const text = (value: number): string => show(value, scope.part, chain.quantity);
  const excess =
    spread > allowed
      ? `which is ${text(spread - allowed)} too wide for the ${text(allowed)} allowed`
      : `which is all that is allowed`;
  const message = hasOwnTolerance
    ? `whatever the nominal of ${names}, \`${chain.name}\` has a spread of ${text(spread)}, ${excess}`
    : `nothing is left for ${names}: the other links of \`${chain.name}\` have a spread of ${text(spread)}, ${excess}`;
  // The open links need a share too.
  const target = hasOwnTolerance ? allowed : allowed * (1 - unknowns.length / analysis.links.length || 1);
  return refuseGoal(goal, "infeasible", message, ...tighteningHints(scope, chain, analysis.links, spread, target));
}

export function refuseConflict({ feature, open }: Unknown, goals: Goal[], wanted: Range[]): never {
  const finite = (value: number): number | null => (Number.isFinite(value) ? Math.round(value) : null);
  const needs = wanted.map(
    ({ min, max }, index) =>
      `${showRange({ min: finite(min), max: finite(max) }, feature.part, open.quantity)} for \`${goals[index]?.chain.id}\``,
  );
  return refuseGoal(
    goals.at(-1) as Goal,
    "off-centre",
    `\`${feature.name}\` cannot suit all of its chains: it must lie within ${listOf(needs)}`,
    "move a link that only one of these chains has",
  );
}
