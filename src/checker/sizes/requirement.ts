import type { SizeCallout } from "../../parser/syntax.js";
import { giveUp } from "../findings.js";
import type { Quantity, Requirement } from "../model.js";
import { showRange } from "../numbers.js";
import type { Scope } from "../scope.js";
import { readSize } from "./size.js";

/** The limits after `require`. `nominal` is kept only where the author wrote one. */
export function readRequirement(
  scope: Scope,
  callout: SizeCallout,
  quantity: Quantity,
  factor?: number,
): Requirement & { nominal?: number } {
  const { origin, min, max, nominal, notation } = readSize(scope, callout, { kind: "requirement", quantity, factor });
  if (origin === "invalid") giveUp();
  if (min === null && max === null) {
    const hint = `write limits, as in \`${notation.nominal} ±0.1\`, \`0.1 .. 0.5\` or \`>= ${notation.nominal}\``;
    scope.refuse("invalid-requirement", callout, `\`${scope.quote(callout)}\` has no limits to check against`, hint);
  }
  const hasNominal = notation.form !== "limits" && min !== null && max !== null;
  return { min, max, nominal: hasNominal ? (nominal ?? undefined) : undefined, start: callout.start, end: callout.end };
}

/** What two requirements of one block ask together. */
export function bothRequirements<Next extends Requirement>(
  scope: Scope,
  earlier: Requirement | undefined,
  next: Next,
  quantity: Quantity,
): Next {
  if (!earlier) return next;
  const tighter = (a: number | null, b: number | null, pick: typeof Math.min): number | null =>
    a === null || b === null ? (a ?? b) : pick(a, b);
  const [min, max] = [tighter(earlier.min, next.min, Math.max), tighter(earlier.max, next.max, Math.min)];
  if (min !== null && max !== null && min > max) {
    const [a, b] = [earlier, next].map((range) => showRange(range, scope.part, quantity));
    scope.refuse("invalid-requirement", next, `nothing is both ${a} and ${b}`, "correct one of the two requirements");
  }
  return { ...next, min, max };
}

export function meets(range: { min: number; max: number }, { min, max }: Pick<Requirement, "min" | "max">): boolean {
  return (min === null || range.min >= min) && (max === null || range.max <= max);
}
