import { keywordOf } from "../lexer.js";
import { toLatin } from "../lookalikes.js";
import type {
  ClassName,
  ClassTolerance,
  Deviations,
  Literal,
  Modifier,
  Prefix,
  SizeCallout,
  Symmetric,
  Tolerance,
} from "../syntax.js";
import { Digits, T, Word } from "../tokens.js";
import { spanOf } from "./base.js";
import { NumberGrammar } from "./numbers.js";

/** A class may have a space before its grade only if its letter is one of ISO 286, since `at 5` is not a class. */
const isoLetter = /^(?:[a-hjkmnpr-vx-z]|cd|ef|fg|js|z[abc])$/;

/** Size callouts: `4x Ø6.6 H13`, `25 +0.1/-0.05`, `[40]`. */
export abstract class SizeGrammar extends NumberGrammar {
  /** In `1x45°` the x is not the shaft letter. */
  private angleFollows = false;

  private isSign(ahead: number): boolean {
    return this.is(ahead, T.Plus) || this.is(ahead, T.Minus);
  }

  private isZero(ahead: number): boolean {
    return this.is(ahead, Digits) && /^[0.,]+$/.test(this.LA(ahead).image);
  }

  protected startsClass(ahead: number): boolean {
    if (!this.is(ahead, Word) || this.LA(ahead).image.length > 2) return false;
    if (!this.is(ahead + 1, Digits) && !this.is(ahead + 1, T.Question)) return false;
    if (this.angleFollows && this.is(ahead, T.Times)) return false;
    return this.touches(ahead + 1) || isoLetter.test(keywordOf(this.LA(ahead)));
  }

  private startsDeviations(ahead: number): boolean {
    if (this.isSign(ahead) || this.is(ahead, T.PlusMinus)) return true;
    const next = this.is(ahead + 1, T.Unit) || this.is(ahead + 1, T.Degree) ? ahead + 2 : ahead + 1;
    return this.isZero(ahead) && (this.isSign(next) || this.is(next, T.Slash));
  }

  private startsTolerance(): boolean {
    if (this.is(1, T.OpenParen)) return this.startsDeviations(2);
    if (this.is(1, Digits)) return this.startsDeviations(1);
    return !this.is(1, Word) || this.is(1, T.Limit) || this.is(1, T.Untoleranced) || this.startsClass(1);
  }

  protected startsCircled(): boolean {
    return this.is(1, T.Circled) || (this.is(1, T.OpenParen) && this.is(2, Word) && this.is(3, T.CloseParen));
  }

  /** Whether a count stands ahead: `4x Ø9`, `4-Ø9`, but not the class of `30x7` or the limits of `4-6.6`. */
  protected startsCount(): boolean {
    if (!this.isWhole(1)) return false;
    if (this.is(2, T.Minus)) return this.is(3, Word) || this.is(3, T.Diameter) || this.is(3, T.Square);
    if (!this.is(2, T.Times)) return false;
    const couldBeClass = this.is(2, Word) && this.touches(3) && /^(?:01|\d|1[0-8]|\?)$/.test(this.LA(3).image);
    if (!couldBeClass || this.is(4, T.PlusMinus) || this.startsClass(4)) return true;
    if (this.touches(2) && this.startsDeviations(4)) {
      const [count, letter, size] = [1, 2, 3].map((ahead) => this.LA(ahead).image);
      this.fail(
        { start: this.here(), end: spanOf(this.LA(3)).end },
        `\`${count}${letter}${size}\` could be a count of ${count}, or the size ${count} with class ${letter}${size}`,
        `write \`${count}x ${size}\` for a count, or \`${count} ${letter}${size}\` for a class`,
        "ambiguous-number",
      );
    }
    return false;
  }

  protected readonly count = this.RULE("count", (): Literal => {
    const count = this.readNumber();
    this.OR([{ ALT: () => this.CONSUME(T.Times) }, { ALT: () => this.CONSUME(T.Minus) }]);
    return count;
  });

  private readonly prefixes = [
    { ALT: (): Prefix => (this.CONSUME(T.Diameter), "Ø") },
    { ALT: (): Prefix => (this.CONSUME(T.LetterS), this.CONSUME1(T.Diameter), "SØ") },
    { ALT: (): Prefix => keywordOf(this.CONSUME(T.Radius)).toUpperCase() as Prefix },
    { ALT: (): Prefix => (this.CONSUME(T.Square), "□") },
  ];

  protected readonly prefix = this.RULE("prefix", (): Prefix => this.OR(this.prefixes));

  private readonly grades = {
    ERR_MSG: "a grade",
    DEF: [{ ALT: (): string => this.CONSUME(Digits).image }, { ALT: (): string => this.CONSUME(T.Question).image }],
  };

  protected readonly className = this.RULE("className", (): ClassName => {
    const letter = this.CONSUME(Word, { ERR_MSG: "a tolerance class such as `H7`" });
    const grade = this.OR(this.grades);
    return { letter: toLatin(letter.image), grade, start: letter.startOffset, end: this.behind() };
  });

  protected readonly symmetric = this.RULE("symmetric", (): Symmetric => {
    const start = this.CONSUME(T.PlusMinus).startOffset;
    return { kind: "symmetric", value: this.readNumber(), start, end: this.behind() };
  });

  private readonly secondDeviation = {
    GATE: (): boolean => !this.is(1, Digits) || this.isZero(1),
    DEF: (): Literal => {
      this.OPTION1(() => this.CONSUME(T.Slash));
      return this.readSignedNumber(1);
    },
  };

  private readonly deviationPair = this.RULE("deviationPair", (): Deviations => {
    const first = this.readSignedNumber();
    const second = this.OPTION(this.secondDeviation);
    if (second?.sign === "" && second.value !== 0) {
      this.fail(second, `the deviation ${second.digits} has no sign`, `write +${second.digits} or -${second.digits}`);
    }
    return { kind: "deviations", first, second, start: first.start, end: this.behind() };
  });

  private readonly deviationForms = [
    { ALT: (): Symmetric | Deviations => this.SUBRULE(this.symmetric) },
    { ALT: (): Symmetric | Deviations => this.SUBRULE(this.deviationPair) },
    {
      ALT: (): Symmetric | Deviations => {
        this.CONSUME(T.OpenParen);
        const inner = this.OR1({ ERR_MSG: "deviations", DEF: this.bracketedForms });
        this.CONSUME(T.CloseParen);
        return inner;
      },
    },
  ];
  private readonly bracketedForms = [
    { ALT: (): Symmetric | Deviations => this.SUBRULE1(this.symmetric) },
    { ALT: (): Symmetric | Deviations => this.SUBRULE1(this.deviationPair) },
  ];

  private readonly deviations = this.RULE("deviations", (): Symmetric | Deviations => this.OR(this.deviationForms));

  private readonly mateClass = (): ClassName => (this.CONSUME(T.Slash), this.SUBRULE1(this.className));
  private readonly printedDeviations = {
    GATE: (): boolean => this.startsDeviations(this.is(1, T.OpenParen) ? 2 : 1),
    DEF: (): Symmetric | Deviations => this.SUBRULE(this.deviations),
  };

  private readonly classTolerance = this.RULE("classTolerance", (): ClassTolerance => {
    const name = this.SUBRULE(this.className);
    const mate = this.OPTION(this.mateClass);
    const printed = this.OPTION1(this.printedDeviations);
    return { kind: "class", name, mate, printed, start: name.start, end: this.behind() };
  });

  /** A lone minus is a deviation with a space before it and none after. Otherwise the numbers decide. */
  private deviationsOrDash(): Tolerance {
    const couldBeDash = this.is(1, T.Minus) && (this.touches(1) || !this.touches(2));
    const written = this.SUBRULE(this.deviations);
    if (!couldBeDash || written.kind !== "deviations" || written.second) return written;
    const value: Literal = { ...written.first, sign: "", value: Math.abs(written.first.value) };
    return { kind: "dash", value, start: written.start, end: written.end };
  }

  private secondLimit(kind: "range" | "slash"): Tolerance {
    const start = this.CONSUME(kind === "range" ? T.Range : T.Slash).startOffset;
    return { kind, value: this.subrule(kind === "range" ? 0 : 1, this.signedNumber), start, end: this.behind() };
  }

  private readonly tolerances = {
    IGNORE_AMBIGUITIES: true,
    DEF: [
      { ALT: (): Tolerance => this.deviationsOrDash() },
      { ALT: (): Tolerance => this.secondLimit("range") },
      { ALT: (): Tolerance => this.secondLimit("slash") },
      { ALT: (): Tolerance => ({ kind: "unknown", ...spanOf(this.CONSUME(T.Question)) }) },
      {
        ALT: (): Tolerance => {
          const word = this.CONSUME(T.Limit);
          return { kind: keywordOf(word) === "max" ? "max" : "min", ...spanOf(word) };
        },
      },
      {
        ALT: (): Tolerance => {
          const word = this.CONSUME(T.Untoleranced);
          return { kind: keywordOf(word) === "ref" ? "reference" : "basic", ...spanOf(word) };
        },
      },
      { ALT: (): Tolerance => this.SUBRULE(this.classTolerance) },
    ],
  };

  /** `Ⓜ`, `(M)` or `<ST>`. */
  protected readonly circled = this.RULE("circled", (): Modifier => {
    const start = this.here();
    const written = this.OR([
      { ALT: () => this.CONSUME(T.Circled).image },
      {
        ALT: () => {
          this.CONSUME(T.OpenParen);
          const letter = this.CONSUME(Word).image;
          this.CONSUME(T.CloseParen);
          return letter;
        },
      },
    ]);
    // Compatibility form turns Ⓜ into M.
    const text = this.ACTION(() => toLatin(written.normalize("NFKC")).replace(/[<>]/g, "").toUpperCase());
    return { text, value: undefined, start, end: this.behind() };
  });

  private readonly optionalPrefix = (): Prefix => this.SUBRULE(this.prefix);
  private readonly nominals = {
    ERR_MSG: "a size",
    DEF: [
      { ALT: (): Literal | undefined => this.readSignedNumber(2) },
      { ALT: (): Literal | undefined => void this.CONSUME1(T.Question) },
    ],
  };
  private readonly optionalTolerance = {
    GATE: (): boolean => this.startsTolerance(),
    DEF: (): Tolerance => this.OR1(this.tolerances),
  };

  private readonly plainSize = this.RULE("plainSize", (): SizeCallout => {
    const start = this.here();
    const prefix = this.OPTION(this.optionalPrefix) ?? "";
    const nominal = this.OR(this.nominals);
    const tolerance = this.OPTION1(this.optionalTolerance);
    return { prefix, nominal, tolerance, modifiers: undefined, start, end: this.behind() };
  });

  private enclosedSize(kind: "basic" | "reference"): SizeCallout {
    const start = this.CONSUME(kind === "basic" ? T.OpenBracket : T.OpenParen).startOffset;
    const size = this.subrule(kind === "basic" ? 1 : 2, this.plainSize);
    this.CONSUME(kind === "basic" ? T.CloseBracket : T.CloseParen);
    if (size.tolerance)
      this.fail(size.tolerance, `a ${kind} size has no tolerance`, "remove the tolerance or the brackets");
    const end = this.behind();
    return { ...size, tolerance: { kind, start, end }, start, end };
  }

  private readonly sizeForms = {
    ERR_MSG: "a size",
    DEF: [
      { ALT: (): SizeCallout => this.SUBRULE(this.plainSize) },
      { ALT: (): SizeCallout => this.enclosedSize("basic") },
      { ALT: (): SizeCallout => this.enclosedSize("reference") },
    ],
  };
  private readonly sizeModifiers = [
    { ALT: (): Modifier => this.SUBRULE(this.circled) },
    { ALT: (): Modifier => ({ text: "AVG", value: undefined, ...spanOf(this.CONSUME(T.Average)) }) },
  ];

  protected readonly size = this.RULE("size", (angleFollows?: boolean): SizeCallout => {
    this.angleFollows = angleFollows === true;
    const size = this.OR(this.sizeForms);
    this.angleFollows = false;
    this.MANY(() => {
      const modifier = this.OR1(this.sizeModifiers);
      this.ACTION(() => (size.modifiers ??= []).push(modifier));
    });
    return size;
  });
}
