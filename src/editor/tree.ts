/** Ways through a syntax tree. */
import { Scope } from "../checker/scope.js";
import type { Block, Path, Span, Statement, Text } from "../parser/syntax.js";

export interface Edit extends Span {
  text: string;
}

export const applyEdit = (source: string, { start, end, text }: Edit): string =>
  source.slice(0, start) + text + source.slice(end);

export const blockOf = (statement: Statement): Block | undefined =>
  "block" in statement ? statement.block : undefined;

export const declaredName = (statement: Statement): Text | undefined =>
  "name" in statement ? statement.name : undefined;

/** A cursor just behind a word is still at it. */
export const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

/** The statements around an offset, outermost first. */
export function statementsAt(statements: Statement[], offset: number): Statement[] {
  const found = statements.findLast((statement) => holds(statement, offset));
  return found ? [found, ...statementsAt(blockOf(found)?.statements ?? [], offset)] : [];
}

/** The scope of what stands in a statement's block. */
export function scopeInside(statement: Statement, outer: Scope): Scope {
  if (statement.kind === "process" && statement.part) {
    // The faces and diameters that a plan names are those of its part.
    const target = (outer.parent ?? outer).trace(statement.part.names.map(({ text }) => text)).at(-1);
    return target?.entity === "scope" ? target : outer;
  }
  const name = declaredName(statement);
  const entry = name && outer.names.get(name.text);
  return entry?.entity === "scope" && entry.start === name?.start ? entry : outer;
}

/** Every statement with the scope that it stands in. */
export function* walk(statements: Statement[], scope: Scope): Iterable<[Statement, Scope]> {
  for (const statement of statements) {
    yield [statement, scope];
    const block = blockOf(statement);
    if (block) yield* walk(block.statements, scopeInside(statement, scope));
  }
}

/** The dotted names in a statement, outside its block. They are known by their shape, whatever the statement. */
export function pathsIn(node: object, found: Path[] = []): Path[] {
  for (const [key, value] of Object.entries(node) as [string, unknown][]) {
    if (key === "block" || typeof value !== "object" || value === null) continue;
    if ("names" in value && !("kind" in value)) found.push(value as Path);
    else pathsIn(value, found);
  }
  return found;
}

/** Where a statement ends, without its block. */
export function endOfHead(statement: Statement, source: string): number {
  let end = blockOf(statement)?.start ?? statement.end;
  while (end > statement.start && /\s/.test(source.charAt(end - 1))) end--;
  return end;
}
