/** Elements of the page. Users' text only ever enters it as text. */
export const byId = <Element extends HTMLElement>(id: string): Element => document.getElementById(id) as Element;

export function button(label: string, onclick: () => void, className = ""): HTMLButtonElement {
  return Object.assign(document.createElement("button"), { textContent: label, onclick, className });
}

export function save(name: string, parts: (string | Uint8Array)[]): void {
  const href = URL.createObjectURL(new Blob(parts as BlobPart[]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function showStatus(textContent: string, className: string): void {
  Object.assign(byId("verdict"), { textContent, className });
}
