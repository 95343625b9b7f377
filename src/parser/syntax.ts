/** The syntax tree. It records what was written and where; the checker decides what it means. */

/** Offsets into the source, in UTF-16 code units; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A name, a word, a hyphenated phrase, a designation or the content of a string. */
export interface Text extends Span {
  text: string;
}

/** A dotted name such as `housing.bore`. */
export interface Path extends Span {
  names: Text[];
}

/** `mark` is a lone `"`: inches on a length, seconds on an angle. */
export type Unit = "mm" | "in" | "µm" | "µin" | "°" | "mark" | "%" | "ppm";

export interface Literal extends Span {
  /** The author's digits without sign or length unit, with a decimal point: `.250`, `1 1/4`, `0°30'`. */
  digits: string;
  /** Signed, in `unit`. */
  value: number;
  sign: "" | "+" | "-";
  unit: Unit | undefined;
  hasComma: boolean;
}

export type Prefix = "" | "Ø" | "SØ" | "R" | "SR" | "CR" | "□";

export interface Deviations extends Span {
  kind: "deviations";
  first: Literal;
  second: Literal | undefined;
}

export interface Symmetric extends Span {
  kind: "symmetric";
  value: Literal;
}

export interface ClassName extends Span {
  letter: string;
  /** `01`, `0` to `18`, or `?`. Kept as text because `01` is not `1`. */
  grade: string;
}

export interface ClassTolerance extends Span {
  kind: "class";
  name: ClassName;
  /** The shaft's class in `H7/g6`. */
  mate: ClassName | undefined;
  printed: Deviations | Symmetric | undefined;
}

/** `a .. b`, `a/b`, or `a-b`, which may turn out to be a deviation. */
export interface SecondLimit extends Span {
  kind: "range" | "slash" | "dash";
  value: Literal;
}

export interface ToleranceWord extends Span {
  kind: "max" | "min" | "reference" | "basic" | "unknown";
}

export type Tolerance = Deviations | Symmetric | ClassTolerance | SecondLimit | ToleranceWord;

export interface SizeCallout extends Span {
  prefix: Prefix;
  /** Undefined for `?`. */
  nominal: Literal | undefined;
  tolerance: Tolerance | undefined;
  modifiers: Modifier[] | undefined;
}

/** `Ⓜ` and `(M)` are both `M`; the others keep their letters: `CZ`, `AVG`, `ST`, `all-around`. */
export interface Modifier extends Text {
  value: Literal | undefined;
}

export interface Point extends Span {
  x: Literal;
  y: Literal;
}

/** What may follow a callout, in any order. */
export type Clause = Span &
  (
    | { kind: "from"; from: Path; to: Path }
    | { kind: "points"; points: Point[] }
    | { kind: "at" | "on"; name: Path }
    | { kind: "around"; circle: SizeCallout; startAngle: Literal | undefined }
    | { kind: "depth"; size: SizeCallout }
    | { kind: "by" | "facing" | "note" | "joint"; word: Text }
    | { kind: "leg"; value: Literal }
    | { kind: "for"; surfaces: Path[] }
    | { kind: "thru" | "internal" | "external" }
  );

export interface Block extends Span {
  statements: Statement[];
}

export type SizeKind = "shaft" | "hole" | "tab" | "slot" | "length" | "radius" | "angle";
export type ElementKind = "keyway" | "bearing" | "spline" | "gear" | "cone";

/** `1:10` or `30°`, and the angle's grade. */
export interface Taper extends Span {
  value: Literal;
  run: Literal | undefined;
  grade: (Text & { sign: "" | "+" | "-" | "±" }) | undefined;
}

export type FeatureKind = SizeKind | ElementKind | "chamfer" | "thread" | "face" | "surface";

export interface FeatureDeclaration extends Span {
  kind: "feature";
  featureKind: FeatureKind;
  name: Text;
  count: Literal | undefined;
  size: SizeCallout | undefined;
  /** A chamfer's angle. */
  angle: SizeCallout | undefined;
  taper: Taper | undefined;
  /** A thread's or a machine element's designation, as written. */
  designation: Text | undefined;
  clauses: Clause[];
  block: Block | undefined;
}

export interface ScopeDeclaration extends Span {
  kind: "part" | "assembly";
  name: Text;
  title: Text | undefined;
  block: Block | undefined;
}

export type FitCallout =
  | { kind: "size"; size: SizeCallout }
  | { kind: "thread"; designation: Text }
  | { kind: "features"; hole: Path; shaft: Path };

export interface FitDeclaration extends Span {
  kind: "fit";
  name: Text;
  callout: FitCallout;
  note: Text | undefined;
  block: Block | undefined;
}

export interface Operand {
  /** Subtracted in a sum, divided by in a product. */
  inverse: boolean;
  expression: Expression;
}

export type Expression = Span &
  (
    | { kind: "number"; value: Literal }
    | { kind: "name"; path: Path }
    | { kind: "sum" | "product"; operands: Operand[] }
    | { kind: "call"; name: Text; operands: Expression[] }
  );

export interface ChainDeclaration extends Span {
  kind: "chain";
  name: Text;
  definition: Expression | (Span & { kind: "from"; from: Path; to: Path });
  note: Text | undefined;
  block: Block | undefined;
}

export interface FastenerDeclaration extends Span {
  kind: "fastener";
  name: Text;
  designation: Text;
  through: Path[];
  into: Path | undefined;
  block: Block | undefined;
}

export interface DatumLetter extends Text {
  modifiers: Modifier[];
}

export interface ZoneSize extends Span {
  /** `Ø`, `SØ`, `R`, `T`, `T/2` or nothing. */
  zone: string;
  value: Literal;
}

export interface FrameRow extends Span {
  zone: string;
  value: Literal | (Span & { by: "degree" | "level"; word: Text });
  per: { round: boolean; length: Literal; width: Literal | undefined } | undefined;
  modifiers: Modifier[];
  maximum: ZoneSize | undefined;
  /** One entry a compartment; a common datum has several letters. */
  datums: DatumLetter[][];
}

export interface FrameStatement extends Span {
  kind: "frame";
  characteristic: Text;
  rows: FrameRow[];
  note: Text | undefined;
}

export interface RoughnessItem extends Span {
  limit: "" | "U" | "L";
  /** As the vocabulary spells it, or `N` for a grade. */
  parameter: string;
  value: Literal;
  upper: Literal | undefined;
  /** The maximum rule: no reading may exceed the limit. */
  maxRule: boolean;
}

export type TextureClause = Span &
  (
    | { kind: "process" | "lay"; word: Text }
    | { kind: "cutoff" | "stock"; value: Literal }
    | { kind: "machined" | "unmachined" }
  );

export interface RoughnessStatement extends Span {
  kind: "roughness";
  items: RoughnessItem[];
  clauses: TextureClause[];
}

export type GeneralItem = Span &
  ({ kind: "class"; name: ClassName } | { kind: "half-grade"; grade: string } | { kind: "symmetric"; value: Literal });

export interface GeneralStatement extends Span {
  kind: "general";
  designation: Text | undefined;
  items: GeneralItem[];
}

export type FitType = "clearance" | "interference" | "transition";

export interface RequireStatement extends Span {
  kind: "require";
  type: FitType | undefined;
  /** `>= 0.1` arrives as `0.1 min`. */
  size: SizeCallout | undefined;
}

export interface RecessStatement extends Span {
  kind: "counterbore" | "countersink";
  size: SizeCallout;
  depth: SizeCallout | undefined;
  angle: SizeCallout | undefined;
}

export type TitleField = "number" | "revision" | "material" | "author" | "date" | "note";

export interface WordStatement extends Span {
  kind: "standard" | "units" | "method" | "distribution" | "allocate" | "basis" | "sheet" | "side" | "load" | "datum";
  word: Text;
}

export interface StringStatement extends Span {
  kind: "import" | TitleField;
  word: Text;
}

export interface NumberStatement extends Span {
  kind: "risk" | "samples" | "seed" | "cp" | "mean" | "sigma" | "expansion" | "centre";
  value: Literal;
}

export interface FlagStatement extends Span {
  kind: "unjoined" | "harden" | "gauge";
}

/** The terms of a least stock, by their keywords in lower case. */
export type StockFormula = Partial<Record<"rz" | "defect" | "form" | "shift" | "warp" | "setup", Literal>>;

export type CutOption = Span &
  (
    | { kind: "from"; datum: Path }
    | { kind: "grade"; grade: string }
    | { kind: "stock"; least?: Literal; most?: Literal | undefined; formula?: StockFormula }
    | { kind: "by"; word: Text }
    | { kind: "note"; word: Text }
    | { kind: "size"; size: SizeCallout }
    | { kind: "symmetric" }
  );

/** A statement that did not parse. Its name and block are kept, so that one mistake gives one message. */
export interface BrokenStatement extends Span {
  kind: "broken";
  /** The keyword it starts with, or the one that its first word probably stands for. */
  keyword: string;
  name: Text | undefined;
  block: Block | undefined;
}

export type Statement =
  | FeatureDeclaration
  | ScopeDeclaration
  | FitDeclaration
  | ChainDeclaration
  | FastenerDeclaration
  | FrameStatement
  | RoughnessStatement
  | GeneralStatement
  | RequireStatement
  | RecessStatement
  | WordStatement
  | StringStatement
  | NumberStatement
  | FlagStatement
  | BrokenStatement
  | (Span &
      (
        | { kind: "allow"; rule: Text; reason: Text }
        | { kind: "faces"; names: Text[]; axis: Text | undefined }
        | { kind: "target"; names: Text[] }
        | { kind: "use"; names: Text[]; part: Path; flipped: boolean }
        | { kind: "mate"; from: Path; to: Path }
        | { kind: "correlate"; first: Path; second: Path; value: Literal }
        | { kind: "dependent"; link: Path }
        | { kind: "temperature"; low: Literal; high: Literal }
        | { kind: "scale"; drawn: Literal; real: Literal }
        | { kind: "groups"; value: Literal | undefined }
        | { kind: "measured"; size: Literal; wire?: Literal; pitch?: Literal; flank?: Literal }
        | { kind: "process"; name: Text; part: Path | undefined; title: Text | undefined; block: Block | undefined }
        | { kind: "blank"; words: Text[]; block: Block | undefined }
        | { kind: "operation"; number: Text; title: Text | undefined; block: Block | undefined }
        | { kind: "cut"; name: Text; surface: Path; options: CutOption[] }
      ));

export type StatementOf<Kind extends Statement["kind"]> = Statement & { kind: Kind };

export interface Problem extends Span {
  code: "syntax" | "ambiguous-number" | "too-large";
  message: string;
  hints: string[];
}

export interface SyntaxTree {
  statements: Statement[];
  comments: Text[];
  problems: Problem[];
}
