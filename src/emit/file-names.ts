const LONGEST_NAME = 180;
const utf8 = new TextEncoder();

/** Hands out the file names of one folder, so that no two collide on any file system. */
export class FileNames {
  private readonly taken = new Map<string, number>();

  /** Names that differ only in case or accents' encoding get `~2`, `~3` in the order of the spec. */
  claim(wanted: string): string {
    const characters = [...wanted.replace(/[\p{Cc}<>:"/\\|?*~]/gu, "_").slice(0, LONGEST_NAME)];
    while (utf8.encode(characters.join("")).length > LONGEST_NAME) characters.pop();
    // Windows keeps these for devices, whatever follows the dot.
    const name = characters
      .join("")
      .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, "$1_")
      .replace(/^\.*$/, "_");
    const key = name.normalize("NFD").toUpperCase().toLowerCase();
    const count = (this.taken.get(key) ?? 0) + 1;
    this.taken.set(key, count);
    return count === 1 ? name : `${name}~${count}`;
  }
}
