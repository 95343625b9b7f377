/** What a reviewer needs to know of each item of a report, as labelled values. A report of any release can be read. */
import { decimal } from "../../standards/units.js";
import type {
  ChainReport,
  FeatureReport,
  FitReport,
  FrameReport,
  Range,
  Report,
  RoughnessReport,
} from "../report/types.js";

export type Facts = Record<string, string | undefined>;

export interface Item {
  kind: string;
  id: string;
  /** Empty unless folders are compared. */
  file: string;
  facts: Facts;
}

function range(limits: Range | null | undefined): string | undefined {
  if (!limits || (limits.min === null && limits.max === null)) return undefined;
  const [min, max] = [limits.min, limits.max].map((limit) => (limit === null ? undefined : decimal(limit)));
  return min === undefined ? `<= ${max}` : max === undefined ? `>= ${min}` : `${min} .. ${max}`;
}

const list = (texts: readonly string[] = []): string | undefined => texts.join("; ") || undefined;
const verdict = (ok: boolean, cause?: string | null): string => (ok ? "ok" : `fails${cause ? ` (${cause})` : ""}`);

/** A frame's own digits would make `0.10` differ from `0.1`. */
const frameFact = ({ text }: FrameReport): string => text.replace(/\d*\.\d+/g, (digits) => decimal(Number(digits)));

function surfaceFacts({ frames, roughness }: { frames: FrameReport[]; roughness: RoughnessReport[] }): Facts {
  return {
    frames: list(frames.map(frameFact)),
    roughness: list(roughness.map((limit) => `${limit.parameter} ${range(limit)}`)),
  };
}

function featureFacts(feature: FeatureReport): Facts {
  const { thread, recesses = [], depth } = feature;
  return {
    kind: feature.kind,
    count: String(feature.count),
    nominal: feature.nominal === null ? undefined : decimal(feature.nominal),
    class: feature.class ?? undefined,
    limits: range(feature),
    modifiers: list(feature.text.match(/\([A-Z]\)|AVG|<ST>/g) ?? []),
    pitch: thread?.pitch
      ? `${decimal(thread.pitch)}, ${thread.hand} hand, lead ${decimal(thread.pitch * thread.starts)}`
      : undefined,
    "pitch diameter": range(thread?.pitchDiameter),
    "minor diameter": range(thread?.minor),
    angle: range(feature.angle),
    depth: feature.thru ? "thru" : (range(depth) ?? depth?.nominal?.toString()),
    recesses: list(
      recesses.map((one) =>
        [one.kind, range(one.diameter), range(one.depth), range(one.angle)].filter(Boolean).join(", "),
      ),
    ),
    designation: (feature.keyway ?? feature.bearing ?? feature.spline ?? feature.gear ?? feature.cone) && feature.text,
    backlash: feature.gear?.backlash.min?.toString(),
    datums: list(feature.datums),
    ...surfaceFacts(feature),
  };
}

function fitFacts(fit: FitReport): Facts {
  return {
    verdict: verdict(fit.ok),
    type: fit.type ?? undefined,
    class: fit.class ?? undefined,
    hole: range(fit.hole),
    shaft: range(fit.shaft),
    clearance: range(fit.clearance),
    require: range(fit.require),
    groups: fit.groups?.length.toString(),
    "over temperature": range(fit.overTemperature),
  };
}

function chainFacts(chain: ChainReport): Facts {
  const isStatistical = chain.method !== "worst-case";
  const rounded = (limit: number): number => Number(limit.toFixed(4));
  return {
    verdict: verdict(chain.ok, chain.cause),
    method: chain.method,
    require: range(chain.require),
    "worst case": range(chain.worstCase),
    rss: isStatistical && chain.rss ? range({ min: rounded(chain.rss.min), max: rounded(chain.rss.max) }) : undefined,
    ppm: isStatistical && chain.ppm !== null ? decimal(Number(chain.ppm.toPrecision(3)), 3) : undefined,
    links: list(chain.links.map(({ id }) => id).sort()),
    "over temperature": range(chain.overTemperature),
  };
}

/** Verdicts come first. `fileOf` gives the part of a path that tells two items of one name apart. */
export function factsOf(report: Report, fileOf: (path: string) => string = () => ""): Item[] {
  if (!Array.isArray(report.diagnostics)) throw new TypeError("a report has diagnostics");
  const items = <One extends { id: string; file: string }>(
    kind: string,
    all: One[],
    facts: (one: One) => Facts,
  ): Item[] => all.map((one) => ({ kind, id: one.id, file: fileOf(one.file), facts: facts(one) }));
  return [
    ...items("chain", report.chains, chainFacts),
    ...items("fit", report.fits, fitFacts),
    ...items("fastener", report.fasteners, ({ ok, allowed, used }) => ({
      verdict: verdict(ok),
      allowed: allowed?.toString(),
      used: used?.toString(),
    })),
    ...items("process", report.processes, ({ ok, dimensions }) => ({
      verdict: verdict(ok),
      ...Object.fromEntries(dimensions.map((dimension) => [`size ${dimension.id}`, range(dimension)])),
    })),
    ...items("feature", report.features, featureFacts),
    ...items("part", report.parts, (part) => ({
      standard: part.standard,
      material: part.material,
      general: part.general ?? undefined,
      ...surfaceFacts(part),
    })),
  ];
}
