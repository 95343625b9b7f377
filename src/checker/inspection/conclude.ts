/** Turns the tallies of a batch into its verdicts, and runs the chains again with what was measured. */
import { evaluate } from "../chains/evaluate.js";
import type { Equation } from "../chains/model.js";
import type { Finding } from "../findings.js";
import { attempt, withdrawFrom } from "../findings.js";
import type { Sized } from "../model.js";
import type { Sampler } from "../statistics/sampling.js";
import { limitsText, valueText } from "./characteristics.js";
import type { Inspection } from "./model.js";
import { type Reject, Tally } from "./tally.js";

export function rejectText({ serial, row, value, limit, disposition }: Reject, { characteristic }: Tally): string {
  const place = serial ? `${serial.slice(0, 30)} (row ${row})` : `row ${row}`;
  const verdict =
    value === undefined || limit === undefined
      ? "failed"
      : `${valueText(value, characteristic)} ${value > limit ? ">" : "<"} ${valueText(limit, characteristic)}`;
  return `${place}: ${verdict}${disposition === "undecided" ? "" : `, ${disposition}`}`;
}

/** It stands at the characteristic's feature in the spec. */
function rejection(tally: Tally): Finding {
  const { characteristic, count, rejected, rejects, withoutBonus } = tally;
  const { id, feature, frame, part, quantity, bonusFrom } = characteristic;
  const { start, end } = frame ?? feature ?? part;
  const limits = quantity === "attribute" ? "" : `, ${limitsText(characteristic)}${bonusFrom ? " and its bonus" : ""}`;
  const hints = rejects.slice(0, 5).map((reject) => rejectText(reject, tally));
  if (withoutBonus > 0)
    hints.push(`${withoutBonus} of them had no bonus, since \`${bonusFrom?.id}\` was not measured on the same part`);
  return {
    code: "part-rejected",
    severity: "error",
    message: `${rejected} of ${count} values of \`${id}\` fail${limits}`,
    hints,
    file: part.file,
    start,
    end,
  };
}

export function rejections({ results }: Inspection): Finding[] {
  return results.filter(({ tally }) => tally.rejected > 0).map(({ tally }) => rejection(tally));
}

/** A chain that fails with the measured distributions predicts bad assemblies, but rejects no part, so it only warns. */
export function rerunChains(equations: readonly Equation[], { results }: Inspection, sampler: Sampler): Finding[] {
  const measured = new Set<Sized>();
  for (const { tally, capability } of results) {
    const { source } = tally.characteristic;
    if (!source || capability?.sigma === undefined) continue;
    source.statistics = { mean: capability.mean, sigma: Math.max(1, capability.sigma) };
    measured.add(source);
  }
  return equations.flatMap((equation) => {
    const { chain, scope } = equation;
    const wasOk = chain.ok;
    if (!chain.result?.links.some(({ source }) => measured.has(source)) || chain.cause === "open") return [];
    const earlier = scope.findings.length;
    chain.cause = null;
    attempt(() => evaluate(equation, sampler));
    chain.measured = chain.result.links.filter(({ source }) => measured.has(source)).map(({ id }) => id);
    const found = withdrawFrom(scope.findings, earlier).filter(({ severity }) => severity === "error" && wasOk);
    return found.map((finding): Finding => ({
      ...finding,
      severity: "warning",
      message: `as measured, ${finding.message}`,
    }));
  });
}
