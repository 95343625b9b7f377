/** Tells what the columns of a measurement file hold, whatever their capitals, spaces and units. */
import { toLatin } from "../../parser/lookalikes.js";
import { nearestWord } from "../../parser/nearest.js";
import { addTo } from "../lists.js";
import { unitNamed } from "./cells.js";
import type { Characteristic, DataUnit } from "./characteristics.js";

/** A characteristic as a header or a cell names it. `instance` is the hole of a pattern. */
export interface Named {
  characteristic: Characteristic;
  instance: number;
  unit: DataUnit | undefined;
}

export type Role = "serial" | "name" | "number" | "value" | "unit" | "temperature" | "other";

const keyOf = (text: string): string => toLatin(text.normalize("NFKC").toUpperCase()).replace(/[\s\p{Cf}._:/-]/gu, "");

const roleWords: Record<Role, string> = {
  serial:
    "serial, serial no, serial number, sn, part, part no, part number, part id, piece, sample, item, id, unit id, деталь, номер детали",
  name: "characteristic, characteristic id, feature, dimension, name, parameter, характеристика, размер, параметр",
  number: "no, nr, n, #, number, char no, balloon, номер",
  value: "value, result, results, measured, measured value, measurement, actual, reading, значение, результат",
  unit: "unit, units, uom, единица, ед",
  temperature: "temperature, temp, part temperature, температура",
  other:
    "date, time, timestamp, operator, inspector, machine, shift, batch, lot, order, comment, comments, note, notes, remark, remarks, status, " +
    "requirement, nominal, tolerance, lower limit, upper limit, min, max, lsl, usl, gauge, gage, instrument, дата, время, оператор, контролер, партия, примечание",
};
const roles = new Map(
  Object.entries(roleWords).flatMap(([role, words]) => words.split(", ").map((word) => [keyOf(word), role as Role])),
);

/** `bore (mm)`, `bore [in]`, `bore, mm`, `bore_mm`. */
function splitUnit(text: string): [string, DataUnit | undefined] {
  const [, head = text, inner, bare] =
    /^(.*?\S)(?:\s*[([]\s*(?:in )?([^()[\]]+)[)\]]|(?:\s*[,/]\s*|[\s_]+)([^\s,/_]+))$/s.exec(text) ?? [];
  const unit = unitNamed(inner ?? bare ?? "");
  return unit ? [head, unit] : [text, undefined];
}

/** `holes 2`, `holes[2]`, `holes #2`, `Result 2`. */
const splitIndex = (text: string): [string, number] => {
  const [, head = text, index = "0"] = /^(.*?\S)\s*(?:[\s#_.-]|[([])(\d+)[)\]]?$/s.exec(text) ?? [];
  return [head, Number(index)];
};

export function roleOf(cell: string): { role: Role; unit: DataUnit | undefined } | undefined {
  const [text, unit] = splitUnit(
    cell
      .trim()
      .slice(0, 200)
      .replace(/[\s,]*[([]?°\s?[CС][)\]]?$/i, ""),
  );
  const role = roles.get(keyOf(text)) ?? (roles.get(keyOf(text).replace(/\d+$/, "")) === "value" ? "value" : undefined);
  return role && { role, unit };
}

export class Catalogue {
  private readonly exact = new Map<string, Characteristic[]>();
  private readonly loose = new Map<string, Characteristic[]>();

  /** The part's name may be left out. */
  constructor(readonly all: Characteristic[]) {
    const put = (map: typeof this.exact, key: string, one: Characteristic): unknown => addTo(map, key, one);
    for (const one of all) {
      for (const name of new Set([one.id, one.part.id ? one.id.slice(one.part.id.length + 1) : one.id])) {
        put(this.exact, name, one);
        put(this.loose, keyOf(name), one);
      }
    }
  }

  private matches(text: string): Characteristic[] | undefined {
    const found = this.exact.get(text.normalize("NFC")) ?? this.loose.get(keyOf(text));
    const whole = found?.filter(({ id }) => id === text);
    return whole?.length ? whole : found;
  }

  /** Several characteristics if the name could mean any of them. */
  find(cell: string): Named | Characteristic[] | undefined {
    const whole = cell.trim().slice(0, 400).replaceAll("（", "(").replaceAll("）", ")");
    const [head, unit] = splitUnit(whole);
    const [base, instance] = splitIndex(head);
    const pattern = this.matches(base)?.filter(
      ({ feature }) => instance > 0 && instance <= (feature?.count ?? 0) && feature?.count !== 1,
    );
    // On a pattern, `position 2` is the second hole; `position2` is the second frame.
    const own = pattern?.length && !this.exact.has(head) ? undefined : this.matches(whole);
    const found = own ?? (pattern?.length && !this.exact.has(head) ? pattern : this.matches(head));
    if (!found) return undefined;
    const [characteristic, other] = found;
    return other || !characteristic
      ? found
      : { characteristic, instance: found === pattern ? instance - 1 : 0, unit: own ? undefined : unit };
  }

  /** A balloon's number is only clear where one part has characteristics. */
  numbered(cell: string): Named | undefined {
    const characteristic =
      this.all[0]?.part === this.all.at(-1)?.part && /^\s*\d+\s*$/.test(cell) ? this.all[Number(cell) - 1] : undefined;
    return characteristic && { characteristic, instance: 0, unit: undefined };
  }

  nearest(cell: string): string | undefined {
    return nearestWord(splitUnit(cell.trim().slice(0, 200))[0], this.exact.keys());
  }

  /** How much a row looks like the header: a column a characteristic, or a row a measurement. Zero if not at all. */
  score(cells: readonly string[]): number {
    const named = cells.filter((cell) => this.find(cell)).length;
    const found = cells.flatMap((cell) => (this.find(cell) ? [] : (roleOf(cell)?.role ?? [])));
    const isLong = named === 0 && (found.includes("name") || (found.includes("number") && found.includes("value")));
    // A row of data names a characteristic too, but has a number beside it.
    if (named === 1 && found.length === 0 && cells.some((cell) => /^\s*[-+]?\d+[.,]\d+\s*$/.test(cell))) return 0;
    return isLong && cells.filter((cell) => cell.trim()).length > 1
      ? 2 + found.length
      : named > 0
        ? named + found.length
        : 0;
  }
}

/** Above this, a file has no header. */
export const MOST_TITLE_ROWS = 100;

/** The index and the score of the row that looks most like the header. */
export function findHeader(
  catalogue: Catalogue,
  rows: readonly (readonly string[])[],
): { index: number; score: number } {
  let best = { index: -1, score: 0 };
  for (const [index, cells] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    const score = catalogue.score(cells);
    if (score > best.score) best = { index, score };
  }
  return best;
}
