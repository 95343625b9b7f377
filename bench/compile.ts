/** Start-up, throughput and growth of `tolc check`, against bare Node. */
import { buildSync } from "esbuild";
import { join } from "node:path";
import { peakMemory, plainEnvironment, report, scratch, scratchFile, tolc, wallTimes } from "./measure.js";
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

  const runs = { bare, tenth: toJson(10_000), whole: toJson(100_000), floor: [floor, spec(100_000)] };

  // A setting that slows Node's own start flatters every ratio, so a machine that has one is measured both ways.
  const hasSettings = Object.keys(process.env).some((name) => name.startsWith("NODE_"));
  const ways = [
    { env: process.env, label: "" },
    ...(hasSettings ? [{ env: plainEnvironment, label: ", NODE_* unset" }] : []),
  ];
  for (const { env, label } of ways) {
    const short = wallTimes({ bare, check: tolc("check", spec(200)) }, 21, env);
    report(`node -e 0${label}`, short.bare, "ms");
    report(`200 lines, checked${label}`, short.check / short.bare, "x node", { most: 2.5 });
    const long = wallTimes(runs, 9, env);
    report(`100,000 lines to JSON${label}`, long.whole / long.bare, "x node", { most: 30 });
    report(`100,000 lines, lexing and parsing alone${label}`, long.floor / long.bare, "x node");
    report(`100,000 lines against 10,000${label}`, long.whole / long.tenth, "x", { most: 10 });
  }
  report("100,000 lines to JSON, peak memory", peakMemory(toJson(100_000)), "MB", { most: 600 });
}
