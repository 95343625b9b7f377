import { isRuleName, rules } from "../../checker/rules/index.js";
import { didYouMean } from "../../checker/wording.js";
import { explainRule, listRules } from "../../emit/text/explain.js";
import { Failure } from "../failure.js";
import { print } from "../streams.js";

export function runExplain(name: string | undefined): number {
  if (name !== undefined && !isRuleName(name)) {
    throw new Failure(
      `there is no rule \`${name}\``,
      didYouMean(name, Object.keys(rules)) ?? "`tolc explain` lists the rules",
    );
  }
  print(name === undefined ? listRules() : explainRule(name));
  return 0;
}
