import { parse } from "../parser/parser.js";
import type { Statement, StringStatement } from "../parser/syntax.js";
import { Reporter, type Finding } from "./findings.js";
import type { SourceFile } from "./model.js";

/** Returns a file's text, or undefined if there is no such file. The message of an error it throws is shown. */
export type ReadFile = (path: string) => string | undefined;

export interface ParsedFile {
  file: SourceFile;
  statements: Statement[];
  imports: { statement: StringStatement; target: ParsedFile }[];
  /** Some names may be missing, because the file or one of its imports could not be read. */
  isIncomplete: boolean;
}

/** Forward slashes, and no `.` or `..` that can be resolved, so that one file has one path. */
export function normalizePath(path: string): string {
  const segments: string[] = [];
  const written = path.split(/[\\/]/);
  for (const [index, segment] of written.entries()) {
    const isRoot = segment === "" && written.slice(0, index).join("") === "" && index < 2;
    if (segment === "." || (segment === "" && !isRoot)) continue;
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== ".." && segments.at(-1) !== "") segments.pop();
    else segments.push(segment);
  }
  return segments.join("/");
}

function resolveImport(importer: string, path: string): string {
  const isAbsolute = /^(?:[\\/]|[A-Za-z]:[\\/])/.test(path);
  return normalizePath(isAbsolute ? path : importer.replace(/[^\\/]*$/, "") + path);
}

function parseFile(path: string, source: string, findings: Finding[]): ParsedFile {
  const file = { path, text: source.replace(/^\ufeff/, "") };
  const reporter = new Reporter(file, findings);
  const damage = file.text.search(/[\0\ufffd]/);
  if (damage >= 0) {
    const message = file.text.includes("\0") ? "this is not a text file" : "this file is not valid UTF-8";
    reporter.error("unreadable-file", { start: damage, end: damage + 1 }, message, "save the spec as UTF-8 text");
    return { file, statements: [], imports: [], isIncomplete: true };
  }
  const { statements, problems } = parse(file.text);
  for (const problem of problems) reporter.error(problem.code, problem, problem.message, ...problem.hints);
  return { file, statements, imports: [], isIncomplete: false };
}

function read(path: string, readFile: ReadFile | undefined): string | { reason: string; hint: string } {
  if (!readFile) return { reason: "there is no way to read files here", hint: "pass `readFile` to compile()" };
  try {
    return readFile(path) ?? { reason: "there is no such file", hint: "the path is relative to the importing file" };
  } catch (error) {
    return { reason: error instanceof Error ? error.message : String(error), hint: "name a readable .tol file" };
  }
}

/** Parses a file and all that it imports. Each is read once, so files may import each other. */
export function loadSources(
  path: string,
  source: string,
  readFile: ReadFile | undefined,
  findings: Finding[],
): ParsedFile[] {
  const files = new Map([[normalizePath(path), parseFile(path, source, findings)]]);
  for (const importer of files.values()) {
    for (const statement of importer.statements) {
      if (statement.kind !== "import") continue;
      const targetPath = resolveImport(importer.file.path, statement.word.text);
      let target = files.get(targetPath);
      if (!target) {
        const text = read(targetPath, readFile);
        if (typeof text === "string") files.set(targetPath, (target = parseFile(targetPath, text, findings)));
        else {
          const message = `cannot import ${targetPath || '""'}: ${text.reason}`;
          new Reporter(importer.file, findings).error("import-failed", statement.word, message, text.hint);
        }
      }
      if (target) importer.imports.push({ statement, target });
      if (!target || target.isIncomplete) importer.isIncomplete = true;
    }
  }
  return [...files.values()];
}
