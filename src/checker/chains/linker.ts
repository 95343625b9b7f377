/** Resolves the names of chains, down to the sizes that they stand for. */
import type { ChainDeclaration, Path } from "../../parser/syntax.js";
import type { BlockContent } from "../blocks.js";
import { giveUp } from "../findings.js";
import type { Quantity, Sized } from "../model.js";
import { describeEntry, type Scope } from "../scope.js";
import { requireLimits } from "../sizes/limits.js";
import { dimensionOf, settle, type Typed } from "./dimensions.js";
import { readFormula } from "./formula.js";
import type { Chain, Variable } from "./model.js";
import { variableTerm } from "./terms.js";

export interface ChainSource {
  chain: Chain;
  scope: Scope;
  definition: ChainDeclaration["definition"];
  block: BlockContent;
}

export type Linked = Typed & { quantity: Quantity };

const DEEPEST_CHAIN = 200;

export class Linker {
  private readonly sources: Map<Chain, ChainSource>;
  private readonly variables = new Map<Sized, Variable>();
  /** Null for a chain that has had its error. */
  private readonly linked = new Map<Chain, Linked | null>();
  private readonly open: Chain[] = [];

  constructor(sources: ChainSource[]) {
    this.sources = new Map(sources.map((source) => [source.chain, source]));
  }

  link(chain: Chain): Linked {
    const known = this.linked.get(chain);
    if (known !== undefined) return known ?? giveUp();
    const { scope, definition } = this.sources.get(chain) as ChainSource;
    let linked: Linked | null = null;
    this.open.push(chain);
    try {
      if (definition.kind === "from")
        return scope.refuse("unsupported", definition, "tolc does not find links", "write the formula");
      const value = readFormula(scope, definition, (path) => this.resolve(scope, path));
      return (linked = settle(scope, value, definition));
    } finally {
      this.open.pop();
      this.linked.set(chain, linked);
    }
  }

  private linkInner(scope: Scope, path: Path, chain: Chain): Typed {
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
    return this.link(chain);
  }

  private resolve(scope: Scope, path: Path): Typed {
    const { entry, rest } = scope.resolve(path);
    if (rest[0])
      scope.refuse(
        "unknown-name",
        rest[0],
        `${describeEntry(entry)} has no \`${rest[0].text}\``,
        "name a size or a chain",
      );
    if (entry.entity === "chain") return this.linkInner(scope, path, entry);
    if (entry.entity !== "feature" || !entry.size) {
      return scope.refuse(
        "wrong-kind",
        path,
        `\`${scope.quote(path)}\` is ${describeEntry(entry)}, which is not a link`,
        "name a size or a chain",
      );
    }
    requireLimits(scope, entry, path, "a chain");
    let variable = this.variables.get(entry);
    if (!variable) this.variables.set(entry, (variable = { source: entry }));
    return { term: variableTerm(variable), dimension: dimensionOf(entry.size.quantity) };
  }
}
