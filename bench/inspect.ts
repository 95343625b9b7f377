/** `tolc inspect` on a million measurements, against csv-parse reading the same file and doing nothing with it. */
import { peakMemory, report, scratchFile, tolc, wallTimes } from "./measure.js";

const spec = `part p {
  face base { datum A; flatness 0.01 }
  shaft a = Ø30 h9; shaft b = Ø40 h9; length c = 50 ±0.1; length d = 60 ±0.1
  hole e = Ø12 H9 { perpendicularity Ø0.1 (M) | A }
  hole f = Ø14 H9 { perpendicularity Ø0.1 (M) | A }
  tab g = 20 h9; slot h = 8 H9
  chain gap = d - c { require 9.7 .. 10.3 }
}`;
const middles = {
  a: 29.974,
  b: 39.969,
  c: 50,
  d: 60,
  e: 12.021,
  "e.perpendicularity": 0.05,
  f: 14.021,
  "f.perpendicularity": 0.05,
  g: 19.974,
  h: 8.018,
};

const reader = `const { createReadStream } = require("node:fs");
const parser = createReadStream(process.argv[1]).pipe(require("csv-parse").parse({ delimiter: ";" }));
parser.on("readable", () => { while (parser.read()); });`;

function fileOf(measurements: number, isLong: boolean): string {
  const names = Object.keys(middles);
  const lines = [isLong ? "Serial;Characteristic;Value" : ["Serial", ...names].join(";")];
  for (let part = 0; part < measurements / names.length; part++) {
    const values = Object.values(middles).map((middle, index) =>
      (middle + 0.012 * Math.sin(part * (index + 1.3))).toFixed(4).replace(".", ","),
    );
    lines.push(
      isLong
        ? values.map((value, index) => `SN${part};${names[index]};${value}`).join("\n")
        : `SN${part};${values.join(";")}`,
    );
  }
  return scratchFile(`${measurements}-${isLong}.csv`, lines.join("\n"));
}

export function run(): void {
  const inspect = (data: string): string[] => tolc("inspect", scratchFile("inspected.tol", spec), data);
  for (const [layout, isLong] of [
    ["a column a characteristic", false],
    ["a row a measurement", true],
  ] as const) {
    const data = fileOf(1e6, isLong);
    const times = wallTimes({ read: ["-e", reader, data], judge: inspect(data) }, 3);
    report(`${layout}: csv-parse alone`, times.read, "ms");
    report("a million measurements judged", times.judge / times.read, "x", { most: 3 });
    report("peak memory, a million", peakMemory(inspect(data)), "MB");
    report("peak memory, five million", peakMemory(inspect(fileOf(5e6, isLong))), "MB", { most: 200 });
  }
}
