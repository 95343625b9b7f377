/** The kind of a blank, and the tolerances that go with it. */
import { toLatin } from "../../parser/lookalikes.js";
import type { Span, StatementOf, Text } from "../../parser/syntax.js";
import { choices } from "../../parser/vocabulary.js";
import {
  barAccuracies,
  barDeviations,
  barDiameters,
  castingClasses,
  castingDeviations,
  CUT_OFF_GRADE,
} from "../../standards/blanks.js";
import { standardTolerance } from "../../standards/iso286.js";
import type { Range } from "../../standards/units.js";
import { MM, mm, type Nm } from "../../standards/units.js";
import { choose } from "../blocks.js";
import { Scope } from "../scope.js";
import { withArticle } from "../wording.js";
import type { Blank, Dimension } from "./model.js";

const moulds = ["sand", "permanent-mould", "shell-mould"];

/** A middling class for sand casting in batches. */
const USUAL_CLASS = "11";

export function readBlank(scope: Scope, { words, start }: StatementOf<"blank">): Blank {
  const [first, ...rest] = words as [Text, ...Text[]];
  const kind = choose(scope, first, choices.blank, "a kind of blank");
  const allowed = { forging: [], casting: [...moulds, "class", ...castingClasses], bar: barAccuracies }[kind];
  if (rest[0] && kind === "forging")
    scope.refuse("unknown-word", rest[0], "a forging takes no further word", "give each of its sizes its deviations");
  const given = rest.map((word) =>
    choose(scope, { ...word, text: toLatin(word.text) }, allowed, `a property of ${withArticle(kind)}`),
  );
  const common = { text: [kind, ...given].join(" "), start, end: words.at(-1)?.end ?? start };
  const among = <Word extends string>(options: readonly Word[]): Word | undefined => {
    const [one, other] = given.filter((word) => options.includes(word as Word));
    return other
      ? scope.refuse("duplicate-statement", common, `\`${one}\` and \`${other}\` exclude each other`, "keep one")
      : (one as Word | undefined);
  };
  if (kind === "bar") return { ...common, kind, accuracy: among(barAccuracies) ?? "normal" };
  return kind === "forging"
    ? { ...common, kind }
    : {
        ...common,
        kind,
        mould: (among(moulds) ?? "sand") === "sand" ? "sand" : "mould",
        className: among(castingClasses),
      };
}

/** A grade's tolerance at a size. While a size is searched for, it may stray below the table. */
export function gradeAt(scope: Scope, span: Span, grade: string, size: Nm): Nm {
  const tolerance = standardTolerance(Math.max(size, 1.5 * MM), grade, true);
  return typeof tolerance === "number"
    ? tolerance
    : scope.refuse("undefined-class", span, `IT${grade} ${tolerance.reason}`, "give the size with its deviations");
}

/** For a size of the blank that is written with no deviations. */
export function tabulatedDeviations(
  scope: Scope,
  blank: Blank,
  span: Span,
  isDiameter: boolean,
  isHole: boolean,
): Pick<Dimension, "deviationsAt" | "sizes"> {
  const lacks = (what: string): never =>
    scope.refuse(
      "limits-needed",
      span,
      `tolc has no tolerance for ${what}`,
      "write its deviations, as in `? +1.0/-0.5`",
    );
  if (blank.kind === "forging" || (blank.kind === "bar" && isHole))
    return lacks(blank.kind === "bar" ? "the bore of a tube" : "a forging, since that goes by its mass and shape");
  if (blank.kind === "casting") {
    if (!blank.className)
      scope.warn(
        "plan-assumption",
        blank,
        `the casting has no accuracy class, and is taken as class ${USUAL_CLASS}`,
        `write \`blank ${blank.text} class ${USUAL_CLASS}\`, or the foundry's class`,
      );
    const name = blank.className ?? USUAL_CLASS;
    // The coarsest classes have no value for the smallest sizes, and take the first that they have.
    return {
      deviationsAt: (size) =>
        castingDeviations(Math.max(size, name === "12" || name === "13T" ? 7 * MM : 1), name) ??
        lacks(`a casting of ${mm(size)} mm in class ${name}`),
    };
  }
  if (isDiameter)
    return {
      deviationsAt: (size) =>
        barDeviations(size, blank.accuracy) ?? lacks(`bar of ${mm(size)} mm and ${blank.accuracy} accuracy`),
      sizes: barDiameters().filter((size) => barDeviations(size, blank.accuracy)),
    };
  const half = (size: Nm): Nm => gradeAt(scope, span, CUT_OFF_GRADE, size) / 2;
  return { deviationsAt: (size): Range => ({ min: -half(size), max: half(size) }) };
}
