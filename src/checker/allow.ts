import type { Finding } from "./findings.js";
import { addTo } from "./lists.js";
import { rules } from "./rules/index.js";
import type { Allowance, Scope } from "./scope.js";

/** Removes the warnings that `allow` silences, and warns of an `allow` that silences nothing. */
export function applyAllowances(scopes: Scope[], findings: Finding[]): Finding[] {
  if (scopes.every(({ allowances }) => allowances.length === 0)) return findings;
  const groups = new Map<string, (Allowance | Finding)[]>();
  for (const { file, allowances } of scopes)
    for (const allowance of allowances) addTo(groups, `${allowance.rule} ${file.path}`, allowance);
  for (const finding of findings)
    if (finding.severity !== "error") groups.get(`${finding.code} ${finding.file.path}`)?.push(finding);

  const used = new Set<Allowance>();
  const silenced = new Set<Finding>();
  const startOf = (item: Allowance | Finding): number => ("covers" in item ? item.covers.start : item.start);
  for (const group of groups.values()) {
    // In the order of the text, with the blocks that are open at each place.
    let open: Allowance[] = [];
    for (const item of group.sort((a, b) => startOf(a) - startOf(b))) {
      open = open.filter(({ covers }) => covers.end > startOf(item));
      if ("covers" in item) open.push(item);
      else if (open.length > 0) silenced.add(item);
      if (!("covers" in item)) for (const allowance of open) used.add(allowance);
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
