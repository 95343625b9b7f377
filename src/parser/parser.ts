import { EOF, type IRecognitionException, isRecognitionException, type IToken } from "chevrotain";
import { Mistake, spanOf, trimmed } from "./grammar/base.js";
import { StatementGrammar } from "./grammar/statements.js";
import { isLaidOutAsBlock, stepsOut } from "./indentation.js";
import { endOf, endOfPiece, hasMoreTokens, keywordOf, tokenize } from "./lexer.js";
import { describeToken, hintForStatement, hintForToken, nearestStatement } from "./messages.js";
import type { Block, BrokenStatement, Problem, Span, Statement, SyntaxTree, Text } from "./syntax.js";
import { Digits, Newline, OpenString, T, Word } from "./tokens.js";

const DEEPEST_BLOCK = 20;

/** A long file is lexed in pieces of this many characters, so that its tokens die young and cost the collector nothing. */
const PIECE = 1 << 15;

/** Recovery from a syntax error needs every token of the file at once, so it is for files up to this long. */
const LONGEST_RECOVERED = 2 << 20;
const MOST_TOKENS_IN_PIECE = 600_000;
const MOST_PROBLEMS = 1000;

/** Thrown where the reading stops for good, after its problem is recorded. */
const pastLimit = new Error("past a limit");

/** Thrown where recovery or `units` needs more of the file than the current piece. */
const needsWholeFile = new Error("needs the whole file");

/**
 * Takes the top-level statements that have been read so far, and tells whether it could. What it takes is left out
 * of the tree, so the syntax of a long file is never in memory all at once.
 */
export type HandOver = (statements: Statement[]) => boolean;

/** Chevrotain's own way to go back in the input, which its type declarations leave out. */
interface Rewindable {
  exportLexerState(): number;
  importLexerState(state: number): void;
  tokVector: IToken[];
  tokVectorLength: number;
}

const tooLarge = (at: number, message: string, hint: string): Problem => ({
  code: "too-large",
  start: at,
  end: at,
  message,
  hints: [hint],
});

const declarations = [
  T.Scope,
  T.SizeKind,
  T.Chamfer,
  T.Thread,
  T.Element,
  T.Cone,
  T.Face,
  T.Faces,
  T.Fit,
  T.Chain,
  T.Fastener,
  T.Process,
  T.Use,
  T.Mate,
];
const featureOnly = [T.Datum, T.Target, T.Counterbore, T.Countersink, T.Require];
const annotations = [...featureOnly, T.Characteristic, T.Parameter, T.Roughness];

/**
 * The grammar with its error recovery. A statement that fails is skipped to its end, which suits a language of
 * lines better than Chevrotain's token insertion: a half-read callout must never pass for a whole one.
 */
export class Parser extends StatementGrammar {
  private problems: Problem[] = [];
  /** Braces still unaccounted for: above zero a `}` is missing, below zero a `{`. */
  private braceBalance = 0;
  /** The first token of each open statement, outermost first. */
  private owners: IToken[] = [];
  private ranOffTheEnd = false;
  private comments: Text[] = [];
  private piece = PIECE;
  private lexedTo = 0;
  private isWholeFile = true;
  private handOver: HandOver | undefined;
  private readonly tape = this as unknown as Rewindable;

  constructor(validate = false) {
    super(validate);
    this.performSelfAnalysis();
  }

  parse(source: string, piece = PIECE): SyntaxTree {
    return this.read(source, piece) ?? (this.read(source, source.length) as SyntaxTree);
  }

  /** Undefined if the file must be read whole after all. */
  read(source: string, piece = PIECE, handOver?: HandOver): SyntaxTree | undefined {
    this.handOver = handOver;
    this.source = source;
    this.piece = piece;
    this.lexedTo = endOfPiece(source, 0, piece);
    this.isWholeFile = this.lexedTo === source.length;
    const problems: Problem[] = (this.problems = []);
    if (this.isTooLong(0)) return { statements: [], comments: [], problems };
    const { tokens, comments, braceBalance } = tokenize(source, 0, this.lexedTo);
    this.input = tokens;
    this.comments = comments;
    this.braceBalance = this.isWholeFile ? braceBalance : 0;
    this.inch = false;
    this.owners = [];
    this.ranOffTheEnd = false;
    try {
      const statements = this.statements();
      if (this.isWholeFile || problems.length === 0) return { statements, comments, problems };
    } catch (error) {
      if (error === pastLimit) return { statements: [], comments: [], problems };
      if (error !== needsWholeFile) throw error;
    } finally {
      this.input = [];
      this.source = "";
      this.handOver = undefined;
    }
    const [first] = problems;
    if (!first || source.length <= LONGEST_RECOVERED) return undefined;
    return {
      statements: [],
      comments: [],
      problems: [
        first,
        tooLarge(
          first.end,
          "in a file this long, reading stops at the first syntax error",
          "mend it and check again, or split the file with `import`",
        ),
      ],
    };
  }

  private isTooLong(start: number): boolean {
    if (this.piece > PIECE || !hasMoreTokens(this.source, start, this.lexedTo, MOST_TOKENS_IN_PIECE)) return false;
    this.problems.push(
      tooLarge(
        start,
        `from here, more than ${MOST_TOKENS_IN_PIECE} words and signs pass without a line that starts a declaration`,
        "check that this is a spec, and put its declarations on lines of their own",
      ),
    );
    return true;
  }

  private lexNextPiece(): void {
    if (this.problems.length > 0) throw needsWholeFile;
    const start = this.lexedTo;
    this.lexedTo = endOfPiece(this.source, start, this.piece);
    if (this.isTooLong(start)) throw pastLimit;
    const { tokens, comments } = tokenize(this.source, start, this.lexedTo);
    for (const comment of comments) this.comments.push(comment);
    const { tape } = this;
    // Chevrotain pads its input with end-of-file tokens.
    const padding = tape.tokVector.slice(tape.tokVectorLength);
    tape.tokVectorLength = tokens.length;
    tape.tokVector = tokens.concat(padding);
    tape.importLexerState(-1);
  }

  private report(span: Span, message: string, ...hints: (string | undefined)[]): void {
    const given = hints.filter((hint) => hint !== undefined);
    this.problems.push({ code: "syntax", start: span.start, end: span.end, message, hints: given });
  }

  protected readStatements(): Statement[] {
    const depth = this.owners.length;
    const position = this.tape.exportLexerState();
    const problems = this.problems.length;
    const { braceBalance: balance, inch: outerInch, lexedTo } = this;
    const statements: Statement[] = [];
    let unitsKnown = depth > 1;
    let handedTo = lexedTo;
    while (!this.atEndOfBlock(depth, statements.at(-1))) {
      if (depth === 0 && this.handOver && handedTo !== this.lexedTo) {
        handedTo = this.lexedTo;
        if (this.problems.length > 0 || !this.handOver(statements.splice(0))) throw needsWholeFile;
      }
      const statement = this.readStatement();
      statements.push(statement);
      if (statement.kind !== "units" || unitsKnown) continue;
      unitsKnown = true;
      if (/^in/i.test(statement.word.text) === this.inch) continue;
      // Order does not matter in a block, so what stood before `units` is read again in those units.
      if (lexedTo !== this.lexedTo) throw needsWholeFile;
      this.inch = !this.inch;
      this.tape.importLexerState(position);
      this.problems.length = problems;
      this.braceBalance = balance;
      statements.length = 0;
    }
    this.inch = outerInch;
    return trimmed(statements);
  }

  /** Skips empty statements and stray braces, and tells whether the block ends here. */
  private atEndOfBlock(depth: number, last: Statement | undefined): boolean {
    for (;;) {
      if (this.problems.length >= MOST_PROBLEMS) {
        this.problems.push(
          tooLarge(
            this.behind(),
            `reading stops here, after ${MOST_PROBLEMS} syntax errors`,
            "check that this is a spec, and mend the first ones",
          ),
        );
        throw pastLimit;
      }
      const token = this.LA(1);
      const type = token.tokenType;
      if (type === EOF) {
        if (this.lexedTo === this.source.length) return true;
        this.lexNextPiece();
        continue;
      }
      if (type === T.CloseBrace) {
        if (depth > 0) return true;
        this.report(spanOf(token), "this `}` closes nothing", "remove it, or add the `{` that it belongs to");
        this.braceBalance++;
      } else if (type !== Newline && type !== T.Semicolon) {
        const owner = this.owners[depth - 1];
        if (!owner || !this.belongsOutside(owner)) return false;
        return this.braceBalance > 0 || (!!last && stepsOut(this.source, owner.startOffset, last.start, this.here()));
      }
      this.SKIP_TOKEN();
    }
  }

  /** With a `}` missing somewhere, a declaration that this block cannot hold shows where. */
  private belongsOutside({ tokenType: owner }: IToken): boolean {
    if (this.is(1, T.Scope)) return true;
    return owner !== T.Scope && owner !== T.Blank && owner !== Word && this.isOneOf(1, declarations);
  }

  protected closeBlock(start: number): void {
    if (this.is(1, T.CloseBrace)) return void this.SKIP_TOKEN();
    if (this.ranOffTheEnd) return;
    this.braceBalance--;
    this.report({ start, end: start + 1 }, "this `{` is not closed", "add `}` after the block's last statement");
    // Leave the line end, which ends the block's own statement.
    const last = this.LA(0).tokenType;
    if (last === Newline || last === T.Semicolon) this.tape.importLexerState(this.tape.exportLexerState() - 1);
  }

  private readStatement(): Statement {
    const first = this.LA(1);
    const position = this.tape.exportLexerState();
    const depth = this.owners.push(first);
    try {
      if (depth > DEEPEST_BLOCK)
        this.fail(spanOf(first), `blocks nest more than ${DEEPEST_BLOCK} deep`, "check the braces");
      const statement = this.SUBRULE(this.statement);
      if ("block" in statement && !statement.block && this.lacksOpeningBrace(statement))
        statement.block = this.unopenedBlock();
      if (this.endsStatement(1)) return statement;
      this.reportUnexpected(this.LA(1), "the end of the statement", first);
      if (!("block" in statement) || !statement.block) return this.skipStatement(position);
      this.skipToEnd();
      return statement;
    } catch (error) {
      if (error instanceof Mistake) this.problems.push(error.problem);
      else if (isRecognitionException(error as Error)) {
        const { token, message } = error as IRecognitionException;
        this.reportUnexpected(token, message, first);
      } else throw error;
      return this.skipStatement(position);
    } finally {
      this.owners.pop();
    }
  }

  /** Whether a block evidently follows this declaration, though no `{` opens it. */
  private lacksOpeningBrace({ kind, start }: Statement): boolean {
    const ahead = this.is(1, Newline) ? 2 : 1;
    if (this.braceBalance < 0 && (kind === "part" || kind === "assembly")) return true;
    if (!this.isOneOf(ahead, annotations)) return false;
    if (ahead === 2 && isLaidOutAsBlock(this.source, start, this.LA(2).startOffset)) return true;
    // A part may hold frames and roughness of its own, so on a later line those prove nothing.
    return this.braceBalance < 0 && (ahead === 1 || this.isOneOf(ahead, featureOnly));
  }

  private unopenedBlock(): Block {
    const start = this.behind();
    this.braceBalance++;
    this.report({ start: start - 1, end: start }, "expected `{` to open the block", "add `{` here");
    const statements = this.readStatements();
    if (this.is(1, T.CloseBrace)) this.SKIP_TOKEN();
    return { statements, start, end: this.behind() };
  }

  /** The whole word that a token begins, since `H7` and `b1` are two tokens each. */
  private wordAt(token: IToken): string {
    const word = /[\p{L}\p{M}\p{N}_]+/uy;
    word.lastIndex = token.startOffset;
    return (token.tokenType !== Digits && word.exec(this.source)?.[0]) || token.image;
  }

  private keywordFor(first: IToken): string {
    if (first.tokenType === Word) return nearestStatement(this.wordAt(first)) ?? "";
    const name = first.tokenType.name;
    if (/^(?:Characteristic|OpenBracket|Bar)/.test(name)) return "frame";
    return /^(?:Parameter|Letter[SN]|LimitLetter)$/.test(name) ? "roughness" : keywordOf(first);
  }

  private reportUnexpected(token: IToken, expected: string, first: IToken): void {
    const isEnd = token.tokenType === EOF || token.tokenType === Newline;
    const written = isEnd ? "" : this.wordAt(token);
    const span = isEnd ? spanOf(this.LA(0)) : { start: token.startOffset, end: token.startOffset + written.length };
    const found = describeToken(token, written);
    if (token.tokenType === OpenString) {
      this.report(spanOf(token), "this text has no closing quote", hintForToken(token, written));
    } else if (token === first) {
      const meant = this.is(1, Word) ? nearestStatement(written) : undefined;
      const usual = "a statement starts with a keyword such as `shaft`, `hole`, `length`, `fit` or `chain`";
      this.report(
        span,
        `expected a statement, found ${found}`,
        meant ? `did you mean \`${meant}\`?` : (hintForToken(token, "") ?? usual),
      );
    } else {
      const unclosed = isEnd && expected === "`)`" ? "close the `(` that is still open" : undefined;
      const hint = unclosed ?? hintForToken(token, written) ?? hintForStatement(this.keywordFor(first));
      this.report(span, `expected ${expected}, found ${found}`, hint);
    }
  }

  /** Skips to the end of the statement, and reads a block on the way so that its datums and features still exist. */
  private skipToEnd(): Block | undefined {
    let block: Block | undefined;
    let unread = 0;

    while (!this.is(1, EOF) && (unread > 0 || !this.endsStatement(1))) {
      if (this.is(1, T.OpenBrace) && this.owners.length <= DEEPEST_BLOCK) {
        block = this.SUBRULE(this.block);
        continue;
      }
      if (this.is(1, T.OpenBrace)) unread++;
      else if (this.is(1, T.CloseBrace)) unread--;
      this.SKIP_TOKEN();
    }
    // The blocks around a refused one are unclosed for the same reason, which has had its message.
    if (unread > 0) this.ranOffTheEnd = true;
    return block;
  }

  private skipStatement(position: number): BrokenStatement {
    if (!this.isWholeFile) throw needsWholeFile;
    this.tape.importLexerState(position);
    const first = this.LA(1);
    const second = first.tokenType === Word ? this.pastName(1) : 2;
    let name: Text | undefined;
    // In `journal = Ø30 k6` the kind is missing and the name comes first.
    const at = this.is(1, Word) && this.is(second, T.Equals) ? 1 : second;
    const declares = at === 1 || first.tokenType === Word || declarations.includes(first.tokenType);
    if (declares && this.is(at, Word)) {
      const [start, end] = [this.LA(at).startOffset, endOf(this.LA(this.pastName(at) - 1))];
      name = { text: this.source.slice(start, end).normalize("NFC"), start, end };
    }
    const block = this.skipToEnd();
    return {
      kind: "broken",
      keyword: this.keywordFor(first),
      name,
      block,
      start: first.startOffset,
      end: this.behind(),
    };
  }
}

let parser: Parser | undefined;

/** Always returns a tree; mistakes are in its `problems`. */
export function parse(source: string): SyntaxTree {
  return (parser ??= new Parser()).parse(source);
}

/** The tree less what `handOver` took. Undefined if that turned out to be too early: then `parse` must start again. */
export function parseInBatches(source: string, handOver: HandOver): SyntaxTree | undefined {
  return (parser ??= new Parser()).read(source, PIECE, handOver);
}
