/**
 * One token of look-ahead, by table. Chevrotain's own strategy serves any depth, and takes longer to set up than a
 * short spec takes to check. A test runs both on the same specs.
 */
import {
  Alternation,
  NonTerminal,
  Option,
  Repetition,
  RepetitionMandatory,
  RepetitionMandatoryWithSeparator,
  RepetitionWithSeparator,
  Terminal,
  type BaseParser,
  type ILookaheadStrategy,
  type IOrAlt,
  type IProduction,
  type IToken,
  type Rule,
  type TokenType,
} from "chevrotain";
import { parserTokens } from "./tokens.js";

/** What the kinds of production have in common. */
type Production = IProduction & { idx?: number; definition?: Production[] };

/** The tokens that a production can start with, and whether it can be empty. */
interface First {
  types: Set<TokenType>;
  canBeEmpty: boolean;
}

const kinds = new Map<unknown, string>(
  Object.entries({
    Alternation,
    Option,
    Repetition,
    RepetitionWithSeparator,
    RepetitionMandatory,
    RepetitionMandatoryWithSeparator,
  }).map(([name, kind]) => [kind, name]),
);
const kindOf = (production: Production): string => kinds.get(production.constructor) ?? "";
const optionalKinds = new Set(["Option", "Repetition", "RepetitionWithSeparator"]);

const TABLE_SIZE = 1 + Math.max(...parserTokens.map((type) => type.tokenTypeIdx as number));

const nextType = (parser: BaseParser): number => (parser as unknown as { LA(ahead: 1): IToken }).LA(1).tokenTypeIdx;

export function oneTokenLookahead(): ILookaheadStrategy {
  const firstOfRule = new Map<Rule, First>();

  function firstOfSequence(sequence: Production[] = []): First {
    const types = new Set<TokenType>();
    for (const production of sequence) {
      const first = firstOf(production);
      for (const type of first.types) types.add(type);
      if (!first.canBeEmpty) return { types, canBeEmpty: false };
    }
    return { types, canBeEmpty: true };
  }

  function firstOf(production: Production): First {
    if (production instanceof Terminal) return { types: new Set([production.terminalType]), canBeEmpty: false };
    if (production instanceof NonTerminal) {
      const rule = production.referencedRule;
      if (!firstOfRule.has(rule)) firstOfRule.set(rule, firstOfSequence(rule.definition));
      return firstOfRule.get(rule) as First;
    }
    if (production instanceof Alternation) {
      const firsts = production.definition.map(firstOf);
      const types = new Set(firsts.flatMap((first) => [...first.types]));
      return { types, canBeEmpty: firsts.some((first) => first.canBeEmpty) };
    }
    const { types, canBeEmpty } = firstOfSequence(production.definition);
    return { types, canBeEmpty: canBeEmpty || optionalKinds.has(kindOf(production)) };
  }

  function find(within: Production, kind: string, occurrence: number): Production | undefined {
    for (const inner of within.definition ?? []) {
      if (inner instanceof NonTerminal) continue;
      const found = inner.idx === occurrence && kindOf(inner) === kind ? inner : find(inner, kind, occurrence);
      if (found) return found;
    }
    return undefined;
  }

  function tableOf(sequence: Production[] | undefined): Uint8Array {
    const { types, canBeEmpty } = firstOfSequence(sequence);
    const table = new Uint8Array(TABLE_SIZE).fill(canBeEmpty ? 1 : 0);
    for (const type of types) {
      table[type.tokenTypeIdx as number] = 1;
      for (const member of type.categoryMatches ?? []) table[member] = 1;
    }
    return table;
  }

  // Each table is made on first use, since most specs need few of them.
  return {
    validate: () => [],
    buildLookaheadForOptional({ rule, prodType, prodOccurrence }) {
      let table: Uint8Array | undefined;
      return function (this: BaseParser): boolean {
        table ??= tableOf(find(rule, prodType, prodOccurrence)?.definition);
        return table[nextType(this)] === 1;
      };
    },
    buildLookaheadForAlternation({ rule, prodOccurrence, hasPredicates }) {
      let tables: Uint8Array[] | undefined;
      /** For each token, one more than the first alternative that can start with it. */
      const firstChoice = new Uint8Array(TABLE_SIZE);
      return function (this: BaseParser, alternatives?: IOrAlt<unknown>[]): number | undefined {
        tables ??= (find(rule, "Alternation", prodOccurrence)?.definition ?? []).map((one) => tableOf(one.definition));
        const type = nextType(this);
        if (!hasPredicates && firstChoice[type]) return firstChoice[type] - 1;
        for (let index = 0; index < tables.length; index++) {
          if ((tables[index] as Uint8Array)[type] !== 1) continue;
          firstChoice[type] = index + 1;
          if (!hasPredicates || alternatives?.[index]?.GATE?.call(this) !== false) return index;
        }
        return undefined;
      };
    },
  };
}
