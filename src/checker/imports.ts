import type { Scope } from "./scope.js";
import type { DeclaredFile } from "./files.js";

/** Lets each file see what it imports. A report's ids are unique, so no two files may declare one name. */
export function linkImports(files: DeclaredFile[]): void {
  if (files.length === 1) return;
  const owners = new Map<string, Scope>();
  for (const parsed of files) {
    const reached = new Set([parsed]);
    for (const file of reached) for (const { target } of file.imports) reached.add(target);
    parsed.scopes[0].imports = [...reached].slice(1).map((file) => file.scopes[0]);
  }
  // Imported files first, so that a clash is reported in the file being worked on.
  for (const scope of files.map((file) => file.scopes[0]).reverse()) {
    for (const [name, entry] of scope.names) {
      const owner = owners.get(name);
      if (entry.entity === "broken") continue;
      if (!owner) owners.set(name, scope);
      else
        scope.error(
          "duplicate-name",
          entry,
          `\`${name}\` is also declared in ${owner.file.path}`,
          "rename one of them",
        );
    }
  }
}
