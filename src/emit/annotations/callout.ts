import type { Feature } from "../../checker/model.js";
import type { Box } from "../scene/box.js";
import { row } from "../scene/box.js";
import { H, lettering } from "../scene/lettering.js";
import { elementBox } from "./elements.js";
import { depthBox, designation, sizeBox, WORD_GAP } from "./size.js";
import { timesSign } from "./style.js";

/** The callout's first line, or undefined for a face. */
export function calloutBox(feature: Feature): Box | undefined {
  const { kind, count, size, thread, angle, depth, part, element } = feature;
  if (element) return elementBox(element, feature);
  const times = part.standard === "GOST" && (kind === "hole" || thread?.internal) ? " отв." : timesSign(part);
  const main = size ? sizeBox(size, part) : thread && lettering(designation(thread.text, thread, part));
  const chamfer =
    angle &&
    row([main, lettering(timesSign(part)), sizeBox(angle, part)], part.standard === "ASME" ? WORD_GAP : 0.1 * H);
  return (
    main &&
    row([count > 1 && lettering(`${count}${times}`), chamfer ?? main, depth && depthBox(depth, part)], 1.5 * WORD_GAP)
  );
}
