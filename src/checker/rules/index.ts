import { geometryRules } from "../geometry/rules/index.js";
import { chainRules } from "./chains.js";
import { closureRules } from "./closure.js";
import { elementRules } from "./elements.js";
import { fitRules } from "./fits.js";
import { frameRules } from "./frames.js";
import { inspectionRules } from "./inspection.js";
import { languageRules } from "./language.js";
import { makingRules } from "./making.js";
import { processRules } from "./process.js";
import type { Rule } from "./rule.js";
import { sizeRules } from "./sizes.js";
import { statisticsRules } from "./statistics.js";
import { threadRules } from "./threads.js";

/** Every diagnostic, by subject. A name, once released, keeps its meaning. */
export const rulesBySubject = {
  Language: languageRules,
  Sizes: sizeRules,
  Threads: threadRules,
  "Machine elements": elementRules,
  Fits: fitRules,
  "Faces and assemblies": closureRules,
  Chains: chainRules,
  "Solving and statistics": statisticsRules,
  "Datums and fasteners": frameRules,
  "Geometric tolerances": geometryRules,
  "Texture and feasibility": makingRules,
  "Process plans": processRules,
  Inspection: inspectionRules,
};

const catalogue = {
  ...languageRules,
  ...sizeRules,
  ...threadRules,
  ...elementRules,
  ...fitRules,
  ...closureRules,
  ...chainRules,
  ...statisticsRules,
  ...frameRules,
  ...geometryRules,
  ...makingRules,
  ...processRules,
  ...inspectionRules,
};

export type RuleName = keyof typeof catalogue;

export const rules: Record<RuleName, Rule> = catalogue;

export const isRuleName = (name: string): name is RuleName => Object.hasOwn(rules, name);
