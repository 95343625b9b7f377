/** What was written, in one spelling, so that the layout of a spec never shows in its report. */
import type { ChainDeclaration, Expression, Operand, Path } from "../parser/syntax.js";

export const pathText = ({ names }: Path): string => names.map(({ text }) => text).join(".");

/**
 * Spaces, and the unseen marks that pasted text carries: variation selectors, zero widths and directions.
 * One character class, because a repeated group overflows the stack on a long run.
 */
export const BLANKS = /[\ufe0e-\ufe0f\s\u200b-\u200f\u2060]+/g;

/** A callout without its comments, line ends and spare spaces. It may start with a thread size such as `#10`. */
export const oneLine = (callout: string): string =>
  callout
    .replace(/(?!^)#.*/g, "")
    .replace(BLANKS, " ")
    .replace(/(?<=[([]) | (?=[)\]])/g, "");

function joined(operands: Operand[], direct: string, inverse: string): string {
  const signOf = (operand: Operand, index: number): string => (index === 0 ? "" : operand.inverse ? inverse : direct);
  return operands.map((operand, index) => signOf(operand, index) + formulaText(operand.expression)).join("");
}

function formulaText(expression: Expression): string {
  switch (expression.kind) {
    case "name":
      return pathText(expression.path);
    case "number": {
      const { digits, unit } = expression.value;
      return unit === undefined || unit === "°" ? digits : unit === "mark" ? `${digits}"` : `${digits} ${unit}`;
    }
    case "call":
      return `${expression.name.text.trim()}(${expression.operands.map(formulaText).join(", ")})`;
    case "product":
      return joined(expression.operands, " * ", " / ");
    case "sum": {
      const [first, second] = expression.operands;
      const text = joined(expression.operands, " + ", " - ");
      // A sum of one operand is a leading minus, or a pair of parentheses.
      return second ? text : first?.inverse ? `-${text}` : `(${text})`;
    }
  }
}

export function definitionText(definition: ChainDeclaration["definition"]): string {
  return definition.kind === "from"
    ? `from ${pathText(definition.from)} to ${pathText(definition.to)}`
    : formulaText(definition);
}
