/** Underlines, hovers, completion and quick fixes, from the same core as the language server. */
import { autocompletion } from "@codemirror/autocomplete";
import { linter } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import { completeAt } from "../src/editor/completion/complete.js";
import { findingsFor } from "../src/editor/diagnostics.js";
import { fixesAt } from "../src/editor/fixes.js";
import { hoverAt } from "../src/editor/insight.js";
import type { Analysis, Workspace } from "../src/editor/workspace.js";
import { withHints } from "../src/emit/text/findings.js";
import { alignColumns } from "../src/emit/text/terminal.js";
import { highlighting } from "./highlighting.js";

/** Each fix is tried by checking the spec again. */
const MOST_WITH_FIXES = 5;

export function language(workspace: Workspace, path: string): Extension {
  let checked: EditorState["doc"] | undefined;
  const analyse = ({ doc }: EditorState): Analysis => {
    if (doc !== checked) workspace.update(path, doc.toString());
    checked = doc;
    return workspace.analyse(path);
  };
  const underlines = linter(
    ({ state }) => {
      const analysis = analyse(state);
      return findingsFor(analysis).map((finding, index) => ({
        from: finding.start,
        to: finding.end,
        severity: finding.severity === "note" ? "info" : finding.severity,
        message: withHints(finding),
        actions: (index < MOST_WITH_FIXES ? fixesAt(workspace, analysis, finding) : [])
          .filter((fix) => fix.finding === finding)
          .map(({ title, edit }) => ({
            name: title,
            apply: (view) =>
              view.state.doc === state.doc &&
              view.dispatch({ changes: { from: edit.start, to: edit.end, insert: edit.text } }),
          })),
      }));
    },
    { delay: 250 },
  );
  const hovers = hoverTooltip(({ state }, offset) => {
    const hover = hoverAt(analyse(state), offset);
    if (!hover) return null;
    const dom = document.createElement("div");
    dom.appendChild(document.createElement("pre")).textContent = [hover.title, ...alignColumns(hover.rows)].join("\n");
    return { pos: hover.start, end: hover.end, create: () => ({ dom }) };
  });
  const completions = autocompletion({
    icons: false,
    override: [
      ({ state, pos, explicit }) => {
        const { start, items } = completeAt(analyse(state), pos);
        if (!explicit && start === pos && !/[./x-]/.test(state.sliceDoc(pos - 1, pos))) return null;
        // What is typed in full needs no list, which would take the Enter that ends the line.
        if (!explicit && items.some(({ label }) => label === state.sliceDoc(start, pos))) return null;
        return {
          from: start,
          options: items.map(({ label, detail, isUsual }) => ({ label, detail, boost: isUsual ? 1 : 0 })),
        };
      },
    ],
  });
  return [
    highlighting,
    underlines,
    hovers,
    completions,
    EditorState.languageData.of(() => [{ commentTokens: { line: "#" } }]),
  ];
}
