import { EOF, type IToken, tokenMatcher, type TokenType } from "chevrotain";
import { endOf } from "../lexer.js";
import { oneTokenLookahead } from "../lookahead.js";
import { isAscii } from "../lookalikes.js";
import { expectations } from "../messages.js";
import type { Path, Problem, Span, Text } from "../syntax.js";
import { Digits, Newline, parserTokens, Quoted, Sign, T, Word } from "../tokens.js";
import { RecordedParser } from "./recording.js";

/** A mistake that the grammar's shape cannot express. It ends the statement, as Chevrotain's own errors do. */
export class Mistake extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export const spanOf = (token: IToken): Span => ({ start: token.startOffset, end: endOf(token) });

const clauseWords = [T.Through, T.Depth, T.Side, T.From, T.At, T.Around, T.On, T.By, T.Joint];

/** A list that has grown by `push` holds spare room, which adds up to a third of a large tree. */
export const trimmed = <Item>(list: Item[]): Item[] => (list.length === 0 ? list : list.slice());

const [LONGEST_NAME, LONGEST_TEXT] = [500, 10_000];

const validName = /^[\p{L}\p{M}\p{N}_]+$/u;

/**
 * The grammar is one Chevrotain parser, built up a subject at a time by the classes in this folder. This one has
 * names, strings and the look-ahead that lets any word be a name. Chevrotain first runs each rule with dummy tokens
 * to record its shape, so code that reads a result stands inside `ACTION`.
 */
export abstract class BaseGrammar extends RecordedParser {
  protected source = "";
  /** Whether the statements being read are in inches, where `3/8` is a fraction and not two limits. */
  protected inch = false;

  /** `validate` checks the grammar, and parses by its rules alone and with Chevrotain's own look-ahead, for the tests. */
  constructor(private readonly validate: boolean) {
    const strategy = validate ? {} : { lookaheadStrategy: oneTokenLookahead() };
    super(parserTokens, {
      maxLookahead: 1,
      skipValidations: !validate,
      errorMessageProvider: expectations,
      ...strategy,
    });
  }

  protected is(ahead: number, type: TokenType): boolean {
    return tokenMatcher(this.LA(ahead), type);
  }

  protected isOneOf(ahead: number, types: readonly TokenType[]): boolean {
    const token = this.LA(ahead);
    for (const type of types) if (tokenMatcher(token, type)) return true;
    return false;
  }

  /** Whether no space stands before the token. */
  protected touches(ahead: number): boolean {
    return endOf(this.LA(ahead - 1)) === this.LA(ahead).startOffset;
  }

  protected isWhole(ahead: number): boolean {
    const token = this.LA(ahead);
    return token.tokenType === Digits && !token.image.includes(".") && !token.image.includes(",");
  }

  protected endsStatement(ahead: number): boolean {
    const type = this.LA(ahead).tokenType;
    return type === Newline || type === T.Semicolon || type === T.CloseBrace || type === EOF;
  }

  protected endsCallout(ahead: number): boolean {
    return this.endsStatement(ahead) || this.is(ahead, T.OpenBrace) || this.is(ahead, Quoted);
  }

  /** Where the next token starts. */
  protected here(): number {
    return this.LA(1).startOffset;
  }

  /** Where the last token ended. */
  protected behind(): number {
    return endOf(this.LA(0));
  }

  protected textFrom(start: number): Text {
    const end = this.behind();
    return { text: this.source.slice(start, end), start, end };
  }

  protected fail(span: Span, message: string, hint?: string, code: Problem["code"] = "syntax"): never {
    throw new Mistake({ code, start: span.start, end: span.end, message, hints: hint ? [hint] : [] });
  }

  private within(written: Text, most: number, what: string): Text {
    if (written.text.length <= most) return written;
    return this.fail(written, `this ${what} is longer than ${most} characters`, "shorten it", "too-large");
  }

  protected continuesName(ahead: number): boolean {
    return this.touches(ahead) && (this.is(ahead, Word) || this.isWhole(ahead));
  }

  /** The look-ahead position just past the name that starts at `ahead`. */
  protected pastName(ahead: number): number {
    do ahead++;
    while (this.continuesName(ahead));
    return ahead;
  }

  private readonly nameTail = {
    GATE: (): boolean => this.continuesName(1),
    DEF: (): IToken => this.OR(this.namePieces),
  };
  private readonly namePieces = [
    { ALT: (): IToken => this.CONSUME(Digits) },
    { ALT: (): IToken => this.CONSUME1(Word) },
  ];

  /** Most tokens are part of a plain name or number. Those are taken at once, and the rules read the rest. */
  protected get takesShortcuts(): boolean {
    return !this.RECORDING_PHASE && !this.validate;
  }

  protected readName(occurrence = 0): Text {
    if (this.takesShortcuts) {
      const token = this.LA(1);
      const end = endOf(token);
      if (
        tokenMatcher(token, Word) &&
        !this.continuesName(2) &&
        token.image.length <= LONGEST_NAME &&
        isAscii(token.image)
      ) {
        this.SKIP_TOKEN();
        return { text: token.image, start: token.startOffset, end };
      }
    }
    return this.subrule(occurrence, this.name);
  }

  protected readPath(occurrence = 0): Path {
    if (!this.takesShortcuts || !this.is(1, Word) || this.LA(this.pastName(1)).tokenType === T.Dot)
      return this.subrule(occurrence, this.path);
    const name = this.readName();
    return { names: [name], start: name.start, end: name.end };
  }

  protected readonly name = this.RULE("name", (): Text => {
    const start = this.CONSUME(Word).startOffset;
    this.MANY(this.nameTail);
    const name = this.within(this.textFrom(start), LONGEST_NAME, "name");
    if (!isAscii(name.text)) {
      if (!validName.test(name.text)) this.fail(name, `\`${name.text}\` is not a name`, "use letters, digits and `_`");
      name.text = name.text.normalize("NFC");
    }
    return name;
  });

  protected readonly nameList = this.RULE("nameList", (): Text[] => {
    const names: Text[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: T.Comma, ERR_MSG: "a name", DEF: () => names.push(this.readName()) });
    return trimmed(names);
  });

  protected readonly path = this.RULE("path", (): Path => {
    const start = this.here();
    const names = [this.readName()];
    this.MANY(() => {
      this.CONSUME(T.Dot);
      names.push(this.readName(1));
    });
    return { names, start, end: this.behind() };
  });

  /** Words joined by hyphens: `worst-case`, `semi-finish-turning`. */
  protected readonly phrase = this.RULE("phrase", (): Text => {
    const start = this.here();
    const words = [this.readName().text];
    this.MANY({
      GATE: () => this.touches(1) && this.touches(2),
      DEF: () => {
        this.CONSUME(T.Minus);
        words.push(this.readName(1).text);
      },
    });
    return { text: words.join("-"), start, end: this.behind() };
  });

  protected readonly string = this.RULE("string", (): Text => {
    const token = this.CONSUME(Quoted);
    // Only `\"` is an escape, so that a Windows path can be pasted as it is.
    return this.within(
      { text: token.image.slice(1, -1).replaceAll('\\"', '"'), ...spanOf(token) },
      LONGEST_TEXT,
      "text",
    );
  });

  private endsDesignation(): boolean {
    return this.endsCallout(1) || this.isOneOf(1, clauseWords);
  }

  private readonly designationPieces = {
    IGNORE_AMBIGUITIES: true,
    DEF: [
      Word,
      Digits,
      Sign,
      T.Minus,
      T.Plus,
      T.Question,
      T.Times,
      T.Slash,
      T.Dot,
      T.OpenParen,
      T.CloseParen,
      T.Unit,
    ].map((type) => ({
      ALT: (): IToken => this.CONSUME(type),
    })),
  };
  private readonly designationPiece = {
    ERR_MSG: "a designation such as `M10-6g`",
    GATE: (): boolean => !this.endsDesignation(),
    DEF: (): IToken => this.OR(this.designationPieces),
  };

  /** A standard's own notation, such as `M12x1.5-6g`. It is kept as text, for the checker to read by that standard. */
  protected readonly designation = this.RULE("designation", (): Text => {
    const start = this.here();
    this.AT_LEAST_ONE(this.designationPiece);
    return this.within(this.textFrom(start), LONGEST_NAME, "designation");
  });
}
