/** Takes the rows of a measurement file from its header on, and hands each value to the judge. */
import { REFERENCE_TEMPERATURE } from "../temperature.js";
import { listOf } from "../wording.js";
import { readCell, readTemperature, unitNamed } from "./cells.js";
import type { Characteristic, DataUnit } from "./characteristics.js";
import { usualUnit } from "./characteristics.js";
import type { Named, Role } from "./columns.js";
import { Catalogue, roleOf } from "./columns.js";
import { DataFindings } from "./data-findings.js";
import type { Origin } from "./judge.js";
import { Judge } from "./judge.js";

export interface Conditions {
  /** Of the parts and of the instrument, in °C. */
  temperature?: number | undefined;
  gaugeTemperature?: number | undefined;
}

/** Instruments are steel, in µm/m/K. */
const GAUGE_EXPANSION = 11.5;

/** Rows that a spreadsheet adds under or above the parts. */
const summaries =
  /^(?:mean|average|avg|median|min(?:imum)?|max(?:imum)?|range|sum|total|count|st\.? ?d(?:ev)?|standard deviation|sigma|cpk?|nominal|target|tolerance|[lu]sl|(?:lower|upper) limit|среднее|итого|номинал)[.:]?$/i;

interface ValueColumn {
  index: number;
  /** Undefined where each row names its own. */
  named: Named | undefined;
  unit: DataUnit | undefined;
  title: string;
}

export class Sheet {
  parts = 0;
  private readonly columns: ValueColumn[] = [];
  private readonly at: Partial<Record<Role, number>> = {};
  private readonly untitled: number[] = [];
  private readonly isLong: boolean;
  private readonly names = new Map<string, Named | undefined>();
  /** For each characteristic of a long file: the part of its last row, the rows of that part, and the parts so far. */
  private readonly runs = new Map<Characteristic, { serial: string; rows: number; parts: number }>();
  private readonly origin: Origin = { row: 0, piece: "", serial: "", instance: 0 };

  constructor(
    private readonly catalogue: Catalogue,
    private readonly judge: Judge,
    private readonly findings: DataFindings,
    private readonly conditions: Conditions,
    private readonly header: readonly string[],
    row: number,
  ) {
    findings.moveTo(row, header);
    this.isLong = header.every((cell) => !catalogue.find(cell));
    const hasValues = header.some((cell) => roleOf(cell)?.role === "value");
    for (const [index, title] of header.map((cell) => cell.trim()).entries()) {
      const [named, known] = [catalogue.find(title), roleOf(title)];
      // With a row a characteristic, the other columns may be parts, headed by their serial numbers.
      const isPart = this.isLong && !hasValues && /\d/.test(title);
      if (named && !Array.isArray(named)) this.columns.push({ index, named, unit: named.unit, title });
      else if (!named && this.isLong && (known?.role === "value" || (isPart && !known)))
        this.columns.push({ index, named: undefined, unit: known?.unit, title });
      else if (!named && known && known.role !== "value") this.at[known.role] ??= index;
      else if (title === "") this.untitled.push(index);
      else this.reportUnknown(index, title, named, "column");
    }
    if (!this.isLong)
      this.at.serial ??= this.at.number ?? this.at.name ?? (this.untitled[0] === 0 ? this.untitled.shift() : undefined);
  }

  /** A name that is nearly right is an error, since its values would pass unseen. */
  private reportUnknown(
    index: number,
    text: string,
    meanings: Characteristic[] | undefined,
    what: "column" | "characteristic",
  ): void {
    const { catalogue, findings } = this;
    const shown = `\`${text.slice(0, 60)}\``;
    if (meanings)
      return findings.report(
        "error",
        "unknown-column",
        index,
        `${shown} could be ${listOf(
          meanings.map(({ id }) => id),
          "or",
        )}`,
        "write the whole name, with its part and its capitals",
      );
    const nearest = catalogue.nearest(text);
    const hint = nearest
      ? `did you mean \`${nearest}\`?`
      : `the spec has ${listOf(
          catalogue.all.map(({ id }) => id),
          "and",
          8,
        )}`;
    findings.report(
      nearest || what !== "column" ? "error" : "warning",
      "unknown-column",
      index,
      `the ${what} ${shown} is not in the spec, and is not judged`,
      hint,
    );
  }

  private cellAt(cells: readonly string[], role: Role): string {
    const index = this.at[role];
    return index === undefined ? "" : (cells[index] ?? "");
  }

  /** The size at 20 °C. A frame or a roughness is too small to grow. */
  private corrected(
    characteristic: Characteristic,
    value: number,
    temperature: number | undefined,
    index: number,
  ): number {
    const { quantity, frame, feature, part } = characteristic;
    if (temperature === undefined || quantity !== "length" || frame) return value;
    const expansion = feature?.expansion ?? part.expansion;
    if (expansion === undefined && temperature !== REFERENCE_TEMPERATURE)
      this.findings.once(
        part,
        "warning",
        "no-expansion",
        index,
        `no \`expansion\` is given for ${part.id || "the spec"}, so it is taken as steel`,
        "write it in the part, as in `expansion 11.5`",
      );
    const gauge = this.conditions.gaugeTemperature ?? REFERENCE_TEMPERATURE;
    const growth =
      (expansion ?? GAUGE_EXPANSION) * (temperature - REFERENCE_TEMPERATURE) -
      GAUGE_EXPANSION * (gauge - REFERENCE_TEMPERATURE);
    return Math.round(value / (1 + growth / 1e6));
  }

  private temperatureOf(cells: readonly string[]): number | undefined {
    const { temperature, gaugeTemperature } = this.conditions;
    const own = this.at.temperature === undefined ? undefined : readTemperature(this.cellAt(cells, "temperature"));
    if (Number.isNaN(own))
      this.findings.report(
        "error",
        "unreadable-value",
        this.at.temperature ?? 0,
        "this is not a temperature, so the row is not judged",
        "write degrees Celsius",
      );
    return own ?? temperature ?? (gaugeTemperature === undefined ? undefined : REFERENCE_TEMPERATURE);
  }

  /** Tells whether the cell held anything. */
  private take(
    characteristic: Characteristic,
    cell: string,
    index: number,
    unit: DataUnit | undefined,
    temperature: number | undefined,
  ): boolean {
    const value = readCell(characteristic, cell, unit ?? usualUnit(characteristic));
    if (value === undefined) return false;
    if (typeof value === "object")
      this.findings.repeated(`${characteristic.id} ${value.code}`, value.code, index, value.message, value.hint);
    else
      this.judge.add(
        characteristic,
        typeof value === "number" ? this.corrected(characteristic, value, temperature, index) : value,
        this.origin,
      );
    return true;
  }

  private addWide(cells: readonly string[], temperature: number | undefined): void {
    const { origin } = this;
    let hasValues = false;
    origin.piece = origin.row;
    for (const { index, named, unit } of this.columns) {
      origin.instance = (named as Named).instance;
      if (this.take((named as Named).characteristic, cells[index] ?? "", index, unit, temperature)) hasValues = true;
    }
    this.judge.settle();
    if (hasValues) this.parts++;
  }

  private namedIn(cells: readonly string[]): Named | undefined {
    const role = this.at.name === undefined ? "number" : "name";
    const cell = this.cellAt(cells, role);
    if (this.names.has(cell)) return this.names.get(cell);
    if (this.columns.every(({ index }) => !cells[index]?.trim())) return undefined;
    const found = this.catalogue.find(cell) ?? this.catalogue.numbered(cell);
    const named = Array.isArray(found) ? undefined : found;
    if (!named)
      this.reportUnknown(this.at[role] ?? 0, cell.trim(), found as Characteristic[] | undefined, "characteristic");
    if (this.names.size < 10_000) this.names.set(cell, named);
    return named;
  }

  private addLong(cells: readonly string[], temperature: number | undefined): void {
    const named = this.namedIn(cells);
    if (!named) return;
    const { characteristic } = named;
    const { origin, columns } = this;
    const { serial } = origin;
    const written = this.cellAt(cells, "unit");
    const unit = written === "mm" ? written : written.trim() ? unitNamed(written) : undefined;
    if (written.trim() && !unit)
      return this.findings.repeated(
        `unit ${written.slice(0, 20)}`,
        "unreadable-value",
        this.at.unit ?? 0,
        `\`${written.slice(0, 20)}\` is not a unit`,
        "write mm, in, µm, µin or deg",
      );
    let run = this.runs.get(characteristic);
    if (!run) this.runs.set(characteristic, (run = { serial, rows: 0, parts: 0 }));
    run.rows = run.serial === serial ? run.rows + 1 : 1;
    run.serial = serial;
    // With no serial numbers, the rows of a pattern's holes make one part, and the next row the next part.
    const holes = characteristic.feature?.count ?? 1;
    const turn = serial ? 0 : Math.floor((run.rows - 1) / holes);
    origin.instance = named.instance || (run.rows - 1) % holes;
    let taken = 0;
    for (const column of columns) {
      origin.piece = columns.length === 1 ? serial || String(turn) : `${column.index} ${serial || turn}`;
      if (columns.length > 1 && !serial) origin.serial = column.title;
      if (
        this.take(
          characteristic,
          cells[column.index] ?? "",
          column.index,
          unit ?? named.unit ?? column.unit,
          temperature,
        )
      )
        taken++;
    }
    if (serial ? run.rows === 1 && named.instance === 0 : origin.instance === 0)
      this.parts = Math.max(this.parts, (run.parts += taken));
  }

  /** A row of units under the header, the header again, or a summary. */
  private isAside(cells: readonly string[]): boolean {
    const { columns, header, findings } = this;
    const first = columns[0]?.index ?? 0;
    if (summaries.test(this.origin.serial)) {
      findings.report(
        "warning",
        "unreadable-value",
        this.at.serial ?? 0,
        `the row \`${this.origin.serial}\` is taken as a summary, and is not judged`,
        "remove it",
      );
      return true;
    }
    if (/^\s*[\d-]/.test(cells[first] ?? "") && !this.isLong) return false;
    if (cells[first] === header[first] && cells.every((cell, index) => cell === header[index])) return true;
    if (this.isLong || this.parts > 0) return false;
    const units = columns.map(({ index }) => unitNamed(cells[index]?.replace(/[()[\]]/g, "") ?? ""));
    if (!units.some(Boolean) || columns.some(({ index }, at) => !units[at] && cells[index]?.trim())) return false;
    columns.forEach((column, at) => (column.unit = units[at] ?? column.unit));
    return true;
  }

  add(cells: readonly string[], row: number): void {
    const { origin, header, findings } = this;
    findings.moveTo(row, cells);
    origin.row = row;
    origin.serial = this.cellAt(cells, "serial").trim();
    if (cells.length > header.length && cells.slice(header.length).some((cell) => cell.trim())) {
      const hint =
        findings.delimiter === ","
          ? "a decimal comma splits a number in two here; use decimal points, quotes or semicolons"
          : "give every column a header";
      return findings.repeated(
        "cells",
        "unreadable-value",
        header.length,
        `this row has ${cells.length} cells, and the header ${header.length}`,
        hint,
      );
    }
    for (const index of this.untitled)
      if (cells[index]?.trim())
        findings.once(
          `untitled ${index}`,
          "warning",
          "unknown-column",
          index,
          `column ${index + 1} has no header, and is not judged`,
          "name its characteristic",
        );
    if (this.isAside(cells)) return;
    const temperature = this.temperatureOf(cells);
    if (Number.isNaN(temperature)) return;
    if (this.isLong) this.addLong(cells, temperature);
    else this.addWide(cells, temperature);
  }
}
