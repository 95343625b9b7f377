import { keywordOf } from "../lexer.js";
import type {
  Block,
  Clause,
  FeatureDeclaration,
  FeatureKind,
  Literal,
  Path,
  Point,
  RecessStatement,
} from "../syntax.js";
import { Digits, T, Word } from "../tokens.js";
import { spanOf, trimmed } from "./base.js";
import { FormulaGrammar } from "./formulas.js";

type Callout = Partial<Pick<FeatureDeclaration, "count" | "size" | "angle" | "taper" | "designation">>;

/** Feature declarations and what follows their callouts. */
export abstract class FeatureGrammar extends FormulaGrammar {
  /** Reads the block that may end a declaration. */
  protected abstract optionalBlock(): Block | undefined;

  private readonly point = this.RULE("point", (): Point => {
    const start = this.CONSUME(T.OpenParen).startOffset;
    const x = this.readSignedNumber();
    if (!this.is(1, T.Comma)) this.refuseDecimalComma(x, "a point");
    this.CONSUME(T.Comma);
    const y = this.readSignedNumber(1);
    this.CONSUME(T.CloseParen);
    return { x, y, start, end: this.behind() };
  });

  protected readonly fromTo = this.RULE("fromTo", (): Clause & { kind: "from" } => {
    const start = this.CONSUME(T.From).startOffset;
    const from = this.readPath();
    this.CONSUME(T.To);
    return { kind: "from", from, to: this.readPath(1), start, end: this.behind() };
  });

  private readonly at = this.RULE("at", (): Clause => {
    const start = this.CONSUME(T.At).startOffset;
    return this.OR<Clause>({
      ERR_MSG: "a face, or a point such as `(20, 15)`",
      DEF: [
        { ALT: () => ({ kind: "at", name: this.readPath(), start, end: this.behind() }) },
        {
          ALT: () => {
            const points: Point[] = [];
            this.AT_LEAST_ONE_SEP({ SEP: T.Comma, DEF: () => points.push(this.SUBRULE(this.point)) });
            return { kind: "points", points, start, end: this.behind() };
          },
        },
      ],
    });
  });

  private readonly around = this.RULE("around", (): Clause => {
    const start = this.CONSUME(T.Around).startOffset;
    const circle = this.SUBRULE(this.size);
    const startAngle = this.OPTION(() => (this.CONSUME(T.Start), this.readSignedNumber()));
    return { kind: "around", circle, startAngle, start, end: this.behind() };
  });

  private readonly facing = this.RULE("facing", (): Clause => {
    const start = this.CONSUME(T.Facing).startOffset;
    const sign = this.OR({
      ERR_MSG: "a direction such as `+x`",
      DEF: [{ ALT: () => (this.CONSUME(T.Plus), "+") }, { ALT: () => (this.CONSUME(T.Minus), "-") }],
    });
    const text = `${sign}${keywordOf(this.CONSUME(Word))}`;
    const end = this.behind();
    return { kind: "facing", word: { text, start, end }, start, end };
  });

  private readonly clauses: { ALT: () => Clause }[] = [
    { ALT: () => this.SUBRULE(this.fromTo) },
    { ALT: () => this.SUBRULE(this.at) },
    { ALT: () => this.SUBRULE(this.around) },
    { ALT: () => this.SUBRULE(this.facing) },
    {
      ALT: () => ({
        start: this.CONSUME(T.On).startOffset,
        kind: "on",
        name: this.readPath(),
        end: this.behind(),
      }),
    },
    {
      ALT: () => ({
        start: this.CONSUME(T.By).startOffset,
        kind: "by",
        word: this.SUBRULE(this.phrase),
        end: this.behind(),
      }),
    },
    {
      ALT: () => ({
        start: this.CONSUME(T.Leg).startOffset,
        kind: "leg",
        value: this.readNumber(),
        end: this.behind(),
      }),
    },
    {
      ALT: () => ({
        start: this.CONSUME(T.Depth).startOffset,
        kind: "depth",
        size: this.SUBRULE(this.size),
        end: this.behind(),
      }),
    },
    { ALT: () => ({ start: this.here(), kind: "note", word: this.SUBRULE(this.string), end: this.behind() }) },
    {
      ALT: () => {
        const word = this.CONSUME(T.Joint);
        return { kind: "joint", word: { text: keywordOf(word), ...spanOf(word) }, ...spanOf(word) };
      },
    },
    {
      ALT: () => {
        const start = this.CONSUME(T.For).startOffset;
        const surfaces: Path[] = [];
        this.AT_LEAST_ONE_SEP({ SEP: T.Comma, ERR_MSG: "a name", DEF: () => surfaces.push(this.readPath(1)) });
        return { kind: "for", surfaces, start, end: this.behind() };
      },
    },
    { ALT: () => ({ kind: "thru", ...spanOf(this.CONSUME(T.Through)) }) },
    {
      ALT: () => {
        const word = this.CONSUME(T.Side);
        return { kind: keywordOf(word) === "internal" ? "internal" : "external", ...spanOf(word) };
      },
    },
  ];

  private readonly clause = this.RULE("clause", (): Clause => this.OR(this.clauses));

  /** The name, callout, clauses and block that every feature has. */
  protected feature(start: number, keyword: string, readCallout: () => Callout): FeatureDeclaration {
    const name = this.readName();
    const { count, size, angle, taper, designation } = readCallout();
    const clauses: Clause[] = [];
    this.MANY(() => clauses.push(this.SUBRULE(this.clause)));
    const block = this.optionalBlock();
    const featureKind = keyword as FeatureKind;
    return {
      kind: "feature",
      featureKind,
      name,
      count,
      size,
      angle,
      taper,
      designation,
      clauses: trimmed(clauses),
      block,
      start,
      end: this.behind(),
    };
  }

  private readonly readCount = (): Literal => this.SUBRULE(this.count);
  private readonly sizeCount = { GATE: (): boolean => this.startsCount(), DEF: this.readCount };

  private readonly sizeCallout = (): Callout => {
    this.CONSUME(T.Equals);
    return { count: this.OPTION(this.sizeCount), size: this.SUBRULE(this.size) };
  };

  protected readonly sizeFeature = this.RULE("sizeFeature", () =>
    this.feature(this.here(), keywordOf(this.CONSUME(T.SizeKind)), this.sizeCallout),
  );

  /** In `2x 1x45°` the first x is a count because a second one follows. */
  private startsChamferCount(): boolean {
    if (!this.isWhole(1) || !this.is(2, T.Times)) return false;
    for (let ahead = 3; !this.endsCallout(ahead); ahead++) {
      if (this.is(ahead, T.Times)) return true;
      if (this.is(ahead, T.On) || this.is(ahead, T.At)) break;
    }
    return false;
  }

  protected readonly chamfer = this.RULE("chamfer", () =>
    this.feature(this.here(), keywordOf(this.CONSUME(T.Chamfer)), () => {
      this.CONSUME(T.Equals);
      const count = this.OPTION({ GATE: () => this.startsChamferCount(), DEF: this.readCount });
      const size = this.SUBRULE(this.size, { ARGS: [true] });
      this.CONSUME(T.Times);
      return { count, size, angle: this.SUBRULE1(this.size) };
    }),
  );

  /** `4-20 UNC` is an inch size, so a dash makes a count only before a metric thread. */
  private startsThreadCount(): boolean {
    return this.isWhole(1) && (this.is(2, T.Times) || (this.is(2, T.Minus) && this.is(3, Word) && this.is(4, Digits)));
  }

  protected readonly thread = this.RULE("thread", () =>
    this.feature(this.here(), keywordOf(this.CONSUME(T.Thread)), () => {
      this.CONSUME(T.Equals);
      const count = this.OPTION({ GATE: () => this.startsThreadCount(), DEF: this.readCount });
      return { count, designation: this.SUBRULE(this.designation) };
    }),
  );

  protected readonly face = this.RULE("face", () =>
    this.feature(this.here(), keywordOf(this.CONSUME(T.Face)), () => ({})),
  );

  protected readonly counterbore = this.RULE("counterbore", (): RecessStatement => {
    const start = this.CONSUME(T.Counterbore).startOffset;
    const size = this.SUBRULE(this.size);
    const depth = this.OPTION(() => (this.CONSUME(T.Depth), this.SUBRULE1(this.size)));
    return { kind: "counterbore", size, depth, angle: undefined, start, end: this.behind() };
  });

  protected readonly countersink = this.RULE("countersink", (): RecessStatement => {
    const start = this.CONSUME(T.Countersink).startOffset;
    const size = this.SUBRULE(this.size, { ARGS: [true] });
    this.CONSUME(T.Times);
    return { kind: "countersink", size, depth: undefined, angle: this.SUBRULE1(this.size), start, end: this.behind() };
  });
}
