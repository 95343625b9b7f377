import { keywordOf } from "../lexer.js";
import type { Literal, Statement, Taper } from "../syntax.js";
import { Digits, T } from "../tokens.js";
import { spanOf } from "./base.js";
import { FeatureGrammar } from "./features.js";

/** Keyways, bearings, splines, gears and cones, and what a thread's block says of measuring it. */
export abstract class ElementGrammar extends FeatureGrammar {
  protected readonly element = this.RULE("element", () =>
    this.feature(this.here(), keywordOf(this.CONSUME(T.Element)), () => {
      this.CONSUME(T.Equals);
      return { designation: this.SUBRULE(this.designation) };
    }),
  );

  /** `AT8`, `+AT8`, `-AT8` or `±AT8/2`. */
  private readonly angleGrade = this.RULE("angleGrade", (): Taper["grade"] => {
    const start = this.here();
    const sign = this.OPTION(() =>
      this.OR<"+" | "-" | "±">([
        { ALT: () => (this.CONSUME(T.Plus), "+") },
        { ALT: () => (this.CONSUME(T.Minus), "-") },
        { ALT: () => (this.CONSUME(T.PlusMinus), "±") },
      ]),
    );
    this.CONSUME(T.At, { ERR_MSG: "an angle grade such as `AT8`" });
    const text = this.CONSUME(Digits).image;
    const half = this.OPTION1(() => (this.CONSUME(T.Slash), this.CONSUME1(Digits).image));
    const span = { start, end: this.behind() };
    if (!this.RECORDING_PHASE && half !== (sign === "±" ? "2" : undefined))
      this.fail(
        span,
        "a tolerance to both sides is half the grade to each",
        `write ±AT${text}/2, +AT${text} or -AT${text}`,
      );
    return { text, sign: sign ?? "", ...span };
  });

  private readonly taper = this.RULE("taper", (): Taper => {
    const start = this.here();
    if (!this.RECORDING_PHASE && !this.is(1, Digits))
      this.CONSUME(Digits, { ERR_MSG: "a taper such as `1:10`, or an angle" });
    const value = this.readNumber();
    const run = this.OPTION(() => (this.CONSUME(T.Colon), this.readNumber(1)));
    const grade = this.OPTION1({
      GATE: () => !this.is(1, T.At) || this.is(2, Digits),
      DEF: () => this.SUBRULE(this.angleGrade),
    });
    return { value, run, grade, start, end: this.behind() };
  });

  protected readonly cone = this.RULE("cone", () =>
    this.feature(this.here(), keywordOf(this.CONSUME(T.Cone)), () => {
      this.CONSUME(T.Equals);
      return { size: this.SUBRULE(this.size), taper: this.SUBRULE(this.taper) };
    }),
  );

  protected readonly measured = this.RULE("measured", (): Statement => {
    const start = this.CONSUME(T.Measured).startOffset;
    const size = this.readNumber();
    const readings: Record<string, Literal> = {};
    this.MANY(() => {
      const word = this.CONSUME(T.Reading);
      if (readings[keywordOf(word)]) this.fail(spanOf(word), `\`${word.image}\` is given twice`, "keep one");
      readings[keywordOf(word)] = this.readSignedNumber();
    });
    return {
      kind: "measured",
      size,
      wire: readings.wire,
      pitch: readings.pitch,
      flank: readings.flank,
      start,
      end: this.behind(),
    };
  });
}
