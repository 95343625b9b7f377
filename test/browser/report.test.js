import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";
import { folderWith, read, tolc } from "../helpers.js";
import { launch } from "./chromium.js";

let browser;
beforeAll(async () => (browser = await launch()));
afterAll(() => browser?.close());

const spec = `${read("samples/reducer-shaft.tol")}
chain tight = wheel.width - output_shaft.wheel_length "<img src=x onerror=alert(1)>" { require 2 .. 2.1 }`;

async function open(viewport) {
  const cwd = folderWith({ "shaft.tol": spec });
  tolc(["build", "shaft.tol"], { cwd });
  const page = await browser.newPage({ viewport });
  const [requests, problems] = [[], []];
  page.on("request", (request) => requests.push(request.url()));
  page.on("console", (message) => problems.push(message.text()));
  await page.goto(pathToFileURL(join(cwd, "out/shaft.html")).href);
  return { page, requests, problems, cwd };
}

it("shows the verdict, then findings, sheets, fits, chains and tables, and loads nothing else", async () => {
  const { page, requests, problems } = await open({ width: 1200, height: 800 });
  expect(await page.locator("h1, h2").allTextContents()).toEqual([
    "shaft.tol fails",
    "Findings",
    "Sheets",
    "Fits",
    "Chains",
    "Tables",
  ]);
  expect(await page.locator(".finding mark").textContent()).toBe("2 .. 2.1");
  expect(await page.locator("img").count()).toBe(0);
  // A letter has an extent only if the shared outlines reach it.
  const letter = page.locator('[data-id="output_shaft.journal_a"] use').first();
  expect((await letter.boundingBox()).width).toBeGreaterThan(1);
  expect([requests.length, problems]).toEqual([1, []]);
});

it("needs no sideways scrolling on a phone", async () => {
  const { page } = await open({ width: 390, height: 800 });
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(390);
});

it("prints the verdict on the first page, and each sheet lying on a page of its own", async () => {
  const { page, cwd } = await open();
  const path = join(cwd, "print.pdf");
  writeFileSync(path, await page.pdf({ format: "A4", preferCSSPageSize: true }));
  expect(execFileSync("pdftotext", ["-l", "1", path, "-"], { encoding: "utf8" })).toMatch(/^shaft\.tol fails/);
  const sizes = [
    ...execFileSync("pdfinfo", ["-l", "99", path], { encoding: "utf8" }).matchAll(/size: +([\d.]+) x ([\d.]+)/g),
  ];
  expect(sizes.filter(([, width, height]) => Number(width) > Number(height))).toHaveLength(
    await page.locator(".sheet").count(),
  );
});

it("writes a sheet as a PDF that Poppler reads at its true size, with its text", async () => {
  const cwd = folderWith({
    "cover.tol": read("samples/bearing-cover.tol").replace("part cover", "part c").replace("{", "{ sheet A2"),
  });
  tolc(["build", "cover.tol"], { cwd });
  const poppler = (program, ...words) =>
    execFileSync(program, ["out/cover/c.pdf", ...words], { cwd, encoding: "utf8" });
  // A2 is 594 by 420 mm.
  expect(poppler("pdfinfo")).toMatch(/1683\.78 x 1190\.55 pts/);
  expect(poppler("pdftotext", "-")).toMatch(/Крышка подшипника[^]*71,954|71,954[^]*Крышка подшипника/);
});
