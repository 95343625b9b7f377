import { type RuleName, rules, rulesBySubject } from "../../checker/rules/index.js";
import type { Rule } from "../../checker/rules/rule.js";
import { alignColumns } from "./terminal.js";

const indent = (text: string, by: string): string => text.replace(/^(?=.)/gm, by);
const wrap = (text: string): string => text.replace(/(.{1,100})(?: |$)/g, "$1\n").trimEnd();

export function explainRule(name: RuleName): string {
  const { severity, summary, reason, wrong, right, spec } = rules[name];
  return `${name} (${severity}): ${summary}\n\n${wrap(reason)}\n\n${spec ? `Measurements of \`${spec}\`.\n\n` : ""}Wrong:\n${indent(wrong, "    ")}\n\nRight:\n${indent(right, "    ")}\n`;
}

export function listRules(): string {
  const subjects = Object.entries<Record<string, Rule>>(rulesBySubject).map(([subject, group]) => {
    const rows = Object.entries(group).map(([name, { severity, summary }]) => [name, severity, summary]);
    return `${subject}\n${indent(alignColumns(rows).join("\n"), "  ")}`;
  });
  return `${subjects.join("\n\n")}\n\nRun \`tolc explain RULE\` for a rule's reason and examples.\n`;
}
