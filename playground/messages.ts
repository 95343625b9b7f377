/** What the page and its worker say to each other. */
import type { Preview } from "../src/editor/preview.js";
import type { Diagnostic } from "../src/emit/report/types.js";

/** File names and their texts. The first is the main file. */
export type Project = Record<string, string>;

export const formats = ["svg", "pdf", "dxf", "html", "json"] as const;
export type Format = (typeof formats)[number];

export interface Job {
  project: Project;
  /** The file on show. */
  file: string;
  download?: Format;
}

export interface Outcome extends Preview {
  diagnostics: Diagnostic[];
  verdict: string;
  summary: string;
}

export interface Download {
  name: string;
  parts: (string | Uint8Array)[];
}
