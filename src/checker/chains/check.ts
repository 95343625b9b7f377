import { choose } from "../blocks.js";
import { attempt, giveUp } from "../findings.js";
import type { Scope } from "../scope.js";
import { bothRequirements, readRequirement } from "../sizes/requirement.js";
import { analyseLinear } from "./linear.js";
import { Linker, type ChainSource } from "./linker.js";
import { judge } from "./verdict.js";

function checkChain({ chain, scope, definition, block }: ChainSource, linker: Linker): void {
  const { term, quantity } = linker.link(chain);
  chain.quantity = quantity;
  if (term.operation !== "linear")
    return scope.error("unsupported", definition, "tolc works out linear chains only", "write a sum of links");
  const result = (chain.result = analyseLinear(term, quantity, chain.part));
  for (const statement of block.statements) {
    if (statement.kind === "method") chain.method = choose(scope, statement.word, ["worst-case", "rss"], "a method");
    else if (statement.kind === "require" && statement.size && !statement.type) {
      chain.require = bothRequirements(
        scope,
        chain.require,
        readRequirement(scope, statement.size, quantity),
        quantity,
      );
    } else if (statement.kind !== "broken")
      scope.refuse("unsupported", statement, "tolc does not check this in a chain", "remove it");
  }
  if (block.hasErrors) giveUp();
  judge(scope, chain, result.links, chain.method === "rss" ? result.rss : result.worstCase);
}

export function checkChains(scopes: Scope[]): void {
  const sources = scopes.flatMap((scope) => scope.chains);
  const linker = new Linker(sources);
  for (const source of sources) attempt(() => checkChain(source, linker));
}
