import { mergeModels } from "../../checker/merge.js";
import { checkInputs } from "../checking.js";
import { findInputs } from "../inputs.js";
import { printVerdict, type ReportOptions } from "../verdict.js";

export function runCheck(paths: string[], options: ReportOptions): number {
  return printVerdict(mergeModels(checkInputs(findInputs(paths), options).map(({ model }) => model)), options);
}
