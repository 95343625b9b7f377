/** A thread feature, or the two threads of a fit, from a designation. */
import type { Clause, Text } from "../../parser/syntax.js";
import type { Thread } from "../model.js";
import { Scope } from "../scope.js";
import { tidyDesignation } from "./designation.js";
import type { Designation, ReadFamily } from "./family.js";
import { readMetric } from "./metric.js";
import { readParallelPipe, readTaperPipe } from "./pipe.js";
import { readTrapezoidal } from "./trapezoidal.js";
import { readUnified } from "./unified.js";

const families: ReadFamily[] = [readMetric, readTrapezoidal, readParallelPipe, readTaperPipe, readUnified];

function readDesignation(scope: Scope, written: Text): Designation {
  const text = tidyDesignation(written);
  for (const read of families) {
    const designation = read(scope, written, text);
    if (designation) return designation;
  }
  const hint = "write it like M10-6g, M12x1.5-6H, 1/4-20 UNC-2A, Tr40x7-7e, G1/2 A or 1/4-18 NPT";
  return scope.refuse("invalid-thread", written, `\`${written.text}\` is not a thread designation`, hint);
}

const withoutTable: Record<Thread["family"], string> = {
  metric: "interference and transition threads",
  unified: "series other than UNC, UNF and UNEF",
  trapezoidal: "this class and pitch",
  pipe: "this size",
  "taper-pipe": "taper pipe threads",
};

/** Tells whether it warned. */
function warnIfUnresolved(scope: Scope, written: Text, { limits, family, text }: Thread): boolean {
  if (limits && limits.pitchDiameter.min !== null && limits.pitchDiameter.max !== null) return false;
  const message = limits
    ? `the pitch diameter tolerance of ${text} is not resolved: tolc has no table for several starts`
    : `the limits of ${text} are not resolved: tolc has no table for ${withoutTable[family]}`;
  scope.warn(
    "unresolved-limits",
    written,
    message,
    "the callout is drawn as written; take its limits from the standard",
  );
  return true;
}

/** The clause that tells a nut from a bolt. `depth` is weakest, since some write it for a bolt's threaded length. */
function sideClause(clauses: readonly Clause[]): Clause | undefined {
  const find = (kind: Clause["kind"]): Clause | undefined => clauses.find((clause) => clause.kind === kind);
  return find("internal") ?? find("external") ?? find("thru") ?? find("depth");
}

function withoutClass(scope: Scope, written: Text, { thread, usual }: Designation, internal: boolean | null): Thread {
  const { text, family } = thread;
  if (family === "taper-pipe") warnIfUnresolved(scope, written, thread);
  else {
    const hint =
      family === "pipe"
        ? `write ${text} A or ${text} B`
        : `write ${text}-${usual.nut} or \`internal\` for a nut, ${text}-${usual.bolt} or \`external\` for a bolt`;
    scope.warn("thread-without-class", written, `${text} has no class, so only its basic sizes are known`, hint);
  }
  return { ...thread, internal };
}

export function readThread(scope: Scope, written: Text, clauses: readonly Clause[]): Thread {
  const designation = readDesignation(scope, written);
  const { classes, usual } = designation;
  const { text, family } = designation.thread;
  if (classes.length > 1)
    scope.refuse(
      "invalid-thread",
      written,
      `${text} is a fit, and a thread has one class`,
      `declare it as \`fit name = ${text}\`, or keep one class`,
    );
  const clause = sideClause(clauses);
  const internal = clause ? clause.kind !== "external" : family === "pipe" || null;
  const name = classes[0] ?? (internal === null ? undefined : internal ? usual.nut : usual.bolt);
  if (name === undefined) return withoutClass(scope, written, designation, internal);
  const thread = designation.withClass(name);
  if (clause && clause.kind !== "depth" && thread.internal !== internal) {
    const [is, wanted] = internal ? ["an external", "an internal"] : ["an internal", "an external"];
    const example = internal ? usual.nut : usual.bolt;
    const hint = `${wanted} thread takes ${example ? `a class such as ${example}` : "no class"}`;
    scope.refuse(
      "thread-side",
      clause,
      `${thread.className} is ${is} thread's class, which contradicts \`${clause.kind}\``,
      hint,
    );
  }
  warnIfUnresolved(scope, written, thread);
  return thread;
}

/** The nut and the bolt of `M12x1.5-6H/6g`. */
export function readThreadPair(scope: Scope, written: Text): [nut: Thread, bolt: Thread] {
  const designation = readDesignation(scope, written);
  const { classes, usual, thread } = designation;
  const [first, second] = classes;
  if (!first || !second) {
    const hint = usual.bolt
      ? `write the nut's, then the bolt's, as in ${usual.nut}/${usual.bolt}`
      : "declare two threads, and write the fit as `nut / bolt`";
    scope.refuse("invalid-fit", written, "a thread fit has two classes", hint);
  }
  const pair: [Thread, Thread] = [designation.withClass(first), designation.withClass(second)];
  // Inch practice writes 2A/2B, and the letters leave no doubt.
  if (thread.family === "unified" && !pair[0].internal) pair.reverse();
  if (!pair[0].internal || pair[1].internal)
    scope.refuse(
      "invalid-fit",
      written,
      `${first}/${second} is not a nut's class over a bolt's`,
      `the nut comes first, as in ${usual.nut}/${usual.bolt}`,
    );
  pair.some((one) => warnIfUnresolved(scope, written, one));
  return pair;
}
