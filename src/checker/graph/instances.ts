/** The parts that an assembly uses. */
import type { Path, Span, StatementOf } from "../../parser/syntax.js";
import { attempt } from "../findings.js";
import type { Named } from "../model.js";
import { describeEntry, type Scope } from "../scope.js";

export interface Instance extends Named {
  entity: "instance";
  /** Turned end for end along x. */
  flipped: boolean;
  path: Path;
  /** The part or assembly; undefined after an error. */
  of: Scope | undefined;
}

const MOST_PARTS = 100_000;
const DEEPEST_ASSEMBLY = 50;

export function declareInstances(scope: Scope, { names, part: path, flipped }: StatementOf<"use">): void {
  for (const name of names) {
    const { text, start, end } = name;
    const instance: Instance = {
      entity: "instance",
      id: scope.idOf(text),
      name: text,
      part: scope.part,
      start,
      end,
      flipped,
      path,
      of: undefined,
    };
    if (scope.declare(name, instance)) (scope.instances ??= []).push(instance);
  }
}

/** Looked up outside the assembly, so that `use spacer = spacer` works. */
function usedScope(scope: Scope, path: Path): Scope {
  const { entry, rest } = (scope.parent ?? scope).resolve(path);
  if (entry.entity === "scope" && rest.length === 0) return entry;
  return scope.refuse(
    "wrong-kind",
    path,
    `\`${scope.quote(path)}\` is ${describeEntry(entry)}`,
    "name a part or an assembly",
  );
}

export function linkInstances(scopes: Scope[]): void {
  const counts = new Map<Scope, number>();
  const open: Scope[] = [];

  function link(scope: Scope): number {
    if (!scope.instances) return 1;
    let count = counts.get(scope);
    if (count !== undefined) return count;
    count = 1;
    open.push(scope);
    for (const instance of scope.instances) {
      const refuse = (span: Span, message: string, hint: string): never =>
        scope.refuse("invalid-assembly", span, message, hint);
      const sofar: number = count;
      count +=
        attempt(() => {
          const used = usedScope(scope, instance.path);
          if (open.includes(used))
            refuse(instance.path, `\`${used.part.id}\` would contain itself`, "use its parts instead");
          if (open.length > DEEPEST_ASSEMBLY)
            refuse(instance.path, `assemblies nest more than ${DEEPEST_ASSEMBLY} deep`, "use fewer levels");
          const inner = link(used);
          if (sofar + inner > MOST_PARTS)
            refuse(
              instance.path,
              `this assembly has more than ${MOST_PARTS} parts`,
              "list only the parts that its chains need",
            );
          instance.of = used;
          return inner;
        }) ?? 0;
    }
    open.pop();
    counts.set(scope, count);
    return count;
  }

  scopes.forEach(link);
}

/** In an assembly that uses a part once, the part's own name stands for that instance. */
export function withSoleInstance(
  scope: Scope,
  via: readonly Instance[],
  { part }: Pick<Named, "part">,
): readonly Instance[] {
  if (!scope.instances || via.length > 0 || part.kind !== "part") return via;
  const instances = scope.instances.filter((instance) => instance.of?.part === part);
  return instances.length === 1 ? instances : via;
}
