import { Resvg } from "@resvg/resvg-js";
import { afterAll, beforeAll, expect, it } from "vitest";
import { compile, emitSvg } from "../../src/index.ts";
import { compileFile, read, samples } from "../helpers.js";
import { launch } from "./chromium.js";

let browser, page;
beforeAll(async () => (page = await (browser = await launch()).newPage()));
afterAll(() => browser?.close());

/** Runs in the page: the grey level of each pixel, as text. */
async function paint([svg, width, height]) {
  const image = new globalThis.Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const context = new globalThis.OffscreenCanvas(width, height).getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  const { data } = context.getImageData(0, 0, width, height);
  return Array.from({ length: width * height }, (_, index) => String.fromCharCode(data[4 * index])).join("");
}

const alphabets = compile('part p "Shaft Άξονας Вал" { shaft s = Ø30 k6 "шлифовать" { datum Б; ⌭ 0.004; Ra 0.8 } }');
const sheets = [alphabets, ...samples.map((file) => compileFile(file))]
  .flatMap(emitSvg)
  .filter(({ kind }) => kind === "sheet");

it.each(sheets)("paints $id in Chromium as in resvg", async ({ svg }) => {
  const options = { font: { loadSystemFonts: false }, background: "white", fitTo: { mode: "width", value: 1600 } };
  const { pixels, width, height } = new Resvg(svg, options).render();
  const painted = await page.evaluate(paint, [svg, width, height]);
  let [ink, different] = [0, 0];
  for (let index = 0; index < width * height; index++) {
    if (pixels[4 * index] < 128) ink++;
    // The two smooth edges differently; ink in one and paper in the other is a real difference.
    if (Math.abs(pixels[4 * index] - painted.charCodeAt(index)) > 200) different++;
  }
  expect(ink).toBeGreaterThan(1000);
  expect(different / ink).toBeLessThan(0.002);
});

it("runs the library in a browser", async () => {
  const run = `async (code) => {
    const { compile } = await import(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
    return compile("hole h = Ø30 H7").features[0].max;
  }`;
  expect(await page.evaluate(`(${run})(${JSON.stringify(read("dist/index.js"))})`)).toBe(30.021);
});
