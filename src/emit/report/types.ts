/**
 * The JSON report. These types are the source of `schema/report.schema.json`.
 * A released field keeps its name and meaning; later versions only add fields.
 */

/** Limits; one that does not exist is null. */
export interface Range {
  min: number | null;
  max: number | null;
}

export interface ClosedRange {
  min: number;
  max: number;
}

/** Lines and columns count from 1; columns are UTF-16 code units. */
export interface Position {
  line: number;
  column: number;
}

export interface Diagnostic {
  /** A stable name, explained by `tolc explain`. */
  code: string;
  severity: "error" | "warning" | "note";
  message: string;
  hints: string[];
  file: string;
  start: Position;
  /** Just past the last character. */
  end: Position;
}

export interface Declared {
  /** The dotted name, such as `shaft.journal`. */
  id: string;
  file: string;
}

export interface WrittenSize {
  nominal: number;
  upper: number;
  lower: number;
}

export interface SizeReport extends Range {
  nominal: number | null;
  upper: number | null;
  lower: number | null;
  tolerance: number | null;
  class: string | null;
}

export interface ThreadReport {
  pitch: number | null;
  starts: number;
  hand: "right" | "left";
  /** Null when neither a class nor a word tells a nut from a bolt. */
  internal: boolean | null;
  /** The length of engagement, where the designation gives one. */
  engagement: "S" | "N" | "L" | null;
  major: Range;
  pitchDiameter: Range;
  minor: Range;
  basic: { major: number; pitchDiameter: number; minor: number } | null;
  family: "metric" | "unified" | "trapezoidal" | "pipe" | "taper-pipe";
  /** A normal length of engagement is over `min` and up to `max`. */
  normalEngagement?: ClosedRange;
  tapDrill?: number;
  /** Of ISO 273, in the classes H12, H13 and H14. */
  clearanceHole?: { fine: number; medium: number; coarse: number };
  /** The best wire, and the readings over three of them at the pitch diameter's limits. */
  threeWire?: ClosedRange & { wire: number };
  /** The measured pitch diameter, what errors of pitch and flank angle add to it, and the reduced one. */
  measured?: { actual: number; forPitch: number; forFlank: number; reduced: number; ok: boolean };
}

/** Its sizes are the features `.width`, `.depth`, `.across` and `.length`. */
export interface KeywayReport {
  joint: "free" | "normal" | "tight";
  /** In a hub. */
  internal: boolean;
  key: { width: ClosedRange; height: number; length: number | null };
  /** Of the key in this keyway; negative is interference. */
  clearance: ClosedRange;
}

/** Its sizes are the features, or for a joint the fits, `.minor`, `.major` and `.width`. */
export interface SplineReport {
  profile: "straight" | "involute";
  centring: "minor" | "major" | "flanks";
  /** Null for a joint. */
  internal: boolean | null;
  teeth: number | null;
  module: number | null;
}

export interface GearReport {
  module: number;
  teeth: number;
  /** The profile shift, in modules. */
  shift: number;
  pitchDiameter: number;
  tipDiameter: number;
  rootDiameter: number;
  baseDiameter: number;
  accuracy: {
    kinematic: number | null;
    smoothness: number | null;
    contact: number | null;
    engagement: string;
    backlashTolerance: string;
    centreClass: string;
    /** Whether the degrees' tolerances on the teeth are known. */
    resolved: boolean;
  } | null;
  centre: SizeReport | null;
  backlash: { min: number | null };
}

/** The feature's own limits are those of the large end. */
export interface ConeReport {
  internal: boolean;
  /** Change of diameter for a unit of length. */
  taper: number;
  /** Between opposite sides. */
  angle: number;
  length: number | null;
  smallDiameter: number | null;
  grade: number | null;
  /** The angle's limits, and its tolerance as an angle, across a side (ATh) and on the diameter (ATD). */
  angleTolerance: (ClosedRange & { microradians: number; linear: number; diametral: number }) | null;
}

/** One row of a feature control frame. */
export interface FrameReport {
  characteristic: string;
  text: string;
  /** `Ø`, `SØ`, `R`, `T`, `T/2` or null. */
  zone: string | null;
  tolerance: number;
  modifiers: string[];
  /** One entry a compartment: `A`, or `A-B` for a common datum. */
  datums: string[];
  /** True for the lower rows of a composite frame. */
  composite: boolean;
  /** The most that Ⓜ or Ⓛ can add to the tolerance, and the tolerance with it. */
  bonus: number;
  maximum: number;
  /** With Ⓜ or Ⓛ, the virtual and the resultant condition. A thread's are on its pitch diameter. */
  virtual: number | null;
  resultant: number | null;
  /** Of a position: the ± on each coordinate that stays within the zone. */
  coordinate?: number;
}

export interface RoughnessReport extends Range {
  parameter: string;
  unit: "µm" | "%";
  /** In millimetres: as written, or the default of ISO 4288. */
  samplingLength: number | null;
}

export interface RecessReport {
  kind: "counterbore" | "countersink";
  diameter: SizeReport;
  depth?: SizeReport;
  angle?: SizeReport;
}

/** The limits are the gauge's own, which for a thread gauge are not resolved. */
export interface GaugeReport extends Range {
  /** The limit of the part that it checks; of a thread, on the pitch diameter. */
  checks: number;
  /** Its limits, written into its own metal. */
  executive: WrittenSize | null;
  /** The fewest gauge blocks that make `checks`. */
  blocks?: number[];
}

export interface GaugesReport {
  /** The sizes of a snap gauge are also those of a ring. */
  kind: "plug" | "snap" | "thread plug" | "thread ring";
  source: "GOST 24853" | "10 % rule" | null;
  go: GaugeReport & { worn: number | null };
  noGo: GaugeReport;
  /** What the plain gauges for a thread's crests check. */
  crest?: { go: number; noGo: number };
}

/** A thread's own limits are those of its major diameter. */
export interface FeatureReport extends Declared, SizeReport {
  kind: string;
  /** The callout on one line. */
  text: string;
  count: number;
  /** The same limits written into the metal. */
  executive: WrittenSize | null;
  /** The same limits about the middle of the band. */
  setting: WrittenSize | null;
  /** True where the limits come from the general tolerance. */
  general?: boolean;
  /** True where a chain or a fit gave a `?` its limits; `text` can then be pasted in its place. */
  solved?: boolean;
  thread?: ThreadReport;
  keyway?: KeywayReport;
  /** Its rings are the features `.bore` and `.outside`. */
  bearing?: { class: string };
  spline?: SplineReport;
  gear?: GearReport;
  cone?: ConeReport;
  gauges?: GaugesReport;
  /** A chamfer's angle. */
  angle?: SizeReport;
  depth?: SizeReport;
  thru?: boolean;
  recesses?: RecessReport[];
  /** The last machining method. */
  method?: string;
  /** The cheapest machining steps that reach its grade and roughness. */
  route?: string[];
  /** The tolerances of ISO 2768-2 that its known lengths give, where it has no frame of its own. */
  generalGeometry?: {
    straightness?: number;
    flatness?: number;
    roundness?: number;
    perpendicularity?: number;
    symmetry?: number;
    runout?: number;
  };
  note?: string;
  /** The datums that this feature is. */
  datums?: string[];
  targets?: string[];
  frames: FrameReport[];
  roughness: RoughnessReport[];
}

export interface FitSideReport extends SizeReport {
  /** The feature, or null where the fit's own callout gives the limits. */
  id: string | null;
}

export interface FitReport extends Declared {
  text: string;
  ok: boolean;
  type: "clearance" | "transition" | "interference" | null;
  class: string | null;
  hole: FitSideReport | null;
  shaft: FitSideReport | null;
  /** Negative is interference. For threads, on the pitch diameter. */
  clearance: (ClosedRange & { mean: number }) | null;
  /** As limits of clearance. */
  require: Range | null;
  /** The chances, 0 to 1, for parts taken at random. */
  probability: { clearance: number; interference: number } | null;
  /** On a bearing ring. */
  load?: string;
  /** Of a fit that tolc chose: the runners-up, best first. */
  alternatives?: { class: string; clearance: ClosedRange }[];
  /** Of a selective assembly, smallest first. */
  groups?: { hole: ClosedRange; shaft: ClosedRange; clearance: ClosedRange }[];
  /** The clearance over the fit's temperatures, within its groups. */
  overTemperature?: ClosedRange;
}

export interface LinkReport extends ClosedRange {
  id: string;
  /** Change of the result for a change of the link. */
  sensitivity: number;
  /** Share of the variance, 0 to 1. */
  share: number;
  distribution: "normal" | "uniform" | "triangular" | "rayleigh";
  mean: number;
  sigma: number;
}

/** `min` and `max` are the extreme samples. */
export interface MonteCarloReport extends ClosedRange {
  samples: number;
  seed: number;
  mean: number;
  sigma: number;
  ppm: number | null;
  /** The standard error of `ppm`. */
  ppmError: number | null;
}

export interface ChainReport extends Declared {
  text: string;
  ok: boolean;
  cause: "open" | "off-centre" | "infeasible" | null;
  /** A `number` is a ratio or another power of length. */
  quantity: "length" | "angle" | "number";
  method: "worst-case" | "rss" | "monte-carlo";
  nominal: number | null;
  require: Range | null;
  worstCase: ClosedRange | null;
  rss: (ClosedRange & { mean: number; sigma: number }) | null;
  /** Modified RSS. */
  mrss: ClosedRange | null;
  cpk: number | null;
  /** Parts per million outside the requirement, from the links' real distributions. */
  ppm: number | null;
  links: LinkReport[];
  monteCarlo?: MonteCarloReport;
  /** From `tolc inspect`: the links whose measured mean and σ the statistics use. */
  measured?: string[];
  /** Over the chain's temperatures: the worst case, or under a statistical method the RSS limits. */
  overTemperature?: ClosedRange;
  /** `meanTolerance` is what each open link would get if all got the same. */
  allocation?: {
    strategy: "equal-tolerance" | "equal-grade" | "least-cost";
    grade: number | null;
    meanTolerance: number | null;
  };
}

export interface FastenerReport extends Declared {
  text: string;
  ok: boolean;
  type: "floating" | "fixed";
  /** At the hole with the least to spare: its least clearance, and the position tolerances that use it. */
  allowed: number | null;
  used: number | null;
}

/** Over the main sizes and surfaces. */
export interface ManufacturabilityReport {
  meanGrade: number | null;
  meanRa: number | null;
  /** 1 - 1 / meanGrade; a part is easy to make at 0.8 or more. */
  accuracyCoefficient: number | null;
  /** 1 / meanRa; a part is easy to make at 0.32 or less. */
  roughnessCoefficient: number | null;
}

export interface PartReport extends Declared {
  kind: "part" | "assembly";
  title: string | null;
  standard: "ISO" | "ASME" | "GOST";
  /** What the part is written and drawn in. The report's numbers are millimetres either way. */
  units: "mm" | "inch";
  general: string | null;
  number?: string;
  revision?: string;
  material?: string;
  author?: string;
  date?: string;
  notes: string[];
  manufacturability: ManufacturabilityReport;
  /** For all surfaces not marked otherwise. */
  frames: FrameReport[];
  roughness: RoughnessReport[];
}

/** The least and the most that a cut takes; on a diameter, per diameter. */
export interface StockReport extends Range {
  equation: string;
  require: Range;
  /** Where the least stock comes from. With `none` it need only be above zero. */
  source: "given" | "formula" | "table" | "none";
  ok: boolean;
}

/** A cut, or a size of the blank. Its limits are null if it could not be solved. */
export interface OperationDimensionReport extends Omit<SizeReport, "class"> {
  id: string;
  /** Null for the blank. */
  operation: string | null;
  surface: string;
  datum: string | null;
  grade: number | null;
  method: string | null;
  given: boolean;
  /** The chain that it was solved from: a size on the drawing, or `Z(S2)` for the stock of S2. */
  closedBy: string | null;
  /** Null for the blank, and for a cut that creates its surface. */
  stock: StockReport | null;
}

export interface RouteReport {
  /** The surface. */
  id: string;
  /** The steps that accuracy and roughness call for, before rounding. */
  byAccuracy: number | null;
  byRoughness: number | null;
  /** How many cuts follow the surface's first state in the plan. */
  planned: number;
  steps: { method: string; grade: number | null; rz: number }[];
}

export interface ProcessReport extends Declared {
  part: string | null;
  ok: boolean;
  blank: string | null;
  operations: { id: string; title: string | null; hardens: boolean }[];
  dimensions: OperationDimensionReport[];
  /** The sizes on the drawing; `min` and `max` are what the plan gives. */
  requirements: (Range & { id: string; equation: string; require: Range; ok: boolean })[];
  routes: RouteReport[];
}

/** One characteristic of a measured batch. `min` and `max` are the extreme values. */
export interface InspectionReport extends Range {
  id: string;
  /** Of its balloon. */
  number: number;
  text: string;
  ok: boolean;
  limits: Range;
  n: number;
  mean: number | null;
  /** Of the sample, with n - 1. */
  sigma: number | null;
  /** Of the mean, by Student's distribution. */
  interval: (ClosedRange & { confidence: number }) | null;
  cp: number | null;
  cpk: number | null;
  /** Of the mean from the middle of the limits. */
  offset: number | null;
  /** The rejects to expect of a normal process with this mean and σ. */
  ppm: number | null;
  /** The values needed to know the mean to a tenth of the tolerance. */
  sampleSize: number | null;
  /** The sum of the next three. */
  rejects: number;
  rework: number;
  scrap: number;
  /** Where the spec does not tell on which side the metal is. */
  undecided: number;
  /** The first hundred. `limit` is the one that was passed, with any bonus. */
  rejected: {
    row: number;
    serial: string | null;
    value: number | null;
    limit: number | null;
    disposition: "rework" | "scrap" | "undecided";
  }[];
  /** The first and the last bin also hold all that lies beyond. */
  histogram: { start: number; binWidth: number; counts: number[] } | null;
}

/** Lengths are in millimetres, angles in degrees and roughness in micrometres. */
export interface Report {
  schema: 1;
  /** True when no diagnostic is an error. */
  ok: boolean;
  diagnostics: Diagnostic[];
  features: FeatureReport[];
  fits: FitReport[];
  chains: ChainReport[];
  fasteners: FastenerReport[];
  parts: PartReport[];
  processes: ProcessReport[];
  /** Empty, except from `tolc inspect`. */
  inspection: InspectionReport[];
  /** From `tolc inspect`: the file, and how many of its parts there are and fail. */
  batch?: { file: string; parts: number; failed: number };
}
