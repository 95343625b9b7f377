/** Reads the rows of a CSV or xlsx file, from its header on. CSV is streamed, so its size does not matter. */
import { parse } from "csv-parse";
import { parse as parseAll } from "csv-parse/sync";
import { unzipSync } from "fflate";
import { createReadStream } from "node:fs";
import readWorkbook from "read-excel-file/universal";
import { Catalogue, findHeader, MOST_TITLE_ROWS } from "../checker/inspection/columns.js";
import { DataFindings } from "../checker/inspection/data-findings.js";
import type { Sheet } from "../checker/inspection/sheet.js";
import { listOf } from "../checker/wording.js";
import { describeGuess, detectEncoding, iconv } from "./decode.js";
import { codeOf, Failure, reasonOf } from "./failure.js";

/** Opens the sheet at its header. */
type Start = (header: string[], row: number) => Sheet;

const HEAD = 1 << 18;
const LARGEST_WORKBOOK = 200e6;

/** In this order, so that a file of one column keeps its decimal commas. */
const delimiters = [";", "\t", ",", "|"];

const dialect = {
  relax_column_count: true,
  relax_quotes: true,
  record_delimiter: ["\r\n", "\n", "\r"],
  max_record_size: HEAD,
};

function noHeader(findings: DataFindings, catalogue: Catalogue, rows: string[][]): undefined {
  const index = Math.max(
    0,
    rows.findIndex((cells) => cells.some((cell) => catalogue.nearest(cell))),
  );
  const nearest = rows[index]?.map((cell) => catalogue.nearest(cell)).find(Boolean);
  findings.moveTo(index + 1, rows[index] ?? []);
  const hint = `head a column with a characteristic, such as \`${nearest ?? catalogue.all[0]?.id}\`, or use the columns \`Characteristic\` and \`Value\``;
  findings.general(
    "error",
    "no-measurements",
    "no row of this file is a header that names a characteristic of the spec",
    hint,
  );
}

function headRows(text: string, delimiter: string): { record: string[]; info: { lines: number } }[] {
  const rows: ReturnType<typeof headRows> = [];
  try {
    parseAll(text, {
      ...dialect,
      delimiter,
      to: MOST_TITLE_ROWS,
      on_record: (record: string[], { lines }) => void rows.push({ record, info: { lines } }),
    });
  } catch {
    // The head ends in the middle of a quoted cell; the rows before it are enough.
  }
  return rows;
}

async function readCsv(
  head: Buffer,
  rest: AsyncIterable<Buffer>,
  wanted: string | undefined,
  catalogue: Catalogue,
  findings: DataFindings,
  start: Start,
): Promise<Sheet | undefined> {
  // A character may be cut in two at the end of the head.
  const encoding = detectEncoding(
    head.length < HEAD ? head : head.subarray(0, head.lastIndexOf(10) + 1 || HEAD),
    wanted,
  );
  const decoder = encoding.name === "utf-8" ? undefined : iconv().getDecoder(encoding.name);
  const first = decoder ? Buffer.from(decoder.write(head)) : head.subarray(encoding.hasMark ? 3 : 0);
  const text = first.toString();
  if (text.includes("\0"))
    return void findings.general(
      "error",
      "unreadable-file",
      "this is neither text nor an xlsx workbook",
      "save it as CSV or xlsx",
    );
  const tries = delimiters.map((delimiter) => {
    const rows = headRows(text, delimiter);
    return {
      delimiter,
      rows,
      ...findHeader(
        catalogue,
        rows.map(({ record }) => record),
      ),
    };
  });
  const { delimiter, rows, index } = tries.reduce((best, next) => (next.score > best.score ? next : best));
  findings.delimiter = delimiter;
  const header = rows[index];
  if (!header)
    return noHeader(
      findings,
      catalogue,
      text.split(/\r\n?|\n/, 20).map((line) => line.split(/[;,\t|]/)),
    );
  const sheet = start(header.record, index + 1);
  if (encoding.isGuess)
    findings.general("note", "guessed-encoding", describeGuess(encoding).message, describeGuess(encoding).hint);

  // It starts after the title, since the parser is slow on every row that is not as long as its first.
  const parser = parse({ ...dialect, delimiter, from_line: header.info.lines + 1 });
  let row = index + 1;
  const drain = (): void => {
    for (let cells; (cells = parser.read() as string[] | null);) sheet.add(cells, ++row);
  };
  const ended = new Promise<Error | undefined>((resolve) =>
    parser.on("readable", drain).on("end", resolve).on("error", resolve),
  );
  const feed = (chunk: Buffer | string): Promise<unknown> =>
    Promise.race([new Promise((resolve) => parser.write(chunk, resolve)), ended]);
  await feed(first);
  for await (const chunk of rest) if (!parser.destroyed) await feed(decoder?.write(chunk) ?? chunk);
  parser.end(decoder?.end());
  if (await ended) {
    findings.moveTo(row + 1, []);
    findings.general(
      "error",
      "unreadable-value",
      `from about row ${row + 1} on the file cannot be read: a quote is not closed, or a row is too long`,
      "close the quote, or save the file again as CSV",
    );
  }
  return sheet;
}

function cellText(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "a date" : value.toISOString().slice(0, 10);
  return typeof value === "string"
    ? value
    : typeof value === "number" || typeof value === "boolean"
      ? String(value)
      : "";
}

async function readXlsx(
  bytes: Buffer,
  catalogue: Catalogue,
  findings: DataFindings,
  start: Start,
): Promise<Sheet | undefined> {
  let sheets: { sheet: string; rows: string[][] }[];
  try {
    let size = 0;
    unzipSync(bytes, { filter: ({ originalSize }) => ((size += originalSize), false) });
    if (size > LARGEST_WORKBOOK)
      return void findings.general(
        "error",
        "too-large",
        `this workbook holds more than ${LARGEST_WORKBOOK / 1e6} MB`,
        "save it as CSV, which has no limit",
      );
    const workbook = await readWorkbook(new Uint8Array(bytes).buffer);
    sheets = workbook.map(({ sheet, data }) => ({ sheet, rows: data.map((cells) => cells.map(cellText)) }));
  } catch {
    return void findings.general(
      "error",
      "unreadable-file",
      "this archive is not an xlsx workbook that can be read",
      "save it again as xlsx or CSV",
    );
  }
  const [chosen, ...others] = sheets
    .map((one) => ({ ...one, ...findHeader(catalogue, one.rows) }))
    .filter(({ score }) => score > 0);
  if (!chosen) return noHeader(findings, catalogue, sheets[0]?.rows.slice(0, 20) ?? []);
  const { rows, index } = chosen;
  const sheet = start(rows[index] as string[], index + 1);
  if (others.length > 0)
    findings.general(
      "warning",
      "unknown-column",
      `only the sheet \`${chosen.sheet}\` is judged, and not ${listOf(others.map((other) => `\`${other.sheet}\``))}`,
      "put all measurements on one sheet",
    );
  for (let row = index + 1; row < rows.length; row++) sheet.add(rows[row] as string[], row + 1);
  return sheet;
}

/** Undefined, with a finding, if the file has no header. */
export async function readMeasurements(
  path: string,
  encoding: string | undefined,
  catalogue: Catalogue,
  findings: DataFindings,
  start: Start,
): Promise<Sheet | undefined> {
  const stream = path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 1 << 16 });
  const chunks = stream[Symbol.asyncIterator]() as AsyncIterator<Buffer>;
  const gather = async (head: Buffer[], most: number): Promise<Buffer> => {
    for (let length = 0, next; length < most && !(next = await chunks.next()).done; length += next.value.length)
      head.push(next.value);
    return Buffer.concat(head);
  };
  try {
    const head = await gather([], HEAD);
    if (head.toString("latin1", 0, 4) === "PK\x03\x04")
      return await readXlsx(await gather([head], LARGEST_WORKBOOK), catalogue, findings, start);
    return await readCsv(head, { [Symbol.asyncIterator]: () => chunks }, encoding, catalogue, findings, start);
  } catch (error) {
    throw codeOf(error).startsWith("E")
      ? new Failure(`cannot read ${path}: ${reasonOf(error)}`, "name a CSV or xlsx file")
      : error;
  } finally {
    stream.destroy();
  }
}
