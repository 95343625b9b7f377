import type { FitCallout, FitDeclaration } from "../../parser/syntax.js";
import { type BlockContent, readBlock } from "../blocks.js";
import type { Fit, Span } from "../model.js";
import type { Scope } from "../scope.js";
import { oneLine, pathText } from "../spelling.js";

export interface FitSource {
  fit: Fit;
  scope: Scope;
  callout: FitCallout;
  /** Of the callout. */
  span: Span;
  block: BlockContent;
}

function spanOf(callout: FitCallout): Span {
  if (callout.kind === "features") return { start: callout.hole.start, end: callout.shaft.end };
  return callout.kind === "size" ? callout.size : callout.designation;
}

export function declareFit(scope: Scope, declaration: FitDeclaration): void {
  const { name, callout } = declaration;
  const span = spanOf(callout);
  const fit: Fit = {
    entity: "fit",
    id: scope.idOf(name.text),
    name: name.text,
    part: scope.part,
    start: name.start,
    end: name.end,
    text:
      callout.kind === "features"
        ? `${pathText(callout.hole)} / ${pathText(callout.shaft)}`
        : oneLine(scope.quote(span)),
    note: declaration.note?.text,
    sides: undefined,
    thread: undefined,
    clearance: undefined,
    type: undefined,
    require: undefined,
    chanceOfClearance: undefined,
    awaitsChain: false,
    ok: false,
  };
  if (!scope.declare(name, fit)) return;
  scope.part.fits.push(fit);
  scope.fits.push({ fit, scope, callout, span, block: readBlock(scope, declaration.block, "fit", declaration) });
}
