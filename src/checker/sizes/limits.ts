import { giveUp } from "../findings.js";
import { type Bounded, isBounded, type Sized, type Span } from "../model.js";
import type { Scope } from "../scope.js";
import { sizeText } from "./notation.js";

/** The size of `source`, which `user` (a chain or a fit) needs both limits of. */
export function requireLimits(scope: Scope, source: Sized, span: Span, user: string): Bounded {
  const { id, size } = source;
  if (isBounded(size)) return size;
  if (!size || size.origin === "invalid") giveUp();
  if ("owner" in source)
    scope.refuse(
      "limits-needed",
      span,
      `the limits of \`${id}\` are not resolved, and ${user} needs them`,
      "declare it as a size of its own, with its tolerance",
    );
  const text = sizeText(size);
  const [lacks, hint] =
    size.origin === "reference"
      ? ["is a reference size", "use the toleranced sizes that it follows from"]
      : size.origin === "own"
        ? [
            "has only one limit",
            `give both, as in \`${size.min === null ? `0 .. ${size.notation.nominal}` : `${size.notation.nominal} +0.5`}\``,
          ]
        : size.origin === "unknown"
          ? ["is not solved yet", "write its tolerance"]
          : ["has no tolerance", `give it one, as in \`${text} ±0.1\`, or write \`[${text}]\` if it is exact`];
  return scope.refuse("limits-needed", span, `\`${id}\` = ${text} ${lacks}, and ${user} needs its limits`, hint);
}
