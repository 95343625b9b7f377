import type { Model } from "./model.js";
import { normalizePath } from "./sources.js";

/** Several compiled files as one model. A file that several of them import is counted once. */
export function mergeModels(models: Model[]): Model {
  if (models.length === 1) return models[0] as Model;
  const merged: Model = { files: [], parts: [], findings: [] };
  const seenFiles = new Set<string>();
  const seenFindings = new Set<string>();
  for (const { files, parts, findings } of models) {
    const fresh = new Set(files.filter((file) => !seenFiles.has(normalizePath(file.path))));
    for (const file of fresh) seenFiles.add(normalizePath(file.path));
    for (const file of fresh) merged.files.push(file);
    for (const part of parts) if (fresh.has(part.file)) merged.parts.push(part);
    for (const finding of findings) {
      const key = `${normalizePath(finding.file.path)}\n${finding.start}\n${finding.message}`;
      if (!seenFindings.has(key)) merged.findings.push(finding);
      seenFindings.add(key);
    }
  }
  return merged;
}
