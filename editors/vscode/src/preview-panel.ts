/** The drawing beside the spec. It follows the active .tol editor. */
import { type Disposable, type TextDocument, ViewColumn, type WebviewPanel, window, workspace } from "vscode";
import type { Preview } from "../../../src/editor/preview.js";
import { previewPage } from "./preview-page.js";

/** Laying out a sheet takes longer than a keystroke, so it waits for a pause. */
const PAUSE_MILLISECONDS = 400;

export class PreviewPanel implements Disposable {
  private panel: WebviewPanel | undefined;
  private uri: string | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly listeners = [
    window.onDidChangeActiveTextEditor((editor) => this.follow(editor?.document)),
    // The edit may be in a file that this one imports.
    workspace.onDidChangeTextDocument(
      ({ document }) => document.languageId === "tol" && this.redrawAfter(PAUSE_MILLISECONDS),
    ),
  ];

  constructor(private readonly request: (uri: string) => Promise<Preview>) {}

  show(): void {
    const document = window.activeTextEditor?.document;
    if (this.panel) this.panel.reveal(undefined, true);
    else {
      const place = { viewColumn: ViewColumn.Beside, preserveFocus: true };
      this.panel = window.createWebviewPanel("tolc.preview", "Drawing", place, {
        enableScripts: true,
        localResourceRoots: [],
      });
      this.panel.webview.html = previewPage();
      // A hidden page is discarded, and asks for its drawing when it loads again.
      this.panel.webview.onDidReceiveMessage(() => this.redrawAfter(0));
      this.panel.onDidDispose(() => (this.panel = undefined));
    }
    this.follow(document);
  }

  private follow(document: TextDocument | undefined): void {
    if (document?.languageId !== "tol") return;
    this.uri = document.uri.toString();
    if (this.panel) this.panel.title = `Drawing: ${document.uri.path.replace(/^.*\//, "")}`;
    this.redrawAfter(0);
  }

  private redrawAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.redraw(), milliseconds);
  }

  private async redraw(): Promise<void> {
    const { uri } = this;
    if (!this.panel || uri === undefined) return;
    const preview = await this.request(uri).catch((): Preview => ({ isDrawn: false, pictures: [] }));
    if (uri === this.uri) await this.panel?.webview.postMessage({ uri, ...preview });
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.panel?.dispose();
    for (const listener of this.listeners) listener.dispose();
  }
}
