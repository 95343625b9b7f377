import { widthOf } from "../bonus.js";
import { frameText } from "../frames.js";
import type { GeometryRule } from "../rule.js";

export const redundantFrame: GeometryRule = {
  severity: "warning",
  summary: "Two frames say the same, and the looser has no effect.",
  reason: "Frames that hold for different places, such as the two ends of a hole, need a note each.",
  wrong: `face top { flatness 0.05; flatness 0.1 }`,
  right: `face top { flatness 0.05; flatness 0.1 (F) }`,
  pair({ frame, shape }, other, flag) {
    if (frame.characteristic !== other.characteristic || frame.above || other.above || frame.note !== other.note)
      return;
    // Two plain zones on a hole are its two directions.
    if (frame.characteristic === "position" && !frame.zone && shape === "cylinder") return;
    const rest = (one: typeof frame): string => frameText({ ...one, tolerance: frame.tolerance });
    const isLooser =
      widthOf(frame) > widthOf(other) || (widthOf(frame) === widthOf(other) && frame.start > other.start);
    if (isLooser && rest(frame) === rest(other))
      flag(
        frame,
        `\`${frameText(other)}\` already holds this`,
        "remove one, or add a note that says where each applies",
      );
  },
};
