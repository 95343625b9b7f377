/** Suggests the steps that lead each surface from the blank to the drawing, by formulas 3.5 and 3.7. */
import { barRz, CASTING_RZ, forgingRz } from "../../standards/blanks.js";
import { gradeHeldBy } from "../../standards/iso286.js";
import { capabilities, type Capability, reaches } from "../../standards/machining.js";
import { MICROMETRE, MM } from "../../standards/units.js";
import { isTurned } from "../geometry/shapes.js";
import { diameterOf, isInternal, sectionsOf } from "../graph/profile.js";
import { gradeOf, raOf, RZ_PER_RA, texturesOf } from "../making/demands.js";
import type { Feature, Part } from "../model.js";
import type { Process, RouteStep, SuggestedRoute } from "./model.js";
import { drawnLimits } from "./plan.js";

/** One step improves the tolerance about 2.9 times and the roughness 2.5 times; these are the logarithms. */
const [PER_STEP_ACCURACY, PER_STEP_ROUGHNESS] = [0.46, 0.4];

/** A hole in solid metal starts as it is drilled, and a face as it is first cut. */
const FIRST_CUT = { grade: 14, rz: 50 };

const STEEL_KG_PER_MM3 = 7.85e-6;

const stagesOf = (base: string): string[] => ["rough-", "semi-finish-", "finish-"].map((stage) => stage + base);
const grinding = ["rough-grinding", "semi-finish-grinding", "finish-grinding", "fine-grinding"];

function ladderOf(surface: Feature): string[] {
  if (isInternal(surface)) return [...stagesOf("boring"), ...grinding, "honing", "lapping"];
  return [...stagesOf(surface.plane && !isTurned(surface.part) ? "milling" : "turning"), ...grinding, "lapping"];
}

/** Of the outline, in steel. A part without one counts as a kilogram. */
function massOf(part: Part): number {
  const volumes = sectionsOf(part).map(({ outer }, index) => {
    const [from, to] = part.faces.x.slice(index, index + 2).map(({ plane }) => (plane?.position ?? NaN) / MM);
    return (Math.PI / 4) * (((outer && diameterOf(outer)) ?? NaN) / MM) ** 2 * ((to ?? NaN) - (from ?? NaN));
  });
  return STEEL_KG_PER_MM3 * volumes.reduce((sum, volume) => sum + volume, 0) || 1;
}

function blankRz({ blank, target, dimensions }: Process): number {
  if (blank?.kind === "bar")
    return barRz(
      dimensions.find(({ side, operation }) => side === "shaft" && !operation)?.size?.nominal ?? 50 * MM,
      blank.accuracy,
    );
  return blank?.kind === "casting" ? CASTING_RZ : forgingRz(massOf(target as Part));
}

/** To the nearest of the series R10. */
function preferredRz(rz: number): number {
  const step = Math.round(10 * Math.log10(rz));
  const mantissa = [1, 1.25, 1.6, 2, 2.5, 3.2, 4, 5, 6.3, 8][((step % 10) + 10) % 10] as number;
  return Number((mantissa * 10 ** Math.floor(step / 10)).toPrecision(3));
}

/** The early steps gain most: of four, in the ratio 4 : 3 : 2 : 1. */
function stepsOf(
  surface: Feature,
  count: number,
  grades: [number, number] | undefined,
  [rough, smooth]: [number, number],
): RouteStep[] {
  const ladder = ladderOf(surface);
  let rung = -1;
  return Array.from({ length: count }, (_, index) => {
    const left = count - index - 1;
    const done = 1 - (left * (left + 1)) / (count * (count + 1));
    const grade = grades && Math.round(grades[0] + done * (grades[1] - grades[0]));
    const rz = left === 0 ? smooth : preferredRz(rough * (smooth / rough) ** done);
    const wanted = { grade: grade ?? Infinity, ra: rz / RZ_PER_RA };
    const next = ladder.findIndex(
      (name, at) => at > rung && reaches((capabilities[name] as Capability).economical, wanted),
    );
    rung = next < 0 ? ladder.length - 1 : next;
    return { method: ladder[rung] as string, grade, rz };
  });
}

export function suggestRoutes(process: Process): SuggestedRoute[] {
  const raw = blankRz(process);
  return [...process.states].flatMap(([surface, states]): SuggestedRoute[] => {
    const { size, operation } = states[0]?.madeBy ?? {};
    const limits = surface.plane ? undefined : drawnLimits(surface);
    const textures = texturesOf(surface);
    const ra = raOf(textures);
    if (!size || (!limits && ra === undefined) || textures.some(({ removal }) => removal === "unmachined")) return [];
    const [start, end] = [size.max - size.min, limits ? limits.max - limits.min : 0];
    const roughness: [number, number] = [
      operation ? FIRST_CUT.rz : raw,
      ra === undefined ? Math.min(FIRST_CUT.rz, end / MICROMETRE / 4) : ra * RZ_PER_RA,
    ];
    const byAccuracy = limits && Math.log10(start / end) / PER_STEP_ACCURACY;
    const byRoughness = ra === undefined ? undefined : Math.log10(roughness[0] / roughness[1]) / PER_STEP_ROUGHNESS;
    const needed = Math.max(byAccuracy ?? 0, byRoughness ?? 0);
    const grades =
      limits &&
      ([
        gradeHeldBy(size.nominal, start) ?? FIRST_CUT.grade,
        gradeOf(surface) ?? gradeHeldBy(limits.max, end) ?? FIRST_CUT.grade,
      ] as [number, number]);
    const steps = stepsOf(surface, needed > 0 ? Math.max(1, Math.round(needed)) : 0, grades, roughness);
    return [{ surface, byAccuracy, byRoughness, steps, planned: states.length - 1 }];
  });
}
