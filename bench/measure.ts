/** Times whole processes. Commands take turns, so that a slow moment of the machine hits them all alike. */
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { join } from "node:path";

export const scratch = mkdtempSync(join(tmpdir(), "tolc-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export function scratchFile(name: string, text: string): string {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

/** Without the settings that slow Node's own start, such as NODE_EXTRA_CA_CERTS, or that limit NumPy. */
export const plainEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:NODE_|OPENBLAS_)/.test(name)),
);

export const tolc = (...words: string[]): string[] => ["bin/tolc.cjs", ...words];

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

function runNode(words: string[], env: NodeJS.ProcessEnv = plainEnvironment): { milliseconds: number; errors: string } {
  const output = openSync(devNull, "w");
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, words, {
    env,
    stdio: ["ignore", output, "pipe"],
  });
  const milliseconds = performance.now() - start;
  closeSync(output);
  if (status !== 0) throw new Error(`node ${words.join(" ")} ended with ${status}: ${stderr.toString()}`);
  return { milliseconds, errors: stderr.toString() };
}

/** The median wall time in milliseconds of each named run of Node. */
export function wallTimes<Name extends string>(
  runs: Record<Name, string[]>,
  rounds: number,
  env?: NodeJS.ProcessEnv,
): Record<Name, number> {
  const entries = Object.entries<string[]>(runs);
  const times = Array.from({ length: rounds }, () => entries.map(([, words]) => runNode(words, env).milliseconds));
  const medians = entries.map(([name], index) => [name, median(times.map((round) => round[index] ?? NaN))]);
  return Object.fromEntries(medians) as Record<Name, number>;
}

/** Peak resident memory in megabytes. */
export function peakMemory(words: string[]): number {
  const probe = scratchFile("probe.cjs", 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));');
  return Number(/(\d+)\s*$/.exec(runNode(["--require", probe, ...words]).errors)?.[1]) / 1024;
}

export interface Target {
  most?: number;
  least?: number;
}

/** Prints one figure against its target. A miss fails the run. */
export function report(what: string, value: number, unit: string, { most, least }: Target = {}): void {
  const isMet = value <= (most ?? Infinity) && value >= (least ?? -Infinity);
  const target = most !== undefined ? `at most ${most}` : least !== undefined ? `at least ${least}` : "";
  const figure = `${value.toFixed(value < 100 ? 2 : 0)} ${unit}`;
  console.log(`  ${what.padEnd(62)}${figure.padStart(12)}  ${target}${isMet ? "" : "  MISSED"}`.trimEnd());
  if (!isMet) process.exitCode = 1;
}
