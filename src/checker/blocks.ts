/** Which statements a block may hold, and how often. */
import type { Block, Span, Statement, Text } from "../parser/syntax.js";
import { positionAt } from "./lines.js";
import { isRuleName, rules } from "./rules/index.js";
import type { Scope } from "./scope.js";
import { didYouMean, listOf, withArticle } from "./wording.js";

export type Owner =
  "file" | "part" | "assembly" | "feature" | "fit" | "chain" | "fastener" | "process" | "blank" | "operation";
type Kind = Exclude<Statement["kind"], "broken" | "allow">;

const scopes: Owner[] = ["file", "part", "assembly"];
const titled: Owner[] = ["part", "assembly"];

/** `once` marks a statement that a block holds at most one of. */
const places: Record<Kind, { owners: Owner[]; once?: true }> = {
  import: { owners: ["file"] },
  part: { owners: ["file"] },
  assembly: { owners: ["file"] },
  standard: { owners: scopes, once: true },
  units: { owners: scopes, once: true },
  general: { owners: scopes, once: true },
  feature: { owners: [...scopes, "blank"] },
  process: { owners: ["file", "part"] },
  blank: { owners: ["process"], once: true },
  operation: { owners: ["process"] },
  cut: { owners: ["operation"] },
  harden: { owners: ["operation"], once: true },
  gauge: { owners: ["feature"], once: true },
  fit: { owners: scopes },
  chain: { owners: scopes },
  fastener: { owners: scopes },
  faces: { owners: ["file", "part"] },
  number: { owners: titled, once: true },
  revision: { owners: titled, once: true },
  material: { owners: titled, once: true },
  author: { owners: titled, once: true },
  date: { owners: titled, once: true },
  note: { owners: titled },
  sheet: { owners: titled, once: true },
  scale: { owners: ["part"], once: true },
  side: { owners: ["feature"], once: true },
  use: { owners: ["assembly"] },
  mate: { owners: ["assembly"] },
  frame: { owners: ["part", "feature"] },
  roughness: { owners: ["part", "feature"] },
  expansion: { owners: ["part", "feature"], once: true },
  datum: { owners: ["feature"] },
  target: { owners: ["feature"] },
  counterbore: { owners: ["feature"] },
  countersink: { owners: ["feature"] },
  distribution: { owners: ["feature"], once: true },
  cp: { owners: ["feature"], once: true },
  mean: { owners: ["feature"], once: true },
  sigma: { owners: ["feature"], once: true },
  centre: { owners: ["feature"], once: true },
  measured: { owners: ["feature"], once: true },
  load: { owners: ["fit"], once: true },
  require: { owners: ["fit", "chain"] },
  temperature: { owners: ["fit", "chain"], once: true },
  basis: { owners: ["fit"], once: true },
  groups: { owners: ["fit"], once: true },
  method: { owners: ["chain"], once: true },
  risk: { owners: ["chain"], once: true },
  samples: { owners: ["chain"], once: true },
  seed: { owners: ["chain"], once: true },
  correlate: { owners: ["chain"] },
  allocate: { owners: ["chain"], once: true },
  dependent: { owners: ["chain"], once: true },
  unjoined: { owners: ["chain"], once: true },
};

export const canStand = (kind: string, owner: Owner): boolean =>
  kind === "allow" || (Object.hasOwn(places, kind) && places[kind as Kind].owners.includes(owner));

const describeOwner = (owner: Owner): string =>
  owner === "file" ? "at the top level of a file" : `in ${withArticle(owner)}'s block`;

function reportMisplaced(scope: Scope, statement: Statement, owner: Owner, owners: Owner[]): void {
  const keyword = statement.kind === "feature" ? statement.featureKind : statement.kind;
  const what = keyword === "frame" ? "a frame" : `\`${keyword}\``;
  const span = "name" in statement && statement.name ? { start: statement.start, end: statement.name.end } : statement;
  const hint = `it belongs ${listOf(owners.map(describeOwner), "or")}`;
  scope.error("misplaced", span, `${what} cannot stand ${describeOwner(owner)}`, hint);
}

function allow(scope: Scope, rule: Text, statement: Span, covers: Span): void {
  if (!isRuleName(rule.text)) {
    const hint = didYouMean(rule.text, Object.keys(rules)) ?? "`tolc explain` lists the rules";
    scope.error("unknown-word", rule, `there is no rule \`${rule.text}\``, hint);
  } else scope.allowances.push({ rule: rule.text, covers, start: statement.start, end: statement.end });
}

/** Remembers what a statement with an error would have declared. */
function markBroken(scope: Scope, statement: Statement, owner: Owner): void {
  // What a plan holds has names of its own.
  if (owner === "process" || owner === "blank" || owner === "operation") return;
  const keyword = statement.kind === "broken" ? statement.keyword : statement.kind;
  scope.broken.add(keyword);
  const name = "name" in statement ? statement.name : undefined;
  if (name) scope.declare(name, { entity: "broken", start: name.start, end: name.end });
}

export interface BlockContent {
  statements: readonly Statement[];
  /** A statement of the block has had an error, so what the rest says may not be what the author meant. */
  hasErrors: boolean;
}

const empty: BlockContent = { statements: [], hasErrors: false };

/**
 * The statements that rightly stand in a block, and the broken ones. `covers` is the declaration that the block
 * belongs to, for `allow`.
 */
export function readBlock(scope: Scope, block: Block | undefined, owner: Owner, covers: Span): BlockContent {
  if (!block) return empty;
  const statements: Statement[] = [];
  let hasErrors = false;
  let seen: Map<Kind, Statement> | undefined;
  for (const statement of block.statements) {
    if (statement.kind === "allow") {
      allow(scope, statement.rule, statement, covers);
      continue;
    }
    if (statement.kind === "broken") {
      markBroken(scope, statement, owner);
      statements.push(statement);
      hasErrors = true;
      continue;
    }
    const { owners, once } = places[statement.kind];
    const earlier = once && seen?.get(statement.kind);
    if (!owners.includes(owner)) {
      reportMisplaced(scope, statement, owner, owners);
      markBroken(scope, statement, owner);
      hasErrors = true;
    } else if (earlier) {
      const hint = `line ${positionAt(scope.file, earlier.start).line} has it too; keep one`;
      scope.error("duplicate-statement", statement, `\`${statement.kind}\` is given twice`, hint);
      hasErrors = true;
    } else {
      if (once) (seen ??= new Map()).set(statement.kind, statement);
      statements.push(statement);
    }
  }
  return { statements, hasErrors };
}

/** The one of `words` that is written, whatever its letter case. */
export function choose<Word extends string>(scope: Scope, written: Text, words: readonly Word[], what: string): Word {
  const lower = written.text.toLowerCase();
  return (
    words.find((word) => word.toLowerCase() === lower) ??
    scope.refuse(
      "unknown-word",
      written,
      `\`${written.text}\` is not ${what}`,
      didYouMean(lower, words) ?? `write ${listOf(words, "or", 30)}`,
    )
  );
}
