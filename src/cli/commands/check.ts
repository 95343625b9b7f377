import { mergeModels } from "../../checker/merge.js";
import { checkInput, findInputs } from "../inputs.js";
import { printVerdict, type ReportOptions } from "../verdict.js";

export function runCheck(paths: string[], options: ReportOptions): number {
  return printVerdict(mergeModels(findInputs(paths).map(checkInput)), options);
}
