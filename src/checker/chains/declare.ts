import type { ChainDeclaration } from "../../parser/syntax.js";
import { readBlock } from "../blocks.js";
import type { Scope } from "../scope.js";
import { definitionText } from "../spelling.js";
import type { Chain } from "./model.js";

export function declareChain(scope: Scope, declaration: ChainDeclaration): void {
  const { name, definition } = declaration;
  const chain: Chain = {
    entity: "chain",
    id: scope.idOf(name.text),
    name: name.text,
    part: scope.part,
    start: name.start,
    end: name.end,
    text: definitionText(definition),
    note: declaration.note?.text,
    quantity: "length",
    method: "worst-case",
    require: undefined,
    temperature: undefined,
    allocation: undefined,
    result: undefined,
    ok: false,
    cause: null,
  };
  if (!scope.declare(name, chain)) return;
  scope.part.chains.push(chain);
  scope.chains.push({ chain, scope, definition, block: readBlock(scope, declaration.block, "chain", declaration) });
}
