/** Time and memory at ten times the usual size, along each way that a spec can grow. Node's own start is taken off. */
import { join } from "node:path";
import { peakMemory, report, scratch, scratchFile, tolc, wallTimes } from "./measure.js";

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");
const faces = (count: number): string => `faces ${lines(count + 1, (index) => `f${index},`).slice(0, -1)}`;

/** Each with a size that is already large for real work. */
const growths: Record<string, [usual: number, command: "check" | "build", spec: (count: number) => string]> = {
  features: [
    2000,
    "check",
    (count) =>
      `part p {\nface base { datum A; flatness 0.01 }\n${lines(count, (index) => `hole h${index} = Ø${10 + (index % 90)} H7 { position Ø0.1 (M) | A; Ra 0.8 }`)}\n}`,
  ],
  "chain links": [
    1000,
    "check",
    (count) =>
      `${lines(count, (index) => `length a${index} = 10 ±0.01`)}\nchain c = ${lines(count, (index) => `a${index} +`).slice(0, -1)}{ require >= 0; method rss }`,
  ],
  "assembly parts": [
    500,
    "check",
    (count) => `part ring { faces a, b; length w = 5 ±0.01 from a to b }
assembly stack {\n${lines(count, (index) => `use r${index} = ring${index > 0 ? `\nmate r${index - 1}.b to r${index}.a` : ""}`)}\nchain c from r0.a to r${count - 1}.b\n}`,
  ],
  cuts: [
    600,
    "check",
    (cuts) => {
      const count = cuts / 2;
      const each = (line: (face: number) => string): string => lines(count, (index) => line(index + 1));
      return `${faces(count)}\n${each((face) => `face f${face} facing +x\nlength a${face} = ${1 + face / 2} ±0.2 from f0 to f${face}`)}
process p {\nblank forging { length B = ? ±1 from f0 to f1 }
${[1, 2].map((pass) => `operation ${pass} {\n${each((face) => `cut S${pass}_${face} = f${face} from f0 IT7${pass === 2 || face === 1 ? " stock 0.1" : ""}`)}\n}`).join("\n")}\n}`;
    },
  ],
  "annotations on a sheet": [
    30,
    "build",
    (annotations) => {
      const count = annotations / 2;
      return `part p {\n${faces(count)}\n${lines(count, (index) => `length a${index} = 30 ±0.1 from f${index} to f${index + 1}\nshaft s${index} = Ø${30 + 4 * (index % 5)} h7 from f${index} to f${index + 1} { roundness 0.005; Ra 0.8 }`)}\n}`;
    },
  ],
};

export function run(): void {
  for (const [name, [usual, command, spec]] of Object.entries(growths)) {
    const words = (text: string, file: string): string[] =>
      tolc(command, scratchFile(file, text), ...(command === "build" ? ["--out", join(scratch, "out")] : []));
    const runs = {
      none: words("hole h = 5H7", "none.tol"),
      usual: words(spec(usual), "usual.tol"),
      tenfold: words(spec(10 * usual), "tenfold.tol"),
    };
    const times = wallTimes(runs, 3);
    const [none = 0, some = 0, most = 0] = Object.values(runs).map(peakMemory);
    report(`${name}, ${usual} to ${10 * usual}: time`, (times.tenfold - times.none) / (times.usual - times.none), "x", {
      most: 12,
    });
    report("memory", (most - none) / (some - none), "x", { most: 12 });
  }
}
