import type { Finding } from "./findings.js";
import type { SourceFile } from "./model.js";
import { rules } from "./rules/index.js";
import type { Allowance, Scope } from "./scope.js";

/** Removes the warnings that `allow` silences, and warns of an `allow` that silences nothing. */
export function applyAllowances(scopes: Scope[], findings: Finding[]): Finding[] {
  const byFile = new Map<SourceFile, Allowance[]>();
  for (const { file, allowances } of scopes) {
    if (allowances.length > 0) (byFile.get(file) ?? byFile.set(file, []).get(file))?.push(...allowances);
  }
  if (byFile.size === 0) return findings;

  const used = new Set<Allowance>();
  const silenced = new Set<Finding>();
  for (const finding of findings) {
    if (finding.severity === "error") continue;
    for (const allowance of byFile.get(finding.file) ?? []) {
      if (
        allowance.rule !== finding.code ||
        finding.start < allowance.covers.start ||
        finding.start >= allowance.covers.end
      )
        continue;
      used.add(allowance);
      silenced.add(finding);
    }
  }
  for (const scope of scopes) {
    for (const allowance of scope.allowances) {
      const { severity } = rules[allowance.rule];
      // Notes are only worked out on request, so an `allow` of one may be needed on another run.
      if (used.has(allowance) || severity === "note") continue;
      const why =
        severity === "error" ? "it is an error, and only warnings can be allowed" : "nothing here gives that warning";
      scope.warn("unused-allow", allowance, `\`allow ${allowance.rule}\` has no effect: ${why}`, "remove it");
    }
  }
  return findings.filter((finding) => !silenced.has(finding));
}
