// `RUNS=100000 SEED=1000 npx vitest run fuzz` makes a long run. A failure names the seed and shows the input.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { checkWithScopes } from "../../src/checker/check.ts";
import { inspect } from "../../src/cli/inspection.ts";
import { completeAt } from "../../src/editor/completion/complete.ts";
import { format } from "../../src/editor/format.ts";
import { hoverAt, inlayHints } from "../../src/editor/insight.ts";
import { Analysis } from "../../src/editor/workspace.ts";
import { toJunit } from "../../src/emit/ci/junit.ts";
import { pictures } from "../../src/emit/drawings.ts";
import { toHtml } from "../../src/emit/html/report.ts";
import { toReport } from "../../src/emit/report/report.ts";
import { toSvg } from "../../src/emit/scene/svg.ts";
import { toText } from "../../src/emit/text/summary.ts";
import { elementsOf, folderWith, read } from "../helpers.js";
import { seeded } from "../random.js";
import { corpus, generated, mutated } from "./specs.js";

const [runs, first] = [Number(process.env.RUNS ?? 1500), Number(process.env.SEED ?? 1)];
const timeout = 120_000 + 100 * runs;
const junk = /NaN|Infinity|undefined(?!-)|\[object/;

function faultsIn(model) {
  const faults = [];
  JSON.stringify(toReport(model), (key, value) => {
    if (typeof value === "number" ? !Number.isFinite(value) : typeof value === "string" && junk.test(value))
      faults.push(`${key} is ${value}`);
    return value;
  });
  for (const { code, start, end, file, hints } of model.findings) {
    if (!(start >= 0 && start <= end && end <= file.text.length)) faults.push(`${code} lies outside its file`);
    if (code !== "syntax" && hints.length === 0) faults.push(`${code} has no hint`);
  }
  return [...faults, ...(junk.exec(toText({ ...model, findings: [] }, false)) ?? [])];
}

async function forEachSeed(count, work) {
  const failures = [];
  for (let seed = first; seed < first + count && failures.length < 8; seed++) {
    const seen = { input: "" };
    const faults = await Promise.resolve()
      .then(() => work(seeded(seed), seen))
      .catch((error) => [error.stack.split("\n", 3).join(" ")]);
    if (faults.length > 0) failures.push({ seed, faults: faults.slice(0, 2), input: seen.input });
    // The runner's own messages need a turn now and then.
    if (seed % 100 === 0) await new Promise(setImmediate);
  }
  if (process.env.FAILURES) writeFileSync(process.env.FAILURES, JSON.stringify(failures), { flag: "a" });
  expect(failures).toEqual([]);
}

it("no spec breaks the compiler, its drawings, the formatter or the editor", { timeout }, () =>
  forEachSeed(runs, (random, seen) => {
    const source = (seen.input = random.chance(0.2) ? generated(random) : mutated(random, random.pick(corpus)));
    const sampler = /monte/i.test(source) && !/samples \d{7}/.test(source) && random.chance(0.1) ? undefined : "none";
    const readFile = (path) =>
      /^(?:housing|shaft|output)\.tol$/.test(path) ? read(`samples/gearbox/${path}`) : undefined;
    const { model, scopes } = checkWithScopes(source, { file: "a.tol", readFile, sampler, notes: true });
    const faults = faultsIn(model);
    elementsOf(toJunit(model));
    // The long specs take most of the time, so only some of them are drawn.
    for (const { scene, id } of source.length < 600 || random.chance(0.1) ? pictures(model, random.chance(0.2)) : []) {
      const svg = toSvg(scene);
      elementsOf(svg);
      if (junk.test(svg)) faults.push(`the picture ${id} holds ${junk.exec(svg)}`);
    }
    const formatted = format(source);
    if (typeof formatted === "string" ? format(formatted) !== formatted : formatted.message.includes("would change"))
      faults.push("formatting does not settle");
    const [analysis, offset] = [new Analysis(model, scopes, "a.tol"), random.whole(0, source.length)];
    const shown = JSON.stringify([
      hoverAt(analysis, offset),
      completeAt(analysis, offset).start,
      inlayHints(analysis, { start: 0, end: source.length }),
    ]);
    return junk.test(shown) ? [...faults, `the editor shows ${shown}`] : faults;
  }),
);

it("no measurement file breaks inspect", { timeout }, () => {
  const path = join(folderWith(), "data.csv");
  const spec = `${read("samples/bushing.tol").replace("runout 0.02 | A; Ra 0.8", "perpendicularity Ø0.02 (M) | A; Ra 0.8")}\nchain c = bushing.body - bushing.bore { require >= 23 }`;
  const files = [
    read("samples/bushing-batch.csv").replace("runout", "perpendicularity"),
    "Title\nSerial;Characteristic;Value;Unit;Temperature\n1;body;55,01;mm;25\n1;body.perpendicularity;21;µm;\n2;bore;ok;;\n2;total;2.36;in;20",
    'No.,Result 1,Result 2\n1,59.9,"59,95"\n5,55.01,fail',
  ];
  const noise = [...'",;\t\r\n\0-.e\ufeff', "1e308", "-0", "__proto__", "30°15'", "mean", "(in)", "[9]"];
  return forEachSeed(runs / 3, async (random, seen) => {
    let text = mutated(random, random.pick(files));
    for (let count = random.whole(0, 3), at; count > 0; count--)
      text =
        text.slice(0, (at = random.whole(0, text.length))) + random.pick(noise) + text.slice(at + random.whole(0, 3));
    const bytes = Buffer.from((seen.input = text), random.pick(["utf8", "utf8", "utf16le", "latin1"]));
    if (random.chance(0.1)) bytes[random.whole(0, bytes.length - 1)] = random.whole(0, 255);
    writeFileSync(path, bytes);
    const equations = [];
    const model = await inspect(checkWithScopes(spec, { file: "a.tol", equations }).model, equations, path, {
      confidence: 95,
    });
    const page = random.chance(0.05) ? toHtml({ ...model, parts: [] }) : "";
    return [...faultsIn(model), ...(junk.exec(page) ?? [])];
  });
});
