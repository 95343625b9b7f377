/** Declares a part's datums, and links its frames to them. */
import { toLatin } from "../../parser/lookalikes.js";
import type { Text } from "../../parser/syntax.js";
import { positionAt } from "../lines.js";
import type { Datum, DatumReference, Feature, Frame } from "../model.js";
import type { Scope } from "../scope.js";
import { didYouMean, listOf } from "../wording.js";
import { datumUse } from "./characteristics.js";

function reportClash(scope: Scope, written: Text, letter: string, earlier: Datum): void {
  const line = positionAt(scope.file, earlier.start).line;
  const message =
    earlier.letter === letter
      ? `datum ${letter} is declared twice`
      : `datum ${letter} looks like the datum ${earlier.letter} of another alphabet`;
  const hint = `line ${line} has the other; give each feature its own letter, and write A-B in a frame for a common datum`;
  scope.error("duplicate-datum", written, message, hint);
}

/** `feature` is undefined where its declaration had an error. */
export function declareDatum(scope: Scope, written: Text, feature: Feature | undefined): void {
  const letter = written.text;
  const earlier = scope.part.datums.get(toLatin(letter));
  if (earlier && (!earlier.byTargetsOnly || earlier.letter !== letter))
    return reportClash(scope, written, letter, earlier);
  const features = feature ? [feature] : [];
  scope.part.datums.set(toLatin(letter), {
    letter,
    features,
    byTargetsOnly: false,
    start: written.start,
    end: written.end,
  });
}

/** A target such as `K1` also declares its datum, K. */
export function declareTarget(scope: Scope, written: Text, feature: Feature | undefined): void {
  const letter = /^(\p{L}+)\d+$/u.exec(written.text)?.[1];
  if (!letter) {
    scope.broken.add("target");
    return scope.error(
      "invalid-frame",
      written,
      `\`${written.text}\` is not a datum target`,
      "write the datum's letter and a number, as in K1",
    );
  }
  const datum = scope.part.datums.get(toLatin(letter)) ?? {
    letter,
    features: [],
    byTargetsOnly: true,
    start: written.start,
    end: written.end,
  };
  if (datum.letter !== letter) return reportClash(scope, written, letter, datum);
  if (feature && datum.byTargetsOnly && !datum.features.includes(feature)) datum.features.push(feature);
  scope.part.datums.set(toLatin(letter), datum);
}

function reportUndefined(scope: Scope, reference: DatumReference): void {
  if (scope.broken.has("datum") || scope.broken.has("target")) return;
  const { letter } = reference;
  const declared = [...scope.part.datums.values()].map((datum) => datum.letter);
  const joined = [...letter].every((single) => scope.part.datums.has(toLatin(single)));
  scope.error(
    "undefined-datum",
    reference,
    `datum ${letter} is not declared${scope.parent ? ` in \`${scope.part.id}\`` : ""}`,
    joined
      ? `write ${[...letter].join(" | ")} for separate datums, or ${[...letter].join("-")} for a common one`
      : didYouMean(letter, declared),
    /^[ML]$/.test(letter) && `a modifier stands in parentheses: (${letter})`,
    `add \`datum ${letter}\` to the block of its feature${declared.length > 0 ? `, or use ${listOf(declared, "or")}` : ""}`,
  );
}

export function linkDatums(scope: Scope, frame: Frame): void {
  // That a form tolerance takes no datum is the one thing to say of it.
  const isWanted = datumUse(frame.characteristic) !== "forbidden";
  for (const letters of frame.datums) {
    for (const reference of letters) {
      reference.datum = scope.part.datums.get(toLatin(reference.letter));
      if (!reference.datum && isWanted) reportUndefined(scope, reference);
    }
  }
}
