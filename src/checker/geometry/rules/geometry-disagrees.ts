import { familyOf } from "../characteristics.js";
import { datumsText } from "../refinement.js";
import type { GeometryRule } from "../rule.js";
import { elementOf, featuresOf, isAxial, type Vector } from "../shapes.js";

const coincide = (a: Vector[], b: Vector[]): boolean =>
  a.length === b.length && a.every((centre, index) => centre.every((value, axis) => value === b[index]?.[axis]));

export const geometryDisagrees: GeometryRule = {
  severity: "error",
  summary: "The symbol contradicts how the features lie.",
  reason:
    "Parallelism needs 0° to a datum, perpendicularity 90°, and coaxiality a shared axis. Runout needs a " +
    "datum axis. Where the faces are not listed, so that only the kinds of the features tell, this is a " +
    "warning.",
  wrong: `faces left, right; faces bottom, top along y; faces back, front along z
length width = 80 ±0.2 from left to right
length height = 50 ±0.2 from bottom to top
length thickness = 10 ±0.1 from back to front
face back { datum A; flatness 0.02 }
face top { parallelism 0.1 | A }`,
  right: `faces left, right; faces bottom, top along y; faces back, front along z
length width = 80 ±0.2 from left to right
length height = 50 ±0.2 from bottom to top
length thickness = 10 ±0.1 from back to front
face back { datum A; flatness 0.02 }
face top { perpendicularity 0.1 | A }`,
  frame({ frame, feature }, flag) {
    const { characteristic } = frame;
    const isAngular = characteristic === "parallelism" || characteristic === "perpendicularity";
    if (!isAngular && characteristic !== "coaxiality" && familyOf[characteristic] !== "runout") return;
    const letters = frame.datums.flat();
    const datums = featuresOf(letters);
    if (datums.length === 0 || letters.some(({ datum }) => datum?.byTargetsOnly)) return;
    const own = feature && elementOf(feature);
    const elements = datums.map(elementOf);
    const isKnown = elements.every((element) => element !== undefined);
    if (isAngular) {
      if (!own || !isKnown) return;
      // A plane is given by its normal and an axis by its direction.
      const isWrong = elements.every(
        (element) =>
          ((element.axis === own.axis) === (!element.centres === !own.centres)) !== (characteristic === "parallelism"),
      );
      const [is, other] =
        characteristic === "parallelism" ? ["square", "perpendicularity"] : ["parallel", "parallelism"];
      if (isWrong)
        flag(frame, `\`${feature.name}\` lies ${is} to ${datumsText(frame)}`, `use ${other}, or another datum`);
    } else {
      if (!datums.some(isAxial))
        return flag(
          frame,
          `${characteristic} needs an axis, and ${datumsText(frame)} gives none`,
          "make a shaft or a hole the datum",
          isKnown ? "error" : "warning",
        );
      if (!own || !isKnown || elements.some(({ centres }) => (centres?.length ?? 0) > 1)) return;
      const isShared = elements.some(
        ({ axis, centres }) => centres && axis === own.axis && (!own.centres || coincide(centres, own.centres)),
      );
      if (!isShared)
        flag(
          frame,
          `\`${feature.name}\` does not lie about the axis of ${datumsText(frame)}`,
          "use position or an orientation tolerance",
        );
    }
  },
};
