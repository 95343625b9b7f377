/** The functions of a formula: what each takes, and what it gives. */
import type { Expression } from "../../parser/syntax.js";
import { functionNames } from "../../parser/vocabulary.js";
import { choose } from "../blocks.js";
import type { Scope } from "../scope.js";
import { anAngle, commonDimension, convert, type Dimension, type Typed } from "./dimensions.js";
import { domains } from "./domain.js";
import { operations, type Interval } from "./intervals.js";
import { constantTerm, isConstant, type FunctionName, type Term } from "./terms.js";

const aRatio: Dimension = { length: 0, angle: 0, open: false, fromLengths: false };

function signatureOf(name: FunctionName, values: Typed[]): { takes: Dimension; gives: Dimension } {
  if (name === "sin" || name === "cos" || name === "tan") return { takes: anAngle, gives: aRatio };
  if (name === "asin" || name === "acos" || name === "atan") return { takes: aRatio, gives: anAngle };
  const takes = commonDimension(values);
  if (name === "atan2") return { takes, gives: anAngle };
  return { takes, gives: name === "sqrt" ? { ...takes, length: takes.length / 2, angle: takes.angle / 2 } : takes };
}

export function readCall(scope: Scope, call: Expression & { kind: "call" }, values: Typed[]): Typed {
  const name = choose(scope, call.name, functionNames, "a function");
  const takesList = name === "min" || name === "max" || name === "hypot";
  if (takesList ? values.length < 2 : values.length !== (name === "atan2" ? 2 : 1)) {
    const [count, example] = takesList
      ? ["two or more values", "a, b"]
      : name === "atan2"
        ? ["two values", "y, x"]
        : ["one value", "a"];
    scope.refuse("wrong-kind", call, `${name} takes ${count}`, `write ${name}(${example})`);
  }
  const { takes, gives } = signatureOf(name, values);
  const operands = call.operands.map((operand, index): Term => {
    const needs = (has: string, wanted: string): string =>
      `\`${scope.quote(operand)}\` is ${has}, but ${name} needs ${wanted} here`;
    return convert(scope, values[index] as Typed, takes, operand, needs);
  });
  const { start, end } = call;
  if (!operands.every(isConstant)) return { term: { operation: name, operands, scope, start, end }, dimension: gives };

  const points = operands.map(({ constant }): Interval => [constant, constant]);
  const [a, b = a] = points as [Interval, Interval?];
  const domain = domains[name];
  if (domain?.isLeft(a, b)) scope.refuse("undefined-result", call, domain.message(a, b), domain.hint);
  const [value] = points
    .slice(2)
    .reduce((left, right) => operations[name].range(left, right), operations[name].range(a, b));
  return { term: constantTerm(value), dimension: gives };
}
