import { execFileSync } from "node:child_process";

/** The command's tests run the bundle, so it must be that of the present source. */
export function setup() {
  execFileSync(process.execPath, ["scripts/build.mjs", "--no-types"], { stdio: "inherit" });
}
