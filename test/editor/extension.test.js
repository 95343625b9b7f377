import { buildSync } from "esbuild";
import { unzipSync } from "fflate";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, it, vi } from "vitest";
import { vocabulary } from "../../src/parser/vocabulary.ts";
import { folderWith, read } from "../helpers.js";
import { editor } from "./client.js";

it("packages all that its manifest names, with a server that runs alone", async () => {
  const out = folderWith();
  execFileSync(process.execPath, ["scripts/build-extension.mjs", out]);
  const files = unzipSync(readFileSync(join(out, "tolc.vsix")));
  const { main, contributes } = JSON.parse(Buffer.from(files["extension/package.json"]));
  const named = [
    main,
    contributes.languages[0].configuration,
    contributes.grammars[0].path,
    contributes.snippets[0].path,
  ];
  expect(named.filter((path) => !files[posix.join("extension", path)])).toEqual([]);

  const { type } = await editor({}, [join(folderWith(files), "extension/server.cjs"), "--stdio"]);
  expect(await type("shaft a = Ø20 t7")).toMatchObject([{ code: "undefined-class" }]);
});

it("redraws the preview once after a burst of edits", async () => {
  const on = {};
  const listen = (name) => (listener) => ((on[name] = listener), { dispose() {} });
  const document = { languageId: "tol", uri: { path: "/a.tol", toString: () => "file:///a.tol" } };
  const webview = { postMessage: vi.fn(), onDidReceiveMessage: listen("message") };
  const vscode = {
    ViewColumn: {},
    workspace: { onDidChangeTextDocument: listen("edit") },
    window: {
      activeTextEditor: { document },
      onDidChangeActiveTextEditor: listen("switch"),
      createWebviewPanel: () => ({ webview, onDidDispose: listen("close") }),
    },
  };
  const entryPoints = ["editors/vscode/src/preview-panel.ts"];
  const [{ text }] = buildSync({
    entryPoints,
    bundle: true,
    platform: "node",
    external: ["vscode"],
    write: false,
  }).outputFiles;
  const loaded = {};
  new Function("module", "require", text)(loaded, (name) =>
    name === "vscode" ? vscode : process.getBuiltinModule(name),
  );

  const request = vi.fn(async () => ({ isDrawn: true, pictures: [] }));
  new loaded.exports.PreviewPanel(request).show();
  await vi.waitFor(() =>
    expect(webview.postMessage).toHaveBeenCalledWith({ uri: "file:///a.tol", isDrawn: true, pictures: [] }),
  );
  for (let key = 0; key < 5; key++) on.edit({ document });
  await vi.waitFor(() => expect(webview.postMessage).toHaveBeenCalledTimes(2), 5000);
  expect(request).toHaveBeenCalledTimes(2);
});

it("has every keyword in the highlighting, the EBNF and the railroad page", () => {
  const words = Object.values(vocabulary).flatMap(({ role, words = [] }) =>
    role === "declaration" || role === "statement" || role === "clause" ? words : [],
  );
  for (const name of ["tol.tmLanguage.json", "tol.ebnf", "railroad.html"]) {
    const text = read(`grammar/${name}`);
    expect(words.filter((word) => !new RegExp(`\\b${word}\\b`).test(text))).toEqual([]);
  }
});
