import type { Expression, Operand } from "../syntax.js";
import { T, Word } from "../tokens.js";
import { spanOf } from "./base.js";
import { TextureGrammar } from "./texture.js";

const DEEPEST_FORMULA = 100;

const takesList = new Set(["min", "max", "hypot", "atan2"]);

/** A chain's formula. Sums and products are lists, so a chain of thousands of links is not a deep tree. */
export abstract class FormulaGrammar extends TextureGrammar {
  private nesting = 0;
  /** The function whose arguments a comma would separate here. */
  private listOf: string | undefined;

  protected readonly formula = this.RULE("formula", (): Expression => {
    this.nesting = 0;
    this.listOf = undefined;
    this.inFormula = true;
    try {
      return this.SUBRULE(this.sum);
    } finally {
      this.inFormula = false;
    }
  });

  private readonly addends = [
    { ALT: (): boolean => (this.CONSUME(T.Plus), false) },
    { ALT: (): boolean => (this.CONSUME(T.Minus), true) },
  ];

  private readonly sum = this.RULE("sum", (): Expression => {
    const start = this.here();
    if (++this.nesting > DEEPEST_FORMULA) {
      this.fail(
        spanOf(this.LA(0)),
        `the formula nests more than ${DEEPEST_FORMULA} deep`,
        "split it into several chains",
      );
    }
    const first = this.SUBRULE(this.product);
    const operands: Operand[] = [{ inverse: false, expression: first }];
    this.MANY(() => operands.push({ inverse: this.OR(this.addends), expression: this.SUBRULE1(this.product) }));
    this.nesting--;
    return operands.length === 1 ? first : { kind: "sum", operands, start, end: this.behind() };
  });

  private readonly factors = [
    { ALT: (): boolean => (this.CONSUME(T.Times), false) },
    { ALT: (): boolean => (this.CONSUME(T.Slash), true) },
  ];

  private readonly product = this.RULE("product", (): Expression => {
    const start = this.here();
    const first = this.SUBRULE(this.signedTerm);
    const operands: Operand[] = [{ inverse: false, expression: first }];
    this.MANY({
      // In a formula the letter x is a name.
      GATE: () => !this.is(1, Word),
      DEF: () => operands.push({ inverse: this.OR(this.factors), expression: this.SUBRULE1(this.signedTerm) }),
    });
    return operands.length === 1 ? first : { kind: "product", operands, start, end: this.behind() };
  });

  private readonly leadingSign = (): boolean => this.OR(this.addends);

  private readonly signedTerm = this.RULE("signedTerm", (): Expression => {
    const start = this.here();
    const inverse = this.OPTION(this.leadingSign);
    const expression = this.OR1(this.terms);
    return inverse ? { kind: "sum", operands: [{ inverse, expression }], start, end: this.behind() } : expression;
  });

  private readonly terms = {
    ERR_MSG: "a name or a number",
    DEF: [
      { ALT: (): Expression => this.SUBRULE(this.nameOrCall) },
      {
        ALT: (): Expression => {
          const value = this.readNumber();
          if (this.listOf) this.refuseDecimalComma(value, `the arguments of ${this.listOf}`);
          return { kind: "number", value, start: value.start, end: value.end };
        },
      },
      {
        ALT: (): Expression => {
          const outer = this.listOf;
          this.listOf = undefined;
          const start = this.CONSUME(T.OpenParen).startOffset;
          const inner = this.SUBRULE(this.sum);
          this.CONSUME(T.CloseParen);
          this.listOf = outer;
          return { kind: "sum", operands: [{ inverse: false, expression: inner }], start, end: this.behind() };
        },
      },
    ],
  };

  private readonly nameOrCall = this.RULE("nameOrCall", (): Expression => {
    const path = this.readPath();
    const { start } = path;
    const call = this.OPTION((): Expression => {
      const name = this.textFrom(start);
      const outer = this.listOf;
      this.listOf = takesList.has(name.text.toLowerCase()) ? name.text : undefined;
      const operands: Expression[] = [];
      this.CONSUME(T.OpenParen);
      this.AT_LEAST_ONE_SEP({
        SEP: T.Comma,
        ERR_MSG: "a name or a number",
        DEF: () => operands.push(this.SUBRULE(this.sum)),
      });
      this.CONSUME(T.CloseParen);
      this.listOf = outer;
      return { kind: "call", name, operands, start, end: this.behind() };
    });
    return call ?? { kind: "name", path, start, end: path.end };
  });
}
