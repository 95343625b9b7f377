/** What each name in a file stands for: definitions, references and renaming. */
import type { SourceFile } from "../checker/model.js";
import type { Entry } from "../checker/scope.js";
import { Scope } from "../checker/scope.js";
import { toLatin } from "../parser/lookalikes.js";
import type { Path, Span, Statement, Text } from "../parser/syntax.js";
import { applyEdit, declaredName, holds, pathsIn, walk } from "./tree.js";
import { Analysis, Workspace } from "./workspace.js";

export interface Mention extends Span {
  file: SourceFile;
  /** The same for every mention of one thing, in whichever check. */
  key: string;
  name: string;
  /** For a datum, its feature. */
  entry: Entry | undefined;
  /** Where the name is declared. */
  home: SourceFile;
  isDeclaration: boolean;
}

function* mentionsIn(statement: Statement, scope: Scope, file: SourceFile): Iterable<Mention> {
  function* named(
    { start, end, text: name }: Text,
    entry: Entry | undefined,
    isDeclaration: boolean,
  ): Iterable<Mention> {
    if (!entry || entry.entity === "broken") return;
    const { file: home } = entry.part;
    const key = `${home.path}\n${entry.entity === "scope" ? entry.part.id : entry.id}`;
    yield { file, start, end, key, name, entry, home, isDeclaration };
  }
  function* datum(name: string, start: number, isDeclaration: boolean): Iterable<Mention> {
    const declared = scope.part.datums.get(toLatin(name));
    const key = `${file.path}\n${scope.part.id} datum ${toLatin(name)}`;
    if (declared)
      yield {
        file,
        start,
        end: start + name.length,
        key,
        name,
        entry: declared.features[0],
        home: file,
        isDeclaration,
      };
  }
  function* through({ names }: Path, from: Scope): Iterable<Mention> {
    const entries = from.trace(names.map(({ text }) => text));
    for (const [index, name] of names.entries()) yield* named(name, entries[index], false);
  }

  const own = declaredName(statement);
  const entry = own && scope.names.get(own.text);
  // `face left { }` only annotates what `faces` has declared.
  const isOfPlan =
    statement.kind === "cut" ||
    (statement.kind === "feature" && entry?.start !== own?.start && statement.featureKind !== "face");
  if (own && !isOfPlan) yield* named(own, entry, entry?.entity !== "feature" || !entry.plane);
  if (statement.kind === "faces" || statement.kind === "use")
    for (const name of statement.names) yield* named(name, scope.names.get(name.text), true);
  else if (statement.kind === "datum") yield* datum(statement.word.text, statement.word.start, true);
  else if (statement.kind === "target")
    for (const { text, start } of statement.names) yield* datum(text.replace(/\d+$/, ""), start, true);
  else if (statement.kind === "frame")
    for (const { text, start } of statement.rows.flatMap(({ datums }) => datums.flat()))
      yield* datum(text, start, false);
  for (const path of pathsIn(statement))
    yield* through(path, statement.kind === "use" || statement.kind === "process" ? (scope.parent ?? scope) : scope);
}

const known = new WeakMap<Analysis, Mention[]>();

function mentionsOf(analysis: Analysis): Mention[] {
  if (!known.has(analysis)) {
    const statements = [...walk(analysis.tree.statements, analysis.scopes[0] as Scope)];
    known.set(
      analysis,
      statements.flatMap(([statement, scope]) => [...mentionsIn(statement, scope, analysis.file)]),
    );
  }
  return known.get(analysis) as Mention[];
}

export function mentionAt(analysis: Analysis, offset: number): Mention | undefined {
  return mentionsOf(analysis).findLast((mention) => holds(mention, offset));
}

export function definitionOf(analysis: Analysis, { key, home }: Mention): Mention | undefined {
  return mentionsOf(analysis.of(home.path)).find((mention) => mention.key === key && mention.isDeclaration);
}

/** The file that declares a name, and every file that can see it. */
function filesSeeing(workspace: Workspace, { home }: Mention): Analysis[] {
  return [workspace.checkAlone(home.path), ...workspace.importersOf(home.path)];
}

const referencesIn = (files: Analysis[], { key }: Mention): Mention[] =>
  files.flatMap((analysis) => mentionsOf(analysis).filter((mention) => mention.key === key));

export const referencesOf = (workspace: Workspace, mention: Mention): Mention[] =>
  referencesIn(filesSeeing(workspace, mention), mention);

/** Each mention as the position of the first that means the same, which a rename must leave as it is. */
function bindings(analysis: Analysis): string {
  const first = new Map<string, number>();
  return String(mentionsOf(analysis).map(({ key }, index) => first.get(key) ?? (first.set(key, index), index)));
}

/** The mentions to replace by `name`, or why that would not be safe. */
export function rename(workspace: Workspace, mention: Mention, name: string): Mention[] | string {
  if (mention.entry && "owner" in mention.entry) return `${mention.name} is named by its standard.`;
  const isDatum = mention.key.includes(" datum ", mention.key.indexOf("\n"));
  if (!(isDatum ? /^\p{L}+$/u : /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u).test(name))
    return isDatum
      ? "A datum is named by letters."
      : "A name has letters, digits and _, and does not start with a digit.";
  const files = filesSeeing(workspace, mention);
  const unread = files.find(({ tree }) => tree.problems.length > 0);
  if (unread) return `Mend the syntax errors in ${unread.file.path} first: they may hide a use of ${mention.name}.`;
  const mentions = referencesIn(files, mention);
  const renamed = (path: string): string | undefined => {
    const here = mentions.filter(({ file }) => file.path === path).sort((a, b) => b.start - a.start);
    const text = here[0]?.file.text;
    return text === undefined
      ? workspace.read(path)
      : here.reduce((sofar, span) => applyEdit(sofar, { ...span, text: name }), text);
  };
  const trial = new Workspace({ read: renamed, specsAround: () => [] });
  const clashes = (analysis: Analysis): number =>
    analysis.model.findings.filter(({ code }) => code.startsWith("duplicate-")).length;
  const isSafe = (before: Analysis): boolean => {
    const after = trial.checkAlone(before.file.path);
    return clashes(after) <= clashes(before) && bindings(after) === bindings(before);
  };
  return files.every(isSafe) ? mentions : `${name} already means something else here.`;
}
