/** What a spec means, with every name and table value resolved. Lengths are nanometres; see `standards/units.ts`. */
import type { FeatureKind, FitType, Prefix, Span, TitleField } from "../parser/syntax.js";
import type { Characteristic, choices } from "../parser/vocabulary.js";
import type { GeneralClass, GeometricClass } from "../standards/iso2768.js";
import type { ToleranceClass } from "../standards/iso286.js";
import type { ThreadDiameters, ThreadRange } from "../standards/iso965.js";
import type { Angle, Nm, Range } from "../standards/units.js";
import type { Chain } from "./chains/model.js";
import type { MachineElement } from "./elements/model.js";
import type { Finding } from "./findings.js";
import type { Gauges } from "./inspection/gauges.js";
import type { Inspection } from "./inspection/model.js";
import type { Process } from "./process/model.js";
import type { Distribution } from "./statistics/spread.js";

export type { Characteristic, FeatureKind, FitType, Span };

export interface SourceFile {
  path: string;
  text: string;
  /** Set where `text` is one row of a measurement file. */
  firstLine?: number;
}

export type Standard = "ISO" | "ASME" | "GOST";
export type Side = (typeof choices.side)[number];
export type SheetName = (typeof choices.sheet)[number];
export type Axis = "x" | "y" | "z";

/** A `number` is a chain's ratio or area, held in millionths. */
export type Quantity = "length" | "angle" | "number";

/** A value with the digits that the author wrote it in. */
export interface Figure {
  value: number;
  digits: string;
}

/** How a size is written, in the author's digits. Deviations carry their sign, except zero. */
export type Notation = { prefix: Prefix; nominal: string; className?: string } & (
  | { form: "plain" | "basic" | "reference" | "max" | "min" }
  | { form: "symmetric"; half: string }
  | { form: "deviations"; upper: string; lower: string }
  | { form: "limits"; min: string; max: string }
);

/** Where a size's limits come from. `unknown` waits for a chain to solve it; `invalid` has had its error. */
export type SizeOrigin = "own" | "general" | "solved" | "basic" | "reference" | "untoleranced" | "unknown" | "invalid";

export interface Size {
  quantity: Quantity;
  origin: SizeOrigin;
  nominal: number | null;
  min: number | null;
  max: number | null;
  toleranceClass: ToleranceClass | undefined;
  /** `E`, `I`, `AVG`, `ST`. */
  modifiers: readonly string[];
  notation: Notation;
  /** What the callout does give of a size that a chain is to solve. */
  given?: { upper?: number; lower?: number; letter?: string; grade?: string };
}

/** A size with both limits. */
export type Bounded = Size & { nominal: number; min: number; max: number };

export const isBounded = (size: Size | undefined): size is Bounded =>
  size !== undefined && size.nominal !== null && size.min !== null && size.max !== null;

export type General = { text: string } & (
  | { kind: "iso2768"; linear: GeneralClass; geometric: GeometricClass | undefined; envelope: boolean }
  | { kind: "list"; hole?: ToleranceClass; shaft?: ToleranceClass; other?: ToleranceClass; length?: Nm; angle?: Angle }
);

export interface Thread {
  family: "metric" | "unified" | "trapezoidal" | "pipe" | "taper-pipe";
  /** The designation, tidied: `M12x1.5-6g`. */
  text: string;
  diameter: Nm | null;
  pitch: Nm | null;
  starts: number;
  hand: "right" | "left";
  internal: boolean | null;
  className: string | null;
  engagement: "S" | "N" | "L" | null;
  basic: ThreadDiameters<Nm> | undefined;
  /** Undefined where no class is known or no table gives the limits. */
  limits: ThreadDiameters<ThreadRange> | undefined;
  /** The pitch diameter as measured, what errors of pitch and flank angle add to it, and the reduced one. */
  measured?: { actual: Nm; forPitch: Nm; forFlank: Nm; reduced: Nm; ok: boolean };
}

export interface FrameModifier extends Span {
  name: string;
  figure: Figure | undefined;
}

export interface DatumReference extends Span {
  /** As written. */
  letter: string;
  modifiers: string[];
  datum: Datum | undefined;
}

export interface Datum extends Span {
  letter: string;
  /** One feature, or all that carry its targets. */
  features: Feature[];
  byTargetsOnly: boolean;
}

/** One row of a feature control frame. */
export interface Frame extends Span {
  characteristic: Characteristic;
  zone: string;
  tolerance: Figure;
  /** A `degree` or `level` that is not looked up yet. */
  lookup: (Span & { by: "degree" | "level"; word: { text: string } }) | undefined;
  per: { round: boolean; length: Figure; width: Figure | undefined } | undefined;
  modifiers: FrameModifier[];
  maximum: (Figure & { zone: string }) | undefined;
  /** One entry a compartment; a common datum has several letters. */
  datums: DatumReference[][];
  /** The row above, in a composite frame. */
  above: Frame | undefined;
  note: string | undefined;
}

export interface RoughnessLimit extends Span {
  parameter: string;
  /** Micrometres, or per cent for the material ratio. */
  min: number | null;
  max: number | null;
  unit: "µm" | "%";
  text: string;
}

/** One surface texture symbol. */
export interface Texture extends Span {
  limits: RoughnessLimit[];
  process: string | undefined;
  removal: "machined" | "unmachined" | undefined;
  /** One of `= ⊥ X M C R P`. */
  lay: string | undefined;
  cutoff: Figure | undefined;
  stock: Figure | undefined;
}

export interface Recess {
  kind: "counterbore" | "countersink";
  diameter: Size;
  depth: Size | undefined;
  angle: Size | undefined;
}

export interface Placement {
  /** In the order of their axis. */
  between?: [Feature, Feature];
  /** It was written from the later face to the earlier, and a hole enters at the face that it is written from. */
  isReversed?: boolean;
  points?: { x: Figure; y: Figure }[];
  boltCircle?: { diameter: Figure; start: Angle };
  on?: Feature;
  at?: Feature;
  /** The side of a face that the air is on, along its axis. */
  facing?: { axis: Axis; sign: 1 | -1 };
}

export interface PlaneOfPart {
  axis: Axis;
  index: number;
  isAnnotated: boolean;
  /** The same for all faces that lengths join, and the nominal position among them. Not a number if it is not known. */
  group: number;
  position: number;
}

export interface Named extends Span {
  /** The dotted name. */
  id: string;
  name: string;
  part: Part;
}

/** What a feature's block says of its size in production. */
export interface Statistics {
  distribution?: Distribution;
  cp?: number;
  mean?: number;
  sigma?: number;
}

/** Degrees Celsius. */
export interface Temperatures {
  low: number;
  high: number;
}

/** What a chain or a fit can take its limits from. */
export interface Sized extends Named {
  size: Size | undefined;
  statistics?: Statistics | undefined;
  /** In µm/m/K, where it is not the part's. */
  expansion?: number | undefined;
}

export interface Feature extends Sized {
  entity: "feature";
  kind: FeatureKind;
  count: number;
  thread: Thread | undefined;
  /** A chamfer's. */
  angle: Size | undefined;
  depth: Size | "thru" | undefined;
  recesses: readonly Recess[];
  /** The last machining method. */
  method: (Span & { name: string }) | undefined;
  note: string | undefined;
  placement: Placement | undefined;
  /** Set on a face that a `faces` statement lists. */
  plane: PlaneOfPart | undefined;
  datums: readonly string[];
  targets: readonly string[];
  frames: readonly Frame[];
  textures: readonly Texture[];
  /** The cheapest machining steps that reach its grade and roughness. */
  route: readonly string[] | undefined;
  element?: MachineElement | undefined;
  /** An element's sizes and fits. The sizes are not among the part's `features`. */
  members?: Map<string, Feature | Fit> | undefined;
  gauges?: Gauges | undefined;
  /** The element that this is a member of. */
  owner?: Feature;
  /** The side of its view on which the author wants its annotation. */
  side?: Side;
  /** A statement of its block has had an error, and may have been a frame. */
  hasBrokenFrame?: true;
}

export interface Requirement extends Span {
  min: number | null;
  max: number | null;
}

export interface FitSide extends Sized {
  /** Undefined where the fit's own callout gives the limits. */
  feature: Feature | undefined;
  className: string | null;
}

/** One group of a selective assembly. */
export interface FitGroup {
  hole: Range;
  shaft: Range;
  clearance: Range;
}

export interface Fit extends Named {
  entity: "fit";
  text: string;
  note: string | undefined;
  /** For threads, the pitch diameters. Undefined when the fit could not be resolved. */
  sides: { hole: FitSide & { size: Bounded }; shaft: FitSide & { size: Bounded } } | undefined;
  thread: Thread | undefined;
  /** Negative is interference. */
  clearance: Range | undefined;
  type: FitType | undefined;
  require: (Requirement & { type: FitType | undefined }) | undefined;
  chanceOfClearance: number | undefined;
  /** The runners-up of a fit that tolc chose. */
  alternatives?: { name: string; clearance: Range }[];
  groups?: FitGroup[];
  /** The clearance over all groups, as a link for chains. */
  selective?: Sized;
  temperature?: Temperatures;
  overTemperature?: Range;
  /** One of its features is left for a chain to solve. */
  awaitsChain: boolean;
  /** The spline that this is a member of. */
  owner?: Feature;
  load?: string;
  ok: boolean;
}

export interface Fastener extends Named {
  entity: "fastener";
  text: string;
  type: "floating" | "fixed";
  /** At the hole with the least to spare: its least clearance, and the position tolerances that use it. */
  allowed: number | undefined;
  used: number | undefined;
  ok: boolean;
}

/** A part, an assembly, or a file's top level. */
export interface Part extends Span {
  entity: "part";
  kind: "part" | "assembly" | "file";
  /** Empty for a file. */
  id: string;
  file: SourceFile;
  title: string | undefined;
  fields: Partial<Record<Exclude<TitleField, "note">, string>>;
  notes: string[];
  /** The author's hints for the drawing. A scale of 2 is 2:1. */
  sheet?: SheetName | undefined;
  scale?: number | undefined;
  standard: Standard;
  inch: boolean;
  general: General | undefined;
  /** In µm/m/K. */
  expansion: number | undefined;
  /** For all surfaces not marked otherwise. */
  textures: Texture[];
  frames: Frame[];
  faces: Record<Axis, Feature[]>;
  /** In the order written; a listed face is here only if it is annotated. */
  features: Feature[];
  /** By their letters in Latin look-alikes. */
  datums: Map<string, Datum>;
  fits: Fit[];
  chains: Chain[];
  fasteners: Fastener[];
  processes: Process[];
}

export interface Model {
  /** The compiled file first, then its imports. */
  files: SourceFile[];
  parts: Part[];
  findings: Finding[];
  inspection?: Inspection;
}
