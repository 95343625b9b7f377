/** `npm run bench [NAME...]`. Every speed is a ratio to a reference measured in the same run. */
import { cpus } from "node:os";

const benchmarks: Record<string, () => Promise<{ run(): void | Promise<void> }>> = {
  compile: () => import("./compile.js"),
  editor: () => import("./editor.js"),
  growth: () => import("./growth.js"),
  inspect: () => import("./inspect.js"),
  sampling: () => import("./sampling.js"),
};

const wanted = process.argv.slice(2);
console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model ?? "unknown processor"}`);
for (const name of wanted.length > 0 ? wanted : Object.keys(benchmarks)) {
  const load = benchmarks[name];
  console.log(load ? name : `there is no benchmark ${name}; choose from ${Object.keys(benchmarks).join(", ")}`);
  if (load) await (await load()).run();
  else process.exitCode = 2;
}
