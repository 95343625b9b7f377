/** The same limits as the workshop writes them. */
import type { Bounded } from "../model.js";
import { type Side, sideOf } from "./classes.js";

export interface WrittenSize {
  nominal: number;
  upper: number;
  lower: number;
}

/** A length has no metal side of its own; its class, if it is not symmetric, says which one the author means. */
export function metalSide(kind: string, { toleranceClass }: Bounded): Side | undefined {
  const side = sideOf(kind);
  if (side || !toleranceClass || toleranceClass.letter.toLowerCase() === "js") return side;
  return toleranceClass.isHole ? "hole" : "shaft";
}

/** The middle of the band, which a machine is set to. */
export function settingSize({ min, max }: Bounded): WrittenSize {
  return { nominal: (min + max) / 2, upper: (max - min) / 2, lower: (min - max) / 2 };
}

/** The limit with the most metal as nominal, and the whole tolerance towards less metal. */
export function executiveSize(kind: string, size: Bounded): WrittenSize {
  const { min, max } = size;
  const side = metalSide(kind, size);
  if (!side) return settingSize(size);
  return side === "hole" ? { nominal: min, upper: max - min, lower: 0 } : { nominal: max, upper: 0, lower: min - max };
}
