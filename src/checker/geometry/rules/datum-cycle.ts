import type { Datum } from "../../model.js";
import type { GeometryRule } from "../rule.js";

/** Two features may each be held to the common datum that they make. */
function sourcesOf(datum: Datum): Datum[] {
  const compartments = datum.features.flatMap(({ frames }) => frames.flatMap(({ datums }) => datums));
  return compartments
    .filter((letters) => letters.every((letter) => letter.datum !== datum))
    .flatMap((letters) => letters.flatMap((letter) => letter.datum ?? []));
}

export const datumCycle: GeometryRule = {
  severity: "warning",
  summary: "Datums are toleranced from each other.",
  reason: "The inspector has no datum to start from.",
  wrong: `face base { datum A; parallelism 0.1 | B }
face top { datum B; parallelism 0.1 | A }`,
  right: `face base { datum A; flatness 0.02 }
face top { parallelism 0.1 | A }`,
  datum(_, datum, flag) {
    const paths = new Map<Datum, string>([[datum, datum.letter]]);
    for (const [from, path] of paths) {
      for (const next of sourcesOf(from)) {
        // The first datum of a cycle reports it.
        if (next === datum)
          return flag(
            datum,
            `the datums depend on each other: ${path} → ${datum.letter}`,
            `give ${datum.letter} a form tolerance only`,
          );
        if (next.start > datum.start && !paths.has(next)) paths.set(next, `${path} → ${next.letter}`);
      }
    }
  },
};
