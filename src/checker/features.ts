/** From a feature's declaration to the model. */
import type {
  Block,
  Clause,
  FeatureDeclaration,
  FeatureKind,
  Path,
  RecessStatement,
  Statement,
  StatementOf,
  Text,
} from "../parser/syntax.js";
import { choices } from "../parser/vocabulary.js";
import { DEGREE } from "../standards/units.js";
import { choose, readBlock } from "./blocks.js";
import { isInternalCone, readCone } from "./elements/cone.js";
import { readElement } from "./elements/element.js";
import { readCentre } from "./elements/gear.js";
import { attempt, giveUp } from "./findings.js";
import { declareDatum, declareTarget } from "./geometry/datums.js";
import { readFrames } from "./geometry/frames.js";
import type { Feature, Recess, Size } from "./model.js";
import { newFeature } from "./new-feature.js";
import { readPositiveLength, readWhole, show } from "./numbers.js";
import { placeFeature } from "./placement.js";
import type { Scope } from "./scope.js";
import { sizeText } from "./sizes/notation.js";
import { readSize } from "./sizes/size.js";
import { readStatistic } from "./statistics/spread.js";
import { readExpansion } from "./temperature.js";
import { readTexture } from "./texture/texture.js";
import { readMeasured } from "./threads/measured.js";
import { readThread } from "./threads/thread.js";
import { listOf, withArticle } from "./wording.js";

const round: FeatureKind[] = ["shaft", "hole", "thread"];

/** The kinds that take each clause, and the group within which clauses exclude each other. */
const clauseRules: Record<Clause["kind"], { kinds?: FeatureKind[]; group?: string }> = {
  from: { kinds: ["length", "tab", "slot", ...round, "cone", "gear", "spline"] },
  points: { kinds: round, group: "pattern" },
  around: { kinds: round, group: "pattern" },
  on: { kinds: ["chamfer", "radius", "keyway", "gear"] },
  joint: { kinds: ["keyway"] },
  at: { kinds: ["chamfer", "radius"] },
  facing: { kinds: ["face"] },
  thru: { kinds: ["hole", "thread", "slot"], group: "depth" },
  depth: { kinds: ["hole", "thread", "slot"], group: "depth" },
  internal: { kinds: ["thread", "keyway", "cone"], group: "side" },
  external: { kinds: ["thread", "keyway", "cone"], group: "side" },
  leg: { kinds: ["angle", "cone"] },
  for: { kinds: [] },
  by: {},
  note: {},
};

/** The words that start the clauses of a kind of feature. */
export function clausesOf(featureKind: string): string[] {
  const suited = Object.entries(clauseRules).filter(
    ([kind, { kinds }]) => kind !== "note" && kind !== "joint" && (kinds?.includes(featureKind as FeatureKind) ?? true),
  );
  return [...new Set(suited.map(([kind]) => (kind === "points" ? "at" : kind)))];
}

const placing = new Set<Clause["kind"]>(["from", "points", "around", "on", "at", "facing"]);
const isPlacing = ({ kind }: Clause): boolean => placing.has(kind);

const groupOf = ({ kind }: Clause): string => clauseRules[kind].group ?? kind;

/** The clauses that suit the feature, each once. */
function validClauses(scope: Scope, { clauses, featureKind }: FeatureDeclaration): Clause[] {
  return clauses.filter((clause) => {
    const { kinds } = clauseRules[clause.kind];
    const first =
      clause === clauses[0] ? clause : (clauses.find((other) => groupOf(other) === groupOf(clause)) ?? clause);
    if (kinds && !kinds.includes(featureKind)) {
      const message = `\`${scope.quote(clause)}\` does not apply to ${withArticle(featureKind)}`;
      scope.error(
        "misplaced",
        clause,
        message,
        `it goes with ${kinds.length > 0 ? withArticle(listOf(kinds, "or")) : "a diameter of a blank"}`,
      );
    } else if (first !== clause) {
      scope.error(
        "duplicate-statement",
        clause,
        `\`${scope.quote(clause)}\` cannot stand beside \`${scope.quote(first)}\``,
        "keep one of them",
      );
    } else return true;
    return false;
  });
}

function readEdgeAngle(
  scope: Scope,
  callout: NonNullable<FeatureDeclaration["angle"]>,
  kind: string,
  leg: number | null,
  largest: number,
): Size {
  const angle = readSize(scope, callout, { kind, quantity: "angle", leg: leg ?? undefined });
  if (
    angle.origin !== "invalid" &&
    angle.nominal !== null &&
    (angle.nominal <= 0 || angle.nominal >= largest * DEGREE)
  ) {
    scope.error(
      "invalid-size",
      callout,
      `a ${kind} cannot have an angle of ${sizeText(angle)}`,
      `write an angle between 0° and ${largest}°`,
    );
  }
  return angle;
}

function readCallout(scope: Scope, feature: Feature, declaration: FeatureDeclaration, clauses: Clause[]): void {
  const { kind } = feature;
  const { count, size, angle, designation } = declaration;
  let leg: number | undefined;
  for (const clause of clauses) {
    if (clause.kind === "thru") feature.depth = "thru";
    else if (clause.kind === "depth")
      feature.depth = readSize(scope, clause.size, { kind: "depth", quantity: "length" });
    else if (clause.kind === "note") feature.note = clause.word.text;
    else if (clause.kind === "leg") leg = attempt(() => readPositiveLength(scope, clause.value, "a leg").value) ?? 1;
    else if (clause.kind === "by") {
      const name = attempt(() => choose(scope, clause.word, choices.by, "a machining method"));
      feature.method = name === undefined ? undefined : { name, start: clause.start, end: clause.end };
    }
  }
  if (count) feature.count = attempt(() => readWhole(scope, count, "a count", 1, 100_000)) ?? 1;
  const { taper } = declaration;
  const isBore = kind === "cone" && isInternalCone(declaration, clauses);
  if (taper) feature.element = attempt(() => readCone(scope, taper, isBore, leg));
  if (size)
    feature.size = readSize(scope, size, {
      kind: kind !== "cone" ? kind : isBore ? "hole" : "shaft",
      quantity: kind === "angle" ? "angle" : "length",
      solvable: kind !== "chamfer" && kind !== "cone",
      leg,
    });
  if (angle) feature.angle = readEdgeAngle(scope, angle, kind, feature.size?.nominal ?? null, 90);
  if (designation && kind === "thread") feature.thread = attempt(() => readThread(scope, designation, clauses));
  else if (designation && kind !== "keyway") readElement(scope, feature, designation, clauses);
}

function readRecess(scope: Scope, feature: Feature, statement: RecessStatement): Recess {
  const { kind } = statement;
  if (feature.kind !== "hole" && (feature.kind !== "thread" || feature.thread?.internal === false)) {
    scope.refuse(
      "misplaced",
      statement,
      `\`${feature.name}\` is not a hole, so it has no ${kind}`,
      "put it in the block of a hole or an internal thread",
    );
  }
  const diameter = readSize(scope, statement.size, { kind: "hole", quantity: "length" });
  const bore = feature.size?.nominal ?? feature.thread?.basic?.minor;
  if (bore && diameter.origin !== "invalid" && (diameter.nominal ?? Infinity) <= bore) {
    scope.error(
      "invalid-size",
      statement.size,
      `the ${kind} is no wider than its hole`,
      `give it a diameter above ${show(bore, scope.part)}`,
    );
  }
  const depth = statement.depth && readSize(scope, statement.depth, { kind: "depth", quantity: "length" });
  return { kind, diameter, depth, angle: statement.angle && readEdgeAngle(scope, statement.angle, kind, null, 180) };
}

/** Features share one empty list until they need their own. */
function extended<Item>(list: readonly Item[], more: Item[]): Item[] {
  if (list.length === 0) return more;
  for (const item of more) (list as Item[]).push(item);
  return list as Item[];
}

function readAnnotation(scope: Scope, feature: Feature, statement: Statement): void {
  switch (statement.kind) {
    case "datum":
      declareDatum(scope, statement.word, feature);
      feature.datums = extended(feature.datums, [statement.word.text]);
      break;
    case "target":
      for (const name of statement.names) declareTarget(scope, name, feature);
      feature.targets = extended(
        feature.targets,
        statement.names.map((name) => name.text),
      );
      break;
    case "frame":
      feature.frames = extended(feature.frames, readFrames(scope, statement));
      break;
    case "roughness":
      feature.textures = extended(feature.textures, [readTexture(scope, statement)]);
      break;
    case "counterbore":
    case "countersink":
      feature.recesses = extended(feature.recesses, [readRecess(scope, feature, statement)]);
      break;
    case "distribution":
    case "cp":
    case "mean":
    case "sigma":
      readStatistic(scope, feature, statement as Parameters<typeof readStatistic>[2]);
      break;
    case "gauge":
      (scope.gauges ??= []).push([feature, { start: statement.start, end: statement.end }]);
      break;
    case "centre":
      readCentre(scope, feature, statement as StatementOf<"centre">);
      break;
    case "measured":
      readMeasured(scope, feature, statement);
      break;
    case "side":
      feature.side = choose(scope, statement.word, choices.side, "a side");
      break;
    case "expansion":
      feature.expansion = readExpansion(scope, statement.value);
      break;
    case "broken":
      giveUp();
  }
}

/** A feature that could not be declared still declares its datums, so that the frames that use them stay quiet. */
export function salvageDatums(scope: Scope, block: Block | undefined): void {
  for (const statement of block?.statements ?? []) {
    if (statement.kind === "datum") declareDatum(scope, statement.word, undefined);
    else if (statement.kind === "target") for (const name of statement.names) declareTarget(scope, name, undefined);
  }
}

/** `face left { }` annotates the face that `faces` has listed, once. */
function listedFace(scope: Scope, declaration: FeatureDeclaration): Feature | undefined {
  const listed = declaration.featureKind === "face" ? scope.names.get(declaration.name.text) : undefined;
  if (listed?.entity !== "feature" || !listed.plane || listed.plane.isAnnotated) return undefined;
  listed.plane.isAnnotated = true;
  return Object.assign(listed, { start: declaration.name.start, end: declaration.name.end });
}

export function declareFeature(scope: Scope, declaration: FeatureDeclaration): void {
  let feature = listedFace(scope, declaration);
  if (!feature) {
    feature = newFeature(scope, declaration.featureKind, declaration.name);
    if (!scope.declare(declaration.name, feature)) return salvageDatums(scope, declaration.block);
  }
  const declared = feature;
  scope.part.features.push(declared);
  const clauses = validClauses(scope, declaration);
  readCallout(scope, declared, declaration, clauses);
  for (const statement of readBlock(scope, declaration.block, "feature", declaration).statements) {
    if (!attempt(() => (readAnnotation(scope, declared, statement), true))) declared.hasBrokenFrame = true;
  }
  if (clauses.some(isPlacing)) place(scope, declared, clauses, declaration.count !== undefined);
  const { designation } = declaration;
  // A key's section goes by its shaft, which may be declared further down.
  if (designation && declared.kind === "keyway")
    scope.pending.push(
      () =>
        (declared.placement || !clauses.some(({ kind }) => kind === "on")) &&
        readElement(scope, declared, designation, clauses),
    );
}

/** At once if every name in the clauses is known, so that their syntax need not be kept. */
function place(scope: Scope, feature: Feature, clauses: Clause[], hasCount: boolean): void {
  const work = (): void => {
    if (!attempt(() => (placeFeature(scope, feature, clauses, hasCount), true))) scope.broken.add("placement");
  };
  const isKnown = ({ names }: Path): boolean =>
    names.length === 1 && scope.names.get((names[0] as Text).text)?.entity === "feature";
  const isReady = (clause: Clause): boolean =>
    clause.kind === "from" ? isKnown(clause.from) && isKnown(clause.to) : !("name" in clause) || isKnown(clause.name);
  if (clauses.every(isReady)) work();
  else scope.pending.push(work);
}
