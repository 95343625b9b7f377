/** A formula as a list of steps, compiled once for the worst case, the sensitivities and Monte Carlo. */
import { add, clamp, multiply, operations, scale, type Interval, type OperationName } from "./intervals.js";
import type { Variable } from "./model.js";
import { isConstant, type Operation, type Term } from "./terms.js";

/** Operands are slots: first the variables, then each step's result. */
export interface Step {
  operation: OperationName | "linear";
  operands: number[];
  /** Of a linear step. */
  weights: number[];
  constant: number;
}

export interface Tape {
  steps: Step[];
  /** The slot of the formula's value. */
  result: number;
}

export interface CompiledFormula extends Tape {
  variables: Variable[];
  /** Where each step that is not linear is written. */
  origins: Map<Step, Operation>;
}

/** Operands first and each term once. Not recursive, since a long product is a deep tree. */
function inOrder(root: Term): Set<Term> {
  const done = new Set<Term>();
  const stack = [root];
  for (let term; (term = stack.at(-1));) {
    const waiting = term.operation === "linear" ? [] : term.operands.filter((operand) => !done.has(operand));
    if (waiting.length === 0) done.add(stack.pop() as Term);
    for (const operand of waiting.reverse()) stack.push(operand);
  }
  return done;
}

export function compileFormula(root: Term): CompiledFormula {
  const terms = inOrder(root);
  const variables = [
    ...new Set([...terms].flatMap((term) => (term.operation === "linear" ? [...term.coefficients.keys()] : []))),
  ];
  const slots = new Map<Term | Variable, number>(variables.map((variable, index) => [variable, index]));
  const slotOf = (item: Term | Variable): number => slots.get(item) as number;
  const steps: Step[] = [];
  const origins = new Map<Step, Operation>();
  const known = new Map<string, number>();

  /** Equal steps share a slot, so that `(a - b) * (a - b)` is seen to be a square. */
  function emit(
    operation: Step["operation"],
    operands: number[],
    weights: number[],
    constant = 0,
    origin?: Operation,
  ): number {
    if (weights.length === 1 && weights[0] === 1 && constant === 0) return operands[0] as number;
    const step = { operation, operands, weights, constant };
    const key = JSON.stringify(step);
    if (!known.has(key)) {
      known.set(key, variables.length + steps.push(step) - 1);
      if (origin) origins.set(step, origin);
    }
    return known.get(key) as number;
  }

  function compile(term: Term): number {
    if (term.operation === "linear")
      return emit("linear", [...term.coefficients.keys()].map(slotOf), [...term.coefficients.values()], term.constant);
    const { operation } = term;
    const operands = term.operands.map(slotOf);
    const [first = 0, second = 0] = operands;
    const factor = term.operands[0] as Term;
    if (operation === "add")
      return emit(
        "linear",
        operands,
        operands.map(() => 1),
      );
    if (operation === "multiply" && isConstant(factor)) return emit("linear", [second], [factor.constant]);
    if (operation === "multiply" && first === second) return emit("square", [first], []);
    if (operands.length === 1) return emit(operation, operands, [], 0, term);
    return operands.reduce((left, right) => emit(operation, [left, right], [], 0, term));
  }

  for (const term of terms) slots.set(term, compile(term));
  return { steps, result: slotOf(root), variables, origins };
}

/** What is known of some slots' ranges, beyond what interval arithmetic gives. */
export type KnownRanges = (Interval | undefined)[];

/** The range of every slot up to the result, for variables anywhere in `box`. A box of points gives the values. */
export function rangesOver({ steps, result }: Tape, box: readonly Interval[], known: KnownRanges = []): Interval[] {
  const ranges = [...box];
  const at = (slot = 0): Interval => ranges[slot] as Interval;
  for (const { operation, operands, weights, constant } of steps) {
    if (ranges.length > result) break;
    let range: Interval = [constant, constant];
    if (operation !== "linear") range = operations[operation].range(at(operands[0]), at(operands.at(-1)));
    else weights.forEach((weight, k) => (range = add(range, scale(at(operands[k]), weight))));
    const bounds = known[ranges.length];
    ranges.push(bounds ? clamp(range, bounds) : range);
  }
  return ranges;
}

/** The range of the result's slope by each of `count` variables, by the chain rule from the last step back. */
export function slopesOver({ steps, result }: Tape, ranges: readonly Interval[], count: number): Interval[] {
  const slopes = ranges.map((_, slot): Interval => (slot === result ? [1, 1] : [0, 0]));
  const at = (slot = 0): Interval => ranges[slot] as Interval;
  for (let slot = result; slot >= count; slot--) {
    const { operation, operands, weights } = steps[slot - count] as Step;
    const local =
      operation === "linear"
        ? weights.map((weight): Interval => [weight, weight])
        : operations[operation].slopes(at(operands[0]), at(operands.at(-1)), at(slot));
    operands.forEach((operand, k) => {
      slopes[operand] = add(slopes[operand] as Interval, multiply(slopes[slot] as Interval, local[k] as Interval));
    });
  }
  return slopes.slice(0, count);
}

export const middleOf = ([low, high]: Interval): number => (low + high) / 2;

/** At a kink a slope is the mean of its two sides, and where it is unbounded it is left out. */
export function valueAndSlopes(tape: Tape, point: readonly number[]): { value: number; slopes: number[] } {
  const ranges = rangesOver(
    tape,
    point.map((value) => [value, value]),
  );
  const slopes = slopesOver(tape, ranges, point.length).map(middleOf);
  return {
    value: middleOf(ranges[tape.result] as Interval),
    slopes: slopes.map((slope) => (Number.isFinite(slope) ? slope : 0)),
  };
}
