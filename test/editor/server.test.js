import { describe, expect, it } from "vitest";
import { read, samples } from "../helpers.js";
import { editor } from "./client.js";

const housing = "part housing {\n  hole bore = Ø30 H7\n}\n";
const pump = 'import "housing.tol"\nshaft pin = Ø30 g6\nfit f = housing.bore / pin { require clearance }\n';
const whole = { range: { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } } };

describe("diagnostics", () => {
  it("come while typing, with their place and hints, also in a file never saved", async () => {
    const { type } = await editor();
    const [found] = await type("\nshaft a = Ø20 t7", "untitled:Untitled-1");
    expect(found).toMatchObject({ code: "undefined-class", severity: 1, range: { start: { line: 1, character: 14 } } });
    expect(found.message).toContain("hint: use u7");
    expect(await type("shaft a = Ø20 u7", "untitled:Untitled-1")).toEqual([]);
  });

  it("follow an unsaved import, and the disk again once it is closed", async () => {
    const { type, diagnosticsOf, connection, uriOf } = await editor({ "housing.tol": housing });
    expect(await type(pump)).toEqual([]);
    let next = diagnosticsOf("a.tol");
    await type(housing.replace("H7", "P7"), "housing.tol");
    expect((await next).map(({ code }) => code)).toEqual(["fit-requirement"]);
    next = diagnosticsOf("a.tol");
    connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf("housing.tol") } });
    expect(await next).toEqual([]);
  });

  it("mark an import whose file has an error", async () => {
    const { type } = await editor({ "housing.tol": housing.replace("H7", "Q7") });
    expect(await type(pump)).toMatchObject([
      { range: { start: { line: 0 } }, message: expect.stringMatching(/^housing.tol:2: /) },
    ]);
  });

  it("take a `?` as solved by the file that imports it", async () => {
    const { type, ask } = await editor({
      "top.tol": 'import "a.tol"\nlength d = 20 +0.1/0\nchain c = d - w { require 0.1 .. 0.5 }',
    });
    expect(await type("length w = ?")).toEqual([]);
    expect((await ask("inlayHint", whole))[0].label).toMatch(
      /^19\.9 0\/-0\.3|^19\.6 \+0\.3|^19\.75 ±0\.15|19\.6 \.\. 19\.9/,
    );
  });

  it("never wait for Monte Carlo", async () => {
    const { type, ask } = await editor();
    const spec = "length a = 9 ±0.1\nchain c = a * a / 9 { require 8 .. 10; method monte-carlo; samples 1000000000 }";
    expect((await type(spec)).filter(({ severity }) => severity === 1)).toEqual([]);
    expect((await ask("inlayHint", whole)).at(-1).label).toContain("run tolc check to sample");
  });
});

it("shows resolved limits and chain results on hover and inline", async () => {
  const { type, ask } = await editor();
  await type("hole h = Ø30 H‸7\nfit f = Ø30 H7/g6\nlength a = 5 ±0.1\nchain c = h - a { require >= 20 }");
  expect((await ask("hover")).contents.value).toMatch(/limits +30 \.\. 30\.021/);
  expect((await ask("hover", { position: { line: 3, character: 14 } })).contents.value).toContain("length a = 5 ±0.1");
  expect((await ask("hover", { position: { line: 3, character: 6 } })).contents.value).toMatch(
    /worst case +24\.9 \.\. 25\.121/,
  );
  expect((await ask("inlayHint", whole)).map(({ label }) => label)).toEqual([
    "30 .. 30.021",
    "clearance 0.007 .. 0.041",
    "24.9 .. 25.121, ok",
  ]);
});

it("completes what suits the place", async () => {
  const { type, ask } = await editor({ "housing.tol": housing });
  const part = (line) =>
    `import "housing.tol"\npart p {\n  faces left, right\n  shaft j = Ø9 h6 { datum A }\n  ${line}\n}`;
  for (const [line, has, lacks] of [
    ["sh‸", ["shaft", "sheet", "flatness"], ["require", "import"]],
    ["shaft s = Ø20 ‸", ["k6", "u7"], ["t7", "H7", "j9"]],
    ["shaft s = Ø25 t‸", ["t7"], []],
    ["hole s = 4x Ø8 H‸", ["H7", "CD7"], ["h7"]],
    ["fit f = Ø30 H7/‸", ["g6"], ["G6"]],
    ["thread t = M10x‸", ["1.5", "1.25", "1", "0.75"], ["2"]],
    ["thread t = M10x1-‸", ["6g", "6H"], []],
    ["length l = 5 ±0.1 from ‸", ["left", "right"], ["j"]],
    ["length l = 5 ±0.1 from left t‸", ["to"], []],
    ["shaft s = Ø20 k6 ‸", ["from", "by"], ["thru"]],
    ["shaft s = Ø20 k6 by ‸", ["fine-turning"], []],
    ["shaft s = Ø20 k6 { runout 0.1 | ‸ }", ["A"], ["left"]],
    ["shaft s = Ø20 k6 {\n  ‸\n  }", ["datum", "runout"], ["shaft"]],
    ["chain c = j + ‸", ["j", "housing", "sqrt"], ["left"]],
    ["chain c = j +\n  housing.‸", ["bore"], ["j", "sqrt"]],
    ["chain c = j { method ‸ }", ["rss"], []],
    ["fit f = housing.bore / ‸", ["j"], ["left"]],
    ["# sh‸", [], ["shaft"]],
    ['note "a sh‸"', [], ["shaft"]],
  ]) {
    await type(part(line));
    const labels = (await ask("completion")).map(({ label }) => label);
    expect([line, has.filter((one) => !labels.includes(one)), lacks.filter((one) => labels.includes(one))]).toEqual([
      line,
      [],
      [],
    ]);
  }
});

describe("names", () => {
  it("lead to their definition in another file", async () => {
    const { type, ask, uriOf } = await editor({ "housing.tol": housing });
    await type(pump.replace("bore", "bo‸re"));
    expect(await ask("definition")).toMatchObject({
      uri: uriOf("housing.tol"),
      range: { start: { line: 1, character: 7 } },
    });
  });

  it("are found and renamed in files that are not open, and through instances", async () => {
    const top = 'import "housing.tol"\nassembly a {\n  use housing = housing\n  chain bore = housing.bore\n}';
    const { type, ask, applied, uriOf } = await editor({
      "pump.tol": pump,
      "top.tol": top,
      "other.tol": "hole bore = 5H7",
    });
    await type(housing.replace("bore", "‸bore"), "housing.tol");
    expect(await ask("references", { context: { includeDeclaration: false } })).toHaveLength(2);
    const { changes } = await ask("rename", { newName: "seat" });
    expect(Object.keys(changes)).toHaveLength(3);
    expect(applied(changes[uriOf("top.tol")], "top.tol")).toContain("chain bore = housing.seat");
  });

  it("rename a datum with its targets, in its own part only", async () => {
    const { type, ask, applied, uriOf } = await editor();
    const other = "\npart q { face f { datum A } }";
    await type(`part p { face f { datum A; target A1 }; face g { parallelism 0.1 | ‸A } }${other}`);
    const { changes } = await ask("rename", { newName: "K" });
    expect(applied(changes[uriOf("a.tol")])).toBe(
      `part p { face f { datum K; target K1 }; face g { parallelism 0.1 | K } }${other}`,
    );
  });

  it.each([
    ["length ‸a = 1 ±0.1\nlength b = 2 ±0.1", "b", /already means/],
    ["length b = 2 ±0.1\npart p { length ‸a = 1 ±0.1; chain c = a + b }", "b", /already means/],
    ["length ‸a = 1 ±0.1\nchain c = a +", "b", /syntax errors/],
    ["length ‸a = 1 ±0.1", "two words", /letters, digits/],
  ])("are not renamed where the meaning could change: %j", async (spec, newName, why) => {
    const { type, ask } = await editor();
    await type(spec);
    await expect(ask("rename", { newName })).rejects.toThrow(why);
  });
});

it("outlines, formats and draws", async () => {
  const { type, ask, applied } = await editor();
  await type("part p{\nfaces l,r\nlength a=5 ±0.1 from l to r\nshaft s=Ø9 h6 from l to r}");
  const [part] = await ask("documentSymbol");
  expect([part.name, ...part.children.map(({ name }) => name)]).toEqual(["p", "l", "r", "a", "s"]);
  expect(applied(await ask("formatting", { options: {} }))).toMatch(/^part p \{\n {2}faces l, r\n/);
  expect(await ask("tolc/preview")).toMatchObject({
    isDrawn: true,
    pictures: [{ id: "p", svg: expect.stringContaining('data-id="p.s"') }],
  });
});

it("offers quick fixes that mend the finding", async () => {
  const { type, ask, applied, uriOf } = await editor();
  for (const [spec, mended] of [
    ["shaft a = Ø20 t‸7", "shaft a = Ø20 u7"],
    ["shaft a = Ø20 H‸7", "shaft a = Ø20 h7"],
    ["sh‸aff a = Ø20 h7", "shaft a = Ø20 h7"],
    ["hole a = Ø30 H7 (+0‸.025/0)", "hole a = Ø30 H7 (+0.021/0)"],
    ["length depth = 5 ±0.1\nchain c = de‸pt", "length depth = 5 ±0.1\nchain c = depth"],
    ["length a = 25.1 .‸. 24.9", "length a = 24.9 .. 25.1"],
    ["thread t = M10-‸5g", "thread t = M10-5g6g"],
    ["thread t = M‸10", "thread t = M10 internal"],
    ["length a = 2‸5", "general ISO 2768-m\nlength a = 25"],
    ["length a = 2‸5", 'length a = 25 { allow no-tolerance "give the reason" }'],
    ['length a = 2 ±0.1 {\n  al‸low no-tolerance "x"\n}', "length a = 2 ±0.1 {\n}"],
    [
      "length a = 9 ±0.1\nchain c = a { require 9.‸2 .. 9.6 }",
      "length a = 9.3 ±0.1\nchain c = a { require 9.2 .. 9.6 }",
    ],
    [
      "length a = ‸? ±0.1\nchain c = a { require 9.2 .. 9.6 }",
      "length a = 9.4 ±0.1\nchain c = a { require 9.2 .. 9.6 }",
    ],
  ]) {
    await type(spec);
    const actions = await ask("codeAction", { context: { diagnostics: [] } });
    expect(actions.map(({ edit }) => applied(edit.changes[uriOf("a.tol")]))).toContain(mended);
  }
});

it.each(samples)("answers every request while %s is half typed", async (file) => {
  const { type, ask, logged } = await editor();
  const text = read(file);
  const more = { context: { diagnostics: [], includeDeclaration: true }, options: {} };
  for (let length = 0; length < text.length; length += 53) {
    await type(`${text.slice(0, length)}‸${length % 2 ? text.slice(length + 9) : ""}`);
    const methods = [
      "hover",
      "completion",
      "definition",
      "references",
      "prepareRename",
      "documentSymbol",
      "formatting",
      "codeAction",
      "inlayHint",
    ];
    await Promise.all(methods.map((method) => ask(method, more)));
  }
  expect(logged).toEqual([]);
});

it("exits with 0 after a shutdown", async () => {
  const { connection, server } = await editor();
  await connection.sendRequest("shutdown");
  connection.sendNotification("exit");
  expect(await new Promise((resolve) => server.on("exit", resolve))).toBe(0);
});
