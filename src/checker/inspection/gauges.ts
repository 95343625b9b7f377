/** GO and NO-GO gauges. By Taylor's principle GO has the full form and checks the most metal; NO-GO checks the least, at two points. */
import type { Span } from "../../parser/syntax.js";
import { type GaugeAllowances, gaugeAllowances } from "../../standards/gost24853.js";
import type { Nm, Range } from "../../standards/units.js";
import { giveUp } from "../findings.js";
import { gradeOf } from "../making/demands.js";
import type { Bounded, Feature, Thread } from "../model.js";
import { Scope } from "../scope.js";
import { sideOf } from "../sizes/classes.js";
import { requireLimits } from "../sizes/limits.js";
import type { WrittenSize } from "../sizes/shop.js";
import { withArticle } from "../wording.js";

export interface PlainGauges {
  kind: "plug" | "snap";
  source: "GOST 24853" | "10 % rule";
  /** `worn` is where the GO gauge is withdrawn. */
  go: Range & { worn: Nm };
  noGo: Range;
}

/** The sizes that thread gauges stand for. Their own tolerances are not resolved. */
export interface ThreadGauges {
  kind: "thread plug" | "thread ring";
  go: Nm;
  noGo: Nm;
  /** The crests are checked with plain gauges. */
  crest: { go: Nm; noGo: Nm };
}

export type Gauges = PlainGauges | ThreadGauges;

/** Each gauge takes a tenth of the tolerance, inside the limits, and GO may wear a tenth of that. */
function byTenths(tolerance: Nm): GaugeAllowances & { inset: Nm } {
  const tenth = Math.max(200, Math.round(tolerance / 2000) * 200);
  return { tolerance: tenth, offset: tenth / 2 + Math.round(tenth / 1000) * 100, wear: 0, safety: 0, inset: tenth / 2 };
}

function plainGauges(feature: Feature, { nominal, min, max }: Bounded, isHole: boolean): PlainGauges {
  const listed = gaugeAllowances(nominal, gradeOf(feature) ?? 0, isHole);
  const { offset, wear, safety, tolerance, inset = 0 } = listed ? { ...listed, inset: 0 } : byTenths(max - min);
  const [most, least, inwards] = isHole ? [min, max, 1] : [max, min, -1];
  const about = (middle: Nm): Range => ({ min: middle - tolerance / 2, max: middle + tolerance / 2 });
  return {
    kind: isHole ? "plug" : "snap",
    source: listed ? "GOST 24853" : "10 % rule",
    go: { ...about(most + inwards * offset), worn: most + inwards * (safety - wear) },
    noGo: about(least - inwards * (safety + inset)),
  };
}

function threadGauges({ internal, limits }: Thread): ThreadGauges | undefined {
  const [flanks, crest] = [limits?.pitchDiameter, limits?.[internal ? "minor" : "major"]].map((range) =>
    typeof range?.min === "number" && typeof range.max === "number"
      ? internal
        ? { go: range.min, noGo: range.max }
        : { go: range.max, noGo: range.min }
      : undefined,
  );
  return flanks && crest && { kind: internal ? "thread plug" : "thread ring", ...flanks, crest };
}

/** Runs once the sizes are solved. */
export function resolveGauges(scope: Scope, feature: Feature, span: Span): void {
  const { kind, size, thread } = feature;
  const side = sideOf(kind);
  if (!side && kind !== "thread")
    scope.refuse(
      "misplaced",
      span,
      `${withArticle(kind)} has no limit gauges`,
      "`gauge` is for a shaft, a hole, a tab, a slot or a thread",
    );
  if (kind === "thread" && !thread) giveUp();
  const limits = thread ? undefined : requireLimits(scope, feature, span, "a gauge");
  feature.gauges = thread
    ? threadGauges(thread)
    : limits && size?.origin !== "basic"
      ? plainGauges(feature, limits, side === "hole")
      : undefined;
  if (!feature.gauges)
    scope.error(
      "limits-needed",
      span,
      `\`${feature.name}\` has no limits that a gauge could check`,
      "give it a class or deviations",
    );
}

/** A gauge's own limits, written into its metal: a plug is a shaft, and a snap or ring a hole. */
export const gaugeExecutive = ({ kind }: PlainGauges, { min, max }: Range): WrittenSize =>
  kind === "plug" ? { nominal: max, upper: 0, lower: min - max } : { nominal: min, upper: max - min, lower: 0 };
