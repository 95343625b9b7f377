/** What a view offers to the layout: its lines, and where each feature can be annotated. */
import type { Feature, Side } from "../../../checker/model.js";
import type { Box } from "../../scene/box.js";
import type { Rect } from "../../scene/geometry.js";
import type { Shape } from "../../scene/scene.js";
import type { Candidate } from "./canvas.js";
import type { Measure } from "./dimensions.js";
import type { Spot } from "./leaders.js";

/** How a size can be dimensioned. */
export interface Measured {
  /** Shorter ones are placed first, and so lie nearer. */
  length: number;
  rows: { side: Side; measure: Measure; cost: number }[];
  /** Straight across the part, with no extension lines. */
  across?: { measure: Measure; cost: number }[];
}

export interface Site {
  feature: Feature;
  /** Undefined for what has no size, or has it at a leader. */
  size?: Measured | undefined;
  /** What stands at the dimension line, where that is only a part of the callout. */
  text?: Box | undefined;
  /** On the feature's surface. */
  spots: Spot[];
  /** For a hole, a chamfer or a radius: its whole annotation stands at one leader. */
  leader?: "radial" | "slanted";
}

/** A dimension that is no feature's own size, such as the place of a hole. */
export interface Aside {
  /** The features whose places it gives. */
  features: Feature[];
  size?: Measured & { text: Box };
  candidates?: () => Candidate[];
}

export interface View {
  shapes: Shape[];
  /** The part's outline. */
  body: Rect;
  /** Rows of dimensions start outside this; by default, the body. */
  clear?: Rect;
  regions: { rect: Rect; cost: number; admitsSizes?: boolean }[];
  sites: Site[];
  asides: Aside[];
  /** A small picture that stands apart. It goes by `title` if its `mark` finds room on the main view, and else by `name`. */
  detail?: { name: string; title?: string; mark?: Aside };
}

export interface Projection {
  /** From left to right, in line on y = 0. */
  views: View[];
  /** Features that are drawn, and whose places are to be given in a table. */
  tabled: Feature[];
  /** Some faces have no known place, and are drawn at an assumed one. */
  isSketched: boolean;
  /** Some outline is not given, and is drawn in phantom lines. */
  hasPhantoms: boolean;
}
