import { keywordOf } from "../lexer.js";
import type { Block, ScopeDeclaration, Statement } from "../syntax.js";
import { Newline, T } from "../tokens.js";
import { PlanGrammar } from "./plans.js";

/** Statements and blocks. Any statement parses in any block; the checker says when one is out of place. */
export abstract class StatementGrammar extends PlanGrammar {
  /** Reads statements up to the end of a block or file, and recovers from their mistakes. */
  protected abstract readStatements(): Statement[];
  /** Takes the `}` of the block opened at `start`, or reports that it is missing. */
  protected abstract closeBlock(start: number): void;

  protected readonly statements = this.RULE("statements", (): Statement[] => {
    if (!this.RECORDING_PHASE) return this.readStatements();
    this.MANY(() => {
      this.OPTION(() => this.SUBRULE(this.statement));
      this.OR([{ ALT: () => this.CONSUME(Newline) }, { ALT: () => this.CONSUME(T.Semicolon) }]);
    });
    this.OPTION1(() => this.SUBRULE1(this.statement));
    return [];
  });

  protected readonly block = this.RULE("block", (): Block => {
    const start = this.CONSUME(T.OpenBrace).startOffset;
    const statements = this.SUBRULE(this.statements);
    if (this.RECORDING_PHASE) this.CONSUME(T.CloseBrace);
    else this.closeBlock(start);
    return { statements, start, end: this.behind() };
  });

  private readonly readBlock = (): Block => this.SUBRULE(this.block);

  protected optionalBlock(): Block | undefined {
    return this.OPTION9(this.readBlock);
  }

  private readonly scope = this.RULE("scope", (): ScopeDeclaration => {
    const keyword = this.CONSUME(T.Scope);
    const name = this.readName();
    const title = this.OPTION(() => this.SUBRULE(this.string));
    const kind = keywordOf(keyword) === "part" ? "part" : "assembly";
    return { kind, name, title, block: this.optionalBlock(), start: keyword.startOffset, end: this.behind() };
  });

  private readonly statementForms = {
    ERR_MSG: "a statement",
    DEF: [
      ...[
        this.scope,
        this.sizeFeature,
        this.chamfer,
        this.thread,
        this.element,
        this.cone,
        this.measured,
        this.face,
        this.faces,
      ],
      ...[this.fit, this.chain, this.fastener, this.use, this.mate],
      ...[this.frame, this.roughness, this.datum, this.target, this.counterbore, this.countersink],
      ...[this.wordSetting, this.stringSetting, this.numberSetting, this.general, this.allow, this.scale],
      ...[this.requirement, this.correlate, this.dependent, this.temperature, this.groups, this.flag],
      ...[this.process, this.blank, this.operation, this.cut],
    ].map((rule) => ({ ALT: (): Statement => this.SUBRULE<[], Statement>(rule) })),
  };

  protected readonly statement = this.RULE("statement", (): Statement => this.OR(this.statementForms));
}
