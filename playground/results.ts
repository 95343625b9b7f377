/** The right half of the page. */
import type { Diagnostic } from "../src/emit/report/types.js";
import type { Outcome } from "./messages.js";
import { button, byId, showStatus } from "./page.js";

function card(diagnostic: Diagnostic, goTo: (diagnostic: Diagnostic) => void): HTMLElement {
  const { severity, file, start, message, hints } = diagnostic;
  const element = button(
    ` ${file}:${start.line}  ${[message, ...hints].join("\n")}`,
    () => goTo(diagnostic),
    `finding ${severity}`,
  );
  element.prepend(Object.assign(document.createElement("strong"), { textContent: severity }));
  return element;
}

function picture({ kind, id, svg }: Outcome["pictures"][number]): HTMLElement {
  const image = Object.assign(new Image(), {
    className: kind,
    alt: `${kind} ${id}`,
    src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
  });
  image.onclick = (): boolean => image.classList.toggle("zoomed");
  return image;
}

export function showOutcome(
  { diagnostics, verdict, summary, isDrawn, pictures }: Outcome,
  goTo: (diagnostic: Diagnostic) => void,
): void {
  const tone = ["error", "warning"].find((level) => diagnostics.some(({ severity }) => severity === level)) ?? "ok";
  const frame = byId("pictures");
  // The last good drawing stays, dimmed, so that the page does not jump while a line is half typed.
  const isStale = !isDrawn && frame.childElementCount > 0;
  showStatus(isStale ? `${verdict} The drawing is out of date.` : verdict, tone);
  byId("findings").replaceChildren(...diagnostics.map((diagnostic) => card(diagnostic, goTo)));
  byId("summary").textContent = summary;
  frame.classList.toggle("stale", isStale);
  if (!isStale) frame.replaceChildren(...pictures.map(picture));
  for (const format of ["svg", "pdf", "dxf"]) byId<HTMLButtonElement>(`save-${format}`).disabled = !isDrawn;
}
