import { keywordOf } from "../lexer.js";
import type { DatumLetter, FrameRow, FrameStatement, Literal, Modifier, Text, ZoneSize } from "../syntax.js";
import { Digits, T, Word } from "../tokens.js";
import { characteristicBySpelling } from "../vocabulary.js";
import { spanOf, trimmed } from "./base.js";
import { SizeGrammar } from "./sizes.js";

/** Feature control frames, typed or pasted: `position Ø0.1 (M) | A | B`, `[⌖|⌀0.1Ⓜ|A|B]`, `⌖ Ø0.1 Ⓜ A B`. */
export abstract class FrameGrammar extends SizeGrammar {
  private readonly bar = (): unknown => this.CONSUME(T.Bar);

  private readonly characteristic = this.RULE("characteristic", (): Text => {
    const first = this.CONSUME(T.Characteristic);
    const second = this.OPTION({
      GATE: () => this.is(2, Word),
      DEF: () => (this.CONSUME(T.Minus), this.CONSUME(Word)),
    });
    const span = { start: first.startOffset, end: this.behind() };
    return this.ACTION(() => {
      const written = second ? `${keywordOf(first)}-${keywordOf(second)}` : keywordOf(first);
      const text = characteristicBySpelling.get(written);
      if (text) return { text, start: span.start, end: span.end };
      const meant = [...characteristicBySpelling.keys()].find((name) => name.startsWith(keywordOf(first)));
      return this.fail(span, `\`${written}\` is not a characteristic`, `did you mean \`${meant}\`?`);
    });
  });

  private readonly zones = [
    { ALT: (): string => this.SUBRULE(this.prefix) },
    {
      ALT: (): string => {
        this.CONSUME(T.LetterT);
        const half = this.OPTION(() => (this.CONSUME(T.Slash), this.CONSUME(Digits)));
        this.ACTION(() => {
          if (half && half.image !== "2") this.fail(spanOf(half), "expected `T/2`", "put a space after `T/2`");
        });
        return half ? "T/2" : "T";
      },
    },
  ];

  private readonly zone = this.RULE("zone", (): string => this.OR(this.zones));

  private readonly zoneValues = {
    ERR_MSG: "a tolerance value",
    DEF: [
      { ALT: (): FrameRow["value"] => this.readNumber() },
      {
        ALT: (): FrameRow["value"] => {
          const keyword = this.CONSUME(T.Lookup);
          const start = this.here();
          this.OR1([{ ALT: () => this.CONSUME(Digits) }, { ALT: () => this.CONSUME(Word) }]);
          const by = keywordOf(keyword) === "degree" ? "degree" : "level";
          return { by, word: this.textFrom(start), start: keyword.startOffset, end: this.behind() };
        },
      },
    ],
  };

  private readonly perUnit = this.RULE("perUnit", (): FrameRow["per"] => {
    this.CONSUME(T.Slash);
    const round = this.OPTION(() => this.CONSUME(T.Diameter)) !== undefined;
    const square = this.OPTION1(() => this.CONSUME(T.Square)) !== undefined;
    const length = this.readNumber();
    const width = this.OPTION2(() => (this.CONSUME(T.Times), this.readNumber(1)));
    return { round, length, width: width ?? (square ? length : undefined) };
  });

  private readonly frameModifier = this.RULE("frameModifier", (): Modifier => {
    const start = this.here();
    const text = this.OR([
      { ALT: () => this.SUBRULE(this.circled).text },
      { ALT: () => keywordOf(this.CONSUME(T.ZoneModifier)).toUpperCase() },
      { ALT: () => (this.CONSUME(T.All), this.CONSUME(T.Minus), this.CONSUME(T.Around), "all-around") },
    ]);
    const value = this.OPTION({
      GATE: () => text === "P" || text === "U" || text === "UZ",
      DEF: (): Literal => this.readSignedNumber(),
    });
    return { text, value, start, end: this.behind() };
  });

  private startsMaximum(): boolean {
    let ahead = this.is(1, T.Bar) ? 2 : 1;
    if (this.is(ahead, T.LetterS)) ahead++;
    if (this.is(ahead, T.Diameter)) ahead++;
    return this.is(ahead, Digits) && (this.is(ahead + 1, T.Limit) || this.is(ahead + 2, T.Limit));
  }

  private readonly maximum = this.RULE("maximum", (): ZoneSize => {
    this.OPTION(this.bar);
    const start = this.here();
    const zone = this.OPTION1(() => this.SUBRULE(this.zone)) ?? "";
    const value = this.readNumber();
    const word = this.CONSUME(T.Limit);
    this.ACTION(() => keywordOf(word) === "max" || this.fail(spanOf(word), "expected `MAX`"));
    return { zone, value, start, end: this.behind() };
  });

  private readonly datumLetter = this.RULE("datumLetter", (): DatumLetter => {
    const { text, start, end } = this.readName();
    const modifiers: Modifier[] = [];
    this.MANY(() => modifiers.push(this.SUBRULE(this.circled)));
    return { text, modifiers, start, end };
  });

  private readonly compartment = this.RULE("compartment", (): DatumLetter[] => {
    this.OPTION(this.bar);
    const letters = [this.SUBRULE(this.datumLetter)];
    this.MANY(() => {
      this.CONSUME(T.Minus);
      letters.push(this.SUBRULE1(this.datumLetter));
    });
    return letters;
  });

  private startsCompartment(): boolean {
    const ahead = this.is(1, T.Bar) ? 2 : 1;
    return this.is(ahead, Word) && !this.is(ahead, T.All);
  }

  private readonly frameRow = this.RULE("frameRow", (): FrameRow => {
    this.OPTION(this.bar);
    const start = this.here();
    const zone = this.OPTION1(() => this.SUBRULE(this.zone)) ?? "";
    const value = this.OR(this.zoneValues);
    const modifiers: Modifier[] = [];
    const datums: DatumLetter[][] = [];
    this.MANY(() => modifiers.push(this.SUBRULE(this.frameModifier)));
    const per = this.OPTION2(() => {
      const unit = this.SUBRULE(this.perUnit);
      this.MANY1(() => modifiers.push(this.SUBRULE1(this.frameModifier)));
      return unit;
    });
    const maximum = this.OPTION3({ GATE: () => this.startsMaximum(), DEF: () => this.SUBRULE(this.maximum) });
    this.MANY2({ GATE: () => this.startsCompartment(), DEF: () => datums.push(this.SUBRULE(this.compartment)) });
    const end = this.behind();
    this.OPTION4(() => this.CONSUME1(T.Bar));
    this.MANY3(() => modifiers.push(this.SUBRULE2(this.frameModifier)));
    return { zone, value, per, modifiers: trimmed(modifiers), maximum, datums: trimmed(datums), start, end };
  });

  protected readonly frame = this.RULE("frame", (): FrameStatement => {
    const start = this.here();
    const bracket = this.OPTION(() => this.CONSUME(T.OpenBracket));
    this.OPTION1(this.bar);
    const characteristic = this.SUBRULE(this.characteristic);
    const rows = [this.SUBRULE(this.frameRow)];
    this.MANY(() => {
      this.CONSUME(T.Ampersand);
      rows.push(this.SUBRULE1(this.frameRow));
    });
    const closed = this.OPTION2({ GATE: () => bracket !== undefined, DEF: () => this.CONSUME(T.CloseBracket) });
    if (bracket && !closed) this.fail(spanOf(bracket), "this `[` is not closed", "end the frame with `]`");
    const note = this.OPTION3(() => this.SUBRULE(this.string));
    return { kind: "frame", characteristic, rows, note, start, end: this.behind() };
  });
}
