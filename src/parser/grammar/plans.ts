import { keywordOf } from "../lexer.js";
import type { CutOption, Literal, Statement, StockFormula, Text } from "../syntax.js";
import { Digits, T, Word } from "../tokens.js";
import { spanOf } from "./base.js";
import { SettingGrammar } from "./settings.js";

/** Process plans: a blank, and operations with their cuts. */
export abstract class PlanGrammar extends SettingGrammar {
  protected readonly process = this.RULE("process", (): Statement => {
    const start = this.CONSUME(T.Process).startOffset;
    const name = this.readName();
    const part = this.OPTION(() => (this.CONSUME(T.For), this.readPath()));
    const title = this.OPTION1(() => this.SUBRULE(this.string));
    return { kind: "process", name, part, title, block: this.optionalBlock(), start, end: this.behind() };
  });

  /** `casting permanent-mould class 9T`. */
  protected readonly blank = this.RULE("blank", (): Statement => {
    const start = this.CONSUME(T.Blank).startOffset;
    const words: Text[] = [];
    this.AT_LEAST_ONE({
      ERR_MSG: "`forging`, `casting` or `bar`",
      DEF: () =>
        this.OR([
          { ALT: () => words.push(this.SUBRULE(this.phrase)) },
          {
            ALT: () => {
              const from = this.CONSUME(Digits).startOffset;
              this.OPTION({ GATE: () => this.touches(1), DEF: () => this.CONSUME(Word) });
              words.push(this.textFrom(from));
            },
          },
        ]),
    });
    return { kind: "blank", words, block: this.optionalBlock(), start, end: this.behind() };
  });

  protected readonly operation = this.RULE("operation", (): Statement => {
    const start = this.CONSUME(T.Operation).startOffset;
    const digits = this.CONSUME(Digits, { ERR_MSG: "the operation's number" });
    const title = this.OPTION(() => this.SUBRULE(this.string));
    return {
      kind: "operation",
      number: { text: digits.image, ...spanOf(digits) },
      title,
      block: this.optionalBlock(),
      start,
      end: this.behind(),
    };
  });

  private readonly stockFormula = this.RULE("stockFormula", (): StockFormula => {
    const terms: Record<string, Literal> = {};
    this.AT_LEAST_ONE(() => {
      const word = this.OR([{ ALT: () => this.CONSUME(T.Parameter) }, { ALT: () => this.CONSUME(T.StockTerm) }]);
      const name = this.ACTION(() => keywordOf(word));
      if (!this.RECORDING_PHASE && (terms[name] || (word.tokenType === T.Parameter && name !== "rz")))
        this.fail(
          spanOf(word),
          `\`${word.image}\` does not belong here`,
          "write each once, as in `stock Rz 160 defect 0.2 form 0.3 setup 0.1`",
        );
      terms[name] = this.readNumber();
    });
    return terms;
  });

  private readonly stock = this.RULE("stock", (): CutOption => {
    const keyword = this.CONSUME(T.Stock);
    const start = keyword.startOffset;
    return this.OR<CutOption>({
      ERR_MSG: "the least stock",
      DEF: [
        {
          ALT: () => {
            const least = this.readNumber();
            const most = this.OPTION(() => (this.CONSUME(T.Range), this.readNumber(1)));
            return { kind: "stock", least, most, start, end: this.behind() };
          },
        },
        { ALT: () => ({ kind: "stock", formula: this.SUBRULE(this.stockFormula), start, end: this.behind() }) },
      ],
    });
  });

  private readonly cutOption = this.RULE("cutOption", (): CutOption => {
    const start = this.here();
    return this.OR<CutOption>([
      { ALT: () => (this.CONSUME(T.From), { kind: "from", datum: this.readPath(), start, end: this.behind() }) },
      {
        ALT: () => (
          this.CONSUME(T.Grade),
          { kind: "grade", grade: this.CONSUME(Digits).image, start, end: this.behind() }
        ),
      },
      { ALT: () => this.SUBRULE(this.stock) },
      { ALT: () => (this.CONSUME(T.By), { kind: "by", word: this.SUBRULE(this.phrase), start, end: this.behind() }) },
      { ALT: () => (this.CONSUME(T.Size), { kind: "size", size: this.SUBRULE(this.size), start, end: this.behind() }) },
      { ALT: () => ({ kind: "symmetric", ...spanOf(this.CONSUME(T.Symmetric)) }) },
      { ALT: () => ({ kind: "note", word: this.SUBRULE(this.string), start, end: this.behind() }) },
    ]);
  });

  protected readonly cut = this.RULE("cut", (): Statement => {
    const start = this.CONSUME(T.Cut).startOffset;
    const name = this.readName();
    this.CONSUME(T.Equals);
    const surface = this.readPath();
    const options: CutOption[] = [];
    this.MANY(() => options.push(this.SUBRULE(this.cutOption)));
    return { kind: "cut", name, surface, options, start, end: this.behind() };
  });
}
