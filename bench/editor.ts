/** An edit in a long file, from the keystroke to its diagnostics, against compiling the same text in a warm process. */
import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { median, plainEnvironment, report, scratchFile, tolc } from "./measure.js";
import { specOf } from "./specs.js";

const [WARM_UP, ROUNDS] = [30, 60];

export async function run(): Promise<void> {
  const { compile } = (await import(pathToFileURL("dist/index.js").href)) as typeof import("../src/index.js");
  const text = specOf(2000);
  const uri = pathToFileURL(scratchFile("edited.tol", text)).href;
  const server = spawn(process.execPath, tolc("lsp"), { env: plainEnvironment });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  let answered = (): void => {};
  connection.onNotification("textDocument/publishDiagnostics", () => answered());
  connection.listen();
  const answer = (method: string, parameters: object): Promise<void> =>
    new Promise((resolve) => {
      answered = resolve;
      void connection.sendNotification(method, parameters);
    });
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  await answer("textDocument/didOpen", { textDocument: { uri, languageId: "tol", version: 0, text } });

  let version = 0;
  const lines = text.split("\n");
  for (const [what, statement] of [
    ["a whole statement", "  length extra = 12 ±0.1"],
    ["a half-typed one", "  length extra = 12 ±"],
  ] as const) {
    const [edits, compiles] = [[], []] as [number[], number[]];
    for (let round = 0; round < WARM_UP + ROUNDS; round++) {
      const line = 1001;
      const range = { start: { line, character: 0 }, end: { line, character: lines[line]?.length ?? 0 } };
      const typed = (lines[line] = statement + " ".repeat(round % 2));
      const source = lines.join("\n");
      const start = performance.now();
      await answer("textDocument/didChange", {
        textDocument: { uri, version: ++version },
        contentChanges: [{ range, text: typed }],
      });
      const middle = performance.now();
      compile(source);
      edits.push(middle - start);
      compiles.push(performance.now() - middle);
    }
    const warm = median(compiles.slice(WARM_UP));
    report(`2,000 lines with ${what}, compiled warm`, warm, "ms");
    report(`the edit answered`, median(edits.slice(WARM_UP)) / warm, "x compile", { most: 1.5 });
  }
  connection.dispose();
  server.kill();
}
