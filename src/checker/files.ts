/** From the text of one file to its declared names. */
import { parse, parseInBatches } from "../parser/parser.js";
import type { Statement, StringStatement } from "../parser/syntax.js";
import type { SyntaxTree } from "../parser/syntax.js";
import type { Finding } from "./findings.js";
import { withdrawFrom } from "./findings.js";
import type { SourceFile } from "./model.js";
import { declareContents, newPart, settingKinds } from "./parts.js";
import { Scope } from "./scope.js";

export interface DeclaredFile {
  file: SourceFile;
  /** The file's own scope, then those of its parts. */
  scopes: [Scope, ...Scope[]];
  importStatements: StringStatement[];
  imports: { statement: StringStatement; target: DeclaredFile }[];
}

export function emptyFile(file: SourceFile, findings: Finding[]): DeclaredFile {
  const scope = new Scope(newPart("file", { text: "", start: 0, end: 0 }, file, undefined), undefined, findings);
  return { file, scopes: [scope], importStatements: [], imports: [] };
}

function declare({ file, scopes, importStatements }: DeclaredFile, statements: Statement[]): void {
  const whole = { start: 0, end: file.text.length };
  declareContents(scopes[0], { statements, ...whole }, whole, scopes);
  for (const statement of statements) if (statement.kind === "import") importStatements.push(statement);
}

/**
 * Declares a long file while it is parsed. That fails on a syntax error, and on a setting that comes too late. Then it
 * gives the tree if the reading so far is all there is to read.
 */
function declareInBatches(file: SourceFile, findings: Finding[]): DeclaredFile | SyntaxTree | undefined {
  const declared = emptyFile(file, findings);
  let isFirst = true;
  const take = (statements: Statement[]): boolean => {
    if (!isFirst && statements.some(({ kind }) => settingKinds.includes(kind))) return false;
    isFirst = false;
    declare(declared, statements);
    return true;
  };
  const rest = parseInBatches(file.text, take);
  return rest?.problems.length !== 0 ? rest : take(rest.statements) ? declared : undefined;
}

/** In bytes on disk, and in characters. */
export const LARGEST_FILE = 32 << 20;

function oversized(path: string, findings: Finding[]): DeclaredFile {
  const declared = emptyFile({ path, text: "" }, findings);
  declared.scopes[0].error(
    "too-large",
    { start: 0, end: 0 },
    `this file is larger than ${LARGEST_FILE >> 20} MB`,
    "check that it is a spec, and split it with `import`",
  );
  declared.scopes[0].broken.add("import");
  return declared;
}

export function declareFile(path: string, source: string, findings: Finding[]): DeclaredFile {
  const file = { path, text: source.replace(/^\ufeff/, "") };
  if (source.length > LARGEST_FILE) return oversized(path, findings);
  const damage = file.text.search(/[\0\ufffd]/);
  const earlier = findings.length;
  const read = damage < 0 ? declareInBatches(file, findings) : undefined;
  if (read && "scopes" in read) return read;
  withdrawFrom(findings, earlier);
  const declared = emptyFile(file, findings);
  const [scope] = declared.scopes;
  if (damage >= 0) {
    const message = file.text.includes("\0") ? "this is not a text file" : "this file is not valid UTF-8";
    scope.error("unreadable-file", { start: damage, end: damage + 1 }, message, "save the spec as UTF-8 text");
    scope.broken.add("import");
  } else {
    const { statements, problems } = read ?? parse(file.text);
    for (const problem of problems) scope.error(problem.code, problem, problem.message, ...problem.hints);
    if (statements.length === 0 && problems.length > 0) scope.broken.add("import");
    declare(declared, statements);
  }
  return declared;
}
