/** From the text of one file to its declared names. */
import { parse, parseInBatches } from "../parser/parser.js";
import type { Statement, StringStatement } from "../parser/syntax.js";
import type { Finding } from "./findings.js";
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

function emptyFile(file: SourceFile, findings: Finding[]): DeclaredFile {
  const scope = new Scope(newPart("file", { text: "", start: 0, end: 0 }, file, undefined), undefined, findings);
  return { file, scopes: [scope], importStatements: [], imports: [] };
}

function declare({ file, scopes, importStatements }: DeclaredFile, statements: Statement[]): void {
  const whole = { start: 0, end: file.text.length };
  declareContents(scopes[0], { statements, ...whole }, whole, scopes);
  for (const statement of statements) if (statement.kind === "import") importStatements.push(statement);
}

/** Declares a long file while it is parsed. That fails on a syntax error, and on a setting that comes too late. */
function declareInBatches(file: SourceFile, findings: Finding[]): DeclaredFile | undefined {
  const declared = emptyFile(file, findings);
  let isFirst = true;
  const take = (statements: Statement[]): boolean => {
    if (!isFirst && statements.some(({ kind }) => settingKinds.includes(kind))) return false;
    isFirst = false;
    declare(declared, statements);
    return true;
  };
  const rest = parseInBatches(file.text, take);
  return rest?.problems.length === 0 && take(rest.statements) ? declared : undefined;
}

export function declareFile(path: string, source: string, findings: Finding[]): DeclaredFile {
  const file = { path, text: source.replace(/^\ufeff/, "") };
  const damage = file.text.search(/[\0\ufffd]/);
  const earlier = findings.length;
  const inBatches = damage < 0 && declareInBatches(file, findings);
  if (inBatches) return inBatches;

  findings.length = earlier;
  const declared = emptyFile(file, findings);
  const [scope] = declared.scopes;
  if (damage >= 0) {
    const message = file.text.includes("\0") ? "this is not a text file" : "this file is not valid UTF-8";
    scope.error("unreadable-file", { start: damage, end: damage + 1 }, message, "save the spec as UTF-8 text");
    scope.broken.add("import");
  } else {
    const { statements, problems } = parse(file.text);
    for (const problem of problems) scope.error(problem.code, problem, problem.message, ...problem.hints);
    declare(declared, statements);
  }
  return declared;
}
