import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { rules } from "../../src/checker/rules/index.ts";
import { compile } from "../../src/index.ts";
import { folderWith, read, tolc } from "../helpers.js";

const good = "part pump { shaft seat = Ø30 k6 }\nfit ring = Ø30 H7/k6\n";

describe("check", () => {
  it.each([
    [good, [], 0],
    ["length a = 5", [], 0],
    ["length a = 5", ["--strict"], 1],
    ["shaft a = Ø20 t7", [], 1],
    ["\0\u0001", [], 1],
  ])("%j %j exits with %d", (input, flags, status) => {
    expect(tolc(["check", "-", ...flags], { input })).toMatchObject({ status, stderr: "" });
  });

  it.each([
    [["check", "missing.tol"]],
    [["check"]],
    [["chekc", "a"]],
    [["check", "-", "--format", "xml"]],
    [["explain", "nope"]],
  ])("exits with 2 and no stack trace for %j", (words) => {
    const { status, stderr } = tolc(words);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^error: /);
    expect(stderr).not.toMatch(/\n\s+at /);
  });

  it("prints one report for a folder, with a shared import once", () => {
    const cwd = folderWith({ "a.tol": 'import "lib/b.tol"\nchain c = l + 1', "lib/b.tol": "length l = 5 ±1" });
    const report = JSON.parse(tolc(["check", ".", "--format", "json"], { cwd }).stdout);
    expect([report.features.length, report.chains[0].worstCase]).toEqual([1, { min: 5, max: 7 }]);
  });

  it("prints from its bundle what the source gives", () => {
    const specs = [
      ...Object.values(rules).map(({ wrong }) => wrong),
      "fit f = ",
      "chain c = a +",
      "thread t =",
      "faces",
    ];
    const cwd = folderWith(Object.fromEntries(specs.map((spec, index) => [`${100 + index}.tol`, spec])));
    const expected = specs.flatMap(
      (spec, index) => compile(spec, { file: `${100 + index}.tol`, readFile() {} }).diagnostics,
    );
    expect(JSON.parse(tolc(["check", ".", "--format", "json"], { cwd }).stdout).diagnostics).toEqual(expected);
  });

  it("samples the same on any number of threads", () => {
    const input =
      "length a = 5 ±1; length b = 3 ±1 { distribution uniform }; chain c = a * b / 1 mm { require 7 .. 25; samples 20000000 }";
    const [one, three] = ["1", "3"].map((count) =>
      JSON.parse(tolc(["check", "-", "--format", "json", "--threads", count], { input }).stdout),
    );
    expect(one.chains[0].monteCarlo.mean).toBeCloseTo(15, 2);
    expect(three).toEqual(one);
  });

  it("checks a part together with the assembly that solves it", () => {
    const cwd = folderWith({
      "a.tol": "length shim = ?",
      "b.tol": 'import "a.tol"\nchain c = 5 - shim { require 1 ±0.1 }',
    });
    expect([tolc(["check", "."], { cwd }).status, tolc(["check", "a.tol"], { cwd }).status]).toEqual([0, 1]);
  });

  it("prints no colour into a pipe", () => {
    expect(tolc(["check", "-"], { input: "shaft a = Ø20 t7" }).stdout).not.toContain("\u001b");
  });
});

describe("build", () => {
  it("writes the report, a sheet and the annotations", () => {
    const cwd = folderWith({ "pump.tol": good });
    expect(tolc(["build", "pump.tol", "--out", "o"], { cwd }).status).toBe(0);
    expect(JSON.parse(read(join(cwd, "o/pump.json"))).ok).toBe(true);
    expect(read(join(cwd, "o/pump/pump.svg"))).toContain('data-id="pump.seat"');
    expect(existsSync(join(cwd, "o/pump/annotations/pump.seat.svg"))).toBe(true);
  });

  it("leaves the earlier outputs whole when a write fails", () => {
    const cwd = folderWith({ "pump.tol": good, "o/pump.json": "earlier", "o/pump": "a file in the folder's place" });
    expect(tolc(["build", "pump.tol", "--out", "o"], { cwd }).status).toBe(2);
    expect(read(join(cwd, "o/pump.json"))).toBe("earlier");
  });
});

it.each([
  [["30H7/g6"], /clearance 0\.007 \.\. 0\.041/],
  [["30", "H7"], /30 \.\. 30\.021/],
  [["M10-6g"], /8\.862 \.\. 8\.994/],
  [["25 +0.1"], /25 \.\. 25\.1/],
  [["20t7"], /use u7/],
])("limits answers %j", (words, answer) => expect(tolc(["limits", ...words]).stdout).toMatch(answer));

it("explains a rule, and lists them", () => {
  expect(tolc(["explain", "undefined-class"]).stdout).toMatch(/Wrong:[^]*t7[^]*Right:/);
  expect(tolc(["explain"]).stdout).toContain("chain-infeasible");
});
