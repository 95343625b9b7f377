/** Monte Carlo against NumPy: ten links through a non-linear formula. Each side times its own sampling and tally. */
import { execFileSync, spawnSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { check } from "../src/checker/check.js";
import { median, plainEnvironment, report, scratchFile, tolc, wallTimes } from "./measure.js";

const SAMPLES = 20_000_000;

function specOf(distribution: string, samples: number): string {
  const sizes =
    "a = 80 ±0.1, b = 25 ±0.05, c = 30 ±0.06, d = 40 ±0.06, e = 12 ±0.03, f = 60 ±0.1, g = 20 ±0.04, h = 5 ±0.02, i = 9 ±0.03";
  const links = [...sizes.split(", ").map((size) => `length ${size}`), "angle t = 30° ±0.5°"];
  return `${links.map((link) => `${link} { distribution ${distribution} }`).join("\n")}
    chain r = a * cos(t) + b - sqrt(c * c + d * d) + e * f / g - h - i {
      require 65 .. 67.5; method monte-carlo; samples ${samples}
    }`;
}

export function run(): void {
  const python = process.env.PYTHON ?? "/usr/bin/python3";
  if (spawnSync(python, ["-c", "import numpy"], { env: plainEnvironment }).status !== 0) {
    console.error(`  ${python} cannot import NumPy: install python3-numpy, or set PYTHON to an interpreter that can`);
    process.exitCode = 2;
    return;
  }
  for (const distribution of ["normal", "uniform"]) {
    const rounds = Array.from({ length: 5 }, () => {
      const output = execFileSync(python, ["bench/sampling.py", distribution, String(SAMPLES)], {
        env: plainEnvironment,
      });
      const [numpy = NaN, mean = NaN, sigma = NaN] = JSON.parse(output.toString()) as number[];
      const start = performance.now();
      const ours = check(specOf(distribution, SAMPLES), { file: "" }).parts[0]?.chains[0]?.result?.monteCarlo;
      const ratio = numpy / (performance.now() - start);
      if (!ours || Math.hypot(ours.mean / 1e6 - mean, ours.sigma / 1e6 - sigma) > 1e-3)
        throw new Error("the two sides disagree");
      return { ratio, numpy };
    });
    const numpy = median(rounds.map((round) => round.numpy));
    report(`${distribution} links, NumPy`, numpy, "ms");
    report(
      `${distribution} links, one core`,
      median(rounds.map(({ ratio }) => ratio)),
      "x NumPy",
      distribution === "normal" ? { least: 2 } : {},
    );

    const long = scratchFile("long.tol", specOf(distribution, 10 * SAMPLES));
    const times = wallTimes(
      {
        command: tolc("check", scratchFile("usual.tol", specOf(distribution, SAMPLES)), "--threads", "1"),
        all: tolc("check", long),
      },
      3,
    );
    report(`${distribution} links, one core, the command`, numpy / times.command, "x NumPy");
    report(
      `${distribution} links, ${availableParallelism()} cores, the command, 10 x the samples`,
      (10 * numpy) / times.all,
      "x NumPy",
    );
  }
}
