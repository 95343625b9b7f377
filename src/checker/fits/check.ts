import type { Span, Statement } from "../../parser/syntax.js";
import { choices } from "../../parser/vocabulary.js";
import type { Range } from "../../standards/units.js";
import { choose } from "../blocks.js";
import { attempt, giveUp } from "../findings.js";
import { type Fit, isBounded, type Sized } from "../model.js";
import { readWhole, show } from "../numbers.js";
import type { Scope } from "../scope.js";
import type { Side } from "../sizes/classes.js";
import { solvedSize } from "../sizes/solved.js";
import { spreadOf } from "../statistics/spread.js";
import { tailOfSum } from "../statistics/tail.js";
import { growthAt, readTemperatures, warnWithoutExpansion } from "../temperature.js";
import { type Candidate, candidateName, candidatesFor, ranked } from "./choose.js";
import { clearanceOf, describeClearance, typeOf } from "./clearance.js";
import type { FitSource } from "./declare.js";
import { groupedClearance, groupsOf, MOST_GROUPS } from "./groups.js";
import { checkSeatSize, judgeLoad, type Load } from "./load.js";
import { type FitRequirement, readFitRequirement, satisfies } from "./requirement.js";
import { fitCallout, type OpenSides, readSides, type Sides, withSize } from "./sides.js";

interface Settings {
  basis: Side;
  /** `count` is undefined for `groups ?`. */
  groups?: Span & { count: number | undefined };
  temperature?: Span;
  load?: Span & { name: Load };
}

function readSetting({ fit, scope }: FitSource, statement: Statement, settings: Settings): void {
  if (statement.kind === "require") fit.require = readFitRequirement(scope, statement, fit.require);
  else if (statement.kind === "basis") settings.basis = choose(scope, statement.word, choices.basis, "a basis");
  else if (statement.kind === "load")
    settings.load = {
      name: (fit.load = choose(scope, statement.word, choices.load, "a kind of load")),
      start: statement.start,
      end: statement.end,
    };
  else if (statement.kind === "groups")
    settings.groups = {
      ...statement,
      count: statement.value && readWhole(scope, statement.value, "the number of groups", 1, MOST_GROUPS),
    };
  else if (statement.kind === "temperature")
    [fit.temperature, settings.temperature] = [readTemperatures(scope, statement), statement];
}

/** The clearance that the requirement is held against: within the groups, and over the temperatures. */
function workingClearance(
  { temperature }: Fit,
  sources: Record<Side, Sized>,
  { hole, shaft }: Record<Side, Range>,
  groups = 1,
): Range {
  const clearance = groups === 1 ? clearanceOf(hole, shaft) : groupedClearance(hole, shaft, groups);
  if (!temperature) return clearance;
  const changes = [temperature.low, temperature.high].map((at) =>
    Math.round(growthAt(sources.hole, at) - growthAt(sources.shaft, at)),
  );
  return { min: clearance.min + Math.min(...changes), max: clearance.max + Math.max(...changes) };
}

function chooseSides({ fit, scope, span }: FitSource, open: OpenSides, settings: Settings): Sides {
  const { require: required } = fit;
  if (!required || required.min === null || required.max === null || (settings.groups && !settings.groups.count)) {
    const hint =
      settings.groups && !settings.groups.count
        ? "give the classes, or the number of groups"
        : "write both, as in `require clearance 0.01 .. 0.07`";
    return scope.refuse("unsolved", span, "a fit is chosen from its least and greatest clearance", hint);
  }
  const limits = { min: required.min, max: required.max };
  const working = (candidate: Candidate): Range => workingClearance(fit, open, candidate, settings.groups?.count);
  const all = candidatesFor(scope.part, { hole: open.hole.size, shaft: open.shaft.size }, settings.basis);
  const [best, ...others] = ranked(
    all.filter((candidate) => satisfies(working(candidate), required)),
    limits,
  );
  if (!best) {
    const miss = (candidate: Candidate): number =>
      Math.abs(working(candidate).min - limits.min) + Math.abs(working(candidate).max - limits.max);
    const [nearest] = all.sort((a, b) => miss(a) - miss(b));
    for (const { feature } of [open.hole, open.shaft])
      if (feature?.size?.origin === "unknown") feature.size.origin = "invalid";
    const hint =
      nearest && `the nearest is ${candidateName(nearest)}, with ${describeClearance(working(nearest), scope.part)}`;
    return scope.refuse(
      "fit-requirement",
      required,
      `no standard fit of this size meets \`${scope.quote(required)}\``,
      hint,
      "write the deviations in numbers, or sort the parts with `groups`",
    );
  }
  fit.alternatives = others
    .slice(0, 4)
    .map((candidate) => ({ name: candidateName(candidate), clearance: candidate.clearance }));
  return { hole: withSize(open.hole, best.hole), shaft: withSize(open.shaft, best.shaft) };
}

function remedy(scope: Scope, clearance: Range, { min, max }: FitRequirement): string {
  const excess = clearance.max - clearance.min - ((max ?? Infinity) - (min ?? -Infinity));
  if (excess > 0) return `the range is ${show(excess, scope.part)} too wide; take finer grades`;
  if (min !== null && clearance.min < min)
    return `make the shaft smaller or the hole larger by ${show(min - clearance.min, scope.part)}`;
  if (max !== null && clearance.max > max)
    return `make the shaft larger or the hole smaller by ${show(clearance.max - max, scope.part)}`;
  return "let the two tolerance zones overlap, as in H7/k6";
}

/** Of a transition fit, from the distributions of its two sizes. */
function chanceOfClearance({ hole, shaft }: Sides): number {
  const [outer, inner] = [spreadOf(hole.size, hole.statistics), spreadOf(shaft.size, shaft.statistics)];
  return tailOfSum(
    [
      { ...outer, gain: 1 },
      { ...inner, gain: -1 },
    ],
    inner.mean - outer.mean,
    1,
  );
}

function sortIntoGroups(fit: Fit, scope: Scope, sides: Sides, groups: NonNullable<Settings["groups"]>): number {
  const [hole, shaft] = [sides.hole.size, sides.shaft.size];
  const required = fit.require;
  let count = groups.count;
  if (count === undefined) {
    if (!required)
      scope.refuse(
        "unsolved",
        groups,
        "the number of groups follows from a requirement, and there is none",
        "add `require`, or write the number",
      );
    const working = (tried: number): Range => workingClearance(fit, sides, { hole, shaft }, tried);
    count = Array.from({ length: MOST_GROUPS }, (_, index) => index + 1).find((tried) =>
      satisfies(working(tried), required),
    );
    if (count === undefined) {
      const finest = working(MOST_GROUPS);
      const hint =
        hole.max - hole.min === shaft.max - shaft.min
          ? remedy(scope, finest, required)
          : "give both parts the same tolerance, so that every group has the same fit";
      return scope.refuse(
        "fit-requirement",
        required,
        `even in ${MOST_GROUPS} groups \`${fit.name}\` gives ${describeClearance(finest, scope.part)}`,
        hint,
      );
    }
  }
  fit.groups = groupsOf(hole, shaft, count);
  const size = solvedSize(fit.part, { quantity: "length", prefix: "" }, 0, groupedClearance(hole, shaft, count));
  fit.selective = {
    id: `${fit.id}.clearance`,
    name: `${fit.name}.clearance`,
    part: fit.part,
    start: fit.start,
    end: fit.end,
    size: { ...size, origin: "own" },
  };
  return count;
}

function judge(source: FitSource, sides: Sides, settings: Settings): void {
  const { fit, scope } = source;
  const count = settings.groups && sortIntoGroups(fit, scope, sides, settings.groups);
  const working = workingClearance(fit, sides, { hole: sides.hole.size, shaft: sides.shaft.size }, count);
  if (settings.temperature) {
    fit.overTemperature = working;
    warnWithoutExpansion(scope, settings.temperature, [sides.hole, sides.shaft]);
  }
  const required = fit.require;
  const isMet = !required || satisfies(working, required);
  fit.ok = (!settings.load || judgeLoad(scope, settings.load, sides, working)) && isMet;
  if (isMet) return;
  const when = `${count ? ` in ${count} groups` : ""}${fit.temperature ? ` from ${fit.temperature.low} to ${fit.temperature.high} °C` : ""}`;
  const message = `\`${fit.name}\` gives ${describeClearance(working, scope.part)}${when}, which does not meet \`${scope.quote(required)}\``;
  scope.error("fit-requirement", required, message, remedy(scope, working, required));
}

function checkFit(source: FitSource): void {
  const { fit, scope, block, callout } = source;
  const settings: Settings = { basis: "hole" };
  const open = readSides(source);
  let hasErrors = block.hasErrors;

  for (const statement of block.statements)
    if (!attempt(() => (readSetting(source, statement, settings), true))) hasErrors = true;
  if (!open) {
    fit.ok = !fit.require && !hasErrors;
    if (fit.require)
      scope.error(
        "limits-needed",
        fit.require,
        "this cannot be checked, since the threads' limits are not resolved",
        "remove the requirement",
      );
    return;
  }
  const isOpen = !isBounded(open.hole.size) || !isBounded(open.shaft.size);
  const canChoose =
    open.hole.size.nominal !== null &&
    open.shaft.size.nominal !== null &&
    typeof fit.require?.min === "number" &&
    typeof fit.require.max === "number";
  fit.awaitsChain = isOpen && callout.kind === "features" && !canChoose;
  if (fit.awaitsChain || (isOpen && hasErrors)) giveUp();

  const sides = (fit.sides = isOpen ? chooseSides(source, open, settings) : (open as Sides));
  checkSeatSize(scope, source.span, sides);
  if (callout.kind === "size") fit.text = fitCallout(fit) ?? fit.text;
  fit.clearance = clearanceOf(sides.hole.size, sides.shaft.size);
  fit.type = typeOf(fit.clearance);
  fit.chanceOfClearance = fit.type === "transition" ? chanceOfClearance(sides) : Number(fit.type === "clearance");
  if (!hasErrors) judge(source, sides, settings);
}

/** A fit whose features a chain is to solve waits for a second round. */
export function checkFits(scopes: Scope[], isSecondRound: boolean): void {
  for (const scope of scopes)
    for (const source of scope.fits) if (!isSecondRound || source.fit.awaitsChain) attempt(() => checkFit(source));
}
