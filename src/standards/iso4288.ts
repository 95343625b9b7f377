/** Default sampling lengths, ISO 4288. */

/** Millimetres. The first five are defaults. */
export const samplingLengths = [0.08, 0.25, 0.8, 2.5, 8, 25];

const upToRa = [0.02, 0.1, 2, 10, 80];
const upToRz = [0.1, 0.5, 10, 50, 200];

/** The largest value in micrometres that each default serves. */
const upTo: Readonly<Record<string, number[]>> = {
  Ra: upToRa,
  Rq: upToRa,
  Rz: upToRz,
  Rt: upToRz,
  Rmax: upToRz,
  RSm: [40, 130, 400, 1300, 4000],
};

export function defaultSamplingLength(parameter: string, micrometres: number): number | undefined {
  return samplingLengths[upTo[parameter]?.findIndex((limit) => micrometres <= limit) ?? -1];
}
