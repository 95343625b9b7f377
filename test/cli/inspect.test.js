import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { check } from "../../src/checker/check.ts";
import { characteristicsOf } from "../../src/checker/inspection/characteristics.ts";
import { rules } from "../../src/checker/rules/index.ts";
import { pictures } from "../../src/emit/drawings.ts";
import { faultsOf, textsOf } from "../emit/faults.js";
import { byId, folderWith, read, samples, tolc } from "../helpers.js";

const pin = `part pin {
  expansion 23
  face base { datum A; flatness 0.01 }
  shaft journal = Ø30 g6
  hole bore = Ø12 H7 { perpendicularity Ø0.05 (M) | A; Ra 0.8 }
  hole bolts = 2x Ø6.6 +0.2/0 { position Ø0.1 (M) | A }
  length big = 1250 ±0.5
  chain wall = journal - bore { require 17.96 .. 17.995; method rss }
}`;

function inspect(data, { spec = pin, words = [], name = "data.csv" } = {}) {
  const { stdout, stderr, status } = tolc(["inspect", "a.tol", name, "--format", "json", ...words], {
    cwd: folderWith({ "a.tol": spec, [name]: data }),
  });
  expect(stderr).toBe("");
  const report = JSON.parse(stdout);
  return {
    ...report,
    status,
    messages: report.diagnostics
      .map(({ severity, message, hints }) => [severity, message, ...hints].join(": "))
      .join("\n"),
  };
}

const rows = [
  ["1", "29.985", "12.010"],
  ["2", "29.993", "12.018"],
  ["3", "29.995", "12.005"],
  ["4", "29.978", "12.020"],
  ["5", "29.984", ""],
];
const table = (head, body = rows, separator = ",") => [head, ...body.map((cells) => cells.join(separator))].join("\n");
const tidy = table("serial,pin.journal,pin.bore");
const figures = ({ inspection, batch }) => [
  batch.parts,
  batch.failed,
  inspection.map((one) => ({ ...one, rejected: undefined, mean: one.mean.toFixed(6) })),
];

it("judges each value, and gives the batch's statistics", () => {
  const { inspection, batch, status, chains, messages } = inspect(tidy);
  // By hand: the deviations from 29.987 are -2, 6, 8, -9 and -3 µm, so σ is √(194 / 4); t is 2.776 for 4 degrees of freedom.
  const sigma = Math.sqrt(194 / 4) / 1000;
  const near = (value, places = 6) => expect.closeTo(value, places);
  expect(inspection[0]).toMatchObject({
    n: 5,
    mean: 29.987,
    sigma: near(sigma),
    cp: near(0.013 / 6 / sigma),
    cpk: near(0.006 / 3 / sigma),
    offset: near(0.0005),
    rework: 1,
    scrap: 1,
  });
  expect(inspection[0].interval.max).toBeCloseTo(29.987 + (2.776 * sigma) / Math.sqrt(5), 5);
  // The tails beyond 0.8615 and 1.0051 σ are 0.1945 and 0.1574.
  expect(inspection[0].ppm / 1e6).toBeCloseTo(0.3519, 3);
  expect(inspection[0].sampleSize).toBe(Math.ceil(((2.7764 * sigma) / 0.0013) ** 2 * 1.1));
  expect(inspection[0].histogram.counts.slice(5, 15).reduce((a, b) => a + b)).toBe(3);
  expect([inspection[1].n, inspection[1].scrap, batch.parts, batch.failed, status]).toEqual([4, 1, 5, 2, 1]);
  expect(chains[0]).toMatchObject({
    ok: false,
    measured: ["journal", "bore"],
    rss: { mean: near(29.987 - 12.01325), sigma: near(Math.hypot(sigma, inspection[1].sigma)) },
  });
  expect(messages).toContain("warning: as measured");
});

function workbook(sheetRows) {
  const cell = (text, column, row) => {
    const at = `r="${"ABC"[column]}${row + 1}"`;
    return text === ""
      ? ""
      : Number.isNaN(Number(text))
        ? `<c ${at} t="inlineStr"><is><t>${text}</t></is></c>`
        : `<c ${at}><v>${Number(text).toPrecision(17)}</v></c>`;
  };
  const [main, relation] = ["spreadsheetml/2006/main", "officeDocument/2006/relationships"].map(
    (name) => `http://schemas.openxmlformats.org/${name}`,
  );
  const files = {
    "xl/workbook.xml": `<workbook xmlns="${main}" xmlns:r="${relation}"><sheets><sheet name="Batch" sheetId="1" r:id="a"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="${relation}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    "xl/worksheets/sheet1.xml": `<worksheet xmlns="${main}"><sheetData>${sheetRows.map((cells, row) => `<row r="${row + 1}">${cells.map((text, column) => cell(text, column, row)).join("")}</row>`).join("")}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
}

describe("files as people save them", () => {
  const commas = rows.map((cells) => cells.map((cell) => cell.replace(".", ",")));
  const long = (order) =>
    table(
      "Serial,Feature,Measured value",
      rows
        .flatMap(([serial, ...values]) => values.map((value, index) => [serial, ["journal", "Pin Bore"][index], value]))
        .sort(order),
    );
  const expected = {};
  it.each(
    Object.entries({
      "a mark, a title, empty rows, semicolons and decimal commas": `\ufeffsep=;\r\nBatch 17, line 2;;\r\n;;\r\n${table("Serial; PIN.Journal ;pin bore", commas, ";").replaceAll("\n", "\r\n\r\n")}`,
      "UTF-16 with tabs": iconv.encode(table("№\tjournal\tbore", rows, "\t"), "utf-16be", { addBOM: true }),
      "Windows-1251 with units": iconv.encode(table("Деталь;journal, мм;bore [мм]", commas, ";"), "windows-1251"),
      "quoted decimal commas and CR": table(
        "serial,journal,bore",
        commas.map((cells) => cells.map((cell) => `"${cell}"`)),
      ).replaceAll("\n", "\r"),
      "units in a row and in cells": table(
        "serial,journal,bore\n,µm,",
        rows.map(([serial, a, b]) => [serial, Math.round(a * 1000), b && `Ø${b}\u00a0mm`]),
      ),
      "a row a measurement": long(() => 0),
      "the same, by characteristic": long((a, b) => a[1].localeCompare(b[1])),
      "a column a part": table("Characteristic,1,2,3,4,5", [
        ["journal", ...rows.map((row) => row[1])],
        ["bore", ...rows.map((row) => row[2])],
      ]),
      "a mean at the foot": `${tidy}\nAverage,29.987,12.013`,
      xlsx: workbook([["Batch 17"], [], ["Serial", "journal", "bore"], ...rows]),
    }),
  )("%s", (_, data) => {
    expected.figures ??= figures(inspect(tidy));
    const found = inspect(data);
    expect(found.diagnostics.filter(({ severity, code }) => severity === "error" && code !== "part-rejected")).toEqual(
      [],
    );
    expect(figures(found)).toEqual(expected.figures);
  });

  it("one column with decimal commas", () =>
    expect(inspect("journal\n29,985\n29,991").inspection[0]).toMatchObject({ n: 2, mean: 29.988 }));
});

it.each([
  ["serial,journal\n1,29.985\n2,abc", /row 3: `abc` is not a value/],
  ["serial,journal\n1,1.1805", /row 2: .* looks like inches/],
  ["serial,journal\n1,29985", /looks like µm/],
  ["serial,journal\n1,-0.015", /deviation: write the whole size, 29.985/],
  ["serial,journal\n1,0", /leave the cell empty/],
  ["serial;big\n1;1,250", /decimal mark or group the thousands/],
  ["serial,journal\n1,29,985", /row 2: this row has 3 cells.*decimal comma/],
  ["serial,journal,boer\n1,29.985,12.01", /error: row 1: the column `boer`.*did you mean `bore`/],
  ["feature,value\njournal,29.985\nwidth,4", /error: row 3: the characteristic `width`/],
  ['serial,journal\n1,29.985\n2,"29.9', /quote is not closed/],
  ["a,b\n1,2", /no row .* is a header/],
  [Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0, 0, 0, 1]), /save it as CSV or xlsx/],
  ["PK\x03\x04 torn", /not an xlsx workbook/],
])("refuses %j", (data, text) =>
  expect(inspect(data)).toMatchObject({ status: 1, ok: false, messages: expect.stringMatching(text) }),
);

it.each(Object.entries(rules).filter(([, { spec }]) => spec))("the examples of %s", (name, { spec, wrong, right }) => {
  expect([wrong, right].map((data) => inspect(data, { spec }).diagnostics.map(({ code }) => code))).toEqual([
    [name],
    [],
  ]);
});

it("gives a frame its bonus from the size of the same part and hole", () => {
  const wide = inspect(
    "serial,bolts.position 1,bolts 1,bolts 2,bolts.position 2\na,0.25,6.75,6.6,0.1\nb,0.1,6.8,6.6,0.101\nc,0.31,6.8,,0.11",
  );
  const position = byId(wide.inspection, "pin.bolts.position");
  expect(position.rejected.map(({ serial, limit, disposition }) => [serial, limit, disposition])).toEqual([
    ["b", 0.1, "rework"],
    ["c", 0.3, "scrap"],
    ["c", 0.1, "rework"],
  ]);
  expect(wide.messages).toContain("1 of them had no bonus");
  expect(inspect("serial,feature,value\na,bore.perpendicularity,0.06\nb,bore,12\na,bore,12.01").status).toBe(0);
});

it("corrects sizes to 20 °C", () => {
  // 30 mm of aluminium is 6.9 µm larger at 30 °C, and a steel instrument as warm hides 3.45 of that.
  const mean = (data, ...words) => inspect(data, { words }).inspection[0].mean;
  expect(mean("journal\n29.997", "--temperature", "30")).toBeCloseTo(29.9901, 5);
  expect(mean("journal,Temp (°C)\n29.997,30", "--gauge-temperature", "30")).toBeCloseTo(29.99355, 5);
});

describe("the check list", () => {
  const spec = pin.replace("part pin {", 'part pin "=1+1" {\nnote "@SUM(A1);=2"');
  const built = () => {
    const cwd = folderWith({ "a.tol": spec });
    tolc(["build", "a.tol", "--inspection", "--sheets", "none"], { cwd });
    expect(read(join(cwd, "out/a.html"))).toContain("<td>pin.bolts.position[2]</td>");
    return read(join(cwd, "out/a/inspection/pin.csv"));
  };

  it("holds no formula, whichever separator a spreadsheet splits it at", () => {
    expect(
      built()
        .split(/[,;\n]/)
        .filter((cell) => /^"?[=+@-]/.test(cell)),
    ).toEqual([]);
  });

  it("is input for inspect once it is filled in", () => {
    const list = parse(built(), { bom: true });
    const filled = (bore) =>
      list.map((cells) =>
        !/^\d+$/.test(cells[0]) ? cells : cells.with(-1, cells[1] === "pin.bore" ? bore : cells[4] || "ok"),
      );
    const good = inspect(stringify(filled("12.018")), { spec });
    expect([good.status, good.batch.parts, good.inspection.map(({ number }) => number)]).toEqual([
      0,
      1,
      [1, 2, 3, 4, 5, 6, 7, 8, 9],
    ]);
    expect(inspect(stringify(filled("12,019"), { delimiter: ";" }), { spec }).batch).toMatchObject({
      parts: 1,
      failed: 1,
    });
  });
});

it.each(samples)("the ballooned sheets of %s show every number once, and overlap nothing", (file) => {
  for (const { part, scene } of [...pictures(check(read(file), { file, readFile: read }), true)].filter(
    ({ part }) => part?.file.path === file,
  )) {
    expect(faultsOf(scene)).toEqual([]);
    const texts = textsOf(scene.shapes).map(({ text }) => text);
    const all = characteristicsOf(part);
    for (const feature of new Set(all.map((one) => one.feature))) {
      const numbers = all.filter((one) => one.feature === feature).map(({ number }) => number);
      expect(texts).toContain([...new Set([numbers[0], numbers.at(-1)])].join("–"));
    }
  }
});
