/** Declares process plans, and works them out once the drawing's sizes are known. */
import type { StatementOf } from "../../parser/syntax.js";
import { attempt } from "../findings.js";
import { describeEntry, Scope } from "../scope.js";
import { findClosures } from "./closures.js";
import type { Dimension, Process } from "./model.js";
import { PlanReader } from "./plan.js";
import { suggestRoutes } from "./routes.js";
import { Solver, USUAL_GRADE } from "./solve.js";
import { verifyPlan } from "./verify.js";

export interface ProcessSource {
  process: Process;
  declaration: StatementOf<"process">;
}

export function declareProcess(scope: Scope, declaration: StatementOf<"process">): void {
  const { name, title } = declaration;
  const process: Process = {
    ...{
      entity: "process",
      id: scope.idOf(name.text),
      name: name.text,
      part: scope.part,
      start: name.start,
      end: name.end,
    },
    ...{ title: title?.text, target: undefined, blank: undefined, operations: [], dimensions: [], states: new Map() },
    ...{ closures: [], routes: [], positions: undefined, ok: false },
  };
  if (!scope.declare(name, process)) return;
  scope.part.processes.push(process);
  (scope.processes ??= []).push({ process, declaration });
}

/** Without `for`, the plan is of the part or the file that it stands in. */
function targetOf(scope: Scope, { part: path }: StatementOf<"process">): Scope {
  if (!path) return scope;
  const { entry, rest } = (scope.parent ?? scope).resolve(path);
  if (entry.entity === "scope" && entry.part.kind === "part" && rest.length === 0) return entry;
  return scope.refuse("wrong-kind", path, `\`${scope.quote(path)}\` is ${describeEntry(entry)}`, "name a part");
}

function checkProcess(scope: Scope, { process, declaration }: ProcessSource): void {
  const target = targetOf(scope, declaration);
  if (target.part.inch !== scope.part.inch)
    scope.refuse(
      "invalid-plan",
      process,
      `\`${target.part.id}\` is in ${target.part.inch ? "inches" : "millimetres"}, and this plan is not`,
      "put the plan into the part's block, or give its file the same `units`",
    );
  process.target = target.part;
  const statements =
    declaration.block?.statements.flatMap((statement) =>
      "block" in statement ? (statement.block?.statements ?? []) : [],
    ) ?? [];
  const reader = new PlanReader(scope, target, process, 1 + 2 * statements.length);
  reader.read(declaration);
  if (reader.hasErrors || target.broken.size > 0) return;
  if (process.dimensions.length === 0)
    scope.refuse("invalid-plan", process, "this plan has no blank and no cut", "add an operation with a `cut`");
  process.closures = findClosures(scope, process, reader.forest);

  const earlier = scope.findings.length;
  const solver = new Solver(scope, process);
  solver.solve();
  for (const cut of solver.assumed)
    scope.warn(
      "plan-assumption",
      cut,
      `no drawing size limits the tolerance of ${cut.name}, and it is taken as IT${USUAL_GRADE}`,
      "write its grade, or its method",
    );
  verifyPlan(scope, process);
  process.routes = suggestRoutes(process);
  process.ok = scope.findings.slice(earlier).every(({ severity }) => severity !== "error");
  if (process.dimensions.every(({ size }) => size))
    process.positions = reader.forest.positions(({ size }: Dimension) => (size ? (size.min + size.max) / 2 : 0));
}

export function checkProcesses(scope: Scope): void {
  for (const source of scope.processes ?? []) attempt(() => checkProcess(scope, source));
}
