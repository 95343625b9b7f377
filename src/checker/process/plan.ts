/** Reads a plan in the order of its cuts, and builds the forest of states. */
import type { CutOption, FeatureDeclaration, Path, Span, Statement, StatementOf, Text } from "../../parser/syntax.js";
import { choices } from "../../parser/vocabulary.js";
import { barDiameters } from "../../standards/blanks.js";
import { grades } from "../../standards/iso286.js";
import type { Range } from "../../standards/units.js";
import { choose, readBlock } from "../blocks.js";
import { attempt, giveUp } from "../findings.js";
import { Forest, routeText } from "../graph/forest.js";
import { facingOf, isInternal } from "../graph/profile.js";
import { positionAt } from "../lines.js";
import { addTo } from "../lists.js";
import type { Feature } from "../model.js";
import { asPlane, type Plane } from "../placement.js";
import { describeEntry, Scope } from "../scope.js";
import { listOf, withArticle } from "../wording.js";
import { readBlank, tabulatedDeviations } from "./blank.js";
import type { Blank, Dimension, Operation, Process, State } from "./model.js";
import { applyCallout, applyGrade, readStock } from "./sizes.js";

/** The limits that the last cut of a diameter must hold. A thread is turned to its crests. */
export function drawnLimits({ size, thread }: Feature): Range | undefined {
  const { min = null, max = null } = size ?? thread?.limits?.[thread.internal ? "minor" : "major"] ?? {};
  return min === null || max === null ? undefined : { min, max };
}

/** The way along its axis that a surface's air lies. A shaft's is outwards. */
export function airSide(surface: Feature): 1 | -1 | undefined {
  return surface.plane ? facingOf(surface as Plane) : isInternal(surface) ? -1 : 1;
}

export class PlanReader {
  /** Node 0 is the axis that every diameter is measured across. */
  readonly forest: Forest<Dimension>;
  nodes = 1;
  hasErrors = false;
  private readonly names = new Map<string, Span>();
  private isHardened = false;

  constructor(
    private readonly scope: Scope,
    private readonly target: Scope,
    private readonly process: Process,
    capacity: number,
  ) {
    this.forest = new Forest(capacity);
  }

  private each(statements: readonly Statement[], read: (statement: Statement) => void): void {
    for (const statement of statements) if (!attempt(() => (read(statement), true))) this.hasErrors = true;
  }

  private contentsOf(statement: StatementOf<"process" | "blank" | "operation">): readonly Statement[] {
    const { statements, hasErrors } = readBlock(this.scope, statement.block, statement.kind, statement);
    this.hasErrors ||= hasErrors;
    return statements;
  }

  private surfaceAt(path: Path, wanted: "face" | "diameter" | "either"): Feature {
    const scope: Scope = this.scope;
    const { names } = path;
    const own = names.length === 2 && names[0]?.text === this.target.part.id ? names.slice(1) : names;
    const entry = scope.memberOf(this.target, own[0] as Text);
    const isFace = entry.entity === "feature" && entry.kind === "face";
    if (own.length === 1 && isFace && wanted !== "diameter") return asPlane(scope, entry, path);
    if (
      own.length === 1 &&
      entry.entity === "feature" &&
      wanted !== "face" &&
      ["shaft", "hole", "thread", "cone"].includes(entry.kind)
    )
      return entry;
    const hint = `name ${{ face: "a face", diameter: "a shaft or a hole", either: "a face, a shaft or a hole" }[wanted]} of \`${this.target.part.id}\``;
    return scope.refuse("wrong-kind", path, `\`${scope.quote(path)}\` is ${describeEntry(entry)}`, hint);
  }

  private stateOf(surface: Feature): State | undefined {
    return this.process.states.get(surface)?.at(-1);
  }

  private newState(surface: Feature, madeBy: Dimension, node = this.nodes++): State {
    const { states } = this.process;
    const state = { node, surface, madeBy };
    addTo(states, surface, state);
    return state;
  }

  private newDimension(name: Text, { start, end }: Span, surface: Feature, operation?: Operation): Dimension {
    const earlier = this.names.get(name.text);
    if (earlier)
      this.scope.refuse(
        "duplicate-name",
        name,
        `\`${name.text}\` is declared twice`,
        `line ${positionAt(this.scope.file, earlier.start).line} has that name too; rename one of them`,
      );
    this.names.set(name.text, name);
    return {
      ...{ name: name.text, start, end, index: this.process.dimensions.length, from: 0, to: 0, operation, surface },
      ...{
        datum: undefined,
        before: undefined,
        after: undefined,
        side: undefined,
        isSymmetric: false,
        isHardened: this.isHardened,
      },
      ...{
        grade: undefined,
        method: undefined,
        note: undefined,
        deviationsAt: undefined,
        size: undefined,
        isGiven: false,
      },
      ...{ closedBy: undefined, stock: undefined, wanted: undefined },
    };
  }

  private add(dimension: Dimension, from: number, to: number): void {
    if (!this.forest.add(Object.assign(dimension, { from, to }))) {
      const others = routeText(this.forest.route(from, to) ?? [], ({ name }) => name);
      this.scope.refuse(
        "dimension-loop",
        dimension,
        `the blank already has this length, as ${others}`,
        "remove one of them",
      );
    }
    this.process.dimensions.push(dimension);
    dimension.operation?.cuts.push(dimension);
  }

  private checkOneAxis(span: Span, a: Plane, b: Plane): void {
    if (a.plane.axis !== b.plane.axis)
      this.scope.refuse(
        "invalid-placement",
        span,
        `\`${a.name}\` lies along ${a.plane.axis} and \`${b.name}\` along ${b.plane.axis}`,
        "name two faces of one `faces` list",
      );
  }

  private readBlankSize(blank: Blank, declaration: FeatureDeclaration): void {
    const scope: Scope = this.scope;
    const { name, featureKind: kind, size, clauses } = declaration;
    const [clause, excess] = clauses.filter((one) => one.kind !== "note");
    const isDiameter = kind === "shaft" || kind === "hole";
    const paths =
      clause?.kind === "for" && isDiameter
        ? clause.surfaces
        : clause?.kind === "from" && kind === "length"
          ? [clause.from, clause.to]
          : [];
    if (!size || excess || declaration.block || declaration.count || paths.length === 0)
      scope.refuse(
        "invalid-plan",
        declaration,
        "a blank has lengths between faces, and diameters for shafts and holes",
        "write it like `length B1 = ? +1/-0.6 from left to right` or `shaft D0 = ? +1/-0.5 for journal`",
      );
    const surfaces = paths.map((path) => this.surfaceAt(path, isDiameter ? "diameter" : "face"));
    const dimension = this.newDimension(name, declaration, surfaces[0] as Feature);
    if (isDiameter) {
      const node = this.nodes++;
      for (const [index, surface] of surfaces.entries()) {
        if (isInternal(surface) !== (kind === "hole") || this.stateOf(surface))
          scope.refuse(
            "invalid-plan",
            paths[index] as Path,
            `\`${surface.name}\` ${this.stateOf(surface) ? "already has its size in the blank" : `is not ${withArticle(kind)}`}`,
            "give each diameter one size of its own kind",
          );
        this.newState(surface, dimension, node);
      }
      dimension.side = kind;
      this.add(dimension, 0, node);
    } else {
      const [low, high] = (surfaces as Plane[]).sort((a, b) => a.plane.index - b.plane.index) as [Plane, Plane];
      this.checkOneAxis(declaration, low, high);
      if (low === high)
        scope.refuse(
          "invalid-placement",
          declaration,
          `both ends are the face \`${low.name}\``,
          "name two different faces",
        );
      const [from = 0, to = 0] = [low, high].map((face) => (this.stateOf(face) ?? this.newState(face, dimension)).node);
      this.add(Object.assign(dimension, { datum: low, surface: high }), from, to);
    }
    if (!size.tolerance) Object.assign(dimension, tabulatedDeviations(scope, blank, size, isDiameter, kind === "hole"));
    else if (blank.kind === "bar" && kind === "shaft") dimension.sizes = barDiameters();
    applyCallout(scope, dimension, size, kind);
  }

  /** Joins the cut to its datum, and tells whether it is a shaft or a hole. */
  private connect(cut: Dimension, statement: StatementOf<"cut">, from: Path | undefined): void {
    const scope: Scope = this.scope;
    const { surface } = cut;
    const air = airSide(surface);
    const datum = from && surface.plane ? (this.surfaceAt(from, "face") as Plane) : undefined;
    const base = datum && this.stateOf(datum);
    // The new state is made first, so that after an error the later cuts still find it.
    cut.before = this.stateOf(surface);
    const { node } = (cut.after = this.newState(surface, cut));
    if (!surface.plane) {
      if (from)
        scope.refuse("invalid-plan", from, "a diameter is measured across itself", "remove `from` and its face");
      cut.side = air === 1 ? "shaft" : "hole";
      return this.add(cut, 0, node);
    }
    if (!from || !datum)
      scope.refuse(
        "invalid-plan",
        statement,
        "a face is cut to a length from another face",
        `name that datum, as in \`cut ${cut.name} = ${surface.name} from right\``,
      );
    this.checkOneAxis(from, surface as Plane, datum);
    if (!base) {
      if (this.hasErrors) giveUp();
      const present = [...this.process.states.keys()].filter(
        ({ plane }) => plane?.axis === datum.plane.axis && plane !== surface.plane,
      );
      const hint =
        present.length > 0
          ? `measure from ${listOf(
              present.map(({ name }) => name),
              "or",
            )}, or cut \`${datum.name}\` first`
          : "give the blank a length that ends at it";
      scope.refuse(
        "datum-not-made",
        from,
        `\`${datum.name}\` does not exist yet: it is not on the blank, and no earlier cut makes it`,
        hint,
      );
    }
    if (!air)
      scope.refuse(
        "invalid-plan",
        statement.surface,
        `the outline does not tell on which side of \`${surface.name}\` the metal is`,
        `add \`face ${surface.name} facing +${datum.plane.axis}\` or \`-${datum.plane.axis}\` to the part`,
      );
    // A face that is measured from itself is measured from where it was, which is further into the air.
    const isHigher = datum === surface ? air < 0 : surface.plane.index > datum.plane.index;
    cut.datum = datum;
    cut.side = isHigher === air > 0 ? "shaft" : "hole";
    if (isHigher) this.add(cut, base.node, node);
    else this.add(cut, node, base.node);
  }

  private readCut(operation: Operation, statement: StatementOf<"cut">): void {
    const scope: Scope = this.scope;
    const options: { [Option in CutOption as Option["kind"]]?: Option } = {};
    const cut = this.newDimension(statement.name, statement, this.surfaceAt(statement.surface, "either"), operation);
    for (const option of statement.options) {
      if (options[option.kind])
        scope.refuse(
          "duplicate-statement",
          option,
          `\`${scope.quote(option)}\` repeats what the cut already says`,
          "keep one of them",
        );
      Object.assign(options, { [option.kind]: option });
    }
    const { from, grade, stock, by, size, note } = options;
    this.connect(cut, statement, from?.datum);
    cut.isSymmetric = options.symmetric !== undefined;
    cut.note = note?.word.text;
    if (by)
      cut.method = { name: choose(scope, by.word, choices.by, "a machining method"), start: by.start, end: by.end };
    if (grade && !grades.includes(grade.grade))
      scope.refuse("undefined-class", grade, `ISO 286 has no grade ${grade.grade}`, "the grades are 01, 0 and 1 to 18");
    if (grade && size?.size.tolerance)
      scope.refuse("duplicate-statement", grade, "the cut has both a grade and a toleranced size", "keep one of them");
    if (grade) applyGrade(scope, cut, grade.grade);
    if (size) applyCallout(scope, cut, size.size, "length");
    if (stock && !cut.before && !this.hasErrors)
      scope.warn(
        "plan-assumption",
        stock,
        `nothing of \`${cut.surface.name}\` comes before this cut, so it creates the surface and has no stock`,
        "remove the stock, or give the blank this surface",
      );
    else if (stock) cut.wanted = readStock(scope, stock, !cut.surface.plane);
  }

  private readOperation(statement: StatementOf<"operation">): void {
    const { number, title, start } = statement;
    const previous = this.process.operations.at(-1);
    const operation: Operation = {
      number: number.text,
      title: title?.text,
      hardens: false,
      cuts: [],
      start,
      end: number.end,
    };
    this.process.operations.push(operation);
    this.each(this.contentsOf(statement), (inner) => {
      if (inner.kind === "harden") operation.hardens = this.isHardened = true;
      else if (inner.kind === "cut") this.readCut(operation, inner);
    });
    if (previous && Number(number.text) <= Number(previous.number))
      this.scope.refuse(
        "invalid-plan",
        number,
        `operation ${number.text} comes after operation ${previous.number}`,
        "number the operations in the order in which they are done",
      );
  }

  /** The blank comes first wherever it stands. */
  read(declaration: StatementOf<"process">): void {
    const statements = this.contentsOf(declaration);
    this.each(statements, (statement) => {
      if (statement.kind !== "blank") return;
      const blank = (this.process.blank = readBlank(this.scope, statement));
      this.each(this.contentsOf(statement), (inner) => inner.kind === "feature" && this.readBlankSize(blank, inner));
    });
    this.each(statements, (statement) => statement.kind === "operation" && this.readOperation(statement));
  }
}
