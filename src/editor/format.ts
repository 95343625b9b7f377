/**
 * The printer behind `tolc fmt`, the Prettier plugin and the language server. It moves only white space and `;`,
 * so the author's digits, signs and comments stay as they are.
 */
import type { IToken } from "chevrotain";
import { LARGEST_FILE } from "../checker/files.js";
import { BLANKS } from "../checker/spelling.js";
import { endOf, tokenize } from "../parser/lexer.js";
import { parse } from "../parser/parser.js";
import type { Block, Problem, Span, Statement, Text } from "../parser/syntax.js";
import { needsSpace } from "./spacing.js";
import { blockOf } from "./tree.js";

export interface Layout {
  indent: string;
  width: number;
}

const defaultLayout: Layout = { indent: "  ", width: 120 };

class Printer {
  readonly lines: string[] = [];
  private readonly tokens: IToken[];
  private readonly comments: Text[];
  private nextComment = 0;
  /** Where in the source the last thing printed ended. */
  private printedTo = 0;
  private endsInComment = false;

  constructor(
    private readonly source: string,
    private readonly layout: Layout,
  ) {
    ({ tokens: this.tokens, comments: this.comments } = tokenize(source));
  }

  private lineEndsIn(start: number, end: number): number {
    return this.source.slice(start, end).match(/\r\n?|\n/g)?.length ?? 0;
  }

  /** The tokens of a statement, up to its block. */
  private headOf(statement: Statement): IToken[] {
    const firstFrom = (offset: number): number => {
      let [low, high] = [0, this.tokens.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if ((this.tokens[middle] as IToken).startOffset < offset) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    return this.tokens.slice(firstFrom(statement.start), firstFrom(blockOf(statement)?.start ?? statement.end));
  }

  /** A statement on one line, if that is how it was written. */
  private flat(statement: Statement): string | undefined {
    if (this.lineEndsIn(statement.start, statement.end) > 0) return undefined;
    const tokens = this.headOf(statement);
    const head = tokens
      .map(({ image }, i) => (i > 0 && needsSpace(statement, tokens, i) ? ` ${image}` : image))
      .join("");
    const block = blockOf(statement);
    return block ? head + this.flatBlock(block) : head;
  }

  private flatBlock({ statements }: Block): string {
    return statements.length === 0 ? " {}" : ` { ${statements.map((one) => this.flat(one)).join("; ")} }`;
  }

  private fits(addition: string): boolean {
    return (this.lines.at(-1) + addition).length <= this.layout.width;
  }

  private append(text: string): void {
    this.lines[this.lines.length - 1] += text;
  }

  /** Starts a line for what stands at `offset`, after one empty line if the author left any. */
  private startLine(depth: number, offset?: number): void {
    const last = this.lines.at(-1);
    const opensBlock = this.source.charAt(this.printedTo - 1) === "{" && !this.endsInComment;
    if (
      offset !== undefined &&
      last &&
      !opensBlock &&
      /[\r\n][ \t;]*(?<!\r(?=\n))[\r\n]/.test(this.source.slice(this.printedTo, offset))
    )
      this.lines.push("");
    this.lines.push(this.layout.indent.repeat(depth));
    this.endsInComment = false;
  }

  private commentsBefore(offset: number, depth: number, keepsEmptyLines = true): void {
    for (let comment; (comment = this.comments[this.nextComment]) && comment.start < offset; this.nextComment++) {
      const trails =
        this.lines.length > 0 && !this.endsInComment && this.lineEndsIn(this.printedTo, comment.start) === 0;
      if (trails) this.append("  ");
      else this.startLine(depth, keepsEmptyLines ? comment.start : undefined);
      this.append(comment.text.trimEnd());
      this.printedTo = Math.max(this.printedTo, comment.end);
      this.endsInComment = true;
    }
  }

  /** A statement that runs over several lines breaks where the author broke it. */
  private spread(statement: Statement, depth: number): void {
    const tokens = this.headOf(statement);
    for (const [index, token] of tokens.entries()) {
      if (index > 0 && this.lineEndsIn(this.printedTo, token.startOffset) > 0) {
        this.commentsBefore(token.startOffset, depth + 1, false);
        this.startLine(depth + 1);
      } else if (index > 0 && needsSpace(statement, tokens, index)) this.append(" ");
      this.append(token.image);
      this.printedTo = endOf(token);
    }
    const block = blockOf(statement);
    if (!block) return;
    const isOnOneLine = this.lineEndsIn(block.start, block.end) === 0;
    if (isOnOneLine && this.lineEndsIn(this.printedTo, block.start) === 0 && this.fits(this.flatBlock(block)))
      return this.append(this.flatBlock(block));
    this.append(" {");
    this.printedTo = block.start + 1;
    const opened = this.lines.length;
    this.statements(block.statements, block, depth + 1, !isOnOneLine);
    if (this.lines.length > opened || this.endsInComment) this.startLine(depth);
    this.append("}");
  }

  /** Statements that shared a line go on doing so while they fit, unless `keepsRows` is off. */
  statements(statements: Statement[], { end }: Span, depth: number, keepsRows = true): void {
    let rowIsOpen = false;
    for (const statement of statements) {
      this.commentsBefore(statement.start, depth);
      const flat = this.flat(statement);
      const sharesRow: boolean =
        rowIsOpen && this.lineEndsIn(this.printedTo, statement.start) === 0 && !this.endsInComment;
      if (flat && sharesRow && this.fits(`; ${flat}`)) this.append(`; ${flat}`);
      else {
        this.startLine(depth, statement.start);
        const isFlat = flat !== undefined && this.fits(flat);
        if (isFlat) this.append(flat);
        else this.spread(statement, depth);
        rowIsOpen = keepsRows && isFlat;
      }
      this.printedTo = statement.end;
    }
    this.commentsBefore(end, depth);
  }
}

/** A tree without its places and spacing. */
function shapeOf(source: string): string {
  const { statements, comments, problems } = parse(source);
  return JSON.stringify([statements, comments, problems], (key, value: unknown) => {
    if (key === "start" || key === "end") return undefined;
    return key === "text" && typeof value === "string" ? value.replace(BLANKS, "") : value;
  });
}

/** The formatted lines, or the first mistake: a file with syntax errors is not formatted. */
export function formatLines(source: string, layout = defaultLayout): string[] | Problem {
  const whole = { start: 0, end: source.length };
  if (source.length > LARGEST_FILE)
    return {
      code: "too-large",
      start: 0,
      end: 0,
      message: `this file is larger than ${LARGEST_FILE >> 20} MB`,
      hints: ["split it with `import`"],
    };
  const damage = source.search(/[\0\ufffd]/);
  if (damage >= 0)
    return {
      code: "syntax",
      start: damage,
      end: damage + 1,
      message: "this is not readable text",
      hints: ["save the spec as UTF-8"],
    };
  const { statements, problems } = parse(source);
  if (problems[0]) return problems[0];
  const printer = new Printer(source, layout);
  printer.statements(statements, whole, 0);
  // The last guard of the user's file: what was printed must read as what was written.
  if (shapeOf(printer.lines.join("\n")) === shapeOf(source)) return printer.lines;
  return {
    code: "syntax",
    start: 0,
    end: 0,
    message: "formatting would change how this file reads",
    hints: ["this is a bug in tolc; please report it with the spec"],
  };
}

/** Keeps the kind of line end that the source uses first. */
export function format(source: string, layout?: Layout): string | Problem {
  const lines = formatLines(source, layout);
  const lineEnd = /\r\n?|\n/.exec(source)?.[0] ?? "\n";
  return Array.isArray(lines) ? lines.map((line) => line + lineEnd).join("") : lines;
}
