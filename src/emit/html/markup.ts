import { escapeMarkup } from "../markup.js";

/** Markup that is already safe. Everything else that enters a template is text. */
export class Html {
  constructor(readonly source: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content instanceof Html) return content.source;
  if (typeof content === "object") return content.map(sourceOf).join("");
  return content === false || content === undefined ? "" : escapeMarkup(String(content));
}

/** Not called `html`, since Prettier would then lay out the templates, and add spaces to them. */
export const markup = (parts: TemplateStringsArray, ...contents: Content[]): Html =>
  new Html(parts.map((part, index) => part + sourceOf(contents[index])).join(""));

/** Nothing if there are no rows. An empty column is left out. */
export function table(head: string[], rows: Content[][]): Html | undefined {
  if (rows.length === 0) return undefined;
  const shown = head.flatMap((_, index) => (rows.some((cells) => sourceOf(cells[index]) !== "") ? [index] : []));
  const body = rows.map((cells) => markup`<tr>${shown.map((index) => markup`<td>${cells[index]}</td>`)}</tr>\n`);
  return markup`<div class="wide"><table><thead><tr>${shown.map((index) => markup`<th>${head[index]}</th>`)}</tr></thead>\n<tbody>${body}</tbody></table></div>\n`;
}

/** Labels and their values. */
export const facts = (rows: readonly (readonly [string, Content])[]): Html =>
  markup`<dl>${rows.map(([label, value]) => markup`<dt>${label}</dt><dd>${value}</dd>`)}</dl>\n`;

export const lines = (texts: readonly Content[]): Html[] => texts.map((text) => markup`<div>${text}</div>`);

export const badge = (ok: boolean, isJudged = true): Html | false =>
  (isJudged || !ok) && markup`<span class="badge ${ok ? "ok" : "error"}">${ok ? "ok" : "fails"}</span>`;
