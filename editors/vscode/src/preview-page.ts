import { randomUUID } from "node:crypto";

/** While an error keeps a sheet from being drawn, the last one stays, dimmed and marked, so that the view does not jump. */
const script = `
const [notice, main] = document.querySelectorAll("p, main");
let shown;
addEventListener("message", ({ data: { uri, isDrawn, pictures } }) => {
  const isStale = !isDrawn && uri === shown;
  main.className = isStale ? "stale" : "";
  notice.textContent = isStale ? "Out of date: the spec has errors." : !isDrawn ? "No sheet: the spec has errors." : pictures.length ? "" : "Nothing to draw yet.";
  if (isStale) return;
  shown = isDrawn ? uri : undefined;
  main.replaceChildren(...pictures.map(({ kind, id, svg }) =>
    Object.assign(new Image(), { className: kind, alt: id, src: "data:image/svg+xml," + encodeURIComponent(svg) })));
});
main.addEventListener("click", ({ target }) => target.classList.toggle("zoomed"));
acquireVsCodeApi().postMessage("ready");`;

const style = `p { position: sticky; top: 0; z-index: 1; padding: .4em; background: #fff3cd; color: #000 } p:empty { display: none }
img { display: block; max-width: 100%; margin: 1em 0; background: #fff; cursor: zoom-in } .sheet { width: 100% }
img.zoomed { max-width: none; width: 250%; cursor: zoom-out } .stale { opacity: .35 }`;

export function previewPage(): string {
  const nonce = randomUUID();
  const policy = `default-src 'none'; img-src data:; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  return `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}">
<style nonce="${nonce}">${style}</style><p role="status"></p><main></main><script nonce="${nonce}">${script}</script>`;
}
