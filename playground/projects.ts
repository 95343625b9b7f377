/** The samples and the user's own files. Edits are kept in this browser. */
import type { Project } from "./messages.js";

/** The build fills it in. */
declare const SAMPLES: Project[];

export const mainOf = (project: Project): string => Object.keys(project)[0] ?? "";

export const samples = new Map([...SAMPLES, { "new.tol": "" }].map((project) => [mainOf(project), project]));

const PREFIX = "tolc:";

/** Storage may be switched off or full, and the page must still work. */
function stored(): [string, Project][] {
  try {
    const entries = Object.entries<string>(localStorage).filter(([key]) => key.startsWith(PREFIX));
    return entries.map(([key, text]) => [key.slice(PREFIX.length), JSON.parse(text) as Project]);
  } catch {
    return [];
  }
}

export const projects = new Map([...structuredClone(samples), ...stored()]);

/** Tells whether it could. */
export function keep(name: string): boolean {
  try {
    localStorage.setItem(PREFIX + name, JSON.stringify(projects.get(name)));
    return true;
  } catch {
    return false;
  }
}

/** UTF-8, or UTF-16 by its mark. The checker refuses a file in any other encoding. */
async function textOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8")
    .decode(bytes)
    .replace(/\r\n?/g, "\n");
}

/** Adds files as one project under a free name. Its main file is one that no other imports. */
export async function addProject(files: File[]): Promise<string> {
  const entries = await Promise.all(files.map(async (file) => [file.name, await textOf(file)] as const));
  const isImported = (name: string): number => Number(entries.some(([, text]) => text.includes(`"${name}"`)));
  const project = Object.fromEntries(entries.sort(([a], [b]) => isImported(a) - isImported(b)));
  let name = mainOf(project);
  for (let count = 2; projects.has(name); count++) name = `${mainOf(project)} (${count})`;
  projects.set(name, project);
  keep(name);
  return name;
}
