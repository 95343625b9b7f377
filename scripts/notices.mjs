import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The glyph outlines are generated from this package, so no import names it. */
const font = "node_modules/@fontsource/fira-sans-condensed";

/** The licences of the packages that the files of esbuild's bundles come from. */
export function noticesOf(metafiles) {
  const inputs = metafiles.flatMap((metafile) => Object.keys(metafile.inputs));
  const folders = new Set(
    inputs.flatMap((input) => /node_modules\/(?:.*node_modules\/)?(?:@[^/]+\/)?[^/]+/.exec(input) ?? []),
  );
  const notices = [...folders, font].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}`;
  });
  return `${notices.join(`\n\n${"-".repeat(78)}\n\n`)}\n`;
}

export const writeNotices = (metafiles, path) => writeFileSync(path, noticesOf(metafiles));
