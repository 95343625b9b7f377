/** The language server. It only translates: the answers come from the editor core beside it. */
import * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { offsetAt } from "../checker/lines.js";
import { resolveImport } from "../checker/sources.js";
import type { Span } from "../parser/syntax.js";
import { completeAt } from "./completion/complete.js";
import { findingsFor } from "./diagnostics.js";
import { fixesAt } from "./fixes.js";
import { format } from "./format.js";
import { hoverAt, inlayHints, outlineOf } from "./insight.js";
import { definitionOf, type Mention, mentionAt, referencesOf, rename } from "./names.js";
import { previewOf } from "./preview.js";
import { completionItem, diagnosticOf, documentSymbol, hoverMarkdown, positionOf, rangeIn } from "./protocol.js";
import { statementsAt } from "./tree.js";
import { Analysis, type Disk, Workspace } from "./workspace.js";

/** What the server needs of the machine that it runs on. */
export interface Host extends Disk {
  setFolders(uris: string[]): void;
  pathOf(uri: string): string;
  uriOf(path: string): string;
}

const capabilities: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  inlayHintProvider: true,
  completionProvider: { triggerCharacters: [" ", ".", "/", "|", "-", "x"] },
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
};

type Document = { textDocument: { uri: string } };

class Server {
  private readonly documents = new lsp.TextDocuments(TextDocument);
  private readonly workspace: Workspace;
  /** Editors spell one path in different ways, and know an open file only by their own. */
  private readonly uris = new Map<string, string>();
  private readonly stale = new Set<string>();
  private client: lsp.ClientCapabilities = {};

  constructor(
    private readonly connection: lsp.Connection,
    private readonly host: Host,
  ) {
    this.workspace = new Workspace(host);
  }

  private uriOf = (path: string): string => this.uris.get(path) ?? this.host.uriOf(path);

  private analyse({ textDocument }: Document): Analysis {
    return this.workspace.analyse(this.host.pathOf(textDocument.uri));
  }

  private at(request: Document & { position: lsp.Position }): [Analysis, number] {
    const analysis = this.analyse(request);
    return [analysis, offsetAt(analysis.file, request.position.line + 1, request.position.character + 1)];
  }

  private within(request: Document & { range: lsp.Range }): [Analysis, Span] {
    const [[analysis, start], [, end]] = [
      this.at({ ...request, position: request.range.start }),
      this.at({ ...request, position: request.range.end }),
    ];
    return [analysis, { start, end }];
  }

  private locationOf = (mention: Mention): lsp.Location => ({
    uri: this.uriOf(mention.file.path),
    range: rangeIn(mention.file, mention),
  });

  /** Waits a turn, so that edits which have already arrived are checked together. */
  private recheck(paths: string[]): void {
    if (this.stale.size === 0) setTimeout(() => this.publish());
    for (const path of paths) this.stale.add(path);
  }

  private publish(): void {
    const paths = [...this.stale];
    this.stale.clear();
    for (const path of paths) {
      const document = this.documents.get(this.uriOf(path));
      if (!document) continue;
      try {
        const diagnostics = findingsFor(this.workspace.analyse(path)).map(diagnosticOf);
        void this.connection.sendDiagnostics({ uri: document.uri, version: document.version, diagnostics });
      } catch (error) {
        this.connection.console.error(`internal fault while checking ${path}: ${String(error)}`);
      }
    }
    if (paths.length > 1 && this.client.workspace?.inlayHint?.refreshSupport)
      this.connection.languages.inlayHint.refresh().catch(() => {});
  }

  private followDocuments(): void {
    const { documents, connection, host, workspace } = this;
    documents.onDidChangeContent(({ document }) => {
      const path = host.pathOf(document.uri);
      this.uris.set(path, document.uri);
      this.recheck(workspace.update(path, document.getText()));
    });
    documents.onDidClose(({ document: { uri } }) => {
      this.uris.delete(host.pathOf(uri));
      this.recheck(workspace.update(host.pathOf(uri), undefined));
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    documents.onDidSave(() => this.recheck(workspace.refresh()));
    connection.onDidChangeWatchedFiles(() => this.recheck(workspace.refresh()));
    documents.listen(connection);
  }

  private answerReading(): void {
    const { connection } = this;
    connection.onHover((request) => {
      const [analysis, offset] = this.at(request);
      const hover = hoverAt(analysis, offset);
      return hover && { contents: hoverMarkdown(hover), range: rangeIn(analysis.file, hover) };
    });
    connection.languages.inlayHint.on((request) => {
      const [analysis, span] = this.within(request);
      return inlayHints(analysis, span).map(({ offset, text }) => ({
        position: positionOf(analysis.file, offset),
        label: text,
        paddingLeft: true,
      }));
    });
    connection.onDefinition((request) => {
      const [analysis, offset] = this.at(request);
      const statement = statementsAt(analysis.tree.statements, offset)[0];
      if (statement?.kind === "import") {
        const path = resolveImport(analysis.file.path, statement.word.text);
        return analysis.covers(path) ? { uri: this.uriOf(path), range: lsp.Range.create(0, 0, 0, 0) } : undefined;
      }
      const mention = mentionAt(analysis, offset);
      const definition = mention && definitionOf(analysis, mention);
      return definition && this.locationOf(definition);
    });
    connection.onReferences((request) => {
      const mention = mentionAt(...this.at(request));
      const mentions = mention ? referencesOf(this.workspace, mention) : [];
      return mentions
        .filter(({ isDeclaration }) => request.context.includeDeclaration || !isDeclaration)
        .map(this.locationOf);
    });
    connection.onDocumentSymbol((request) => {
      const { tree, file } = this.analyse(request);
      return outlineOf(tree.statements, file.text).map((item) => documentSymbol(file, item));
    });
    connection.onRequest("tolc/preview", (request: Document) => {
      const { model, file } = this.analyse(request);
      return previewOf(model, file.path);
    });
  }

  private answerEditing(): void {
    const { connection, workspace } = this;
    connection.onCompletion((request) => {
      const [analysis, offset] = this.at(request);
      const { start, items } = completeAt(analysis, offset);
      // A list that opens on every space would take the Enter that is meant to end the line.
      const isUnasked = request.context?.triggerCharacter === " " && items.some(({ kind }) => kind !== "name");
      const range = rangeIn(analysis.file, { start, end: offset });
      return isUnasked ? [] : items.map((item, index) => completionItem(item, index, range));
    });
    connection.onPrepareRename((request) => {
      const mention = mentionAt(...this.at(request));
      return mention && rangeIn(mention.file, mention);
    });
    connection.onRenameRequest((request) => {
      const mention = mentionAt(...this.at(request));
      const mentions = mention ? rename(workspace, mention, request.newName) : "There is no name here.";
      if (typeof mentions === "string") return new lsp.ResponseError<void>(lsp.LSPErrorCodes.RequestFailed, mentions);
      const changes: Record<string, lsp.TextEdit[]> = {};
      for (const { uri, range } of mentions.map(this.locationOf))
        (changes[uri] ??= []).push({ range, newText: request.newName });
      return { changes };
    });
    connection.onDocumentFormatting((request) => {
      const { file } = this.analyse(request);
      const text = format(file.text);
      return typeof text !== "string" || text === file.text
        ? []
        : [{ range: rangeIn(file, { start: 0, end: file.text.length }), newText: text }];
    });
    connection.onCodeAction((request) => {
      const [analysis, span] = this.within(request);
      return fixesAt(workspace, analysis, span).map(({ title, edit, finding }) => ({
        title,
        kind: lsp.CodeActionKind.QuickFix,
        diagnostics: finding && [diagnosticOf(finding)],
        edit: {
          changes: { [request.textDocument.uri]: [{ range: rangeIn(analysis.file, edit), newText: edit.text }] },
        },
      }));
    });
  }

  listen(): void {
    const { connection } = this;
    connection.onInitialize(({ capabilities: client, workspaceFolders, rootUri }) => {
      this.client = client;
      this.host.setFolders(workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []));
      return { capabilities, serverInfo: { name: "tolc" } };
    });
    connection.onInitialized(() => {
      if (!this.client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
      connection.client
        .register(lsp.DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*.tol" }] })
        .catch(() => {});
    });
    this.followDocuments();
    this.answerReading();
    this.answerEditing();
    connection.listen();
  }
}

export const serve = (connection: lsp.Connection, host: Host): void => new Server(connection, host).listen();
