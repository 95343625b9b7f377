import iconv from "iconv-lite";
import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { codes, command, folderWith, read, tolc } from "../helpers.js";

const spec = 'part p "Größe 2" {\n  shaft a = Ø30 ±0.1\n  angle b = 30° ±1°\n}\n';
const russian = 'part вал "Вал ведущий" {\n  thread р = М12х1,5-6g\n  length д = 30 ±0,1\n}\n';

function checked(content, ...words) {
  const { stdout, status } = tolc(["check", "a.tol", "--format", "json", ...words], {
    cwd: folderWith({ "a.tol": content }),
  });
  const { diagnostics, ...report } = JSON.parse(stdout);
  return { status, report, said: diagnostics.map(({ severity, message }) => `${severity}: ${message}`) };
}

describe("ordinary files", () => {
  const forms = {
    "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
    "UTF-16": (text) => iconv.encode(text, "utf-16le", { addBOM: true }),
    "UTF-16 big-endian with no mark": (text) => iconv.encode(text, "utf-16be"),
    CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
    CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
    "curly quotes": (text) => Buffer.from(text.replace(/"(.*)"/, "“$1”")),
  };

  it.each([
    ...Object.entries(forms),
    ["tabs and no last line end", (text) => text.replace(/ (?!2)/g, "\t").trimEnd()],
    ["no-break spaces", (text) => text.replace(/ (?!2)/g, "\u00a0")],
  ])("give the same report with %s", (_, save) => expect(checked(save(spec))).toEqual(checked(spec)));

  it.each([
    ["windows-1252", spec],
    ["windows-1251", russian],
  ])("in %s are read with a warning, which --encoding silences", (name, text) => {
    const bytes = iconv.encode(text, name);
    expect(checked(bytes)).toEqual({
      ...checked(text),
      said: [`warning: this file is not UTF-8, and is read as W${name.slice(1)}`],
    });
    expect(checked(bytes, "--encoding", name)).toEqual(checked(text));
  });

  it.each([
    ["gbk", "输出轴"],
    ["shift_jis", "出力軸"],
    ["cp949", "출력축"],
  ])("in %s are never taken in silence, and are read with --encoding", (name, title) => {
    const text = `part axle "${title}" { length total = 30 ±0.1 }`;
    const bytes = iconv.encode(text, name);
    expect(checked(bytes).said.join()).toMatch(/not (?:valid )?UTF-8/);
    expect(checked(bytes, "--encoding", name)).toEqual(checked(text));
  });

  it.each([
    ...Object.entries(forms).map(([name, save]) => [name, save, spec]),
    ["Windows-1252", (text) => iconv.encode(text, "windows-1252"), spec],
    ["Windows-1251", (text) => iconv.encode(text, "windows-1251"), russian],
  ])("keep %s through fmt", (_, save, text) => {
    const cwd = folderWith({ "a.tol": save(text.replaceAll(" = ", "   =   ")) });
    expect([tolc(["fmt", "a.tol"], { cwd }).status, readFileSync(join(cwd, "a.tol"))]).toEqual([0, save(text)]);
  });

  it("are refused, and not formatted, as UTF-8 with a stray byte or as binary", () => {
    for (const bytes of [
      Buffer.concat([Buffer.from(`${spec}#  `), Buffer.from([0xd8])]),
      Buffer.from([0x7f, 0x45, 0, 0, 0, 0xff, 1, 0x80]),
    ]) {
      const cwd = folderWith({ "a.tol": bytes });
      expect([checked(bytes).status, tolc(["fmt", "a.tol"], { cwd }).status, readFileSync(join(cwd, "a.tol"))]).toEqual(
        [1, 1, bytes],
      );
    }
  });

  it("may lie on paths with spaces and other scripts", () => {
    const cwd = folderWith({ "мои детали/軸 1.tol": 'import "../lib é.tol"', "lib é.tol": spec });
    expect(tolc(["build", "мои детали", "--out", "out put", "--sheets", "none"], { cwd }).status).toBe(0);
    expect(readdirSync(join(cwd, "out put/軸 1"))).toContain("p.svg");
  });
});

describe("past a limit", () => {
  const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
  const run = (cwd) =>
    spawnSync(process.execPath, ["--max-old-space-size=512", command, "check", "a.tol"], {
      cwd,
      encoding: "utf8",
      maxBuffer: 2 ** 24,
    });

  it.each([
    ["junk", () => "(".repeat(20e6), /words and signs/],
    ["syntax errors", () => "} ".repeat(5000), /after 1000 syntax errors/],
    [
      "a syntax error in a long file",
      () => lines(1e6, (index) => `hole a${index} = = 5`),
      /stops at the first syntax error/,
    ],
    ["errors", () => lines(1e6, (index) => `hole a${index} = 5 Q7`), /checking stops after 1000 errors/],
    ["a name", () => `hole ${"a".repeat(501)} = 5H7`, /longer than 500/],
    ["a number", () => `length a = ${"9".repeat(400)} ±1`, /too large/],
    ["a formula", () => `chain c = ${"(".repeat(5000)}`, /nests more than 100/],
  ])("%s is refused within a small heap", (_, text, said) => {
    expect(run(folderWith({ "a.tol": text() }))).toMatchObject({
      status: 1,
      stderr: "",
      stdout: expect.stringMatching(said),
    });
  });

  it("a file of 4 GB is refused unread, also as an import", () => {
    const cwd = folderWith({ "a.tol": 'import "b.tol"\nchain c = x', "b.tol": "" });
    truncateSync(join(cwd, "b.tol"), 2 ** 32);
    expect(run(cwd).stdout).toMatch(/^error\[too-large\]: this file is larger than 32 MB[^]*: 1 error/);
  });

  it("warnings are counted, and imports stop", () => {
    const found = codes(lines(1500, (index) => `length a${index} = 5`));
    expect([found.length, found.at(-1)]).toEqual([1001, "too-large"]);
    expect(codes('import "x/a.tol"', { readFile: () => 'import "x/a.tol"' })).toEqual(["import-failed"]);
  });
});

it("takes names that JavaScript objects have, and files that import each other", () => {
  const cwd = folderWith({
    "a.tol": 'import "b.tol"\npart __proto__ { length constructor = 5 ±0.1; chain toString = constructor + valueOf }',
    "b.tol": 'import "a.tol"\nlength valueOf = 1 ±0.1',
  });
  expect(tolc(["build", "a.tol", "--inspection"], { cwd }).status).toBe(0);
  expect(JSON.parse(read(join(cwd, "out/a.json"))).chains[0]).toMatchObject({
    id: "__proto__.toString",
    worstCase: { min: 5.8, max: 6.2 },
  });
});

describe("outputs", () => {
  const everything = (folder) => readdirSync(folder, { recursive: true }).sort();

  it("never follow a link out of --out", () => {
    const cwd = folderWith({ "a.tol": spec, "out/keep": "", "elsewhere/keep": "" });
    symlinkSync("../elsewhere", join(cwd, "out/a"));
    expect(tolc(["build", "a.tol"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("leads out of"),
    });
    expect([everything(join(cwd, "elsewhere")), readdirSync(join(cwd, "out")).sort()]).toEqual([
      ["keep"],
      ["a", "keep"],
    ]);
  });

  it("stay as they were when one of them cannot be written", () => {
    const cwd = folderWith({ "a.tol": spec });
    tolc(["build", "a.tol", "--sheets", "none"], { cwd });
    const before = read(join(cwd, "out/a.json"));
    rmSync(join(cwd, "out/a.html"));
    mkdirSync(join(cwd, "out/a.html"));
    writeFileSync(join(cwd, "a.tol"), spec.replace("Ø30", "Ø40"));
    expect([tolc(["build", "a.tol"], { cwd }).status, read(join(cwd, "out/a.json"))]).toEqual([2, before]);
  });

  it("stay whole when a build is killed, and the next build clears up", async () => {
    const cwd = folderWith({ "a.tol": spec });
    tolc(["build", "a.tol"], { cwd });
    const [before, files] = [read(join(cwd, "out/a.json")), everything(join(cwd, "out"))];
    writeFileSync(
      join(cwd, "a.tol"),
      Array.from({ length: 3000 }, (_, index) => spec.replace("part p", `part p${index}`)).join(""),
    );
    const child = spawn(process.execPath, [command, "build", "a.tol"], { cwd, stdio: "ignore" });
    await vi.waitFor(() => expect(String(everything(join(cwd, "out")))).toContain(".tmp"), 60_000);
    await new Promise((resolve) => child.on("exit", resolve).kill("SIGKILL"));
    expect(read(join(cwd, "out/a.json"))).toBe(before);
    writeFileSync(join(cwd, "a.tol"), spec);
    tolc(["build", "a.tol"], { cwd });
    expect(everything(join(cwd, "out"))).toEqual(files);
  });
});
