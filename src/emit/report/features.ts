import { calloutText } from "../../checker/callouts.js";
import { boundariesOf, coordinateTolerance } from "../../checker/geometry/bonus.js";
import { compartmentName, frameText } from "../../checker/geometry/frames.js";
import { generalGeometryOf } from "../../checker/geometry/general.js";
import { type Feature, type Frame, isBounded, type Recess, type Texture, type Thread } from "../../checker/model.js";
import { scaleOf } from "../../checker/numbers.js";
import { executiveSize, settingSize } from "../../checker/sizes/shop.js";
import { clearanceHolesOf, normalEngagementOf, tapDrill, threeWire } from "../../checker/threads/shop.js";
import { defaultSamplingLength } from "../../standards/iso4288.js";
import { MM } from "../../standards/units.js";
import { elementReport } from "./elements.js";
import { gaugesReport } from "./inspection.js";
import type { FeatureReport, FrameReport, RecessReport, RoughnessReport, ThreadReport, WrittenSize } from "./types.js";
import { exact, exactOrNull, limitsReport, rangeOf, sizeReport } from "./values.js";

const noLimits = { min: null, max: null };

function written({ nominal, upper, lower }: WrittenSize, scale: number): WrittenSize {
  return { nominal: exact(nominal, scale), upper: exact(upper, scale), lower: exact(lower, scale) };
}

/** An object of lengths, in millimetres. */
function inMm<Lengths extends object>(lengths: Lengths): Lengths {
  const converted: Record<string, unknown> = {};
  for (const name in lengths) {
    const value = lengths[name];
    converted[name] = typeof value === "number" ? exact(value) : value;
  }
  return converted as Lengths;
}

function threadReport(thread: Thread): ThreadReport {
  const { pitch, starts, hand, internal, engagement, limits, basic, family, measured } = thread;
  const [normal, drill, holes, wires] = [
    normalEngagementOf(thread),
    tapDrill(thread),
    clearanceHolesOf(thread),
    threeWire(thread),
  ];
  return {
    pitch: exactOrNull(pitch),
    starts,
    hand,
    internal,
    engagement,
    major: rangeOf(limits?.major ?? noLimits),
    pitchDiameter: rangeOf(limits?.pitchDiameter ?? noLimits),
    minor: rangeOf(limits?.minor ?? noLimits),
    basic: basic ? inMm(basic) : null,
    family,
    ...(normal && { normalEngagement: inMm(normal) }),
    ...(drill && { tapDrill: exact(drill) }),
    ...(holes && { clearanceHole: inMm(holes) }),
    ...(wires && { threeWire: inMm(wires) }),
    ...(measured && { measured: inMm(measured) }),
  };
}

export function frameReport(frame: Frame, feature?: Feature): FrameReport {
  const { bonus, maximum, virtual = null, resultant = null } = boundariesOf(feature, frame);
  const report: FrameReport = {
    characteristic: frame.characteristic,
    text: frameText(frame),
    zone: frame.zone || null,
    tolerance: exact(frame.tolerance.value),
    modifiers: frame.modifiers.map(({ name }) => name),
    datums: frame.datums.map(compartmentName),
    composite: frame.above !== undefined,
    bonus: exact(bonus),
    maximum: exact(maximum),
    virtual: exactOrNull(virtual),
    resultant: exactOrNull(resultant),
  };
  if (frame.characteristic === "position") report.coordinate = exact(coordinateTolerance(frame));
  return report;
}

export function roughnessReports(textures: readonly Texture[]): RoughnessReport[] {
  const reports: RoughnessReport[] = [];
  for (const { limits, cutoff } of textures) {
    for (const { parameter, min, max, unit } of limits) {
      const samplingLength = cutoff ? exact(cutoff.value) : (defaultSamplingLength(parameter, max ?? min ?? 0) ?? null);
      reports.push({ parameter, min, max, unit, samplingLength });
    }
  }
  return reports;
}

function recessReport({ kind, diameter, depth, angle }: Recess): RecessReport {
  return {
    kind,
    diameter: sizeReport(diameter),
    ...(depth && { depth: sizeReport(depth) }),
    ...(angle && { angle: sizeReport(angle) }),
  };
}

export function featureReport(feature: Feature): FeatureReport {
  const { size, thread, angle, depth } = feature;
  const limits = size
    ? sizeReport(size)
    : limitsReport(thread?.diameter ?? null, thread?.limits?.major ?? noLimits, MM, thread?.className ?? null);
  const report: FeatureReport = {
    id: feature.id,
    file: feature.part.file.path,
    kind: feature.kind,
    text: calloutText(feature),
    count: feature.count,
    nominal: limits.nominal,
    upper: limits.upper,
    lower: limits.lower,
    min: limits.min,
    max: limits.max,
    tolerance: limits.tolerance,
    class: limits.class,
    executive: isBounded(size) ? written(executiveSize(feature.kind, size), scaleOf(size.quantity)) : null,
    setting: isBounded(size) ? written(settingSize(size), scaleOf(size.quantity)) : null,
    frames: feature.frames.map((frame) => frameReport(frame, feature)),
    roughness: roughnessReports(feature.textures),
  };
  if (size?.origin === "general") report.general = true;
  if (size?.origin === "solved") report.solved = true;
  if (thread) report.thread = threadReport(thread);
  if (feature.element) Object.assign(report, elementReport(feature.element, feature));
  if (feature.gauges) report.gauges = gaugesReport(feature.gauges, feature);
  if (angle) report.angle = sizeReport(angle);
  if (depth === "thru") report.thru = true;
  else if (depth) report.depth = sizeReport(depth);
  if (feature.recesses.length > 0) report.recesses = feature.recesses.map(recessReport);
  if (feature.method) report.method = feature.method.name;
  if (feature.route) report.route = [...feature.route];
  const general = feature.owner ? undefined : generalGeometryOf(feature);
  for (const name in general) general[name as "runout"] = exact(general[name as "runout"] as number);
  if (general) report.generalGeometry = general;
  if (feature.note !== undefined) report.note = feature.note;
  if (feature.datums.length > 0) report.datums = [...feature.datums];
  if (feature.targets.length > 0) report.targets = [...feature.targets];
  return report;
}
