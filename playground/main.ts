import { EditorState } from "@codemirror/state";
import { basicSetup, EditorView } from "codemirror";
import { offsetAt } from "../src/checker/lines.js";
import { format } from "../src/editor/format.js";
import { Workspace } from "../src/editor/workspace.js";
import type { Diagnostic } from "../src/emit/report/types.js";
import { Compiler } from "./compiler.js";
import { language } from "./language.js";
import { formats, type Download, type Outcome, type Project } from "./messages.js";
import { button, byId, save, showStatus } from "./page.js";
import { addProject, keep, mainOf, projects, samples } from "./projects.js";
import { showOutcome } from "./results.js";

const PAUSE_MILLISECONDS = 350;
const menu = byId<HTMLSelectElement>("samples");
const view = new EditorView({ parent: byId("editor") });

let name = "";
let file = "";
let timer: ReturnType<typeof setTimeout> | undefined;
const project = (): Project => projects.get(name) ?? {};

const showFault = (message: string): void => showStatus(`Internal fault: ${message}`, "error");
const checker = new Compiler<Outcome>((outcome) => showOutcome(outcome, goTo), showFault);
const downloader = new Compiler<Download>(({ name, parts }) => save(name, parts), showFault);

function checkAfter(milliseconds: number): void {
  clearTimeout(timer);
  timer = setTimeout(() => checker.run({ project: project(), file }), milliseconds);
}

const onEdit = EditorView.updateListener.of(({ docChanged, state }) => {
  if (!docChanged) return;
  project()[file] = state.doc.toString();
  onbeforeunload = keep(name) ? null : (event): void => event.preventDefault();
  checkAfter(PAUSE_MILLISECONDS);
});

function showFile(wanted: string): void {
  file = wanted;
  const texts = new Map(Object.entries(project()));
  const workspace = new Workspace({ read: (path) => texts.get(path), specsAround: () => [...texts.keys()] });
  view.setState(
    EditorState.create({
      doc: texts.get(file),
      extensions: [basicSetup, EditorView.lineWrapping, language(workspace, file), onEdit],
    }),
  );
  const tabs = [...texts.keys()].map((path) =>
    Object.assign(
      button(path, () => showFile(path)),
      { ariaCurrent: String(path === file) },
    ),
  );
  byId("tabs").replaceChildren(...tabs);
  byId("pictures").replaceChildren();
  showStatus("Checking…", "");
  checkAfter(0);
}

function showProject(wanted: string): void {
  name = wanted;
  menu.replaceChildren(...[...projects.keys()].map((one) => new Option(one, one, false, one === name)));
  byId<HTMLButtonElement>("reset").disabled = !samples.has(name);
  history.replaceState(null, "", `#${encodeURIComponent(name)}`);
  showFile(mainOf(project()));
}

function goTo({ file: path, start, end }: Diagnostic): void {
  if (path !== file) showFile(path);
  const source = { path, text: view.state.doc.toString() };
  const [anchor = 0, head] = [start, end].map(({ line, column }) => offsetAt(source, line, column));
  view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
  view.focus();
}

/** As an edit, so that it can be undone. */
const replaceText = (insert: string): void =>
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });

menu.onchange = (): void => showProject(menu.value);
byId("reset").onclick = (): void => replaceText(samples.get(name)?.[file] ?? "");
byId("format").onclick = (): void => {
  const text = format(view.state.doc.toString());
  if (typeof text === "string") replaceText(text);
  else showStatus(`Not formatted: ${text.message}`, "error");
};
const picker = byId<HTMLInputElement>("files");
byId("open").onclick = (): void => picker.click();
picker.onchange = async (): Promise<void> => {
  if (picker.files?.length) showProject(await addProject([...picker.files]));
  picker.value = "";
};
byId("signs").append(
  ...[..."Ø±°×µ"].map((sign) => button(sign, () => (view.dispatch(view.state.replaceSelection(sign)), view.focus()))),
);
byId("downloads").append(
  "Download",
  button("Spec", () => save(file, [view.state.doc.toString()])),
  ...formats.map((download) =>
    Object.assign(
      button(download.toUpperCase(), () => downloader.run({ project: project(), file, download })),
      { id: `save-${download}` },
    ),
  ),
);
showProject([...projects.keys()].find((one) => `#${encodeURIComponent(one)}` === location.hash) ?? "reducer-shaft.tol");
