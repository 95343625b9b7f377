import { MM, type Nm } from "./units.js";

export type Row = Readonly<Record<string, number | undefined>>;

/**
 * A standard's table, written as aligned text with a header line; `.` is a cell that the standard leaves blank.
 * Columns `over` and `upTo` hold a size range in millimetres: a row applies for over < size <= upTo.
 */
export class Table {
  private parsed: Row[] | undefined;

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
      this.parsed = lines.map((cells) => {
        const row: Record<string, number | undefined> = {};
        header.forEach((column, i) => (row[column] = cells[i] === "." ? undefined : Number(cells[i])));
        return row;
      });
    }
    return this.parsed;
  }

  private covers(row: Row, sizeInMm: number): boolean {
    if (sizeInMm > (row.upTo ?? Infinity)) return false;
    return sizeInMm > (row.over ?? 0) || (this.bounds !== undefined && row === this.rows[0] && sizeInMm === row.over);
  }

  rowAt(size: Nm): Row | undefined {
    const sizeInMm = size / MM;
    for (const row of this.rows) if (this.covers(row, sizeInMm)) return row;
    return undefined;
  }

  rowsAt(size: Nm): Row[] {
    return this.rows.filter((row) => this.covers(row, size / MM));
  }

  /** The row whose `column`, in millimetres, is exactly `length`. */
  rowWith(column: string, length: Nm): Row | undefined {
    return this.rows.find((row) => row[column] === length / MM);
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
