/** From a formula's syntax to its terms. */
import type { Expression, Literal, Path } from "../../parser/syntax.js";
import { DEGREE, MM } from "../../standards/units.js";
import { attemptAll } from "../findings.js";
import { readAngle, readLength, readPlain, refuseGroupedThousands } from "../numbers.js";
import type { Scope } from "../scope.js";
import { readCall } from "./calls.js";
import { aLength, anAngle, bareNumber, commonDimension, convert, product, type Typed } from "./dimensions.js";
import { constantTerm, isConstant, scaled, weightedSum, type Term } from "./terms.js";

/** What a name in the formula stands for. */
export type ResolveName = (path: Path) => Typed;

function readConstant(scope: Scope, literal: Literal): Typed {
  if (literal.unit === "°") return { term: constantTerm(readAngle(scope, literal).value / DEGREE), dimension: anAngle };
  if (literal.unit) return { term: constantTerm(readLength(scope, literal).value / MM), dimension: aLength };
  if (scope.part.inch) refuseGroupedThousands(scope, literal);
  return { term: constantTerm(readPlain(scope, literal, "a factor")), dimension: bareNumber };
}

function readSum(scope: Scope, sum: Expression & { kind: "sum" | "product" }, resolve: ResolveName): Typed {
  const values = attemptAll(sum.operands, ({ expression }) => readFormula(scope, expression, resolve));
  const dimension = values.length === 1 ? (values[0] as Typed).dimension : commonDimension(values);
  const addends = sum.operands.map(({ expression, inverse }, index): [Term, number] => {
    const needs = (has: string, wanted: string): string =>
      `\`${scope.quote(expression)}\` is ${has}, and is added to ${wanted}`;
    return [convert(scope, values[index] as Typed, dimension, expression, needs), inverse ? -1 : 1];
  });
  return { term: weightedSum(addends, sum), dimension };
}

function readProduct(
  scope: Scope,
  { operands, start }: Expression & { kind: "sum" | "product" },
  resolve: ResolveName,
): Typed {
  let result: Typed | undefined;
  const values = attemptAll(operands, ({ expression }) => readFormula(scope, expression, resolve));
  for (const [index, { expression, inverse }] of operands.entries()) {
    const next = values[index] as Typed;
    const span = { start, end: expression.end };
    if (!result) {
      result = next;
      continue;
    }
    let term: Term = { operation: inverse ? "divide" : "multiply", operands: [result.term, next.term], scope, ...span };
    if (isConstant(next.term)) {
      if (inverse && next.term.constant === 0)
        scope.refuse("undefined-result", expression, "this divides by zero", "check the divisor");
      term = scaled(result.term, inverse ? 1 / next.term.constant : next.term.constant, span);
    } else if (!inverse && isConstant(result.term)) term = scaled(next.term, result.term.constant, span);
    result = { term, dimension: product(result.dimension, next.dimension, inverse ? -1 : 1) };
  }
  return result as Typed;
}

export function readFormula(scope: Scope, expression: Expression, resolve: ResolveName): Typed {
  switch (expression.kind) {
    case "number":
      return readConstant(scope, expression.value);
    case "name":
      return resolve(expression.path);
    case "sum":
      return readSum(scope, expression, resolve);
    case "product":
      return readProduct(scope, expression, resolve);
    case "call":
      return readCall(
        scope,
        expression,
        attemptAll(expression.operands, (operand) => readFormula(scope, operand, resolve)),
      );
  }
}
