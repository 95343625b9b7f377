/** A feature's gauges as rows of a label and a value. */
import { gaugeExecutive, type PlainGauges } from "../../checker/inspection/gauges.js";
import type { Feature, Thread } from "../../checker/model.js";
import { show, showDeviations, threadUnits } from "../../checker/numbers.js";
import { gaugeBlocks } from "../../standards/gauge-blocks.js";
import type { Range } from "../../standards/units.js";
import { mm, type Nm } from "../../standards/units.js";
import type { Rows } from "./limits.js";

export const stackText = (size: Nm): string | undefined => gaugeBlocks(size)?.map(mm).join(" + ");

function plainRows(gauges: PlainGauges, { size, part }: Feature): Rows {
  const { kind, source, go, noGo } = gauges;
  const written = (limits: Range): string => {
    const { nominal, upper, lower } = gaugeExecutive(gauges, limits);
    return `${show(nominal, part)} ${showDeviations(upper, lower, part)}`;
  };
  const stacks = [size?.min, size?.max].flatMap((limit): Rows => {
    const stack = typeof limit === "number" && stackText(limit);
    return stack ? [[`blocks for ${mm(limit)}`, stack]] : [];
  });
  return [
    [`GO ${kind === "plug" ? kind : "snap or ring"}`, `${written(go)}, worn at ${show(go.worn, part)}`],
    [`NO-GO ${kind}`, written(noGo)],
    ["gauges by", source === "GOST 24853" ? source : `the ${source}, since the table has no value here`],
    ...stacks,
  ];
}

export function gaugeRows(feature: Feature): Rows {
  const { gauges, thread, part } = feature;
  if (!gauges || !("crest" in gauges)) return gauges ? plainRows(gauges, feature) : [];
  const text = (size: Nm): string => show(size, threadUnits(thread as Thread, part));
  const { kind, go, noGo, crest } = gauges;
  return [
    [
      `GO ${kind}`,
      `full profile, at least 0.8 of the engagement long; screws on, and so holds the reduced pitch diameter to ${text(go)}`,
    ],
    [
      `NO-GO ${kind}`,
      `short flanks and 2.5 to 3 turns; enters at most 2 turns, and so holds the pitch diameter to ${text(noGo)}`,
    ],
    [
      `plain ${thread?.internal ? "plug" : "snap"}`,
      `${thread?.internal ? "minor" : "major"} diameter: GO ${text(crest.go)}, NO-GO ${text(crest.noGo)}`,
    ],
    ["gauge tolerances", "not resolved"],
  ];
}
