/** Every word and sign of the language. The lexer, the parser's messages and the editor grammar all read this. */

export type Role = "declaration" | "statement" | "clause" | "symbol" | "unit" | "operator" | "punctuation";

export interface Term {
  role: Role;
  /** In lower case. A word is a keyword only where the grammar expects it, and a name anywhere else. */
  words?: readonly string[];
  signs?: readonly string[];
  /** What messages call it, when its first spelling would not do. */
  label?: string;
}

/** The first spelling is the name in the report. */
export const characteristics = {
  straightness: ["⏤"],
  flatness: ["⏥", "▱"],
  roundness: ["circularity", "○", "◯"],
  cylindricity: ["⌭"],
  "line-profile": ["⌒"],
  profile: ["⌓"],
  parallelism: ["∥", "⫽"],
  perpendicularity: ["⟂", "⊥", "⏊"],
  angularity: ["∠"],
  position: ["⌖", "⊕"],
  coaxiality: ["concentricity", "◎"],
  symmetry: ["⌯"],
  runout: ["↗"],
  "total-runout": ["⌰"],
  "section-profile": [],
  intersection: [],
} as const;

export type Characteristic = keyof typeof characteristics;

export const characteristicBySpelling: ReadonlyMap<string, Characteristic> = new Map(
  (Object.keys(characteristics) as Characteristic[]).flatMap((name) =>
    [name, ...characteristics[name]].map((spelling) => [spelling, name] as const),
  ),
);

export const roughnessParameters = ["Ra", "Rz", "Rmax", "Rt", "Rq", "RSm", "Sm", "Rmr", "tp", "Wz", "Wt"] as const;

const stages = ["", "rough-", "semi-finish-", "finish-", "fine-"];

/** The words that may follow a keyword. */
export const choices = {
  standard: ["ISO", "ASME", "GOST"],
  units: ["mm", "inch"],
  method: ["worst-case", "rss", "monte-carlo"],
  distribution: ["normal", "uniform", "triangular", "rayleigh"],
  allocate: ["equal-tolerance", "equal-grade", "least-cost"],
  basis: ["hole", "shaft"],
  blank: ["forging", "casting", "bar"],
  load: ["local", "circulating", "oscillating"],
  sheet: ["A4", "A3", "A2", "A1", "A0", "A", "B", "C", "D", "E"],
  side: ["above", "below", "left", "right"],
  lay: ["parallel", "perpendicular", "crossed", "multi", "circular", "radial", "particulate"],
  by: [
    ...["turning", "boring", "milling", "grinding"].flatMap((method) => stages.map((stage) => stage + method)),
    ...["drilling", "core-drilling", "reaming", "broaching", "honing", "lapping", "superfinishing"],
  ],
} as const;

export const functionNames = [
  ...["sin", "cos", "tan", "asin", "acos", "atan", "atan2"],
  ...["sqrt", "hypot", "abs", "min", "max"],
] as const;

const dashes = ["-", "−", "–", "—", "‐", "‑"];

/** Letters that also mean diameter. The lexer keeps them apart from other letters, as in `4xØ9`. */
const diameterLetters = ["Ø", "ø", "Φ", "φ", "ϕ"];

export const circledLetters = "ⒺⒻⒾⓁⓂⓅⓇⓈⓉⓊ";

const isWord = (spelling: string): boolean => /^[a-z]/.test(spelling);
const characteristicSpellings = [...characteristicBySpelling.keys()];

const declaration = (...words: string[]): Term => ({ role: "declaration", words });
const statement = (...words: string[]): Term => ({ role: "statement", words });
const clause = (...words: string[]): Term => ({ role: "clause", words });
const symbol = (...words: string[]): Term => ({ role: "symbol", words });
const operator = (...signs: string[]): Term => ({ role: "operator", signs });
const punctuation = (...signs: string[]): Term => ({ role: "punctuation", signs });

export const vocabulary = {
  Scope: declaration("part", "assembly"),
  SizeKind: declaration("shaft", "hole", "tab", "slot", "length", "radius", "angle"),
  Chamfer: declaration("chamfer"),
  Thread: declaration("thread"),
  Face: declaration("face", "surface"),
  Faces: declaration("faces"),
  Fit: declaration("fit"),
  Chain: declaration("chain"),
  Fastener: declaration("fastener"),
  Use: declaration("use"),
  Element: declaration("keyway", "bearing", "spline", "gear"),
  Cone: declaration("cone"),
  Process: declaration("process"),
  Cut: declaration("cut"),

  WordSetting: statement("standard", "units", "method", "distribution", "allocate", "basis", "sheet", "side", "load"),
  Scale: statement("scale"),
  StringSetting: statement("import", "number", "revision", "material", "author", "date", "note"),
  NumberSetting: statement("risk", "samples", "seed", "cp", "mean", "sigma", "expansion", "centre", "center"),
  Measured: statement("measured"),
  General: statement("general"),
  Allow: statement("allow"),
  Datum: statement("datum"),
  Target: statement("target"),
  Roughness: statement("roughness"),
  Counterbore: { role: "statement", words: ["counterbore"], signs: ["⌴"] },
  Countersink: { role: "statement", words: ["countersink"], signs: ["⌵"] },
  Require: statement("require"),
  Mate: statement("mate"),
  Correlate: statement("correlate"),
  Dependent: statement("dependent"),
  Temperature: statement("temperature"),
  Groups: statement("groups"),
  Flag: statement("unjoined", "harden", "gauge"),
  Blank: statement("blank"),
  Operation: statement("operation"),
  Characteristic: {
    role: "statement",
    label: "a characteristic such as `position` or `⌖`",
    // A hyphen is a minus to the lexer, so `total-runout` is known by its first word.
    words: characteristicSpellings.filter(isWord).map((spelling) => spelling.replace(/-.*/, "")),
    signs: characteristicSpellings.filter((spelling) => !isWord(spelling)),
  },
  Parameter: {
    role: "statement",
    label: "a parameter such as `Ra`",
    words: roughnessParameters.map((name) => name.toLowerCase()),
  },

  From: clause("from"),
  To: clause("to"),
  At: clause("at"),
  On: clause("on"),
  Around: clause("around"),
  Start: clause("start"),
  Along: clause("along"),
  Facing: clause("facing"),
  By: clause("by"),
  Leg: clause("leg"),
  Through: clause("thru", "through"),
  Into: clause("into"),
  Depth: { role: "clause", words: ["depth"], signs: ["↧"] },
  Side: clause("internal", "external"),
  Joint: clause("free", "normal", "tight"),
  Reading: clause("wire", "pitch", "flank"),
  Flipped: clause("flipped"),
  FitType: clause("clearance", "interference", "transition"),
  Lookup: clause("degree", "level"),
  Lay: clause("lay"),
  Cutoff: clause("cutoff"),
  Stock: clause("stock"),
  StockTerm: clause("defect", "form", "shift", "warp", "setup"),
  For: clause("for"),
  Size: clause("size"),
  Symmetric: clause("symmetric"),
  Removal: clause("machined", "unmachined"),
  StandardBody: clause("iso", "gost", "din"),
  Limit: clause("max", "min"),
  Untoleranced: clause("ref", "basic", "bsc"),
  Average: clause("avg"),
  ZoneModifier: clause("cz", "sz", "uz"),
  All: clause("all"),

  Diameter: { role: "symbol", label: "`Ø`", words: ["dia", ...diameterLetters], signs: ["⌀", "∅", "%%c", "%%C"] },
  Radius: symbol("r", "sr", "cr"),
  Square: { role: "symbol", signs: ["□", "◻", "☐"] },
  LetterS: symbol("s"),
  LetterT: symbol("t"),
  LetterN: symbol("n"),
  LimitLetter: symbol("u", "l"),
  Grade: symbol("it"),
  Circled: { role: "symbol", signs: [...circledLetters, "<ST>", "<st>"] },
  Question: { role: "symbol", signs: ["?"] },

  Unit: {
    role: "unit",
    words: ["mm", "in", "inch", "µm", "um", "µin", "uin", "ppm"],
    signs: ["%", '"', "″", "”", "''", "’’"],
  },
  Degree: { role: "unit", words: ["deg"], signs: ["°", "º", "˚", "%%d", "%%D"] },
  Minute: { role: "unit", signs: ["'", "′", "’"] },

  PlusMinus: operator("±", ...dashes.flatMap((dash) => [`+${dash}`, `+/${dash}`]), "%%p", "%%P"),
  Plus: operator("+"),
  Minus: operator(...dashes),
  Times: { role: "operator", words: ["x"], signs: ["×", "*"] },
  Slash: operator("/"),
  Range: operator("..", "…"),
  AtLeast: operator(">=", "≥"),
  AtMost: operator("<=", "≤"),
  Equals: operator("="),
  Bar: operator("|", "│"),
  Ampersand: operator("&"),

  Comma: punctuation(","),
  Colon: punctuation(":"),
  Dot: punctuation("."),
  Semicolon: punctuation(";"),
  OpenBrace: punctuation("{"),
  CloseBrace: punctuation("}"),
  OpenParen: punctuation("("),
  CloseParen: punctuation(")"),
  OpenBracket: punctuation("["),
  CloseBracket: punctuation("]"),
} as const satisfies Record<string, Term>;

export type TermName = keyof typeof vocabulary;

/** A right use of each statement, shown when one does not parse. */
export const examples: Readonly<Record<string, string>> = {
  part: 'part shaft "Output shaft" { ... }',
  assembly: "assembly gearbox { ... }",
  shaft: "shaft journal = Ø30 k6",
  hole: "hole bolts = 4x Ø6.6 H13 thru",
  tab: "tab tongue = 12 h9",
  slot: "slot groove = 12 N9",
  length: "length total = 90 ±0.2 from left to right",
  radius: "radius fillet = R0.5 max",
  angle: "angle taper = 30° ±0°30'",
  chamfer: "chamfer lead = 1x45° on journal at left",
  thread: "thread tail = M24x1.5-6g",
  keyway: "keyway key = 8x7x32 normal on seat",
  bearing: 'bearing front = 25x52x15 P6 "6205"',
  spline: "spline drive = d-8x36f7x40a11x7h9",
  gear: "gear wheel = m2 z48 7-C { centre 96 }",
  cone: "cone nose = Ø40 h9 1:10 AT8 from left to right",
  load: "load circulating",
  centre: "centre 96",
  measured: "measured 8.95 pitch 0.01 flank 20'",
  face: "face base { datum A }",
  surface: "surface lip { profile 0.3 | A }",
  faces: "faces left, shoulder, right",
  fit: "fit pulley = Ø30 H7/k6",
  chain: "chain gap = depth - width { require 0.1 .. 0.5 }",
  fastener: "fastener bolts = M8 through lid.holes, base.holes",
  use: "use b1, b2 = bearing",
  standard: "standard ISO",
  units: "units inch",
  method: "method rss",
  distribution: "distribution uniform",
  allocate: "allocate equal-grade",
  basis: "basis hole",
  sheet: "sheet A3",
  scale: "scale 2:1",
  side: "side above",
  import: 'import "housing.tol"',
  number: 'number "RD-120-04"',
  revision: 'revision "B"',
  material: 'material "42CrMo4"',
  author: 'author "Design office"',
  date: 'date "2026-03-01"',
  note: 'note "Break sharp edges"',
  risk: "risk 0.27%",
  samples: "samples 1000000",
  seed: "seed 1",
  cp: "cp 1.33",
  mean: "mean 30.01",
  sigma: "sigma 0.002",
  expansion: "expansion 11.5",
  general: "general ISO 2768-mK",
  allow: 'allow no-tolerance "stock size"',
  datum: "datum A",
  target: "target K1",
  roughness: 'roughness Ra 0.8 "ground"',
  counterbore: "counterbore Ø11 H13 depth 6.4",
  countersink: "countersink Ø12 x 90°",
  require: "require 0.1 .. 0.5",
  mate: "mate case.seat to b1.left",
  correlate: "correlate a, b 0.6",
  dependent: "dependent spacer",
  temperature: "temperature -40 .. 120",
  groups: "groups 4",
  unjoined: "unjoined",
  gauge: "gauge",
  process: "process route for pinion { ... }",
  blank: "blank forging { ... }",
  operation: 'operation 05 "Turning" { ... }',
  cut: "cut S1 = left from right IT13 stock 1.0",
  harden: "harden",
  frame: "position Ø0.1 (M) | A | B",
};
