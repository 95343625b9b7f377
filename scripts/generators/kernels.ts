import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The Monte Carlo kernels as WebAssembly, in base 64 so that every bundle can hold them. */
export function generateKernels(): string {
  const source = "wasm/kernels.ts";
  const folder = mkdtempSync(join(tmpdir(), "tolc-kernels-"));
  const binary = join(folder, "kernels.wasm");
  const options = ["--optimizeLevel", "3", "--shrinkLevel", "0", "--noAssert", "--runtime", "stub", "--enable", "simd"];
  try {
    // As a command, since its types redeclare the globals.
    execFileSync(
      process.execPath,
      ["node_modules/assemblyscript/bin/asc.js", source, "--outFile", binary, ...options],
      { stdio: "inherit" },
    );
    return `${JSON.stringify({ source, base64: readFileSync(binary, "base64") })}\n`;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
