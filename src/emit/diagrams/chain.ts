import type { Chain } from "../../checker/chains/model.js";
import { ppmText } from "../../checker/chains/verdict.js";
import { styled } from "../annotations/style.js";
import type { Scene } from "../scene/scene.js";
import { distributionBox } from "./distribution.js";
import { loopBox } from "./loop.js";
import { diagram } from "./page.js";

/** Undefined for a chain that is not resolved. */
export function chainDiagram(chain: Chain): Scene | undefined {
  const { result, require, ok, cause, method, id, part } = chain;
  if (!result) return undefined;
  const verdict = ok ? (require ? `holds by ${method}` : "has no requirement") : `fails${cause ? `: ${cause}` : ""}`;
  const rejects = result.ppm === undefined ? [] : [styled(`Outside the requirement: ${ppmText(result.ppm)}`, part)];
  return diagram(`${id} ${verdict}`, [loopBox(chain, result), distributionBox(chain, result)], rejects);
}
