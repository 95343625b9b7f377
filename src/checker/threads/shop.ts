/** What the workshop needs to cut and to measure a thread. */
import { clearanceHoles } from "../../standards/iso273.js";
import { normalEngagement } from "../../standards/iso965.js";
import type { Range } from "../../standards/units.js";
import { MICROMETRE, MM, type Nm } from "../../standards/units.js";
import type { Thread } from "../model.js";

/** Half the angle between the flanks, in degrees. */
const halfAngles: Record<Thread["family"], number> = {
  metric: 30,
  unified: 30,
  trapezoidal: 15,
  pipe: 27.5,
  "taper-pipe": 30,
};

export const halfAngleOf = ({ family }: Thread): number => (halfAngles[family] * Math.PI) / 180;

const toStep = (length: number, step: Nm): Nm => Math.round(length / step) * step;

/** The diameter less the pitch, to a stock drill, as long as that lies within the nut's minor diameter. */
export function tapDrill({ diameter, pitch, limits, internal }: Thread): Nm | undefined {
  const { min = null, max = null } = limits?.minor ?? {};
  if (!internal || diameter === null || pitch === null || min === null || max === null) return undefined;
  const step = pitch < 0.5 * MM ? MM / 20 : MM / 10;
  const steps = (diameter - pitch) / step;
  // A half goes to the even step, which gives the customary 6.8 for M8 and 10.2 for M12.
  const drill = (steps % 1 === 0.5 ? 2 * Math.round(steps / 2) : Math.round(steps)) * step;
  return (
    [drill, toStep((min + max) / 2, step)].find((size) => size > min && size <= max) ??
    toStep((min + max) / 2, MM / 100)
  );
}

/** How much more than the pitch diameter a micrometer reads over three wires. The lead angle is neglected. */
export function overWires(thread: Thread, wire: Nm): number {
  const half = halfAngleOf(thread);
  return wire * (1 + 1 / Math.sin(half)) - (thread.pitch ?? 0) / 2 / Math.tan(half);
}

/** The wire that touches the flanks on the pitch diameter, and the readings at that diameter's limits. */
export function threeWire(thread: Thread): (Range & { wire: Nm }) | undefined {
  const { min = null, max = null } = thread.limits?.pitchDiameter ?? {};
  if (thread.internal !== false || min === null || max === null) return undefined;
  const wire = toStep((thread.pitch ?? 0) / 2 / Math.cos(halfAngleOf(thread)), MICROMETRE);
  const excess = toStep(overWires(thread, wire), MICROMETRE / 10);
  return { wire, min: min + excess, max: max + excess };
}

export const clearanceHolesOf = ({ family, diameter }: Thread): ReturnType<typeof clearanceHoles> =>
  family === "metric" && diameter !== null ? clearanceHoles(diameter) : undefined;

export const normalEngagementOf = ({ family, diameter, pitch }: Thread): Range | undefined =>
  family === "metric" && diameter !== null && pitch !== null ? normalEngagement(diameter, pitch) : undefined;
