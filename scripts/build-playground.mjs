// Builds the playground as one page: `node scripts/build-playground.mjs [FOLDER]` writes FOLDER/playground.html.
import { build } from "esbuild";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { common, fontFiles } from "./bundling.mjs";
import { noticesOf } from "./notices.mjs";

const read = (path) => readFileSync(path, "utf8");

/** A file at the top of samples/ is a sample, and so is a folder, whose main file has its name. */
function samples() {
  const entries = readdirSync("samples", { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() || entry.name.endsWith(".tol"),
  );
  return entries.map((entry) => {
    if (entry.isFile()) return { [entry.name]: read(join("samples", entry.name)) };
    const names = new Set([
      `${entry.name}.tol`,
      ...readdirSync(join("samples", entry.name)).filter((name) => name.endsWith(".tol")),
    ]);
    return Object.fromEntries([...names].map((name) => [name, read(join("samples", entry.name, name))]));
  });
}

async function bundle(name, constants) {
  const define = Object.fromEntries(Object.entries(constants).map(([key, value]) => [key, JSON.stringify(value)]));
  // pdfkit works out where its colour profile lies, though a plain PDF never loads it.
  define["import.meta.url"] = JSON.stringify("file:///");
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: [`playground/${name}.ts`],
    target: "es2023",
    minify: true,
    write: false,
    define,
  });
  return { text: outputFiles[0].text, metafile };
}

const worker = await bundle("worker", {
  FONTS: Object.fromEntries(fontFiles().map(([subset, path]) => [subset, readFileSync(path, "base64")])),
});
const main = await bundle("main", { SAMPLES: samples(), WORKER: worker.text });
const parts = {
  style: read("playground/style.css"),
  script: main.text.replace(/<(?=\/?script|!--)/gi, "\\x3c"),
  notices: noticesOf([worker.metafile, main.metafile]).replace(/&/g, "&amp;").replace(/</g, "&lt;"),
};
const out = process.argv[2] ?? "out";
mkdirSync(out, { recursive: true });
writeFileSync(
  join(out, "playground.html"),
  read("playground/index.html").replace(/\/\* (style|script|notices) \*\//g, (_, name) => parts[name]),
);
console.log(`wrote ${join(out, "playground.html")}`);
