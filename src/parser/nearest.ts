import { distance } from "fastest-levenshtein";
import { toLatin } from "./lookalikes.js";

/** Enough to find a slip among real names, while a file of many thousand unknown names stays fast. */
const MOST_CANDIDATES = 2000;

/** The candidate that `word` is most likely a misspelling of, if one is close enough. */
export function nearestWord(word: string, candidates: Iterable<string>): string | undefined {
  const plain = toLatin(word).toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.floor(plain.length / 3)) + 0.5;
  let seen = 0;
  for (const candidate of candidates) {
    if (++seen > MOST_CANDIDATES) break;
    if (Math.abs(candidate.length - plain.length) > bestDistance) continue;
    const other = toLatin(candidate).toLowerCase();
    let edits = distance(plain, other);
    // Two swapped letters are one slip of the fingers, though two edits.
    if (edits === 2 && [...plain].sort().join() === [...other].sort().join()) edits = 1;
    if (edits < bestDistance && edits < plain.length) [best, bestDistance] = [candidate, edits];
  }
  return best;
}
