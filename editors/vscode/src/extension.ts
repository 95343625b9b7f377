import { commands, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import type { Preview } from "../../../src/editor/preview.js";
import { PreviewPanel } from "./preview-panel.js";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath("server.cjs"), transport: TransportKind.stdio };
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "tol" }));
  const started = (client = new LanguageClient("tolc", "tolc", server, { documentSelector }));
  const panel = new PreviewPanel((uri) => started.sendRequest<Preview>("tolc/preview", { textDocument: { uri } }));
  context.subscriptions.push(
    panel,
    commands.registerCommand("tolc.preview", () => panel.show()),
  );
  await started.start();
}

export const deactivate = (): Promise<void> | undefined => client?.stop();
