/** The callouts of machine elements. */
import { memberOf } from "../../checker/elements/members.js";
import type { Cone, MachineElement } from "../../checker/elements/model.js";
import type { Feature } from "../../checker/model.js";
import type { Box } from "../scene/box.js";
import { row } from "../scene/box.js";
import { H, lettering, signBox } from "../scene/lettering.js";
import { polygon } from "../scene/scene.js";
import { designation, sizeBox, WORD_GAP } from "./size.js";
import { type Style, styled, timesSign } from "./style.js";

/** The taper sign points to the small end. */
export function taperBox({ text }: Cone, style: Style, pointsLeft = false): Box {
  const [tip, base] = pointsLeft ? [-1.2 * H, 1.2 * H] : [1.2 * H, -1.2 * H];
  const shapes = [
    polygon("symbol", [
      [tip, 0],
      [base, -0.5 * H],
      [base, 0.5 * H],
    ]),
  ];
  return row([signBox({ width: 2.4 * H, height: H, shapes }, H), lettering(styled(text, style))], WORD_GAP);
}

export function memberBox(feature: Feature, name: string): Box | undefined {
  const size = memberOf(feature, name)?.size;
  return size && sizeBox(size, feature.part);
}

/** A keyway reads like a slot: its width, its length and its depth. */
export function elementBox(element: MachineElement, feature: Feature): Box {
  const { part, size } = feature;
  if (element.kind === "cone") return row([size && sizeBox(size, part), taperBox(element, part)], 3 * WORD_GAP);
  if (element.kind !== "keyway") return lettering(designation(element.text, { family: "metric" }, part));
  const [length, depth] = [memberBox(feature, "length"), memberBox(feature, "depth")];
  return row(
    [memberBox(feature, "width"), length && lettering(timesSign(part)), length, depth && lettering("↧"), depth],
    WORD_GAP,
  );
}
