import type { FitCallout, FitDeclaration, Text } from "../../parser/syntax.js";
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

function newFit(scope: Scope, name: Text, callout: FitCallout): Fit {
  const span = spanOf(callout);
  return {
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
    note: undefined,
    sides: undefined,
    thread: undefined,
    clearance: undefined,
    type: undefined,
    require: undefined,
    chanceOfClearance: undefined,
    awaitsChain: false,
    ok: false,
  };
}

function register(scope: Scope, fit: Fit, callout: FitCallout, block: BlockContent): Fit {
  scope.part.fits.push(fit);
  scope.fits.push({ fit, scope, callout, span: spanOf(callout), block });
  return fit;
}

export function declareFit(scope: Scope, declaration: FitDeclaration): void {
  const { name, callout } = declaration;
  const fit = newFit(scope, name, callout);
  fit.note = declaration.note?.text;
  if (scope.declare(name, fit)) register(scope, fit, callout, readBlock(scope, declaration.block, "fit", declaration));
}

/** A fit that an element's designation stands for. */
export const addFit = (scope: Scope, name: Text, callout: FitCallout): Fit =>
  register(scope, newFit(scope, name, callout), callout, { statements: [], hasErrors: false });
