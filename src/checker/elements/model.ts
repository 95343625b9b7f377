/** Machine elements. Each is a feature, and its sizes are members such as `key.width`. */
import type { Span } from "../../parser/syntax.js";
import { keywayClasses } from "../../standards/parallel-keys.js";
import type { Angle, Nm, Range } from "../../standards/units.js";

export type Joint = keyof typeof keywayClasses;

export interface Keyway {
  kind: "keyway";
  text: string;
  joint: Joint;
  /** In a hub. */
  internal: boolean;
  /** The key's nominal sizes. */
  width: Nm;
  height: Nm;
  length: Nm | undefined;
  /** Of the key's width, and of the key in this keyway. */
  key: Range;
  clearance: Range;
}

export interface Bearing {
  kind: "bearing";
  text: string;
  className: string;
}

export interface Spline {
  kind: "spline";
  text: string;
  profile: "straight" | "involute";
  centring: "minor" | "major" | "flanks";
  /** Null for a joint. */
  internal: boolean | null;
  /** An involute spline's designation gives its module instead. */
  teeth: number | undefined;
  module: Nm | undefined;
  major: Nm;
  /** Undefined for an involute spline. */
  minor: Nm | undefined;
}

export interface GearAccuracy {
  text: string;
  /** Degrees from 3 to 12; null where N leaves one open. */
  kinematic: number | null;
  smoothness: number | null;
  contact: number | null;
  engagement: string;
  backlashTolerance: string;
  centreClass: string;
  /** The reduced backlash, where the designation states it. */
  stated: Nm | undefined;
}

export interface Gear {
  kind: "gear";
  text: string;
  module: Nm;
  teeth: number;
  /** The profile shift, in modules. */
  shift: number;
  pitchDiameter: Nm;
  tipDiameter: Nm;
  rootDiameter: Nm;
  baseDiameter: Nm;
  accuracy: GearAccuracy | undefined;
  /** The least that is guaranteed. It needs an accuracy, and the centre distance. */
  backlash: Nm | undefined;
}

/** The feature's own size is that of the large end. */
export interface Cone {
  kind: "cone";
  /** What follows the size: `1:10 AT8`. */
  text: string;
  internal: boolean;
  /** Change of diameter for a unit of length. */
  taper: number;
  /** Between opposite sides. */
  angle: Angle;
  /** `side` is where the tolerance lies: 0 for ±AT/2. */
  grade: (Span & { number: number; side: -1 | 0 | 1 }) | undefined;
  length: Nm | undefined;
  smallDiameter: Nm | undefined;
  /** The angle's limits, and its tolerance in the three forms: in microradians, across a side (AT_h) and on the diameter (AT_D). */
  tolerance: (Range & { microradians: number; linear: Nm; diametral: Nm }) | undefined;
}

export type MachineElement = Keyway | Bearing | Spline | Gear | Cone;
