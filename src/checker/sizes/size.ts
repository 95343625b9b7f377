/** From a size callout to its limits. */
import type * as syntax from "../../parser/syntax.js";
import { attempt } from "../findings.js";
import type { Notation, Size } from "../model.js";
import { show } from "../numbers.js";
import type { Scope } from "../scope.js";
import { withArticle } from "../wording.js";
import { sideOf } from "./classes.js";
import { figureReader } from "./figures.js";
import { plain } from "./notation.js";
import { readTolerance, type Reading, type SizeUse } from "./tolerance.js";

const noModifiers: readonly string[] = [];

function prefixFor({ scope, callout, use }: Reading): syntax.Prefix {
  const { prefix } = callout;
  const isRadius = prefix.endsWith("R");
  if (use.kind === "radius" ? isRadius : use.kind === "length" || use.kind === "requirement") return prefix;
  const isRound = use.kind === "shaft" || use.kind === "hole";
  if (prefix === "") return isRound ? "Ø" : use.kind === "radius" ? "R" : "";
  if (!isRadius && (isRound || (prefix === "□" && sideOf(use.kind)))) return prefix;
  const hint = isRadius ? "declare it as a `radius`" : "declare it as a `shaft` or a `hole`";
  return scope.refuse("invalid-size", callout, `${withArticle(use.kind)} cannot be written with ${prefix}`, hint);
}

function readModifiers({ scope, callout }: Reading): readonly string[] {
  if (!callout.modifiers) return noModifiers;
  const names = callout.modifiers.map((modifier) => {
    if (["E", "I", "AVG", "ST", "F"].includes(modifier.text)) return modifier.text;
    const hint = "a size takes Ⓔ, Ⓘ, Ⓕ, AVG and <ST>; Ⓜ and Ⓛ go in a frame";
    return scope.refuse("invalid-size", modifier, `\`${scope.quote(modifier)}\` is not a modifier of a size`, hint);
  });
  if (names.includes("E") && names.includes("I")) {
    scope.refuse(
      "invalid-size",
      callout,
      "Ⓔ ties form to size and Ⓘ frees it, so they exclude each other",
      "keep one of them",
    );
  }
  return [...new Set(names)];
}

function checkPossible({ scope, callout, use, size }: Reading): void {
  if (size.origin === "unknown" && !use.solvable) {
    scope.refuse("invalid-size", callout, `a chain cannot solve this ${use.kind}`, "write its size in place of `?`");
  }
  if (use.kind === "requirement") return;
  if (size.origin === "own" && size.min === size.max) {
    const exact = `${size.notation.prefix}${show(size.min ?? 0, scope.part, size.quantity)}`;
    scope.refuse(
      "reversed-limits",
      callout,
      "both limits are the same, and no part is exact",
      `give a tolerance, or write [${exact}] for a basic size`,
    );
  }
  if (use.quantity !== "length") return;
  const mayBeZero = use.kind === "length" || use.kind === "radius";
  const { nominal, min } = size;
  if (nominal !== null && size.notation.form !== "limits" && (mayBeZero ? nominal < 0 : nominal <= 0)) {
    const message = `${withArticle(use.kind)} must be ${mayBeZero ? "zero or more" : "above zero"}`;
    scope.refuse(
      "invalid-size",
      callout,
      message,
      use.kind === "length" ? "subtract it in the chain" : "check the size",
    );
  }
  if (min !== null && min < 0 && use.kind !== "length" && size.origin === "own") {
    const message = `the lower limit of this ${use.kind} is ${show(min, scope.part)}`;
    scope.refuse("invalid-size", callout, message, "check the deviation and its unit");
  }
}

/** Always gives a size. After an error its origin is `invalid` and it has no limits. */
export function readSize(scope: Scope, callout: syntax.SizeCallout, use: SizeUse): Size {
  const notation: Notation = {
    prefix: callout.prefix,
    nominal: callout.nominal?.digits ?? "?",
    className: undefined,
    form: "plain",
  };
  const { quantity } = use;
  const size: Size = {
    quantity,
    origin: "invalid",
    nominal: null,
    min: null,
    max: null,
    toleranceClass: undefined,
    modifiers: noModifiers,
    notation,
  };
  const isRead = attempt(() => {
    const reading: Reading = { scope, callout, use, size, read: figureReader(scope, callout, quantity, use.factor) };
    notation.prefix = prefixFor(reading);
    size.modifiers = readModifiers(reading);
    const nominal = callout.nominal && reading.read(callout.nominal);
    if (nominal) {
      size.nominal = nominal.value;
      notation.nominal = plain(nominal);
    }
    readTolerance(reading, nominal);
    checkPossible(reading);
    return true;
  });
  // With the units in doubt, any limit could be off by a factor of 25.4.
  if (!isRead || scope.isBroken("units")) Object.assign(size, { origin: "invalid", min: null, max: null });
  return size;
}
