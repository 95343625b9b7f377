/** A formula with its names resolved. Values are millimetres and degrees. */
import type { Span } from "../model.js";
import type { Scope } from "../scope.js";
import type { Variable } from "./model.js";

/** `constant + Σ coefficient × variable`. Most chains are no more than this, and are worked out exactly. */
export interface Linear {
  operation: "linear";
  constant: number;
  coefficients: Map<Variable, number>;
}

export type FunctionName =
  "sin" | "cos" | "tan" | "asin" | "acos" | "atan" | "atan2" | "sqrt" | "hypot" | "abs" | "min" | "max";

export interface Operation extends Span {
  operation: "add" | "multiply" | "divide" | FunctionName;
  operands: Term[];
  /** Where it is written, if it can lack a value. */
  scope?: Scope;
}

export type Term = Linear | Operation;

export const constantTerm = (constant: number): Linear => ({ operation: "linear", constant, coefficients: new Map() });

export const variableTerm = (variable: Variable): Linear => ({
  operation: "linear",
  constant: 0,
  coefficients: new Map([[variable, 1]]),
});

export const isConstant = (term: Term): term is Linear => term.operation === "linear" && term.coefficients.size === 0;

export function scaled(term: Term, factor: number, span: Span): Term {
  if (factor === 1) return term;
  return weightedSum([[term, factor]], span);
}

/** Gathers the linear parts into one, so that `a - a` is zero and not twice the tolerance. */
export function weightedSum(addends: [Term, number][], { start, end }: Span): Term {
  const linear = constantTerm(0);
  const others: Term[] = [];
  for (const [term, weight] of addends) {
    if (term.operation !== "linear") {
      others.push(weight === 1 ? term : { operation: "multiply", operands: [constantTerm(weight), term], start, end });
      continue;
    }
    linear.constant += weight * term.constant;
    for (const [variable, coefficient] of term.coefficients) {
      linear.coefficients.set(variable, (linear.coefficients.get(variable) ?? 0) + weight * coefficient);
    }
  }
  if (others.length === 0) return linear;
  if (linear.constant !== 0 || linear.coefficients.size > 0) others.push(linear);
  return others.length === 1 ? (others[0] as Term) : { operation: "add", operands: others, start, end };
}
