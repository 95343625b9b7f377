/** Judges a measured thread by its reduced pitch diameter, which takes in the errors of pitch and flank angle. */
import type { StatementOf } from "../../parser/syntax.js";
import { ARCMINUTE, MM } from "../../standards/units.js";
import { giveUp } from "../findings.js";
import type { Feature } from "../model.js";
import { readAngle, readLength, readPositiveLength, show, showRange, threadUnits } from "../numbers.js";
import { Scope } from "../scope.js";
import { halfAngleOf, overWires } from "./shop.js";

/** Nanometres of diameter for a minute of half-angle error and a millimetre of pitch, on a 60° thread. */
const PER_MINUTE = 360;

const toTenth = (length: number): number => Math.round(length / 100) * 100;

export function readMeasured(scope: Scope, feature: Feature, statement: StatementOf<"measured">): void {
  const { thread, part } = feature;
  if (feature.kind !== "thread")
    scope.refuse("misplaced", statement, "`measured` is for a thread", "judge other sizes with `tolc inspect`");
  if (!thread) giveUp();
  const { min = null, max = null } = thread.limits?.pitchDiameter ?? {};
  if (min === null || max === null)
    scope.refuse(
      "limits-needed",
      statement,
      `the pitch diameter of ${thread.text} has no limits to judge by`,
      "give the thread a class that tolc resolves",
    );
  const { wire, pitch, flank } = statement;
  if (wire && thread.internal)
    scope.refuse("misplaced", wire, "wires measure an external thread", "give the pitch diameter itself");
  if (flank && thread.family !== "metric" && thread.family !== "unified")
    scope.refuse("limits-needed", flank, "tolc compensates flank errors only on 60° threads", "leave out `flank`");

  const reading = readPositiveLength(scope, statement.size, "a measured size").value;
  const actual = toTenth(reading - (wire ? overWires(thread, readPositiveLength(scope, wire, "a wire").value) : 0));
  const forPitch = toTenth(pitch ? Math.abs(readLength(scope, pitch).value) / Math.tan(halfAngleOf(thread)) : 0);
  const forFlank = toTenth(
    flank ? ((Math.abs(readAngle(scope, flank).value) / ARCMINUTE) * PER_MINUTE * (thread.pitch ?? 0)) / MM : 0,
  );
  const reduced = actual + (thread.internal ? -1 : 1) * (forPitch + forFlank);
  const binds = thread.internal ? reduced < min : reduced > max;
  const isLoose = thread.internal ? actual > max : actual < min;
  thread.measured = { actual, forPitch, forFlank, reduced, ok: !binds && !isLoose };
  if (thread.measured.ok) return;
  const units = threadUnits(thread, part);
  const message = `the ${binds ? "reduced" : "measured"} pitch diameter ${show(binds ? reduced : actual, units)} lies outside ${showRange({ min, max }, units)}`;
  const hint = isLoose
    ? "too much metal is gone, so the thread is scrap"
    : `cut the pitch diameter ${show(thread.internal ? min - reduced : reduced - max, units)} deeper`;
  scope.error("thread-out-of-limits", statement, message, hint);
}
