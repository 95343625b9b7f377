import { type DeclaredFile, declareFile } from "./files.js";
import { type Finding, Reporter } from "./findings.js";

/** Returns a file's text, or undefined if there is no such file. The message of an error it throws is shown. */
export type ReadFile = (path: string) => string | undefined;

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

export function resolveImport(importer: string, path: string): string {
  const isAbsolute = /^(?:[\\/]|[A-Za-z]:[\\/])/.test(path);
  return normalizePath(isAbsolute ? path : importer.replace(/[^\\/]*$/, "") + path);
}

const [DEEPEST_IMPORT, MOST_FILES] = [100, 2000];
const tooDeep = {
  reason: `imports nest more than ${DEEPEST_IMPORT} deep`,
  hint: "import the file from nearer the top",
};
const tooMany = {
  reason: `a spec takes in at most ${MOST_FILES} files`,
  hint: "check the parts in smaller assemblies",
};

function read(path: string, readFile: ReadFile | undefined): string | { reason: string; hint: string } {
  if (!readFile) return { reason: "there is no way to read files here", hint: "pass `readFile` to compile()" };
  try {
    return readFile(path) ?? { reason: "there is no such file", hint: "the path is relative to the importing file" };
  } catch (error) {
    return { reason: error instanceof Error ? error.message : String(error), hint: "name a readable .tol file" };
  }
}

/** Declares the names of a file and of all that it imports. Each is read once, so files may import each other. */
export function loadSources(
  path: string,
  source: string,
  readFile: ReadFile | undefined,
  findings: Finding[],
): DeclaredFile[] {
  const files = new Map([[normalizePath(path), declareFile(path, source, findings)]]);
  const depths = new Map<DeclaredFile, number>();
  for (const importer of files.values()) {
    for (const statement of importer.importStatements) {
      const targetPath = resolveImport(importer.file.path, statement.word.text);
      let target = files.get(targetPath);
      if (!target) {
        const depth = (depths.get(importer) ?? 0) + 1;
        const text = depth > DEEPEST_IMPORT ? tooDeep : files.size >= MOST_FILES ? tooMany : read(targetPath, readFile);
        if (typeof text === "string") {
          files.set(targetPath, (target = declareFile(targetPath, text, findings)));
          depths.set(target, depth);
        } else {
          const message = `cannot import ${targetPath || '""'}: ${text.reason}`;
          new Reporter(importer.file, findings).error("import-failed", statement.word, message, text.hint);
        }
      }
      if (target) importer.imports.push({ statement, target });
      if (!target || target.scopes[0].broken.has("import")) importer.scopes[0].broken.add("import");
    }
  }
  return [...files.values()];
}
