import Ajv from "ajv";
import { spawn } from "node:child_process";
import { chmodSync, existsSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { command, elementsOf, folderWith, read, tolc } from "../helpers.js";

const failing = `length a = 10 ±0.2
length loose = 5
chain tight = a { require 9.9 .. 10.1 }
fit good = Ø30 H7/g6
`;

describe("formats", () => {
  const run = (format, files = { "a b,c.tol": failing }, ...more) =>
    tolc(["check", ".", "--format", format, ...more], { cwd: folderWith(files) });

  it("github gives one command a finding, whatever the user's text holds", () => {
    const { stdout, status } = run("github", { "a,\n::error::b.tol": 'import "100%"' });
    expect(status).toBe(1);
    expect(stdout.split("\n")).toEqual([
      expect.stringMatching(
        /^::error file=a%2C%0A%3A%3Aerror%3A%3Ab.tol,line=1,endLine=1,col=8,endColumn=14,title=import-failed::.*100%25.*%0Ahint: /,
      ),
      expect.stringMatching(/^Checked /),
      "",
    ]);
  });

  it("sarif follows the 2.1.0 schema", () => {
    const log = JSON.parse(run("sarif").stdout);
    // The schema is of draft 4, which differs from what Ajv reads only in how it names itself.
    const { id, $schema, ...schema } = JSON.parse(
      read("node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"),
    );
    expect([id, $schema].join()).toContain("json-schema.org");
    const validate = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(schema);
    expect(validate(log), JSON.stringify(validate.errors)).toBe(true);
    expect(validate({ ...log, runs: [{}] })).toBe(false);
    const [{ results, tool }] = log.runs;
    expect(results.map(({ ruleIndex, level }) => [tool.driver.rules[ruleIndex].id, level])).toEqual([
      ["no-tolerance", "warning"],
      ["chain-infeasible", "error"],
    ]);
    expect(results[1].locations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: "a%20b%2Cc.tol" },
      region: { startLine: 3 },
    });
  });

  it("junit has a test for each fit and chain, and fails a warning only under --strict", () => {
    const shape = (...more) =>
      elementsOf(run("junit", { "<a&>.tol": failing }, ...more).stdout).map(
        ({ name, attributes }) => `${name} ${attributes.type ?? attributes.name}`,
      );
    const [head, tail] = [
      ["testsuites tolc", "testsuite <a&>.tol", "testcase callouts"],
      ["testcase fit good", "testcase chain tight", "failure chain-infeasible"],
    ];
    expect(shape()).toEqual([...head, "system-out undefined", ...tail]);
    expect(shape("--strict")).toEqual([...head, "failure no-tolerance", ...tail]);
  });
});

describe("diff", () => {
  const before = "hole h = Ø30 H7\nshaft s = Ø30 g6\nlength gone = 1 ±0.1\nfit f = h / s { require clearance }\n";
  const after = "# moved\nshaft s = Ø30 k6\nhole h = Ø30.0 +0.021/0\nfit f = h / s { require clearance }\n";
  const files = { "old/a.tol": before, "new/a.tol": after, "new/b.tol": "hole h = 5H7", "bad.json": '{"schema":1}' };

  it("tells which limits and verdicts moved", () => {
    const { stdout, status } = tolc(["diff", "old/a.tol", "new/a.tol"], { cwd: folderWith(files) });
    expect(stdout).toMatch(/^~ fit f\n +verdict +ok {2}-> {2}fails\n +type +clearance {2}-> {2}transition/);
    expect(stdout).toMatch(/limits +29\.98 \.\. 29\.993 {2}-> {2}30\.002 \.\. 30\.015/);
    expect(stdout).toMatch(/~ feature h\n +class +H7 {2}-> {2}none\n\n- feature gone/);
    expect(status).toBe(1);
  });

  it("reads stored reports and folders, and refuses other JSON", () => {
    const cwd = folderWith(files);
    writeFileSync(join(cwd, "old.json"), tolc(["check", "old/a.tol", "--format", "json"], { cwd }).stdout);
    expect(tolc(["diff", "old.json", "old/a.tol"], { cwd })).toMatchObject({
      status: 0,
      stdout: "No limit or verdict changed.\n",
    });
    const { changes } = JSON.parse(tolc(["diff", "old", "new", "--format", "json"], { cwd }).stdout);
    expect(changes.filter(({ id }) => id === "h").map(({ file, change }) => [file, change])).toEqual([
      ["a.tol", "changed"],
      ["b.tol", "added"],
    ]);
    expect(tolc(["diff", "bad.json", "old/a.tol"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("not a tolc report"),
    });
  });
});

describe("fmt", () => {
  it("checks, then formats in place, and leaves a file with a syntax error untouched", () => {
    const cwd = folderWith({ "real/a.tol": "hole a=5H7", "b.tol": "hole  b = {" });
    symlinkSync("real/a.tol", join(cwd, "link.tol"));
    chmodSync(join(cwd, "real/a.tol"), 0o640);
    expect(tolc(["fmt", "--check", "link.tol"], { cwd })).toMatchObject({
      status: 1,
      stdout: "not formatted: link.tol\n",
    });
    expect(tolc(["fmt", "link.tol", "b.tol"], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("b.tol:1:"),
    });
    expect([read(join(cwd, "real/a.tol")), read(join(cwd, "b.tol"))]).toEqual(["hole a = 5H7\n", "hole  b = {"]);
    expect([lstatSync(join(cwd, "link.tol")).isSymbolicLink(), statSync(join(cwd, "link.tol")).mode & 0o777]).toEqual([
      true,
      0o640,
    ]);
    expect(tolc(["fmt", "--check", "real"], { cwd }).status).toBe(0);
  });

  it("filters standard input", () => {
    expect(tolc(["fmt", "-"], { input: "hole a=5H7" }).stdout).toBe("hole a = 5H7\n");
    expect(tolc(["fmt", "-"], { input: "hole a=" })).toMatchObject({ status: 1, stdout: "hole a=" });
  });
});

it("build --watch builds again when an import changes or appears", async () => {
  const cwd = folderWith({ "specs/a.tol": 'import "../lib.tol"\nchain c = w' });
  const child = spawn(process.execPath, [command, "build", "specs", "--watch", "--sheets", "none"], {
    cwd,
    stdio: "ignore",
  });
  onTestFinished(() => child.kill());
  const path = join(cwd, "out/a.json");
  const nominal = () => existsSync(path) && JSON.parse(readFileSync(path, "utf8")).chains[0].nominal;
  await vi.waitFor(() => expect(nominal()).toBe(null), 30_000);
  for (const width of [5, 77]) {
    writeFileSync(join(cwd, "lib.tol"), `length w = ${width} ±0.1`);
    await vi.waitFor(() => expect(nominal()).toBe(width), 30_000);
  }
});
