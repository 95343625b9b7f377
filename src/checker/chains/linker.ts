/** Resolves the names of chains, down to the sizes that they stand for. */
import type { ChainDeclaration, Path, Span, Text } from "../../parser/syntax.js";
import type { BlockContent } from "../blocks.js";
import { giveUp } from "../findings.js";
import type { FitSource } from "../fits/declare.js";
import { frameLink } from "../geometry/links.js";
import { withSoleInstance, type Instance } from "../graph/instances.js";
import { facesOfLength } from "../graph/lengths.js";
import type { Feature, Fit, Named, Quantity, Sized } from "../model.js";
import { readPlain } from "../numbers.js";
import { describeEntry, type Scope } from "../scope.js";
import { requireLimits } from "../sizes/limits.js";
import { findLinks, routeInPart, type FoundLink, type ScopeOf } from "./closure.js";
import { aLength, dimensionOf, settle, type Typed } from "./dimensions.js";
import { readFormula } from "./formula.js";
import type { Chain, Variable } from "./model.js";
import { variableTerm, weightedSum, type Term } from "./terms.js";

export interface ChainSource {
  chain: Chain;
  scope: Scope;
  definition: ChainDeclaration["definition"];
  block: BlockContent;
}

export interface Correlated extends Span {
  pair: [Variable, Variable];
  coefficient: number;
  /** Stated by a chain that this one uses. */
  isInherited: boolean;
}

export interface Linked extends Typed {
  quantity: Quantity;
  /** It names only sizes. */
  isPlain: boolean;
  correlated: Correlated[];
}

const DEEPEST_CHAIN = 200;

/** One part in an assembly. Its sizes are drawn independently of those of every other. */
class Occurrence {
  private readonly inner = new Map<Instance, Occurrence>();
  readonly variables = new Map<Sized, Variable>();
  /** Null for a chain that has had its error. */
  readonly chains = new Map<Chain, Linked | null>();

  constructor(
    readonly id: string,
    readonly via: readonly Instance[],
  ) {}

  descend(via: readonly Instance[]): Occurrence {
    return via.reduce<Occurrence>((outer, instance) => {
      const id = outer.id ? `${outer.id}.${instance.name}` : instance.id;
      if (!outer.inner.has(instance)) outer.inner.set(instance, new Occurrence(id, [...outer.via, instance]));
      return outer.inner.get(instance) as Occurrence;
    }, this);
  }

  termOf(source: Sized): Term {
    let variable = this.variables.get(source);
    if (!variable)
      this.variables.set(
        source,
        (variable = { id: this.id ? `${this.id}.${source.name}` : source.id, via: this.via, source }),
      );
    return variableTerm(variable);
  }
}

/** Where names are being read: a scope, as one occurrence of it. */
interface Context {
  scope: Scope;
  occurrence: Occurrence;
  isPlain: boolean;
  correlated: Correlated[];
}

export class Linker {
  private readonly sources = new Map<Chain, ChainSource>();

  private readonly top = new Occurrence("", []);
  private readonly open: Chain[] = [];

  constructor(
    scopes: Scope[],
    private readonly scopeOf: ScopeOf,
  ) {
    for (const scope of scopes) for (const source of scope.chains) this.sources.set(source.chain, source);
  }

  link(chain: Chain, occurrence = this.top): Linked {
    const known = occurrence.chains.get(chain);
    if (known !== undefined) return known ?? giveUp();
    const { scope, definition, block } = this.sources.get(chain) ?? giveUp();
    const context: Context = { scope, occurrence, isPlain: definition.kind !== "from", correlated: [] };
    let linked: Linked | null = null;
    this.open.push(chain);
    try {
      const value =
        definition.kind === "from"
          ? this.sumOf(context, findLinks(scope, definition, this.scopeOf), definition)
          : readFormula(scope, definition, (path) => this.resolve(context, path));
      const { isPlain, correlated } = context;
      for (const statement of block.statements) {
        if (statement.kind !== "correlate") continue;
        const pair: Correlated["pair"] = [
          this.variableAt(scope, statement.first, occurrence),
          this.variableAt(scope, statement.second, occurrence),
        ];
        const coefficient = readPlain(scope, statement.value, "a correlation");
        correlated.push({ pair, coefficient, isInherited: false, start: statement.start, end: statement.end });
      }
      const { term, dimension, quantity } = settle(scope, value, definition);
      return (linked = { term, dimension, quantity, isPlain, correlated });
    } finally {
      this.open.pop();
      occurrence.chains.set(chain, linked);
    }
  }

  /** The one link that a name in a chain's block stands for. */
  variableAt(scope: Scope, path: Path, occurrence = this.top): Variable {
    const { term } = this.resolve({ scope, occurrence, isPlain: false, correlated: [] }, path);
    const [variable, other] = term.operation === "linear" ? term.coefficients.keys() : [];
    if (variable && !other) return variable;
    return scope.refuse("wrong-kind", path, `\`${scope.quote(path)}\` is made of several links`, "name one size");
  }

  /** What belongs to the scope belongs to its occurrence; any other name is the same for all occurrences. */
  private occurrenceOf({ scope, occurrence }: Context, via: readonly Instance[], named: Named): Occurrence {
    const path = withSoleInstance(scope, via, named);
    return ((path[0] ?? named).part === scope.part ? occurrence : this.top).descend(path);
  }

  private sumOf(context: Context, links: FoundLink[], span: Span): Typed {
    const addends = links.map(({ via, feature, sign }): [Term, number] => [
      this.linkSize(context, via, feature, span).term,
      sign,
    ]);
    return { term: weightedSum(addends, span), dimension: aLength };
  }

  private linkSize(context: Context, via: readonly Instance[], feature: Feature, span: Span): Typed {
    const { size } = feature;
    const faces = size?.origin === "reference" && facesOfLength(feature);
    const route = faces && routeInPart(this.scopeOf(feature.part), ...faces, via);
    if (route) return this.sumOf(context, route, span);
    if (size?.origin !== "unknown") requireLimits(context.scope, feature, span, "a chain");
    return {
      term: this.occurrenceOf(context, via, feature).termOf(feature),
      dimension: dimensionOf(size?.quantity ?? "length"),
    };
  }

  private linkChain(context: Context, path: Path, chain: Chain, occurrence: Occurrence): Typed {
    const scope: Scope = context.scope;
    const at = this.open.indexOf(chain);
    if (at >= 0) {
      const cycle = [...this.open.slice(at), chain].map(({ id }) => id).join(" → ");
      scope.refuse(
        "chain-cycle",
        path,
        `the chain \`${chain.id}\` depends on itself: ${cycle}`,
        "write one of them in terms of sizes",
      );
    }
    if (this.open.length >= DEEPEST_CHAIN) {
      scope.refuse(
        "chain-cycle",
        path,
        `chains use each other more than ${DEEPEST_CHAIN} deep`,
        "declare the inner chains first",
      );
    }
    const inner = this.link(chain, occurrence);
    for (const one of inner.correlated) {
      if (!context.correlated.some(({ pair }) => pair === one.pair))
        context.correlated.push({ ...one, isInherited: true });
    }
    return inner;
  }

  /** The hole less the shaft, so that a chain which also names one of them draws it once. */
  private linkClearance(fit: Fit, occurrence: Occurrence, span: Span): Typed {
    const scope = this.scopeOf(fit.part);
    const { callout } = scope.fits.find((source) => source.fit === fit) as FitSource;
    if (fit.selective) return { term: occurrence.termOf(fit.selective), dimension: aLength };
    const context: Context = { scope, occurrence, isPlain: false, correlated: [] };
    const termOf = (side: "hole" | "shaft"): Term =>
      callout.kind === "features" && !fit.thread
        ? this.resolve(context, callout[side]).term
        : occurrence.termOf(fit.sides?.[side] ?? giveUp());
    if (!fit.sides && !fit.awaitsChain) giveUp();
    return {
      term: weightedSum(
        [
          [termOf("hole"), 1],
          [termOf("shaft"), -1],
        ],
        span,
      ),
      dimension: aLength,
    };
  }

  private resolve(context: Context, path: Path): Typed {
    const scope: Scope = context.scope;
    const { entry, rest, via } = scope.resolve(path);
    if (entry.entity === "feature" && entry.size && rest.length === 0) return this.linkSize(context, via, entry, path);
    context.isPlain = false;
    const [member, excess] = rest;
    const refuseMember = (name: Text, hint: string): never =>
      scope.refuse("unknown-name", name, `${describeEntry(entry)} has no \`${name.text}\``, hint);
    if (excess) refuseMember(excess, "name a size or a chain");
    if (entry.entity === "feature" && member) {
      return {
        term: this.occurrenceOf(context, via, entry).termOf(frameLink(scope, entry, member)),
        dimension: aLength,
      };
    }
    const clearance = entry.entity === "fit" && `write ${entry.name}.clearance`;
    if (entry.entity === "fit" && member?.text.toLowerCase() === "clearance")
      return this.linkClearance(entry, this.occurrenceOf(context, via, entry), path);
    if (member) refuseMember(member, clearance || "name a size or a chain");
    if (entry.entity === "chain") return this.linkChain(context, path, entry, this.occurrenceOf(context, via, entry));
    return scope.refuse(
      "wrong-kind",
      path,
      `\`${scope.quote(path)}\` is ${describeEntry(entry)}, which is not a link`,
      clearance || "name a size or a chain",
    );
  }
}
