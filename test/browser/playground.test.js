import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { previewPage } from "../../editors/vscode/src/preview-page.ts";
import { launch } from "./chromium.js";

let browser;
const folder = mkdtempSync(join(tmpdir(), "tolc-playground-"));
beforeAll(async () => {
  execFileSync(process.execPath, ["scripts/build-playground.mjs", folder]);
  browser = await launch();
});
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** The page, opened from a file. A script error or a request for anything else fails the test. */
async function open() {
  const page = await browser.newPage({ viewport: { width: 1500, height: 900 } });
  const url = pathToFileURL(join(folder, "playground.html")).href;
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on(
    "request",
    (request) => /^(?:blob|data):/.test(request.url()) || request.url().startsWith(url) || faults.push(request.url()),
  );
  onTestFinished(() => expect(faults).toEqual([]));
  await page.goto(url);
  await page.getByText("no errors").waitFor();
  return page;
}

async function download(page, label) {
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: label, exact: true }).click(),
  ]);
  return [saved.suggestedFilename(), readFileSync(await saved.path(), "latin1")];
}

it("draws every sample of its menu", async () => {
  const page = await open();
  for (const name of (await page.locator("#samples option").allTextContents()).filter((one) => one !== "new.tol")) {
    await page.selectOption("#samples", name);
    await page.locator("#verdict.ok").waitFor();
    await page.waitForFunction('document.querySelector("img.sheet")?.naturalWidth > 0');
  }
  expect(await page.locator(".finding").count()).toBe(0);
});

it("checks while typing, applies a quick fix, keeps the work, and downloads it", async () => {
  const page = await open();
  await page.selectOption("#samples", "new.tol");
  await page.locator(".cm-content").click();
  await page.keyboard.insertText('shaft pin = Ø20 t7 "<img src=x>"');
  await page.locator(".finding", { hasText: "use u7" }).waitFor();
  expect(await page.locator("#save-pdf").isDisabled()).toBe(true);
  await page.locator(".cm-lintRange-error").first().hover();
  await page.getByRole("button", { name: "Change t7 to u7" }).click();
  await page.locator("#verdict.ok").waitFor();

  await page.reload();
  await page.locator("img.sheet").waitFor();
  expect(JSON.parse((await download(page, "JSON"))[1]).features[0]).toMatchObject({ min: 20.041, max: 20.062 });
  expect(await download(page, "PDF")).toEqual(["new.pdf", expect.stringMatching(/^%PDF[^]*%%EOF/)]);
  for (const [label, content] of [
    ["SVG", "<svg"],
    ["DXF", "ENTITIES"],
    ["HTML", "new.tol passes"],
    ["Spec", " u7 "],
  ])
    expect((await download(page, label))[1]).toContain(content);
});

it("opens the user's files with their imports, and samples in the browser", async () => {
  const page = await open();
  const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  const top = 'import "lib.tol"\nchain c = w * w / 5 { require 4 .. 6; method monte-carlo }';
  await page.setInputFiles("#files", [file("lib.tol", "length w = 5 ±0.1"), file("top.tol", top)]);
  await page.locator("#summary", { hasText: "1000000 samples" }).waitFor();
  expect(await page.locator("#tabs button").allTextContents()).toEqual(["top.tol", "lib.tol"]);
});

it("the extension's preview marks its drawing as out of date while the spec has errors", async () => {
  const page = await browser.newPage();
  await page.evaluate("acquireVsCodeApi = () => ({ postMessage() {} })");
  await page.setContent(previewPage());
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>';
  const send = (message) => page.evaluate((data) => globalThis.postMessage(data, "*"), { uri: "a", ...message });
  await send({ isDrawn: true, pictures: [{ kind: "sheet", id: "p", svg }] });
  await page.waitForFunction('document.querySelector("img")?.naturalWidth === 40');
  await send({ isDrawn: false, pictures: [] });
  await page.getByText("Out of date").waitFor();
  expect(await page.locator(".stale img").count()).toBe(1);
});
