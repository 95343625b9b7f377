/** Says why a chain fails, and what would mend it. */
import { ARCSECOND, INCH, MICROMETRE, type Range } from "../../standards/units.js";
import type { Requirement } from "../model.js";
import { show, showDeviations, showRange } from "../numbers.js";
import type { Scope } from "../scope.js";
import { meets } from "../sizes/requirement.js";
import { listOf } from "../wording.js";
import type { Chain, Link } from "./model.js";

const methodNames = { "worst-case": "worst case", rss: "RSS", "monte-carlo": "Monte Carlo" };

const toleranceOf = ({ size }: Link): number => size.max - size.min;

/** The step that advice on a link is rounded to. */
const stepOf = ({ size }: Link, scope: Scope): number =>
  size.quantity === "angle" ? 36 * ARCSECOND : scope.part.inch ? INCH / 10_000 : MICROMETRE;

/** Each link's share of the spread under the chain's method, largest first. */
function contributors(chain: Chain, links: Link[]): { link: Link; share: number }[] {
  const weight = (link: Link): number =>
    chain.method === "worst-case" ? Math.abs(link.gain) * toleranceOf(link) : link.share;
  const total = links.reduce((sum, link) => sum + weight(link), 0);
  return links
    .filter((link) => weight(link) > 0)
    .map((link) => ({ link, share: weight(link) / total }))
    .sort((a, b) => b.share - a.share);
}

export function tighteningHints(scope: Scope, chain: Chain, links: Link[], spread: number, allowed: number): string[] {
  const ranked = contributors(chain, links);
  if (ranked.length === 0) return ["widen the requirement, or tighten the links that the formula curves with"];
  const isWorstCase = chain.method === "worst-case";
  // Tolerances add under worst case, and their squares under the statistical methods.
  const excess = 1 - (allowed / spread) ** (isWorstCase ? 1 : 2);
  const chosen: Link[] = [];
  let covered = 0;
  let factor = 0;
  // As few links as will do without cutting any to under a third.
  for (const { link, share } of ranked) {
    chosen.push(link);
    covered += share;
    const left = Math.max(0, 1 - excess / covered);
    factor = isWorstCase ? left : Math.sqrt(left);
    if (factor >= 0.33) break;
  }
  const changes = chosen.map((link) => {
    const step = stepOf(link, scope);
    const tightened = Math.floor((toleranceOf(link) * factor) / step + 1e-6) * step;
    const [from, to] = [toleranceOf(link), tightened].map((value) => show(value, scope.part, link.size.quantity));
    return `${link.id} from ${from} to ${to}`;
  });
  const shares = ranked.map(({ link, share }) => `${link.id} ${Math.round(share * 100)} %`);
  return [`tighten the tolerance of ${listOf(changes, "and", 6)}`, `shares of the spread: ${listOf(shares, "and", 6)}`];
}

function movingHint(scope: Scope, links: Link[], shift: number): string | undefined {
  // A link that is already loose is the cheapest to move; a basic size is moved only if nothing else can be.
  const link = links.filter(({ gain }) => gain !== 0).sort((a, b) => toleranceOf(b) - toleranceOf(a))[0];
  if (!link) return undefined;
  const { size } = link;
  const step = stepOf(link, scope);
  const exact = shift / link.gain;
  const change = Math.abs(link.gain) === 1 ? exact : Math.sign(exact) * Math.ceil(Math.abs(exact) / step - 1e-6) * step;
  const text = (value: number): string => show(value, scope.part, size.quantity);
  const deviations =
    size.min === size.max
      ? ""
      : ` ${showDeviations(size.max - size.nominal, size.min - size.nominal, scope.part, size.quantity)}`;
  return `${change > 0 ? "increase" : "reduce"} ${link.id} by ${text(Math.abs(change))}, to ${text(size.nominal + change)}${deviations}`;
}

/** How far a range must move to meet a requirement that is wide enough for it. */
function shiftNeeded(range: Range, { min, max }: Requirement): number {
  return min !== null && range.min < min ? min - range.min : max !== null && range.max > max ? max - range.max : 0;
}

/** A share of rejects, to three figures. */
export function ppmText(ppm: number): string {
  if (ppm > 0 && ppm < 0.001) return "under 0.001 ppm";
  return ppm >= 10_000 ? `${Number((ppm / 1e4).toPrecision(3))} %` : `${Number(ppm.toPrecision(3))} ppm`;
}

/** Sets the chain's verdict from `range`, its limits by its own method. */
export function judge(scope: Scope, chain: Chain, links: Link[], range: Range, remark?: string): void {
  const { require: required, quantity } = chain;
  chain.ok = !required || meets(range, required);
  if (!required || chain.ok) return;
  const text = (value: number): string => show(Math.abs(value), scope.part, quantity);
  const when = chain.temperature ? ` from ${chain.temperature.low} to ${chain.temperature.high} °C` : "";
  const gives = `\`${chain.name}\` is ${showRange(range, scope.part, quantity)} by ${methodNames[chain.method]}${when}, but must be ${showRange(required, scope.part, quantity)}`;
  const spread = range.max - range.min;
  const allowed = (required.max ?? Infinity) - (required.min ?? -Infinity);
  const toCentre = Math.round(((required.min ?? 0) + (required.max ?? 0) - range.min - range.max) / 2);
  const direction = (shift: number): string => (shift > 0 ? "up" : "down");

  if (spread > allowed) {
    chain.cause = "infeasible";
    const message = `${gives}: its spread of ${text(spread)} is ${text(spread - allowed)} too wide`;
    const recentre = toCentre !== 0 && `then move the result ${direction(toCentre)} by ${text(toCentre)} to centre it`;
    const [tighten, shares] = tighteningHints(scope, chain, links, spread, allowed);
    return scope.error("chain-infeasible", required, message, remark, tighten, recentre, shares);
  }
  chain.cause = "off-centre";
  const shift = shiftNeeded(range, required);
  const centring =
    allowed !== Infinity &&
    toCentre !== shift &&
    `moving it ${direction(toCentre)} by ${text(toCentre)} would centre it`;
  scope.error(
    "chain-off-centre",
    required,
    `${gives}: it must move ${direction(shift)} by ${text(shift)}`,
    remark,
    movingHint(scope, links, shift) ??
      "no link moves the result at its nominal size; change a nominal, a constant or the requirement",
    centring,
  );
}
