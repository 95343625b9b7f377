import type { Model } from "../../checker/model.js";
import { headOf, lazyLists } from "./report.js";

const CHUNK = 1 << 16;

/** The report as JSON text, in pieces. Each item has a line of its own, so a changed limit is a one-line diff. */
export function* jsonChunks(model: Model): Iterable<string> {
  let text = JSON.stringify(headOf(model), null, 2).slice(0, -2);
  for (const [name, items] of Object.entries(lazyLists(model))) {
    text += `,\n  "${name}": [`;
    let isEmpty = true;
    for (const item of items as Iterable<unknown>) {
      text += (isEmpty ? "\n    " : ",\n    ") + JSON.stringify(item);
      isEmpty = false;
      if (text.length < CHUNK) continue;
      yield text;
      text = "";
    }
    text += isEmpty ? "]" : "\n  ]";
  }
  yield `${text}\n}\n`;
}

export const toJson = (model: Model): string => [...jsonChunks(model)].join("");
