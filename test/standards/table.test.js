import { describe, expect, test } from "vitest";
import { Table } from "../../src/standards/table.js";
import { MM } from "../../src/standards/units.js";

const text = `
  over upTo pitch value
  1    3    0.5   10
  3    6    0.5   20
  3    6    1     .
  10   18   1     40`;

const pitchesAt = (table, size) => table.rowsAt(size).map(({ pitch }) => pitch);

describe("a table of size ranges", () => {
  const table = new Table(text);

  test("a range holds its upper bound, and the next starts a nanometre above", () => {
    expect(table.rowAt(3 * MM).value).toBe(10);
    expect(table.rowAt(3 * MM + 1).value).toBe(20);
    expect(table.rowAt(18 * MM).value).toBe(40);
  });

  test("gives every row of a range, in order, with blank cells undefined", () => {
    expect(pitchesAt(table, 4 * MM)).toEqual([0.5, 1]);
    expect(table.rowsAt(4 * MM)[1].value).toBeUndefined();
  });

  test.each([-MM, 0, MM, 6 * MM + 1, 10 * MM, 18 * MM + 1, NaN])("has no row for %d nm", (size) => {
    expect(table.rowsAt(size)).toEqual([]);
  });

  test("counts the first lower bound in where the standard does", () => {
    const closed = new Table(text, "first row closed");
    expect(closed.rowAt(MM).value).toBe(10);
    expect(closed.rowAt(MM - 1)).toBeUndefined();
    expect(closed.rowAt(10 * MM)).toBeUndefined();
  });

  test("finds the first row with a value", () => {
    expect(table.rowWith("pitch", 0.5 * MM).value).toBe(10);
    expect(table.rowWith("pitch", 0.75 * MM)).toBeUndefined();
  });
});
