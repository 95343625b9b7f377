import { keywordOf } from "../lexer.js";
import type { RoughnessItem, RoughnessStatement, TextureClause } from "../syntax.js";
import { T, Word } from "../tokens.js";
import { roughnessParameters } from "../vocabulary.js";
import { spanOf, trimmed } from "./base.js";
import { FrameGrammar } from "./frames.js";

const parameterByKeyword = new Map(roughnessParameters.map((name) => [name.toLowerCase(), name]));

/** Surface texture: `roughness Ra 0.8, Rz 4 "ground" machined lay ⊥`. */
export abstract class TextureGrammar extends FrameGrammar {
  private readonly parameters = {
    ERR_MSG: "a parameter such as `Ra`",
    DEF: [
      { ALT: (): string => parameterByKeyword.get(keywordOf(this.CONSUME(T.Parameter))) ?? "" },
      { ALT: (): string => (this.CONSUME(T.LetterS), "S") },
      { ALT: (): string => (this.CONSUME(T.LetterN), "N") },
    ],
  };

  private readonly roughnessItem = this.RULE("roughnessItem", (): RoughnessItem => {
    const start = this.here();
    const letter = this.OPTION(() => keywordOf(this.CONSUME(T.LimitLetter)));
    const parameter = this.OR(this.parameters);
    const value = this.readNumber();
    const upper = this.OPTION1(() => {
      this.OR1([{ ALT: () => this.CONSUME(T.Range) }, { ALT: () => this.CONSUME(T.Minus) }]);
      return this.readNumber(1);
    });
    const word = this.OPTION2(() => keywordOf(this.CONSUME(T.Limit)));
    const limit = letter === "l" || word === "min" ? "L" : letter === "u" ? "U" : "";
    return { limit, parameter, value, upper, maxRule: word === "max", start, end: this.behind() };
  });

  private readonly textureClause = this.RULE("textureClause", (): TextureClause => {
    const start = this.here();
    return this.OR<TextureClause>([
      { ALT: () => ({ kind: "process", word: this.SUBRULE(this.string), start, end: this.behind() }) },
      {
        ALT: () => {
          const word = this.CONSUME(T.Removal);
          return { kind: keywordOf(word) === "machined" ? "machined" : "unmachined", ...spanOf(word) };
        },
      },
      {
        ALT: () => {
          this.CONSUME(T.Lay);
          const signs = [Word, T.Equals, T.Characteristic, T.Times].map((type) => ({ ALT: () => this.CONSUME(type) }));
          const from = this.here();
          this.OR1({ IGNORE_AMBIGUITIES: true, ERR_MSG: "a lay such as `⊥` or `circular`", DEF: signs });
          return { kind: "lay", word: this.textFrom(from), start, end: this.behind() };
        },
      },
      {
        ALT: () => {
          const kind = this.OR2<"cutoff" | "stock">([
            { ALT: () => (this.CONSUME(T.Cutoff), "cutoff") },
            { ALT: () => (this.CONSUME(T.Stock), "stock") },
          ]);
          return { kind, value: this.readNumber(), start, end: this.behind() };
        },
      },
    ]);
  });

  protected readonly roughness = this.RULE("roughness", (): RoughnessStatement => {
    const start = this.here();
    const items: RoughnessItem[] = [];
    const clauses: TextureClause[] = [];
    this.OPTION(() => this.CONSUME(T.Roughness));
    this.OR({
      ERR_MSG: "a parameter such as `Ra`",
      DEF: [
        {
          ALT: () => {
            items.push(this.SUBRULE(this.roughnessItem));
            this.MANY(() => {
              this.CONSUME(T.Comma);
              items.push(this.SUBRULE1(this.roughnessItem));
            });
          },
        },
        // The bare symbol: material is, or is not, to be removed.
        { GATE: () => this.is(1, T.Removal), ALT: () => void clauses.push(this.SUBRULE(this.textureClause)) },
      ],
    });
    this.MANY1(() => clauses.push(this.SUBRULE1(this.textureClause)));
    return { kind: "roughness", items: trimmed(items), clauses: trimmed(clauses), start, end: this.behind() };
  });
}
