/** Declares what a file, a part or an assembly holds. */
import type { Block, Span, Statement, StatementOf, Text } from "../parser/syntax.js";
import { choices } from "../parser/vocabulary.js";
import { choose, readBlock } from "./blocks.js";
import { declareChain } from "./chains/declare.js";
import { declareFeature, salvageDatums } from "./features.js";
import { attempt } from "./findings.js";
import { declareFit } from "./fits/declare.js";
import { declareFastener } from "./geometry/fasteners.js";
import { readFrames } from "./geometry/frames.js";
import { declareInstances } from "./graph/instances.js";
import type { Part, SourceFile } from "./model.js";
import { newFeature } from "./new-feature.js";
import { readPlain } from "./numbers.js";
import { axes } from "./placement.js";
import { declareProcess } from "./process/check.js";
import { Scope } from "./scope.js";
import { readGeneral } from "./sizes/general.js";
import { readExpansion } from "./temperature.js";
import { readTexture } from "./texture/texture.js";

export function newPart(kind: Part["kind"], name: Text, file: SourceFile, outer: Part | undefined): Part {
  return {
    entity: "part",
    kind,
    id: name.text,
    file,
    start: name.start,
    end: name.end,
    title: undefined,
    fields: {},
    notes: [],
    standard: outer?.standard ?? "ISO",
    inch: outer?.inch ?? false,
    general: outer?.general,
    expansion: undefined,
    textures: [],
    frames: [],
    faces: { x: [], y: [], z: [] },
    features: [],
    datums: new Map(),
    fits: [],
    chains: [],
    fasteners: [],
    processes: [],
  };
}

function declareFaces(scope: Scope, statement: StatementOf<"faces">): void {
  const axis = statement.axis ? choose(scope, statement.axis, axes, "an axis") : "x";
  const faces = scope.part.faces[axis];
  if (faces.length > 0) {
    const hint = "list all faces of one axis in one statement, and write `along y` or `along z` for the others";
    scope.refuse("duplicate-statement", statement, `the faces along ${axis} are already listed`, hint);
  }
  for (const name of statement.names) {
    const face = newFeature(scope, "face", name);
    face.plane = { axis, index: faces.length, isAnnotated: false, group: -1, position: NaN };
    if (scope.declare(name, face)) faces.push(face);
  }
}

function readScale(scope: Scope, statement: StatementOf<"scale">): number {
  const [drawn, real] = [readPlain(scope, statement.drawn, "a scale"), readPlain(scope, statement.real, "a scale")];
  const scale = drawn / real;
  if (scale >= 1e-3 && scale <= 1e3) return scale;
  return scope.refuse(
    "invalid-number",
    statement,
    "a scale lies between 1:1000 and 1000:1",
    "write it like `scale 2:1`",
  );
}

const unitSpellings: Readonly<Record<string, string>> = { in: "inch", inches: "inch" };

export const settingKinds = ["standard", "units", "general", "faces"];

/** Settings come first wherever they stand, and `general` after the units that it is written in. */
function readSettings(scope: Scope, statements: readonly Statement[]): void {
  const { part } = scope;
  const read = (statement: Statement): boolean => {
    if (statement.kind === "standard") part.standard = choose(scope, statement.word, choices.standard, "a standard");
    else if (statement.kind === "units") {
      const lower = statement.word.text.toLowerCase();
      const text = Object.hasOwn(unitSpellings, lower) ? (unitSpellings[lower] as string) : statement.word.text;
      part.inch = choose(scope, { ...statement.word, text }, choices.units, "a unit") === "inch";
    } else if (statement.kind === "general") part.general = readGeneral(scope, statement);
    else if (statement.kind === "faces") declareFaces(scope, statement);
    return true;
  };
  const settings = statements.filter(({ kind }) => settingKinds.includes(kind));
  for (const kind of settingKinds) {
    for (const statement of settings)
      if (statement.kind === kind && !attempt(() => read(statement))) scope.broken.add(kind);
  }
  // A part whose own note had an error must not fall back on the file's.
  if (scope.broken.has("general")) part.general = undefined;
}

function declareInner(
  outer: Scope,
  kind: "part" | "assembly",
  name: Text,
  block: Block | undefined,
  covers: Span,
  all: Scope[],
): Scope {
  const scope = new Scope(newPart(kind, name, outer.file, outer.part), outer, outer.findings);
  if (outer.declare(name, scope)) all.push(scope);
  declareContents(scope, block, covers, all);
  return scope;
}

export function declareContents(scope: Scope, block: Block | undefined, covers: Span, all: Scope[]): void {
  const { part } = scope;
  const { statements } = readBlock(scope, block, part.kind, covers);
  readSettings(scope, statements);

  for (const statement of statements) {
    switch (statement.kind) {
      case "feature":
        declareFeature(scope, statement);
        break;
      case "fit":
        declareFit(scope, statement);
        break;
      case "chain":
        declareChain(scope, statement);
        break;
      case "part":
      case "assembly":
        declareInner(scope, statement.kind, statement.name, statement.block, statement, all).part.title =
          statement.title?.text;
        break;
      case "frame":
        if (!attempt(() => part.frames.push(...readFrames(scope, statement)))) scope.broken.add("frame");
        break;
      case "roughness":
        attempt(() => part.textures.push(readTexture(scope, statement)));
        break;
      case "fastener":
        declareFastener(scope, statement);
        break;
      case "process":
        declareProcess(scope, statement);
        break;
      case "use":
        declareInstances(scope, statement);
        break;
      case "mate":
        (scope.mates ??= []).push(statement);
        break;
      case "expansion":
        part.expansion = attempt(() => readExpansion(scope, statement.value));
        break;
      case "sheet":
        part.sheet = attempt(() => choose(scope, statement.word, choices.sheet, "a sheet size"));
        break;
      case "scale":
        part.scale = attempt(() => readScale(scope, statement));
        break;
      case "note":
        part.notes.push(statement.word.text);
        break;
      case "number":
      case "revision":
      case "material":
      case "author":
      case "date":
        part.fields[statement.kind] = statement.word.text;
        break;
      case "broken": {
        const { keyword, name, block } = statement;
        const isScope = (keyword === "part" || keyword === "assembly") && !scope.parent;
        if (isScope && name && block) declareInner(scope, keyword, name, block, statement, all);
        else salvageDatums(scope, block);
        break;
      }
    }
  }
}
