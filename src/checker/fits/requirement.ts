import type { RequireStatement } from "../../parser/syntax.js";
import type { Range } from "../../standards/units.js";
import type { Fit } from "../model.js";
import type { Scope } from "../scope.js";
import { bothRequirements, meets, readRequirement } from "../sizes/requirement.js";
import { typeOf } from "./clearance.js";

export type FitRequirement = NonNullable<Fit["require"]>;

/** As limits of clearance: `require interference 0.01 .. 0.05` is -0.05 .. -0.01. */
export function readFitRequirement(
  scope: Scope,
  statement: RequireStatement,
  earlier: FitRequirement | undefined,
): FitRequirement {
  const { type, size, start, end } = statement;
  const written = size ? readRequirement(scope, size, "length") : { min: null, max: null };
  // Naming the type bounds the open side, unless the given limit already lies beyond that bound.
  const isOneSign = type === "clearance" || type === "interference";
  const least = written.min ?? (isOneSign && (written.max ?? 0) >= 0 ? 0 : null);
  const negated = (value: number | null): number | null => (value === null ? null : 0 - value);
  const [min, max] = type === "interference" ? [negated(written.max), negated(least)] : [least, written.max];
  return bothRequirements(scope, earlier, { type: type ?? earlier?.type, min, max, start, end }, "length");
}

export function satisfies(clearance: Range, required: FitRequirement): boolean {
  return meets(clearance, required) && (required.type !== "transition" || typeOf(clearance) === "transition");
}
