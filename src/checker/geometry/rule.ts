/** A rule of geometric tolerancing: its explanation, and the checks that it hooks into. */
import type { Severity } from "../findings.js";
import type { Datum, DatumReference, Feature, Fit, Frame, Span, Standard } from "../model.js";
import type { Rule } from "../rules/rule.js";
import type { Scope } from "../scope.js";
import type { Shape } from "./shapes.js";

/** Reports under the rule's name, by default with its severity. A feature or fit is located in its own file. */
export type Flag = (at: Span, message: string, hint: string, severity?: Severity) => void;

export interface FrameSite {
  scope: Scope;
  standard: Standard;
  /** Undefined for a part's general frame. */
  feature: Feature | undefined;
  shape: Shape;
  frame: Frame;
}

export interface DatumSite {
  standard: Standard;
  /** The frames that refer to each datum. */
  uses: Map<Datum, Frame[]>;
  /** No frame of the part has had an error. */
  isComplete: boolean;
}

export interface GeometryRule extends Rule {
  frame?: (site: FrameSite, flag: Flag) => void;
  /** A datum reference that has modifiers. */
  reference?: (site: FrameSite, reference: DatumReference, flag: Flag) => void;
  /** A frame against each other one of its feature. Frames that have had an error are left out. */
  pair?: (site: FrameSite, other: Frame, flag: Flag) => void;
  feature?: (site: { feature: Feature; standard: Standard }, flag: Flag, soundFrames: Frame[]) => void;
  datum?: (site: DatumSite, datum: Datum, flag: Flag) => void;
  /** A fit between two features. */
  fit?: (site: { fit: Fit; hole: Feature; shaft: Feature }, flag: Flag) => void;
}
