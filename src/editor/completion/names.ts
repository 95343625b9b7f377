/** Completions of names: those in sight that suit the place. */
import { calloutText } from "../../checker/callouts.js";
import type { Entry } from "../../checker/scope.js";
import { describeEntry, membersOf, Scope } from "../../checker/scope.js";
import type { Completion, Offer } from "./callouts.js";

export type Wanted = (entry: Entry) => boolean;

const isKind =
  (...kinds: string[]): Wanted =>
  (entry) =>
    entry.entity === "feature" && kinds.includes(entry.kind);

export const wanted = {
  face: isKind("face"),
  round: isKind("shaft", "hole", "thread", "cone"),
  mating: isKind("shaft", "hole", "tab", "slot", "thread"),
  part: (entry) => entry.entity === "scope",
  link: (entry) => entry.entity === "chain" || entry.entity === "fit" || (entry.entity === "feature" && !!entry.size),
} satisfies Record<string, Wanted>;

function itemOf([label, entry]: [string, Entry]): Completion {
  const callout = entry.entity === "feature" ? ` ${calloutText(entry)}` : "";
  return {
    label,
    kind: "name",
    detail: (describeEntry(entry).replace(/^an? /, "") + callout).trim(),
    isUsual: !membersOf(entry),
  };
}

/** `reachesOut` also offers the parts and instances that such a name can be reached through. */
export function offerNames(scope: Scope, line: string, suits: Wanted, reachesOut: boolean): Offer {
  const names = (/[\p{L}\p{M}\p{N}_.]*$/u.exec(line)?.[0] ?? "").split(".");
  const typed = names.pop() ?? "";
  const isOffered = ([, entry]: [string, Entry]): boolean => suits(entry) || (reachesOut && !!membersOf(entry));
  if (names.length === 0) {
    const scopes = reachesOut || suits === wanted.part ? scope.visibleScopes() : [scope];
    return {
      typed,
      items: [...new Map(scopes.toReversed().flatMap((one) => [...one.names].filter(isOffered)))].map(itemOf),
    };
  }
  const owner = scope.trace(names, true)[names.length - 1];
  const items = [...((owner && membersOf(owner)) ?? [])].filter(isOffered).map(itemOf);
  if (suits === wanted.link && owner?.entity === "fit") items.push({ label: "clearance", kind: "value" });
  if (suits === wanted.link && owner?.entity === "feature")
    for (const label of new Set(owner.frames.map(({ characteristic }) => characteristic)))
      items.push({ label, kind: "value" });
  return { typed, items };
}

export function offerDatums({ part }: Scope, line: string): Offer {
  const items = [...part.datums.values()].map(({ letter, features }): Completion => ({
    label: letter,
    kind: "name",
    detail: `datum on ${features.map(({ name }) => name).join(", ")}`,
  }));
  return { typed: /\p{L}*$/u.exec(line)?.[0] ?? "", items };
}
