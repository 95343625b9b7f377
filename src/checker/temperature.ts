/** Sizes hold at 20 °C. Away from it, each grows by its nominal times its coefficient. */
import type { Literal, Span, StatementOf } from "../parser/syntax.js";
import type { Sized, Temperatures } from "./model.js";
import { readPlain } from "./numbers.js";
import type { Scope } from "./scope.js";
import { listOf } from "./wording.js";

export const REFERENCE_TEMPERATURE = 20;

export function readExpansion(scope: Scope, literal: Literal): number {
  const value = readPlain(scope, literal, "a coefficient of expansion");
  if (value === 0 || (Math.abs(value) >= 0.001 && Math.abs(value) <= 1000)) return value;
  return scope.refuse(
    "invalid-number",
    literal,
    `no material expands by ${literal.digits} µm/m/K`,
    "write it in µm/m/K: steel has about 11.5, and aluminium 23",
  );
}

export function readTemperatures(scope: Scope, statement: StatementOf<"temperature">): Temperatures {
  const [low = 0, high = 0] = [statement.low, statement.high].map((literal) => {
    const value = literal.unit === "°" ? literal.value : readPlain(scope, literal, "a temperature");
    if (value >= -273.15 && value <= 3000) return value;
    return scope.refuse(
      "invalid-number",
      literal,
      `no part works at ${value} °C`,
      "write degrees Celsius, from -273 to 3000",
    );
  });
  if (low > high)
    scope.refuse("reversed-limits", statement, "the lower temperature comes first", `write ${high} .. ${low}`);
  return { low, high };
}

const expansionOf = (source: Sized): number | undefined => source.expansion ?? source.part.expansion;

export function growthAt(source: Sized, temperature: number): number {
  if (temperature === REFERENCE_TEMPERATURE || source.size?.quantity !== "length") return 0;
  return ((source.size.nominal ?? 0) * (expansionOf(source) ?? 0) * (temperature - REFERENCE_TEMPERATURE)) / 1e6;
}

export function warnWithoutExpansion(scope: Scope, span: Span, sources: Sized[]): void {
  const lacking = sources.filter(
    (source) => source.size?.quantity === "length" && source.size.nominal !== 0 && expansionOf(source) === undefined,
  );
  if (lacking.length === 0) return;
  const message = `no \`expansion\` is given for ${listOf([...new Set(lacking.map(({ id }) => id))])}, so it is taken as 0`;
  scope.warn("no-expansion", span, message, "write it in the part or the feature, as in `expansion 11.5` for steel");
}
