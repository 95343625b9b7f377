// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it there.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const scratch = mkdtempSync(join(tmpdir(), "tolc-package-"));
const run = (cwd, command, ...words) => execFileSync(command, words, { cwd, encoding: "utf8", stdio: "pipe" });

/** A repository of the working tree, so that what is tested is not only what is committed. */
function repository() {
  const folder = join(scratch, "repository");
  const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => existsSync(name))) cpSync(file, join(folder, file));
  run(folder, "git", "init");
  run(folder, "git", "add", ".");
  run(folder, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Package test");
  return `git+${pathToFileURL(folder).href}`;
}

function tarball() {
  const name = run(".", "npm", "pack", "--silent", "--pack-destination", scratch).trim().split("\n").at(-1);
  return join(scratch, name);
}

try {
  for (const source of [tarball, repository]) {
    const user = join(scratch, `from ${source.name}`);
    mkdirSync(user);
    writeFileSync(join(user, "package.json"), '{ "private": true, "type": "module" }');
    run(user, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source());
    run(user, "npx", "--no", "tolc", "build", "node_modules/tolc/samples/reducer-shaft.tol", "--out", "out");
    assert.equal(JSON.parse(readFileSync(join(user, "out/reducer-shaft.json"), "utf8")).ok, true);
    const program = 'import { compile } from "tolc"; console.log(compile("hole h = 30H7").features[0].max.toFixed(3))';
    assert.equal(run(user, process.execPath, "--input-type=module", "-e", program).trim(), "30.021");
    const plugin = 'import { languages } from "tolc/prettier"; console.log(languages[0].extensions[0])';
    assert.equal(run(user, process.execPath, "--input-type=module", "-e", plugin).trim(), ".tol");
    assert.ok(existsSync(join(user, "node_modules/tolc/dist/types/index.d.ts")));
    console.log(`installed from a ${source.name}: the command and the library work`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
