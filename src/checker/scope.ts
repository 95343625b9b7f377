import type { FastenerDeclaration, Path, Span, StatementOf, Text } from "../parser/syntax.js";
import { vocabulary } from "../parser/vocabulary.js";
import type { ChainSource } from "./chains/linker.js";
import type { Chain } from "./chains/model.js";
import { type Finding, giveUp, Reporter } from "./findings.js";
import type { FitSource } from "./fits/declare.js";
import type { AssemblyGraph } from "./graph/assembly.js";
import type { Instance } from "./graph/instances.js";
import type { FaceGraph } from "./graph/lengths.js";
import { positionAt } from "./lines.js";
import type { Axis, Fastener, Feature, Fit, Part } from "./model.js";
import type { ProcessSource } from "./process/check.js";
import type { Process } from "./process/model.js";
import type { RuleName } from "./rules/index.js";
import { didYouMean, listOf, withArticle } from "./wording.js";

/** A name whose declaration has had an error. Using it gives no second one. */
export interface Broken extends Span {
  entity: "broken";
}

export type Entry = Feature | Fit | Chain | Fastener | Process | Scope | Instance | Broken;

const elementKinds: readonly string[] = vocabulary.Element.words ?? [];

const direct: readonly Instance[] = [];

export interface Allowance extends Span {
  rule: RuleName;
  /** The declaration or file whose warnings it silences. */
  covers: Span;
}

export function describeEntry(entry: Entry): string {
  if (entry.entity === "scope") return withArticle(entry.part.kind);
  return withArticle(entry.entity === "feature" ? entry.kind : entry.entity);
}

/** The names that may follow an entry's own after a dot. */
export function membersOf(entry: Entry): ReadonlyMap<string, Entry> | undefined {
  if (entry.entity === "feature") return entry.members;
  return entry.entity === "scope" ? entry.names : entry.entity === "instance" ? entry.of?.names : undefined;
}

/** The names and settings of a file, a part or an assembly, while it is being checked. */
export class Scope extends Reporter {
  readonly entity = "scope";
  readonly names = new Map<string, Entry>();
  /** The top level of every file that this one imports, directly or not. */
  imports: Scope[] = [];
  /** The keywords of statements that had errors here, so that what they would have given is not reported missing. */
  readonly broken = new Set<string>();
  readonly allowances: Allowance[] = [];
  readonly fits: FitSource[] = [];
  readonly chains: ChainSource[] = [];
  /** A part's graphs, one for each axis that has faces. */
  readonly graphs: Partial<Record<Axis, FaceGraph>> = {};
  /** What an assembly holds. */
  instances: Instance[] | undefined;
  mates: StatementOf<"mate">[] | undefined;
  assembly: AssemblyGraph | undefined;
  fasteners: { fastener: Fastener; declaration: FastenerDeclaration }[] | undefined;
  /** The features that ask for gauges, and where they do. */
  gauges: [Feature, Span][] | undefined;
  processes: ProcessSource[] | undefined;
  /** Work that needs every name to be declared first. */
  readonly pending: (() => void)[] = [];

  constructor(
    readonly part: Part,
    readonly parent: Scope | undefined,
    findings: Finding[],
  ) {
    super(part.file, findings);
  }

  get start(): number {
    return this.part.start;
  }

  get end(): number {
    return this.part.end;
  }

  idOf(name: string): string {
    return this.parent ? `${this.part.id}.${name}` : name;
  }

  isBroken(keyword: string): boolean {
    return this.broken.has(keyword) || (this.parent?.isBroken(keyword) ?? false);
  }

  /** Returns false, with an error, if the name is taken. */
  declare(name: Text, entry: Entry): boolean {
    const earlier = this.names.get(name.text);
    if (!earlier || earlier.entity === "broken") this.names.set(name.text, entry);
    else if (entry.entity !== "broken") {
      // Faces are declared first wherever they stand, and the error belongs on the later of the two.
      const [first, second] = earlier.start < name.start ? [earlier, name] : [name, earlier];
      const line = positionAt(this.file, first.start).line;
      const message = `\`${name.text}\` is declared twice`;
      this.error("duplicate-name", second, message, `line ${line} has that name too; rename one of them`);
      return false;
    }
    return true;
  }

  visibleScopes(): Scope[] {
    const top = this.parent ?? this;
    return [this, ...(this.parent ? [top] : []), ...top.imports];
  }

  /** A dotted name starts with a part, even where a feature of the same name is nearer: `shaft.left`. */
  private lookUp(name: string, hasMembers: boolean): Entry | undefined {
    const own = this.names.get(name);
    if (own && !hasMembers) return own;
    const found = this.visibleScopes().flatMap((scope) => scope.names.get(name) ?? []);
    return (
      (hasMembers && own?.entity === "feature" && !own.members && found.find((entry) => entry.entity === "scope")) ||
      found[0]
    );
  }

  private refuseUnknown(name: Text, within: Scope | undefined): never {
    const scopes = within ? [within] : this.visibleScopes();
    if (scopes.some((scope) => scope.broken.has("faces") || scope.broken.has("use"))) giveUp();
    if (!within && this.isBroken("import")) giveUp();
    function* names(): Iterable<string> {
      for (const scope of scopes) yield* scope.names.keys();
    }
    const owner = within ? undefined : this.partHolding(name.text);
    this.refuse(
      "unknown-name",
      name,
      within ? `${within.part.kind} \`${within.part.id}\` has no \`${name.text}\`` : `\`${name.text}\` is not declared`,
      owner
        ? `did you mean \`${owner.part.id}.${name.text}\`?`
        : (didYouMean(name.text, names()) ??
            (within ? "declare it there" : "declare it, or import the file that does")),
    );
  }

  private parts: Scope[] | undefined;

  private partHolding(name: string): Scope | undefined {
    const top = this.parent ?? this;
    top.parts ??= [top, ...top.imports].flatMap((file) =>
      [...file.names.values()].filter((entry) => entry.entity === "scope"),
    );
    return top.parts.find((part) => part.names.has(name));
  }

  /** A name of `within`, on behalf of this scope. */
  memberOf(within: Scope, name: Text): Exclude<Entry, Broken> {
    const entry = within.names.get(name.text) ?? this.refuseUnknown(name, within);
    return entry.entity === "broken" ? giveUp() : entry;
  }

  /**
   * Follows a path as far as parts reach, through the instances `via`. What is left, such as the `position` of
   * `bore.position`, is `rest`.
   */
  resolve(path: Path): { entry: Exclude<Entry, Broken>; rest: Text[]; via: readonly Instance[] } {
    const first = path.names[0] as Text;
    let entry = this.lookUp(first.text, path.names.length > 1) ?? this.refuseUnknown(first, undefined);
    if (entry.entity === "broken") giveUp();
    let [used, via] = [1, direct];
    for (; (entry.entity === "scope" || entry.entity === "instance") && used < path.names.length; used++) {
      if (entry.entity === "instance") via = [...via, entry];
      entry = this.memberOf(entry.entity === "scope" ? entry : (entry.of ?? giveUp()), path.names[used] as Text);
    }
    const next = path.names[used];
    if (next && entry.entity === "feature" && elementKinds.includes(entry.kind)) {
      if (!entry.element) giveUp();
      const member = entry.members?.get(next.text);
      if (member) return { entry: member, rest: path.names.slice(used + 1), via };
      if (entry.members && !entry.frames.length)
        this.refuse(
          "unknown-name",
          next,
          `\`${entry.name}\` has no \`${next.text}\``,
          `it has ${listOf([...entry.members.keys()])}`,
        );
    }
    return { entry, rest: path.names.slice(used), via };
  }

  /** What each name of a path stands for, as far as that is known. It reports nothing. */
  trace(names: readonly string[], hasMembers = names.length > 1): Entry[] {
    const entries: Entry[] = [];
    let entry = this.lookUp(names[0] ?? "", hasMembers);
    while (entry) {
      const next = names[entries.push(entry)];
      entry = next === undefined ? undefined : membersOf(entry)?.get(next);
    }
    return entries;
  }

  /** The feature at the end of a path; `wanted` says what belongs here, for the message. */
  resolveFeature(path: Path, wanted: string): Feature {
    const { entry, rest } = this.resolve(path);
    if (rest[0])
      this.refuse("unknown-name", rest[0], `${describeEntry(entry)} has no \`${rest[0].text}\``, `name ${wanted}`);
    if (entry.entity === "feature") return entry;
    return this.refuse("wrong-kind", path, `\`${this.quote(path)}\` is ${describeEntry(entry)}`, `name ${wanted}`);
  }
}
