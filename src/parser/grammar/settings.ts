import { keywordOf } from "../lexer.js";
import type {
  FlagStatement,
  GeneralItem,
  GeneralStatement,
  NumberStatement,
  Statement,
  StringStatement,
  WordStatement,
} from "../syntax.js";
import { Digits, T, Word } from "../tokens.js";
import { spanOf } from "./base.js";
import { RelationGrammar } from "./relations.js";

/** The one-line statements that set something in a file, a part, a feature, a fit or a chain. */
export abstract class SettingGrammar extends RelationGrammar {
  protected readonly wordSetting = this.RULE("wordSetting", (): WordStatement => {
    const keyword = this.CONSUME(T.WordSetting);
    const kind = keywordOf(keyword) as WordStatement["kind"];
    return { kind, word: this.SUBRULE(this.phrase), start: keyword.startOffset, end: this.behind() };
  });

  protected readonly stringSetting = this.RULE("stringSetting", (): StringStatement => {
    const keyword = this.CONSUME(T.StringSetting);
    const kind = keywordOf(keyword) as StringStatement["kind"];
    return { kind, word: this.SUBRULE(this.string), start: keyword.startOffset, end: this.behind() };
  });

  protected readonly numberSetting = this.RULE("numberSetting", (): NumberStatement => {
    const keyword = this.CONSUME(T.NumberSetting);
    const kind = keywordOf(keyword).replace("center", "centre") as NumberStatement["kind"];
    if ((kind === "samples" || kind === "seed") && this.LA(1).image.includes(",")) {
      const message = "the comma here could be a decimal comma or group the thousands";
      this.fail(spanOf(this.LA(1)), message, `write the digits alone, as in \`${kind} 100000\``, "ambiguous-number");
    }
    return { kind, value: this.readSignedNumber(), start: keyword.startOffset, end: this.behind() };
  });

  private readonly halfGrade = this.RULE("halfGrade", (): GeneralItem => {
    const start = this.CONSUME(T.PlusMinus).startOffset;
    this.CONSUME(T.Grade);
    const grade = this.CONSUME(Digits).image;
    this.CONSUME(T.Slash);
    const half = this.CONSUME1(Digits);
    this.ACTION(() => half.image === "2" || this.fail(spanOf(half), "expected `2`", `write \`±IT${grade}/2\``));
    return { kind: "half-grade", grade, start, end: this.behind() };
  });

  private readonly generalItem = this.RULE("generalItem", (): GeneralItem => {
    const start = this.here();
    return this.OR<GeneralItem>({
      IGNORE_AMBIGUITIES: true,
      ERR_MSG: "a general tolerance",
      DEF: [
        { GATE: () => this.is(2, T.Grade), ALT: () => this.SUBRULE(this.halfGrade) },
        { ALT: () => this.SUBRULE(this.symmetric) },
        { ALT: () => ({ kind: "class", name: this.SUBRULE(this.className), start, end: this.behind() }) },
      ],
    });
  });

  protected readonly general = this.RULE("general", (): GeneralStatement => {
    const start = this.CONSUME(T.General).startOffset;
    const items: GeneralItem[] = [];
    const designation = this.OR({
      IGNORE_AMBIGUITIES: true,
      ERR_MSG: "a general tolerance",
      DEF: [
        {
          ALT: () => {
            // The grammar starts it with the standards body, and the designation's text keeps that word.
            if (this.RECORDING_PHASE) this.CONSUME(T.StandardBody);
            return this.SUBRULE(this.designation);
          },
        },
        {
          ALT: () =>
            void this.AT_LEAST_ONE_SEP({ SEP: T.Comma, DEF: () => items.push(this.SUBRULE(this.generalItem)) }),
        },
      ],
    });
    return { kind: "general", designation, items, start, end: this.behind() };
  });

  protected readonly allow = this.RULE("allow", (): Statement => {
    const start = this.CONSUME(T.Allow).startOffset;
    return {
      kind: "allow",
      rule: this.SUBRULE(this.phrase),
      reason: this.SUBRULE(this.string),
      start,
      end: this.behind(),
    };
  });

  protected readonly faces = this.RULE("faces", (): Statement => {
    const start = this.CONSUME(T.Faces).startOffset;
    const names = this.SUBRULE(this.nameList);
    const axis = this.OPTION(() => (this.CONSUME(T.Along), this.readName()));
    return { kind: "faces", names, axis, start, end: this.behind() };
  });

  protected readonly datum = this.RULE("datum", (): Statement => {
    const start = this.CONSUME(T.Datum).startOffset;
    return { kind: "datum", word: this.readName(), start, end: this.behind() };
  });

  protected readonly target = this.RULE("target", (): Statement => {
    const start = this.CONSUME(T.Target).startOffset;
    return { kind: "target", names: this.SUBRULE(this.nameList), start, end: this.behind() };
  });

  protected readonly correlate = this.RULE("correlate", (): Statement => {
    const start = this.CONSUME(T.Correlate).startOffset;
    const first = this.readPath();
    this.CONSUME(T.Comma);
    const second = this.readPath(1);
    return { kind: "correlate", first, second, value: this.readSignedNumber(), start, end: this.behind() };
  });

  protected readonly dependent = this.RULE("dependent", (): Statement => {
    const start = this.CONSUME(T.Dependent).startOffset;
    return { kind: "dependent", link: this.readPath(), start, end: this.behind() };
  });

  private readonly celsius = this.RULE("celsius", () => {
    const value = this.readSignedNumber();
    this.OPTION({ GATE: () => keywordOf(this.LA(1)) === "c", DEF: () => this.CONSUME(Word) });
    return value;
  });

  protected readonly temperature = this.RULE("temperature", (): Statement => {
    const start = this.CONSUME(T.Temperature).startOffset;
    const low = this.SUBRULE(this.celsius);
    const high = this.OPTION(() => (this.CONSUME(T.Range), this.SUBRULE1(this.celsius))) ?? low;
    return { kind: "temperature", low, high, start, end: this.behind() };
  });

  protected readonly scale = this.RULE("scale", (): Statement => {
    const start = this.CONSUME(T.Scale).startOffset;
    const drawn = this.readNumber();
    this.CONSUME(T.Colon);
    return { kind: "scale", drawn, real: this.readNumber(1), start, end: this.behind() };
  });

  protected readonly groups = this.RULE("groups", (): Statement => {
    const start = this.CONSUME(T.Groups).startOffset;
    const value = this.OR([{ ALT: () => this.readNumber() }, { ALT: () => void this.CONSUME(T.Question) }]);
    return { kind: "groups", value, start, end: this.behind() };
  });

  protected readonly flag = this.RULE("flag", (): Statement => {
    const keyword = this.CONSUME(T.Flag);
    return { kind: keywordOf(keyword) as FlagStatement["kind"], ...spanOf(keyword) };
  });
}
