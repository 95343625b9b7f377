/** Gives every `?` its limits, or says why it has none. */
import { isWithinRisk, worstRejects } from "../chains/evaluate.js";
import type { Equation } from "../chains/model.js";
import { attempt } from "../findings.js";
import type { Feature, Sized } from "../model.js";
import type { Scope } from "../scope.js";
import { sizeText } from "../sizes/notation.js";
import type { Sampler } from "../statistics/sampling.js";
import { Allocator } from "./allocate.js";
import { namesIn, refuseGoal } from "./failures.js";
import { solveSingle } from "./single.js";
import { isOpen, type Goal, type Unknown } from "./unknown.js";

/** Unknowns and chains that depend on each other. */
interface Group {
  unknowns: Unknown[];
  goals: Goal[];
}

function groupsOf(goals: Goal[]): Group[] {
  const left = new Set(goals);
  return goals.flatMap((first) => {
    if (!left.delete(first)) return [];
    const reached = [first];
    const unknowns = new Set<Unknown>();
    for (const goal of reached) {
      for (const unknown of goal.unknowns) {
        if (!unknowns.has(unknown)) for (const other of unknown.equations) if (left.delete(other)) reached.push(other);
        unknowns.add(unknown);
      }
    }
    return [{ unknowns: [...unknowns], goals: reached }];
  });
}

/** One unknown at a time, each from all the chains in which it is the last. */
function solveInTurn({ goals }: Group): void {
  const openIn = (goal: Goal): Unknown[] => goal.unknowns.filter(isOpen);
  const queue = [...goals];
  for (const goal of queue) {
    const [unknown, other] = openIn(goal);
    if (!unknown || other) continue;
    const others = unknown.equations.filter((one) => one !== goal && openIn(one).length === 1);
    unknown.feature.size = solveSingle(unknown, [goal, ...others]);
    queue.push(...unknown.equations);
  }
  const stuck = goals.find((goal) => openIn(goal).length > 0);
  if (!stuck) return;
  const hint =
    openIn(stuck).some(({ open }) => open.nominal === null) || stuck.allocate
      ? "give all but one of them their sizes"
      : "share the tolerance among them with `allocate equal-grade`, `equal-tolerance` or `least-cost`";
  refuseGoal(stuck, null, `one chain cannot solve ${namesIn(stuck, openIn(stuck))} together`, hint);
}

function solveGroup(group: Group): true {
  const [first, ...others] = group.goals.filter(({ allocate }) => allocate);
  const strategy = first?.allocate?.strategy;
  const differing = others.find(({ allocate }) => allocate?.strategy !== strategy);
  if (differing)
    refuseGoal(
      differing,
      null,
      `\`${differing.chain.name}\` and \`${first?.chain.name}\` share open links, but allocate in different ways`,
      `write \`allocate ${strategy}\` in both`,
    );
  if (strategy) new Allocator(group.unknowns, group.goals, strategy).allocate();
  solveInTurn(group);
  return true;
}

/** The solvers work with RSS limits. Where sampling then finds too many rejects, they go again with wider ones. */
function solveWithinRisk(group: Group, sampler: Sampler | undefined): boolean {
  const sampled = group.goals.filter(({ chain }) => chain.method === "monte-carlo");
  for (let round = 0; round < 25; round++) {
    for (const { feature, open } of group.unknowns) feature.size = open;
    if (!attempt(() => solveGroup(group))) return false;
    const failing = sampled.filter((goal) => !isWithinRisk(goal, attempt(() => worstRejects(goal, sampler))?.ppm ?? 0));
    if (failing.length === 0) break;
    for (const goal of failing) goal.quantile *= 1 + 0.01 * (round + 1);
  }
  return true;
}

/** `isComplete` is false if a chain has had an error, and may be the one that was to solve a size. */
export function solveUnknowns(
  scopes: Scope[],
  equations: Equation[],
  isComplete: boolean,
  sampler: Sampler | undefined,
): void {
  const unknowns = new Map<Sized, Unknown>();
  const goals: Goal[] = [];
  for (const equation of equations) {
    const { require: required } = equation.chain;
    if (!required && equation.allocate && !equation.hasErrors) {
      equation.scope.error(
        "unsolved",
        equation.allocate,
        "there is no requirement to allocate",
        "add one, as in `require 0.1 .. 0.5`",
      );
      equation.hasErrors = true;
    }
    if (!required && !equation.hasErrors) continue;
    const goal: Goal = { ...equation, required: required ?? { min: null, max: null, start: 0, end: 0 }, unknowns: [] };
    for (const source of new Set(equation.variables.map((variable) => variable.source))) {
      if (source.size?.origin !== "unknown") continue;
      const unknown = unknowns.get(source) ?? { feature: source as Feature, open: source.size, equations: [] };
      unknowns.set(source, unknown);
      unknown.equations.push(goal);
      goal.unknowns.push(unknown);
    }
    goals.push(goal);
  }
  for (const group of groupsOf(goals)) {
    if (group.goals.every(({ hasErrors, chain }) => !hasErrors && !chain.cause) && solveWithinRisk(group, sampler))
      continue;
    for (const { feature, open } of group.unknowns) feature.size = { ...open, origin: "invalid" };
  }
  for (const scope of scopes) {
    for (const feature of scope.part.features) {
      if (feature.size?.origin !== "unknown") continue;
      if (isComplete)
        scope.error(
          "unsolved",
          feature,
          `nothing solves \`${feature.name}\` = ${sizeText(feature.size)}`,
          "make it a link of a chain that has a requirement, or write its size",
        );
      feature.size.origin = "invalid";
    }
  }
}
