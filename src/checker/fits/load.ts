/** The fit that each kind of load on a bearing ring needs. */
import type { Span } from "../../parser/syntax.js";
import type { choices } from "../../parser/vocabulary.js";
import { toleranceClass } from "../../standards/iso286.js";
import type { Range } from "../../standards/units.js";
import { MM, mm } from "../../standards/units.js";
import type { FitSide } from "../model.js";
import { Scope } from "../scope.js";
import { classSize } from "../sizes/solved.js";
import { listOf } from "../wording.js";
import { clearanceOf, describeClearance } from "./clearance.js";
import type { Sides } from "./sides.js";

export type Load = (typeof choices.load)[number];

const meanOf = ({ min, max }: Range): number => (min + max) / 2;

const needs: Record<
  Load,
  { holds(clearance: Range): boolean; reason: string; seats: Record<"shaft" | "hole", string> }
> = {
  circulating: {
    holds: ({ max }) => max <= 0,
    reason: "a ring under circulating load creeps on its seat unless it has interference",
    seats: { shaft: "k6 m6 n6 p6", hole: "N7 P7 R7" },
  },
  oscillating: {
    holds: (clearance) => meanOf(clearance) <= (clearance.max - clearance.min) / 4,
    reason: "a ring under oscillating load needs a firm seat, a transition or an interference fit",
    seats: { shaft: "js6 k6", hole: "JS7 K7" },
  },
  local: {
    holds: (clearance) => meanOf(clearance) >= 0,
    reason: "a ring under local load wears in one place unless a slight clearance lets it turn",
    seats: { shaft: "h6 g6", hole: "H7 G7" },
  },
};

const isRing = ({ feature }: FitSide): boolean => feature?.owner?.kind === "bearing";

/** A seat of another diameter would pass for a very tight or a very loose fit. */
export function checkSeatSize(scope: Scope, span: Span, { hole, shaft }: Sides): void {
  const [ring, seat] = isRing(hole) ? [hole, shaft] : [shaft, hole];
  if (isRing(ring) && Math.abs(seat.size.nominal - ring.size.nominal) > MM / 4)
    scope.refuse(
      "invalid-fit",
      span,
      `\`${ring.id}\` is Ø${mm(ring.size.nominal)}, and its seat Ø${mm(seat.size.nominal)}`,
      "give the seat the ring's diameter",
    );
}

function betterSeats(scope: Scope, { hole, shaft }: Sides, load: Load): string {
  const side = isRing(shaft) ? "hole" : "shaft";
  const { nominal } = (side === "hole" ? hole : shaft).size;
  const able = needs[load].seats[side].split(" ").filter((name) => {
    const seat = classSize(
      scope.part,
      { quantity: "length", prefix: "" },
      nominal,
      toleranceClass(name.slice(0, -1), name.slice(-1)),
    );
    return seat && needs[load].holds(side === "hole" ? clearanceOf(seat, shaft.size) : clearanceOf(hole.size, seat));
  });
  return able.length > 0
    ? `give the ${side === "hole" ? "housing" : "shaft"} ${listOf(able.slice(0, 2), "or")}`
    : "change the seat's limits";
}

/** Tells whether the fit may pass. */
export function judgeLoad(
  scope: Scope,
  { name: load, ...span }: Span & { name: Load },
  sides: Sides,
  clearance: Range,
): boolean {
  if (needs[load].holds(clearance)) return true;
  // Makers seat a turning outer ring in M7 or N7, which leave a few joints a trace of clearance.
  const isTolerable = load === "local" || (load === "circulating" && isRing(sides.shaft) && meanOf(clearance) < 0);
  const message = `${needs[load].reason}, and this fit gives ${describeClearance(clearance, scope.part)}`;
  scope.report(isTolerable ? "warning" : "error", "ring-load", span, message, betterSeats(scope, sides, load));
  return isTolerable;
}
