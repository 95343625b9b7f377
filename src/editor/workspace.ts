/** The specs that an editor has open, and those beside them on disk. Paths are absolute, with forward slashes. */
import { checkWithScopes } from "../checker/check.js";
import type { Finding } from "../checker/findings.js";
import type { Model, SourceFile } from "../checker/model.js";
import { Scope } from "../checker/scope.js";
import type { ReadFile } from "../checker/sources.js";
import { parse } from "../parser/parser.js";
import type { SyntaxTree } from "../parser/syntax.js";

export interface Disk {
  /** Undefined if there is no such file. */
  read: ReadFile;
  /** Every spec of the project that `path` is in. */
  specsAround(path: string): string[];
}

/** One file, as it was checked: alone, or with the assembly that solves its `?`. */
export class Analysis {
  readonly file: SourceFile;
  /** The file's top level, then its parts. */
  readonly scopes: Scope[];
  readonly findings: Finding[];
  private parsed: SyntaxTree | undefined;

  constructor(
    readonly model: Model,
    readonly allScopes: Scope[],
    path: string,
  ) {
    this.file = model.files.find((file) => file.path === path) as SourceFile;
    this.scopes = allScopes.filter(({ file }) => file === this.file);
    this.findings = model.findings.filter(({ file }) => file === this.file);
  }

  /** The checker keeps no syntax, and diagnostics need none, so it is parsed again only when asked for. */
  get tree(): SyntaxTree {
    return (this.parsed ??= parse(this.file.text));
  }

  /** The same check, seen from a file that it imports. */
  of(path: string): Analysis {
    return path === this.file.path ? this : new Analysis(this.model, this.allScopes, path);
  }

  covers(path: string): boolean {
    return this.model.files.some((file) => file.path === path);
  }
}

export class Workspace {
  private readonly open = new Map<string, string>();
  private readonly analyses = new Map<string, Analysis>();
  /** For a file with a `?`, the importer that solves it, or null. Finding it reads the whole project. */
  private readonly solvers = new Map<string, string | null>();

  constructor(private readonly disk: Disk) {}

  read(path: string): string | undefined {
    return this.open.get(path) ?? this.disk.read(path);
  }

  /** Sets the text of an open file, or closes it. Returns the open files whose findings may have changed. */
  update(path: string, text: string | undefined): string[] {
    // A space in place of a byte-order mark keeps the editor's offsets.
    if (text === undefined) this.open.delete(path);
    else this.open.set(path, text.replace(/^\ufeff/, " "));
    for (const [other, analysis] of this.analyses) {
      if (
        analysis.covers(path) ||
        analysis.model.findings.some(({ code }) => code === "import-failed" || code === "unsolved")
      )
        this.analyses.delete(other);
      if (other !== path && this.solvers.get(other) === null) this.solvers.delete(other);
    }
    return [...this.open.keys()].filter((other) => !this.analyses.has(other));
  }

  /** Forgets what was read from disk. Returns the open files. */
  refresh(): string[] {
    this.analyses.clear();
    this.solvers.clear();
    return [...this.open.keys()];
  }

  /** Never samples, since it runs on every keystroke. `trial` stands in for the text of one file. */
  checkAlone(path: string, trial?: SourceFile): Analysis {
    const readFile = (wanted: string): string | undefined => (wanted === trial?.path ? trial.text : this.read(wanted));
    const { model, scopes } = checkWithScopes(readFile(path) ?? "", { file: path, readFile, sampler: "none" });
    return new Analysis(model, scopes, path);
  }

  /** The checks of the other files that import `path`, directly or not. */
  *importersOf(path: string): Iterable<Analysis> {
    for (const other of new Set([...this.open.keys(), ...this.disk.specsAround(path)])) {
      if (other === path || !this.hasImports(other)) continue;
      const analysis = this.checkAlone(other);
      if (analysis.covers(path)) yield analysis;
    }
  }

  private hasImports(path: string): boolean {
    try {
      return /import/i.test(this.read(path) ?? "");
    } catch {
      return false;
    }
  }

  private solverOf(path: string): Analysis | undefined {
    const known = this.solvers.get(path);
    if (known === null) return undefined;
    const remembered = known === undefined ? undefined : this.checkAlone(known);
    if (remembered?.covers(path)) return remembered.of(path);
    const solver = [...this.importersOf(path)].find(
      (one) => !one.of(path).findings.some(({ code }) => code === "unsolved"),
    );
    this.solvers.set(path, solver?.file.path ?? null);
    return solver?.of(path);
  }

  analyse(path: string): Analysis {
    let analysis = this.analyses.get(path);
    if (!analysis) {
      analysis = this.checkAlone(path);
      if (analysis.findings.some(({ code }) => code === "unsolved")) analysis = this.solverOf(path) ?? analysis;
      this.analyses.set(path, analysis);
    }
    return analysis;
  }
}
