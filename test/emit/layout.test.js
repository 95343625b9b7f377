import { describe, expect, it } from "vitest";
import { isAnnotated } from "../../src/checker/callouts.ts";
import { check } from "../../src/checker/check.ts";
import { featureBox } from "../../src/emit/annotations/feature.ts";
import { pictures } from "../../src/emit/drawings.ts";
import { read, samples } from "../helpers.js";
import { faultsOf, flatten, textsOf } from "./faults.js";
import { randomPlate, randomShaft } from "./random-parts.js";

const RUNS = Number(process.env.RUNS ?? 30);
const seeds = Array.from({ length: RUNS }, (_, seed) => seed);
const words = (shapes) =>
  textsOf(shapes)
    .flatMap(({ text }) => text.split(" ").filter(Boolean))
    .sort();

function expectSound(model) {
  const sheets = [...pictures(model)].filter(({ kind }) => kind === "sheet");
  const groups = sheets.flatMap(({ scene }) => scene.shapes.filter(({ kind }) => kind === "group"));
  for (const { scene } of sheets) expect(faultsOf(scene)).toEqual([]);
  for (const feature of model.parts.flatMap(({ features }) => features.filter(isAnnotated))) {
    const own = groups.filter(({ id }) => id === feature.id);
    expect(own, feature.id).toHaveLength(1);
    // A keyway's length stands on the main view, and its depth is given from the far side.
    if (feature.kind === "keyway") continue;
    // Wherever its pieces stand, it says all that its annotation alone says.
    expect(words(own), feature.id).toEqual(words(featureBox(feature).shapes));
  }
}

describe.each([
  ["shaft", randomShaft],
  ["plate", randomPlate],
])("a random %s", (_, generate) => {
  it.each(seeds)("overlaps nothing and drops nothing, seed %i", { timeout: 120_000 }, (seed) => {
    const model = check(generate(seed), { file: "random.tol" });
    expect(model.findings.filter(({ severity }) => severity === "error").map(({ message }) => message)).toEqual([]);
    expectSound(model);
  });
});

it.each(samples)("draws %s and its diagrams without a fault", (file) => {
  const model = check(read(file), { file, readFile: read });
  expectSound(model);
  for (const { scene } of pictures(model)) expect(faultsOf(scene), scene.title).toEqual([]);
});

it("is checked by a checker that sees a line through text", () => {
  const text = { kind: "text", text: "30", at: [5, 10], height: 3.5, upright: false };
  const line = {
    kind: "line",
    pen: "thin",
    points: [
      [0, 8],
      [20, 9],
    ],
  };
  expect(faultsOf({ width: 20, height: 20, shapes: [text, line] })).toEqual([
    "a thin line of undefined runs through 30",
  ]);
  expect(flatten([{ kind: "group", id: "a", shapes: [text] }])[0].owner).toBe("a");
});
