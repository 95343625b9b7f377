import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createConnection } from "vscode-languageserver/node";
import { normalizePath } from "../../checker/sources.js";
import { serve } from "../../editor/server.js";
import { decode } from "../decode.js";
import { type Input, readImport, specsIn } from "../inputs.js";

/** A file that was never saved keeps its URI as its path. */
function pathOf(uri: string): string {
  try {
    return normalizePath(fileURLToPath(uri)).replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
  } catch {
    return uri;
  }
}

const uriOf = (path: string): string => pathToFileURL(path).href;

export function runLsp(): void {
  let folders: string[] = [];
  serve(createConnection(process.stdin, process.stdout), {
    pathOf,
    uriOf,
    setFolders: (uris) => (folders = uris.map(pathOf)),
    read(path) {
      const bytes = readImport(path);
      return bytes && decode(bytes).text;
    },
    specsAround(path) {
      const folder = folders.find((one) => path.startsWith(`${one}/`));
      // A file outside any project may lie in a home folder, which is too much to search.
      const found = attemptListing(folder ?? dirname(path), folder === undefined ? 0 : Infinity);
      return found.map((spec) => pathOf(uriOf(spec.path)));
    },
  });
}

function attemptListing(folder: string, depth: number): Input[] {
  try {
    return specsIn(folder, "", depth);
  } catch {
    return [];
  }
}
