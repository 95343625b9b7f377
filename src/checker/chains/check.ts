import { attempt } from "../findings.js";
import type { Scope } from "../scope.js";
import { solveUnknowns } from "../solving/unknowns.js";
import type { Sampler } from "../statistics/sampling.js";
import { reportIfOpen, type ScopeOf } from "./closure.js";
import { readEquation } from "./equation.js";
import { evaluate } from "./evaluate.js";
import { Linker } from "./linker.js";
import type { Equation } from "./model.js";

/** Chains with unknown links wait until those are solved, and are then checked like any other. */
export function checkChains(
  scopes: Scope[],
  scopeOf: ScopeOf,
  sampler: Sampler | undefined,
  equations?: Equation[],
): void {
  const linker = new Linker(scopes, scopeOf);
  const waiting: Equation[] = [];
  let isComplete = true;
  for (const scope of scopes) {
    if (scope.broken.has("chain")) isComplete = false;
    for (const source of scope.chains) {
      const equation = attempt(() => readEquation(source, linker));
      if (!equation) {
        isComplete = false;
        continue;
      }
      equations?.push(equation);
      if (reportIfOpen(equation, scopeOf)) equation.chain.cause = "open";
      if (equation.variables.some((variable) => variable.source.size?.origin === "unknown")) waiting.push(equation);
      else {
        const { allocate } = equation;
        if (allocate)
          scope.warn(
            "nothing-to-solve",
            allocate,
            "every link already has its tolerance",
            "write `?` for the tolerances to allocate, or remove `allocate`",
          );
        attempt(() => evaluate(equation, sampler));
      }
    }
  }
  solveUnknowns(scopes, waiting, isComplete, sampler);
  for (const equation of waiting) attempt(() => evaluate(equation, sampler));
}
