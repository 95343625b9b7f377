import type { IToken } from "chevrotain";
import { endOf, keywordOf } from "../lexer.js";
import type { Literal, Unit } from "../syntax.js";
import { Digits, T } from "../tokens.js";
import { BaseGrammar } from "./base.js";

const units: Readonly<Record<string, Unit>> = {
  mm: "mm",
  in: "in",
  inch: "in",
  µm: "µm",
  um: "µm",
  µin: "µin",
  uin: "µin",
  ppm: "ppm",
  "%": "%",
};

const unitOf = (token: IToken): Unit => units[keywordOf(token)] ?? "mark";

function literalOf(token: IToken): Literal {
  const hasComma = token.image.includes(",");
  const digits = hasComma ? token.image.replace(",", ".") : token.image;
  return {
    digits,
    value: Number(digits),
    sign: "",
    unit: undefined,
    hasComma,
    start: token.startOffset,
    end: endOf(token),
  };
}

/** Numbers with their fractions, units, minutes and seconds. */
export abstract class NumberGrammar extends BaseGrammar {
  /** In a formula `3/8` is a division, which has the same value and the usual precedence. */
  protected inFormula = false;

  private isFraction(ahead: number, needsUnit: boolean): boolean {
    if (!this.is(ahead + 1, T.Slash) || !this.isWhole(ahead) || !this.isWhole(ahead + 2)) return false;
    if (Number(this.LA(ahead).image) === 0 || Number(this.LA(ahead + 2).image) === 0) return false;
    const unit = this.is(ahead + 3, T.Unit) ? unitOf(this.LA(ahead + 3)) : undefined;
    return unit ? unit === "in" || unit === "mark" : this.inch && !needsUnit;
  }

  private divide(literal: Literal, numerator: IToken, denominator: IToken, whole: number): void {
    const [top, bottom] = [Number(numerator.image), Number(denominator.image)];
    const fraction = `${numerator.image}/${denominator.image}`;
    literal.end = endOf(denominator);
    if (top >= bottom && (top % 2 === 0 || bottom < 2 || !Number.isInteger(Math.log2(bottom)))) {
      const hint = `write \`${top}.0/${bottom}.0\` for two values, or the fraction as a decimal`;
      this.fail(literal, `in inches \`${fraction}\` could be a fraction or two values`, hint, "ambiguous-number");
    }
    literal.digits = numerator.startOffset === literal.start ? fraction : `${literal.digits} ${fraction}`;
    literal.value = whole + top / bottom;
  }

  private addSixtieths(literal: Literal, token: IToken, mark: string, perDegree: number): void {
    const part = literalOf(token);
    if (part.value >= 60) this.fail(part, `${part.digits}${mark} is 60 or more`, "carry it into the next larger unit");
    literal.digits += part.digits + mark;
    literal.value += part.value / perDegree;
  }

  private readonly fraction = this.RULE("fraction", (literal: Literal): void => {
    const first = this.LA(0);
    const numerator = this.OPTION(() => this.CONSUME(Digits));
    this.CONSUME(T.Slash);
    const denominator = this.CONSUME1(Digits);
    this.ACTION(() => this.divide(literal, numerator ?? first, denominator, numerator ? literal.value : 0));
  });

  private readonly angleMarks = this.RULE("angleMarks", (literal: Literal): void => {
    this.OR([
      {
        ALT: () => {
          this.CONSUME(T.Degree);
          this.ACTION(() => (literal.digits += "°"));
          this.OPTION({
            GATE: () => this.is(2, T.Minute),
            DEF: () => {
              const minutes = this.CONSUME(Digits);
              this.CONSUME(T.Minute);
              this.ACTION(() => this.addSixtieths(literal, minutes, "'", 60));
            },
          });
        },
      },
      {
        ALT: () => {
          this.CONSUME1(T.Minute);
          this.ACTION(() => Object.assign(literal, { digits: `${literal.digits}'`, value: literal.value / 60 }));
        },
      },
    ]);
    this.OPTION1({
      GATE: () => this.is(2, T.Unit) && unitOf(this.LA(2)) === "mark",
      DEF: () => {
        const seconds = this.CONSUME1(Digits);
        this.CONSUME(T.Unit);
        this.ACTION(() => this.addSixtieths(literal, seconds, '"', 3600));
      },
    });
    this.ACTION(() => (literal.unit = "°"));
  });

  private isPlainNumber(): boolean {
    if (!this.takesShortcuts || this.LA(1).tokenType !== Digits) return false;
    const next = this.LA(2).tokenType;
    return next !== T.Slash && next !== Digits && next !== T.Minute && !this.is(2, T.Unit) && !this.is(2, T.Degree);
  }

  protected readNumber(occurrence = 0): Literal {
    return this.isPlainNumber() ? literalOf(this.CONSUME(Digits)) : this.subrule(occurrence, this.number);
  }

  protected readSignedNumber(occurrence = 0): Literal {
    return this.isPlainNumber() ? literalOf(this.CONSUME(Digits)) : this.subrule(occurrence, this.signedNumber);
  }

  protected readonly number = this.RULE("number", (): Literal => {
    const literal = literalOf(this.CONSUME(Digits));
    this.OPTION({
      GATE: () => this.isFraction(0, this.inFormula) || (this.isFraction(1, false) && this.isWhole(0)),
      DEF: () => this.SUBRULE(this.fraction, { ARGS: [literal] }),
    });
    this.OPTION1(() =>
      this.OR([
        { ALT: () => (literal.unit = unitOf(this.CONSUME(T.Unit))) },
        { ALT: () => this.SUBRULE(this.angleMarks, { ARGS: [literal] }) },
      ]),
    );
    literal.end = this.behind();
    return literal;
  });

  private readonly signs = [{ ALT: (): IToken => this.CONSUME(T.Plus) }, { ALT: (): IToken => this.CONSUME(T.Minus) }];
  private readonly sign = (): IToken => this.OR(this.signs);

  protected readonly signedNumber = this.RULE("signedNumber", (): Literal => {
    const sign = this.OPTION(this.sign);
    const literal = this.readNumber();
    if (sign && !this.RECORDING_PHASE) {
      literal.start = sign.startOffset;
      literal.sign = sign.tokenType === T.Minus ? "-" : "+";
      if (literal.sign === "-") literal.value = 0 - literal.value;
    }
    return literal;
  });

  /** Refuses `10,20` where a comma could also separate two values. */
  protected refuseDecimalComma(literal: Literal, place: string): void {
    if (!literal.hasComma) return;
    const [whole, rest] = literal.digits.split(".");
    const message = `in ${place}, \`${whole},${rest}\` could be one number with a decimal comma, or two values`;
    const hint = `write \`${whole}, ${rest}\` with a space for two values, or \`${whole}.${rest}\` for one`;
    this.fail(literal, message, hint, "ambiguous-number");
  }
}
