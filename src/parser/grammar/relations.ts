import { keywordOf } from "../lexer.js";
import type {
  ChainDeclaration,
  FastenerDeclaration,
  FitCallout,
  FitDeclaration,
  FitType,
  Path,
  RequireStatement,
  SizeCallout,
  Statement,
} from "../syntax.js";
import { Digits, T, Word } from "../tokens.js";
import { spanOf } from "./base.js";
import { ElementGrammar } from "./elements.js";

/** What relates features to each other: fits, chains, fasteners and assemblies. */
export abstract class RelationGrammar extends ElementGrammar {
  /** Features may be named `M6` or `dia1`, so the shape of the whole callout tells the three forms apart. */
  private fitForm(): FitCallout["kind"] {
    if (!this.is(1, Word)) {
      for (let ahead = 1; !this.endsCallout(ahead); ahead++)
        if (/^(?:un|npt)/i.test(this.LA(ahead).image)) return "thread";
      return "size";
    }
    const size = this.is(1, T.LetterS) ? 2 : 1;
    if (this.is(size, T.Diameter) && this.is(size + 1, Digits) && this.startsClass(size + 2)) return "size";
    const past = this.pastName(1);
    if (this.is(past, T.Dot) || (this.is(past, T.Slash) && this.is(past + 1, Word))) return "features";
    if (this.is(size, T.Diameter)) return "size";
    return /^(?:m|tr|g)$/.test(keywordOf(this.LA(1))) && this.is(2, Digits) ? "thread" : "features";
  }

  private readonly fitCallout = this.RULE("fitCallout", (): FitCallout => {
    const form = this.ACTION(() => this.fitForm());
    return this.OR<FitCallout>({
      IGNORE_AMBIGUITIES: true,
      ERR_MSG: "a fit such as `Ø30 H7/g6` or `bore / journal`",
      DEF: [
        { GATE: () => form === "size", ALT: () => ({ kind: "size", size: this.SUBRULE(this.size) }) },
        { GATE: () => form === "thread", ALT: () => ({ kind: "thread", designation: this.SUBRULE(this.designation) }) },
        {
          ALT: () => {
            const hole = this.readPath();
            this.CONSUME(T.Slash);
            return { kind: "features", hole, shaft: this.readPath(1) };
          },
        },
      ],
    });
  });

  protected readonly fit = this.RULE("fit", (): FitDeclaration => {
    const start = this.CONSUME(T.Fit).startOffset;
    const name = this.readName();
    this.CONSUME(T.Equals);
    const callout = this.SUBRULE(this.fitCallout);
    const note = this.OPTION(() => this.SUBRULE(this.string));
    return { kind: "fit", name, callout, note, block: this.optionalBlock(), start, end: this.behind() };
  });

  private readonly definitions = {
    ERR_MSG: "`=` or `from`",
    DEF: [
      { ALT: (): ChainDeclaration["definition"] => (this.CONSUME(T.Equals), this.SUBRULE(this.formula)) },
      { ALT: (): ChainDeclaration["definition"] => this.SUBRULE(this.fromTo) },
    ],
  };

  protected readonly chain = this.RULE("chain", (): ChainDeclaration => {
    const start = this.CONSUME(T.Chain).startOffset;
    const name = this.readName();
    const definition = this.OR(this.definitions);
    const note = this.OPTION(() => this.SUBRULE(this.string));
    return { kind: "chain", name, definition, note, block: this.optionalBlock(), start, end: this.behind() };
  });

  private readonly oneLimit = this.RULE("oneLimit", (): SizeCallout => {
    const sign = this.LA(1);
    this.OR([{ ALT: () => this.CONSUME(T.AtLeast) }, { ALT: () => this.CONSUME(T.AtMost) }]);
    const nominal = this.readSignedNumber();
    const tolerance = { kind: sign.tokenType === T.AtLeast ? "min" : "max", ...spanOf(sign) } as const;
    return { prefix: "", nominal, tolerance, modifiers: undefined, start: sign.startOffset, end: this.behind() };
  });

  private readonly limitForms = [
    { ALT: (): SizeCallout => this.SUBRULE(this.oneLimit) },
    { ALT: (): SizeCallout => this.SUBRULE(this.size) },
  ];

  protected readonly requirement = this.RULE("requirement", (): RequireStatement => {
    const keyword = this.CONSUME(T.Require);
    const type = this.OPTION(() => keywordOf(this.CONSUME(T.FitType)) as FitType);
    const size = this.OPTION1(() => this.OR(this.limitForms));
    if (!type && !size) this.CONSUME(Digits, { ERR_MSG: "limits or a type of fit" });
    return { kind: "require", type, size, start: keyword.startOffset, end: this.behind() };
  });

  protected readonly fastener = this.RULE("fastener", (): FastenerDeclaration => {
    const start = this.CONSUME(T.Fastener).startOffset;
    const name = this.readName();
    this.CONSUME(T.Equals);
    const designation = this.SUBRULE(this.designation);
    this.CONSUME(T.Through, { ERR_MSG: "`through`" });
    const through: Path[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: T.Comma, ERR_MSG: "a hole's name", DEF: () => through.push(this.readPath()) });
    const into = this.OPTION(() => (this.CONSUME(T.Into), this.readPath(1)));
    return {
      kind: "fastener",
      name,
      designation,
      through,
      into,
      block: this.optionalBlock(),
      start,
      end: this.behind(),
    };
  });

  protected readonly use = this.RULE("use", (): Statement => {
    const start = this.CONSUME(T.Use).startOffset;
    const names = this.SUBRULE(this.nameList);
    this.CONSUME(T.Equals);
    const part = this.readPath();
    const flipped = this.OPTION(() => this.CONSUME(T.Flipped)) !== undefined;
    return { kind: "use", names, part, flipped, start, end: this.behind() };
  });

  protected readonly mate = this.RULE("mate", (): Statement => {
    const start = this.CONSUME(T.Mate).startOffset;
    const from = this.readPath();
    this.CONSUME(T.To);
    return { kind: "mate", from, to: this.readPath(1), start, end: this.behind() };
  });
}
