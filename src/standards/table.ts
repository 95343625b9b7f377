import { MM, type Nm } from "./units.js";

export type Row = Readonly<Record<string, number | undefined>>;

/** The sizes above the band before, up to `upTo`, and their rows once they have been asked for. */
interface Band {
  upTo: number;
  rows: Row[] | undefined;
}

/**
 * A standard's table, written as aligned text with a header line; `.` is a cell that the standard leaves blank.
 * Columns `over` and `upTo` hold a size range in millimetres: a row applies for over < size <= upTo.
 */
export class Table {
  private parsed: Row[] | undefined;
  private bands: Band[] | undefined;
  private readonly indexes = new Map<string, Map<number | undefined, Row>>();

  constructor(
    private readonly text: string,
    /** Some standards count the first row's lower bound in. */
    private readonly bounds?: "first row closed",
  ) {}

  /** Read on first use, so that start-up does not pay for tables a spec never needs. */
  get rows(): readonly Row[] {
    if (!this.parsed) {
      const [header = [], ...lines] = this.text
        .trim()
        .split("\n")
        .map((line) => line.trim().split(/ +/));
      const valueOf = (cell: string | undefined): number | undefined => (cell === "." ? undefined : Number(cell));
      this.parsed = lines.map((cells) => Object.fromEntries(header.map((column, i) => [column, valueOf(cells[i])])));
    }
    return this.parsed;
  }

  /** Cuts the sizes at every bound, so that the same rows apply all through each band. */
  private findBands(): Band[] {
    const bounds = new Set(this.rows.flatMap(({ over = 0, upTo = Infinity }) => [over, upTo]));
    return [...bounds].sort((a, b) => a - b).map((upTo) => ({ upTo, rows: undefined }));
  }

  private rowsCovering(sizeInMm: number): Row[] {
    return this.rows.filter(({ over = 0, upTo = Infinity }) => over < sizeInMm && sizeInMm <= upTo);
  }

  rowsAt(size: Nm): readonly Row[] {
    const sizeInMm = size / MM;
    if (this.bounds && sizeInMm === this.rows[0]?.over) return this.rows.slice(0, 1);
    const band = (this.bands ??= this.findBands()).find(({ upTo }) => sizeInMm <= upTo);
    return band ? (band.rows ??= this.rowsCovering(band.upTo)) : [];
  }

  rowAt(size: Nm): Row | undefined {
    return this.rowsAt(size)[0];
  }

  /** The first row whose `column`, in millimetres, is exactly `length`. */
  rowWith(column: string, length: Nm): Row | undefined {
    let index = this.indexes.get(column);
    if (!index) this.indexes.set(column, (index = new Map(this.rows.toReversed().map((row) => [row[column], row]))));
    return index.get(length / MM);
  }

  /** The cell for a size, as a whole number; `unit` is the size of the table's unit. */
  value(size: Nm, column: string, unit: number): number | undefined {
    const cell = this.rowAt(size)?.[column];
    return cell === undefined ? undefined : Math.round(cell * unit);
  }

  /** The sizes for which a column has values, in millimetres. */
  range(column: string): { over: number; upTo: number } {
    const rows = this.rows.filter((row) => row[column] !== undefined);
    return { over: rows[0]?.over ?? 0, upTo: rows.at(-1)?.upTo ?? Infinity };
  }

  /** `range` in words: "over 3 up to 4000 mm". */
  extent(column: string): string {
    const { over, upTo } = this.range(column);
    const from = over === 0 ? "" : `${this.bounds && over === this.rows[0]?.over ? "from" : "over"} ${over} `;
    return `${from}${upTo === Infinity ? "" : `up to ${upTo} `}mm`;
  }
}
