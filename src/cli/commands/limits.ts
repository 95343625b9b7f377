import { mergeModels } from "../../checker/merge.js";
import { checkCallout, type QueryOptions } from "../../checker/query.js";
import { limitsText } from "../../emit/text/limits.js";
import { print, usesColour } from "../streams.js";
import { exitStatus, printVerdict, type ReportOptions } from "../verdict.js";

/** `tolc limits 30 H7` means one callout, though the shell passes two words. */
function joinWords(words: string[]): string[] {
  const callouts: string[] = [];
  for (const word of words) {
    const last = callouts.at(-1) ?? "";
    const continues =
      /^[+±−]|^-[\d.]/.test(word) ||
      (/^(?:Ø|⌀|dia)?[\d.,]+$/.test(last) && /^\p{L}{1,2}\d/u.test(word) && !/^[Ø⌀]/.test(word));
    if (last && continues) callouts[callouts.length - 1] = `${last} ${word}`;
    else callouts.push(word);
  }
  return callouts;
}

export function runLimits(words: string[], options: ReportOptions & QueryOptions): number {
  const models = joinWords(words).map((callout) => checkCallout(callout, options));
  if (options.format !== "text") return printVerdict(mergeModels(models), options);
  print(models.map((model) => limitsText(model, usesColour())).join("\n"));
  return exitStatus(mergeModels(models), options);
}
