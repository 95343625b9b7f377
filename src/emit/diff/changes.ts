import { alignColumns, painter, printable } from "../text/terminal.js";
import type { Item } from "./facts.js";

/** What `tolc diff` finds and prints. */
export interface Change {
  kind: string;
  id: string;
  /** Only when folders are compared. */
  file?: string;
  change: "added" | "removed" | "changed";
  /** Null where one side has no such value. */
  values: { name: string; before: string | null; after: string | null }[];
}

export interface Diff {
  schema: 1;
  errors: { before: number; after: number };
  changes: Change[];
}

/** What says nothing of an item that is new or gone. */
const usual = new Set(["count 1", "method worst-case"]);

function changeOf(before: Item | undefined, after: Item | undefined): Change[] {
  const { kind, id, file, facts } = (after ?? before) as Item;
  const values = Object.keys({ ...before?.facts, ...facts })
    .map((name) => ({ name, before: before?.facts[name] ?? null, after: after?.facts[name] ?? null }))
    .filter(
      (value) =>
        value.before !== value.after && ((before && after) || !usual.has(`${value.name} ${facts[value.name]}`)),
    );
  const change = !before ? "added" : !after ? "removed" : "changed";
  return values.length === 0 && change === "changed" ? [] : [{ kind, id, ...(file && { file }), change, values }];
}

export function changesBetween(before: Item[], after: Item[]): Change[] {
  const keyOf = ({ kind, file, id }: Item): string => `${kind}\n${file}\n${id}`;
  const earlier = new Map(before.map((item) => [keyOf(item), item]));
  const kept = new Set(after.map(keyOf));
  return [
    ...after.flatMap((item) => changeOf(earlier.get(keyOf(item)), item)),
    ...before.filter((item) => !kept.has(keyOf(item))).flatMap((item) => changeOf(item, undefined)),
  ];
}

export function diffText({ errors, changes }: Diff, colour: boolean): string {
  const paint = painter(colour);
  const marks = { added: paint("green", "+"), removed: paint("red", "-"), changed: paint("yellow", "~") };
  const blocks = changes.map(({ kind, id, file, change, values }) => {
    const rows = values.map(({ name, before, after }) => [
      name,
      change === "changed" ? `${before ?? "none"}  ->  ${after ?? "none"}` : (before ?? after ?? ""),
    ]);
    const title = `${marks[change]} ${paint("bold", printable(`${kind} ${id}`))}${file ? printable(` (${file})`) : ""}`;
    return [title, ...alignColumns(rows).map((line) => `    ${line}`)].join("\n");
  });
  const tally = Object.keys(marks).map(
    (change) => `${changes.filter((one) => one.change === change).length} ${change}`,
  );
  const lines = [
    changes.length === 0
      ? "No limit or verdict changed."
      : `${tally.reverse().join(", ")}. Lengths are in millimetres.`,
  ];
  if (errors.before + errors.after > 0)
    lines.push(
      `Errors: ${errors.before} before, ${errors.after} after. What an error kept from being read shows as none or is missing.`,
    );
  return `${[...blocks, lines.join("\n")].join("\n\n")}\n`;
}
