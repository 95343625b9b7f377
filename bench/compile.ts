/** Start-up, throughput and growth of `tolc check`, against bare Node. */
import { buildSync } from "esbuild";
import { join } from "node:path";
import { peakMemory, report, scratch, scratchFile, tolc, wallTimes } from "./measure.js";
import { specOf } from "./specs.js";

export function run(): void {
  const floor = join(scratch, "floor.cjs");
  buildSync({
    entryPoints: ["bench/floor.ts"],
    outfile: floor,
    bundle: true,
    platform: "node",
    alias: { "lodash-es": "./scripts/lean-lodash.mjs" },
  });
  const spec = (lines: number): string => scratchFile(`${lines}.tol`, specOf(lines));
  const toJson = (lines: number): string[] => tolc("check", spec(lines), "--format", "json");
  const bare = ["-e", "0"];

  const short = wallTimes({ bare, check: tolc("check", spec(200)) }, 41);
  report("node -e 0", short.bare, "ms");
  report("200 lines, checked", short.check / short.bare, "x node", { most: 2.5 });

  const long = wallTimes({ bare, tenth: toJson(10_000), whole: toJson(100_000), floor: [floor, spec(100_000)] }, 7);
  report("100,000 lines to JSON", long.whole / long.bare, "x node", { most: 30 });
  report("100,000 lines, lexing and parsing alone", long.floor / long.bare, "x node");
  report("100,000 lines to JSON, peak memory", peakMemory(toJson(100_000)), "MB", { most: 600 });
  report("100,000 lines against 10,000", long.whole / long.tenth, "x", { most: 10 });
}
