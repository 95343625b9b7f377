import { isTurned } from "../../../checker/geometry/shapes.js";
import type { Part } from "../../../checker/model.js";
import type { Projection } from "../layout/view.js";
import { endView } from "./end-view.js";
import { keywayViews } from "./keyway.js";
import { prismaticViews } from "./prismatic.js";
import { profileOf } from "./profile.js";
import { boltCirclesOf, entersFromRight } from "./turned-outline.js";
import { turnedView } from "./turned.js";

/** The views of a part at `scale` millimetres of paper for a nanometre. Undefined if the spec gives no outline. */
export function project(part: Part, scale: number): Projection | undefined {
  if (!isTurned(part)) return prismaticViews(part, scale);
  const profile = profileOf(part, scale);
  if (!profile) return undefined;
  const main = turnedView(part, profile, scale);
  const views = [main];
  const patterns = boltCirclesOf(part);
  if (patterns[0]) {
    // It looks at the face that the holes enter. In first angle that puts it on the far side, in third on the near.
    const fromRight = entersFromRight(patterns[0]);
    const standsRight = fromRight === (part.standard === "ASME");
    views.splice(standsRight ? 1 : 0, 0, endView(patterns, profile, fromRight, scale));
  }
  return {
    views: [...views, ...keywayViews(part, main, profile, scale)],
    tabled: [],
    isSketched: profile.isSketched,
    hasPhantoms: profile.steps.some(({ outside }) => !outside),
  };
}
