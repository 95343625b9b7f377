import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { command, folderWith } from "../helpers.js";

/** A server in its own process, on a folder with these files. In an opened text, ‸ marks the cursor. */
export async function editor(files = {}, words = [command, "lsp", "--stdio"]) {
  const folder = folderWith(files);
  const server = spawn(process.execPath, words);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(() => (connection.dispose(), server.kill()));
  const waiting = new Map();
  const logged = [];
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) =>
    waiting.get(uri)?.(diagnostics),
  );
  connection.onNotification("window/logMessage", ({ message }) => logged.push(message));
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: pathToFileURL(folder).href,
    capabilities: {},
  });

  const documents = new Map();
  const uriOf = (name) => (name.includes(":") ? name : pathToFileURL(join(folder, name)).href);
  const diagnosticsOf = (name) => new Promise((resolve) => waiting.set(uriOf(name), resolve));
  let place;
  return {
    connection,
    server,
    logged,
    uriOf,
    diagnosticsOf,
    /** Opens or changes a file, and gives its diagnostics. */
    type(marked, name = "a.tol") {
      const [uri, text] = [uriOf(name), marked.replace("‸", "")];
      const version = (documents.get(uri)?.version ?? 0) + 1;
      documents.set(uri, TextDocument.create(uri, "tol", version, text));
      const position = documents.get(uri).positionAt(marked.includes("‸") ? marked.indexOf("‸") : text.length);
      place = { textDocument: { uri }, position, range: { start: position, end: position } };
      const answer = diagnosticsOf(name);
      if (version === 1)
        connection.sendNotification("textDocument/didOpen", {
          textDocument: { uri, languageId: "tol", version, text },
        });
      else
        connection.sendNotification("textDocument/didChange", {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        });
      return answer;
    },
    ask: (method, more) =>
      connection.sendRequest(method.includes("/") ? method : `textDocument/${method}`, { ...place, ...more }),
    applied: (edits, name = "a.tol") =>
      TextDocument.applyEdits(documents.get(uriOf(name)) ?? TextDocument.create("", "tol", 0, files[name]), edits),
  };
}
