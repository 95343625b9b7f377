/** A thread feature, or the two threads of a fit, from a designation. */
import type { Clause, Text } from "../../parser/syntax.js";
import { defaultClass, threadClassName } from "../../standards/iso965.js";
import type { Thread } from "../model.js";
import type { Scope } from "../scope.js";
import { tidyDesignation } from "./designation.js";
import { readMetric, withMetricClass } from "./metric.js";

const otherFamilies: [Thread["family"], RegExp][] = [
  ["unified", /^#?[\d./ -]+UN[A-Z]{0,2}(?:[- ][123][AB](?:\/[123][AB])?)?(?:[- ]LH)?$/i],
  ["taper-pipe", /^[\d./ -]+NPTF?(?:[- ]LH)?$/i],
  ["trapezoidal", /^Tr ?[\d.]+x[\d.]/i],
  ["pipe", /^G ?\d[\d/ -]*(?:LH)?[- ]?[AB]?(?:[- ]LH)?$/],
];

/** A thread of a family whose tables tolc does not have. */
function readOther(scope: Scope, written: Text, text: string): Thread {
  const family = otherFamilies.find(([, pattern]) => pattern.test(text))?.[0];
  if (!family)
    scope.refuse(
      "invalid-thread",
      written,
      `\`${written.text}\` is not a thread designation`,
      "write it like M10, M10-6g or M12x1.5-6H",
    );
  const hand = /LH/i.test(text) ? "left" : "right";
  return {
    family,
    text,
    diameter: null,
    pitch: null,
    starts: 1,
    hand,
    internal: null,
    className: null,
    engagement: null,
    basic: undefined,
    limits: undefined,
  };
}

function warnUnresolved(scope: Scope, written: Text, thread: Thread): void {
  const what = thread.family === "metric" ? "interference and transition threads" : `${thread.family} threads`;
  const message = `the limits of ${thread.text} are not resolved: tolc has no table for ${what}`;
  scope.warn(
    "unresolved-limits",
    written,
    message,
    "the callout is drawn as written; take its limits from the standard",
  );
}

/** The clause that tells a nut from a bolt. `depth` is weakest, since some write it for a bolt's threaded length. */
function sideClause(clauses: readonly Clause[]): Clause | undefined {
  const find = (kind: Clause["kind"]): Clause | undefined => clauses.find((clause) => clause.kind === kind);
  return find("internal") ?? find("external") ?? find("thru") ?? find("depth");
}

export function readThread(scope: Scope, written: Text, clauses: readonly Clause[]): Thread {
  const text = tidyDesignation(written);
  const clause = sideClause(clauses);
  const internal = clause && clause.kind !== "external";
  const metric = readMetric(scope, written, text);
  if (!metric) {
    const other = { ...readOther(scope, written, text), internal: internal ?? null };
    warnUnresolved(scope, written, other);
    return other;
  }
  if (metric.classes.length > 1) {
    scope.refuse(
      "invalid-thread",
      written,
      `${text} is a fit, and a thread has one class`,
      `declare it as \`fit name = ${text}\`, or keep one class`,
    );
  }
  const usual = (nut: boolean): string => threadClassName(defaultClass(metric.thread.diameter, nut));
  const choice = metric.classes[0] ?? internal;
  if (choice === undefined) {
    const hint = `write ${text}-${usual(true)} or \`internal\` for a nut, ${text}-${usual(false)} or \`external\` for a bolt`;
    scope.warn("thread-without-class", written, `${text} has no class, so only its basic sizes are known`, hint);
    return metric.thread;
  }
  const thread = withMetricClass(scope, written, metric.thread, choice);
  if (clause && clause.kind !== "depth" && thread.internal !== internal) {
    const [is, wanted] = internal ? ["an external", "an internal"] : ["an internal", "an external"];
    const hint = `${wanted} thread takes a class such as ${usual(internal === true)}`;
    scope.refuse(
      "thread-side",
      clause,
      `${thread.className} is ${is} thread's class, which contradicts \`${clause.kind}\``,
      hint,
    );
  }
  if (!thread.limits) warnUnresolved(scope, written, thread);
  return thread;
}

/** The nut and the bolt of `M12x1.5-6H/6g`. */
export function readThreadPair(scope: Scope, written: Text): [nut: Thread, bolt: Thread] {
  const text = tidyDesignation(written);
  const metric = readMetric(scope, written, text);
  let pair: [Thread, Thread];
  if (metric) {
    const [nutClass, boltClass] = metric.classes;
    if (!nutClass || !boltClass) {
      scope.refuse(
        "invalid-fit",
        written,
        "a thread fit has two classes",
        "write the nut's, then the bolt's, as in M12x1.5-6H/6g",
      );
    }
    pair = [
      withMetricClass(scope, written, metric.thread, nutClass),
      withMetricClass(scope, written, metric.thread, boltClass),
    ];
    if (!pair[0].internal || pair[1].internal) {
      scope.refuse(
        "invalid-fit",
        written,
        `${nutClass}/${boltClass} is not a nut's class over a bolt's`,
        "the nut comes first, in capitals, as in 6H/6g",
      );
    }
  } else {
    const other = readOther(scope, written, text);
    pair = [other, other];
  }
  const unresolved = pair.find((thread) => !thread.limits);
  if (unresolved) warnUnresolved(scope, written, unresolved);
  return pair;
}
