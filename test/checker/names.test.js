import { expect, it } from "vitest";
import { clean, codes, limits } from "../helpers.js";

const among = (files) => ({ file: "specs/main.tol", readFile: (path) => files[path] });

it("imports by a path relative to the importer, and keeps each file's units", () => {
  const files = { "lib/pin.tol": "units inch\npart pin { length l = 1 ±.01 }" };
  const { chains } = clean('import "../lib/pin.tol"\nlength a = 30 ±0.1\nchain c = a - pin.l', among(files));
  expect(limits(chains[0].worstCase)).toEqual([4.246, 4.954]);
});

it("lets files import each other", () => {
  const source = 'import "b.tol"\nlength a = 5 ±1';
  const files = { "specs/main.tol": source, "specs/b.tol": 'import "main.tol"\nchain c = a + 1' };
  expect(limits(clean(source, among(files)).chains[0].worstCase)).toEqual([5, 7]);
});

it("reports a failed import once, and not the names that it would have given", () => {
  expect(codes('import "gone.tol"\nchain c = gone.a + 1', among({}))).toEqual(["import-failed"]);
});

it("prefers a part's own name to the file's, in any order", () => {
  const { chains } = clean("length a = 1 ±0.1\npart p { chain c = a + 1; length a = 5 ±0.1 }");
  expect(chains[0].nominal).toBe(6);
});

it("matches datum letters across alphabets", () => {
  expect(codes("face a { datum А; flatness 0.1 }\nface b { flatness 0.01; parallelism 0.1 | A }")).toEqual([]);
  expect(codes("face a { datum А }\nface b { datum A }")).toContain("duplicate-datum");
});

it("applies a setting at the end of a long file to all of it", () => {
  const lengths = Array.from({ length: 6000 }, (_, index) => `length l${index} = 1`).join("\n");
  expect(limits(clean(`${lengths}\ngeneral ±0.1`).features[0])).toEqual([0.9, 1.1]);
  expect(limits(clean(`general ±0.1\n${lengths}\nunits inch`).features[0])).toEqual([22.86, 27.94]);
  expect(codes(`general ±0.1\nlength a = 5 ±0\n${lengths}\nlength l0 = 2\nlength =`)).toEqual([
    "reversed-limits",
    "duplicate-name",
    "syntax",
  ]);
});
