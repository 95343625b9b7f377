import { gaugeExecutive, type Gauges } from "../../checker/inspection/gauges.js";
import type { Inspected } from "../../checker/inspection/model.js";
import type { Feature } from "../../checker/model.js";
import { gaugeBlocks } from "../../standards/gauge-blocks.js";
import type { Range } from "../../standards/units.js";
import { DEGREE, MICROMETRE, MM, type Nm } from "../../standards/units.js";
import type { GaugesReport, InspectionReport } from "./types.js";
import { closedRangeOf, exact, exactOrNull, figure, figureOrNull } from "./values.js";

export function gaugesReport(gauges: Gauges, { size }: Feature): GaugesReport {
  if ("crest" in gauges) {
    const exactly = (size: Nm): GaugesReport["noGo"] => ({
      min: null,
      max: null,
      checks: exact(size),
      executive: null,
    });
    const { kind, go, noGo, crest } = gauges;
    return {
      kind,
      source: null,
      go: { ...exactly(go), worn: null },
      noGo: exactly(noGo),
      crest: { go: exact(crest.go), noGo: exact(crest.noGo) },
    };
  }
  const { kind, source, go, noGo } = gauges;
  const [most = 0, least = 0] = kind === "plug" ? [size?.min ?? 0, size?.max ?? 0] : [size?.max ?? 0, size?.min ?? 0];
  const one = (limits: Range, checks: Nm): GaugesReport["noGo"] => {
    const { nominal, upper, lower } = gaugeExecutive(gauges, limits);
    const blocks = gaugeBlocks(checks)?.map((block) => exact(block));
    return {
      ...closedRangeOf(limits),
      checks: exact(checks),
      executive: { nominal: exact(nominal), upper: exact(upper), lower: exact(lower) },
      ...(blocks && { blocks }),
    };
  };
  return { kind, source, go: { ...one(go, most), worn: exact(go.worn) }, noGo: one(noGo, least) };
}

export function inspectionReport({ tally, capability }: Inspected, confidence: number): InspectionReport {
  const { characteristic, count, rejected, outcomes, rejects, histogram } = tally;
  const { id, number, text, quantity, min, max } = characteristic;
  const scale = quantity === "angle" ? DEGREE : quantity === "roughness" ? MICROMETRE : MM;
  const scaled = (value: number | undefined): number | null =>
    figureOrNull(value === undefined ? undefined : value / scale);
  const interval = capability?.interval;
  return {
    ...{
      id,
      number,
      text,
      ok: rejected === 0,
      limits: { min: exactOrNull(min, scale), max: exactOrNull(max, scale) },
      n: count,
    },
    ...{
      min: scaled(capability && tally.least),
      max: scaled(capability && tally.most),
      mean: scaled(capability?.mean),
      sigma: scaled(capability?.sigma),
    },
    interval: interval ? { min: figure(interval.min / scale), max: figure(interval.max / scale), confidence } : null,
    ...{
      cp: figureOrNull(capability?.cp),
      cpk: figureOrNull(capability?.cpk),
      offset: scaled(capability?.offset),
      ppm: figureOrNull(capability?.ppm),
    },
    ...{ sampleSize: capability?.sampleSize ?? null, rejects: rejected, ...outcomes },
    rejected: rejects.map(({ row, serial, value, limit, disposition }) => ({
      row,
      serial: serial || null,
      value: scaled(value),
      limit: scaled(limit),
      disposition,
    })),
    histogram: capability
      ? {
          start: figure(histogram.start / scale),
          binWidth: figure(histogram.binWidth / scale),
          counts: histogram.counts,
        }
      : null,
  };
}
