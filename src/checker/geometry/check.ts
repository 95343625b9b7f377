/** Runs the rules of geometric tolerancing. */
import { addTo } from "../lists.js";
import type { Datum, Feature, Frame, Named, Part } from "../model.js";
import type { Scope } from "../scope.js";
import { datumUse } from "./characteristics.js";
import type { Flag, FrameSite, GeometryRule } from "./rule.js";
import { geometryRules } from "./rules/index.js";
import { shapeOf } from "./shapes.js";

type Hook = "frame" | "reference" | "pair" | "feature" | "datum" | "fit";
type FeatureSite = Parameters<NonNullable<GeometryRule["feature"]>>[0];
type Hooked<Name extends Hook> = { run: NonNullable<GeometryRule[Name]>; flag: Flag }[];

/** No feature has this many; beyond it, comparing every pair would take long. */
const MOST_COMPARED = 100;

export class GeometryChecker {
  private scope: Scope | undefined;
  private hasFailed = false;
  private readonly frameRules = this.hooked("frame");
  private readonly referenceRules = this.hooked("reference");
  private readonly pairRules = this.hooked("pair");
  private readonly featureRules = this.hooked("feature");
  private readonly datumRules = this.hooked("datum");
  private readonly fitRules = this.hooked("fit");

  constructor(private readonly scopeOf: (part: Part) => Scope) {}

  private hooked<Name extends Hook>(hook: Name): Hooked<Name> {
    return (Object.entries(geometryRules) as [keyof typeof geometryRules, GeometryRule][]).flatMap(([name, rule]) => {
      const run = rule[hook];
      const flag: Flag = (at, message, hint, severity = rule.severity) => {
        if (this.hasFailed) return;
        ("part" in at ? this.scopeOf((at as Named).part) : this.scope)?.report(severity, name, at, message, hint);
        this.hasFailed = severity === "error";
      };
      return run ? [{ run, flag }] : [];
    });
  }

  private isSound(site: FrameSite): boolean {
    const { datums } = site.frame;
    // An undeclared datum has had its error.
    this.hasFailed =
      datumUse(site.frame.characteristic) !== "forbidden" &&
      datums.some((letters) => letters.some(({ datum }) => !datum));
    for (const { run, flag } of this.frameRules) if (!this.hasFailed) run(site, flag);
    for (const letters of datums) {
      for (const reference of letters)
        if (reference.modifiers.length > 0) for (const { run, flag } of this.referenceRules) run(site, reference, flag);
    }
    return !this.hasFailed;
  }

  /** Tells whether all frames are sound. */
  private checkFrames(scope: Scope, feature: Feature | undefined, frames: readonly Frame[]): boolean {
    const { standard } = scope.part;
    const shape = feature ? shapeOf(feature) : "unknown";
    const sites: FrameSite[] = [];
    const sound: Frame[] = [];
    for (const frame of frames) {
      const site = { scope, standard, feature, shape, frame };
      if (!this.isSound(site)) continue;
      sites.push(site);
      sound.push(frame);
    }
    if (sites.length > 1 && sites.length <= MOST_COMPARED) for (const site of sites) this.compare(site, sound);
    if (feature) this.checkFeature({ feature, standard }, sound);
    return sound.length === frames.length;
  }

  /** A frame gets one finding at most from being held against the others. */
  private compare(site: FrameSite, frames: Frame[]): void {
    const { findings } = site.scope;
    const earlier = findings.length;
    this.hasFailed = false;
    for (const other of frames) {
      if (other !== site.frame)
        for (const { run, flag } of this.pairRules) if (findings.length === earlier) run(site, other, flag);
    }
  }

  private checkFeature(site: FeatureSite, frames: Frame[]): void {
    this.hasFailed = false;
    for (const { run, flag } of this.featureRules) run(site, flag, frames);
  }

  check(scope: Scope): void {
    const { part } = (this.scope = scope);
    const uses = new Map<Datum, Frame[]>();
    let isComplete = this.checkFrames(scope, undefined, part.frames) && scope.broken.size === 0;
    for (const feature of part.features) {
      const isSound = feature.size?.origin !== "invalid" && this.checkFrames(scope, feature, feature.frames);
      if (!isSound || feature.hasBrokenFrame) isComplete = false;
    }
    for (const { frames } of part.datums.size > 0 ? [part, ...part.features] : []) {
      for (const frame of frames) {
        for (const letters of frame.datums) for (const { datum } of letters) if (datum) addTo(uses, datum, frame);
      }
    }
    for (const datum of part.datums.values()) {
      this.hasFailed = false;
      for (const { run, flag } of this.datumRules) run({ standard: part.standard, uses, isComplete }, datum, flag);
    }
    for (const fit of part.fits) {
      const [hole, shaft] = [fit.sides?.hole.feature, fit.sides?.shaft.feature];
      this.hasFailed = false;
      if (hole && shaft) for (const { run, flag } of this.fitRules) run({ fit, hole, shaft }, flag);
    }
  }
}
