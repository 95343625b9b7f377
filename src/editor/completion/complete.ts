/** What may be typed at a place. A half-typed statement has no tree, so its text up to the cursor decides. */
import type { Owner } from "../../checker/blocks.js";
import { canStand } from "../../checker/blocks.js";
import { clausesOf } from "../../checker/features.js";
import { axes } from "../../checker/placement.js";
import { rules } from "../../checker/rules/index.js";
import { Scope } from "../../checker/scope.js";
import { toLatin } from "../../parser/lookalikes.js";
import type { Statement } from "../../parser/syntax.js";
import { T, typeBySpelling } from "../../parser/tokens.js";
import {
  characteristics,
  choices,
  examples,
  functionNames,
  roughnessParameters,
  vocabulary,
} from "../../parser/vocabulary.js";
import { blockOf, scopeInside, statementsAt } from "../tree.js";
import { Analysis } from "../workspace.js";
import { type Completion, type Offer, offerClasses, offerThreads } from "./callouts.js";
import { offerDatums, offerNames, type Wanted, wanted } from "./names.js";

const featureKeywords = [
  vocabulary.SizeKind,
  vocabulary.Chamfer,
  vocabulary.Thread,
  vocabulary.Face,
  vocabulary.Element,
  vocabulary.Cone,
].flatMap(({ words = [] }) => words);

const kindOf = (keyword: string): string => (featureKeywords.includes(keyword) ? "feature" : keyword);

const words = (labels: readonly string[], kind: Completion["kind"] = "value"): Completion[] =>
  labels.map((label) => ({ label, kind }));

function statementWords(owner: Owner): Completion[] {
  const keywords = Object.entries(examples).filter(([keyword]) => canStand(kindOf(keyword), owner));
  return keywords.flatMap(([label, detail]) =>
    label === "frame" ? words(Object.keys(characteristics), "keyword") : [{ label, kind: "keyword", detail }],
  );
}

function ownerOf(statement: Statement | undefined): Owner {
  return (!statement ? "file" : statement.kind === "broken" ? kindOf(statement.keyword) : statement.kind) as Owner;
}

/** The statement's text up to the cursor, without strings. Undefined in a comment or a string. */
function lineBefore(source: string, offset: number, statement: Statement | undefined): string | undefined {
  const lineStart = Math.max(source.lastIndexOf("\n", offset - 1), source.lastIndexOf("\r", offset - 1)) + 1;
  const start = Math.min(offset, lineStart, statement?.start ?? offset);
  const text = source
    .slice(start, offset)
    .replace(/(?<!\d)["“][^"”\r\n]*["”]/g, "")
    .replace(/#.*[\r\n]/g, " ");
  return /#|(?<!\d)["“]/.test(text) ? undefined : toLatin(text.replace(/^[^]*[;{}]/, "")).trimStart();
}

const generalNotes = ["ISO 2768-mK", "ISO 2768-fH", "ISO 2768-m", "ISO 2768-cL", "ISO 2768-v", "H14, h14, ±IT14/2"];

function offerAfter(keyword: string, rest: string, written: string, scope: Scope, owner: Owner): Offer | undefined {
  const typed = /[\p{L}\p{N}_-]*$/u.exec(rest)?.[0] ?? "";
  const before = rest.slice(0, rest.length - typed.length);
  const previous = /(?:^|\s)(\w+)\s+[\p{L}\p{N}_.-]*$/u.exec(rest)?.[1]?.toLowerCase();
  const callout = /=\s*([^]*)$/.exec(rest)?.[1];
  const offer = (items: Completion[]): Offer => ({ typed, items });
  const names = (suits: Wanted, reachesOut = true): Offer => offerNames(scope, written, suits, reachesOut);

  if (keyword === "general") return { typed: rest, items: words(generalNotes) };
  if (before === "" && Object.hasOwn(choices, keyword)) return offer(words(choices[keyword as keyof typeof choices]));
  if (before === "" && keyword === "allow")
    return offer(
      Object.entries(rules).flatMap(([label, { severity, summary }]) =>
        severity === "error" ? [] : [{ label, kind: "value", detail: summary }],
      ),
    );
  if (keyword === "require")
    return before === "" && owner === "fit" ? offer(words(vocabulary.FitType.words ?? [])) : undefined;
  if (keyword === "dependent" || keyword === "correlate") return names(wanted.link);
  if (keyword === "mate")
    return /\S\s+\S*$/.test(rest) && previous !== "to" ? offer(words(["to"], "keyword")) : names(wanted.face);
  if (keyword === "face" && before === "") return names(wanted.face, false);
  if (keyword === "chain" && callout !== undefined) {
    const { typed: name, items } = names(wanted.link);
    return { typed: name, items: written.endsWith(`.${name}`) ? items : [...items, ...words(functionNames)] };
  }
  if (keyword === "use")
    return callout === undefined
      ? undefined
      : /\S\s/.test(callout)
        ? offer(words(["flipped"], "keyword"))
        : names(wanted.part, false);
  if (keyword === "fastener") return /\s(?:through|thru)\s/i.test(rest) ? names(wanted.round) : undefined;
  if (previous === "by" || previous === "lay") return offer(words(choices[previous]));
  if (previous === "from" || previous === "to" || previous === "at") return names(wanted.face, keyword === "chain");
  if (keyword === "process") return previous === "for" ? names(wanted.part, false) : undefined;
  if (keyword === "cut" && callout !== undefined)
    return /\s/.test(callout)
      ? offer(words(["from", "IT12", "stock", "by", "size", "symmetric"], "keyword"))
      : names((entry) => wanted.face(entry) || wanted.round(entry), false);
  if (previous === "on" || previous === "for") return names(wanted.round, false);
  if (previous === "along") return offer(words(axes));
  if (/\sfrom\s+\S+\s+\w*$/i.test(rest)) return offer(words(["to"], "keyword"));
  if (keyword === "roughness")
    return offer(
      words(/(?:^|,\s*)$/.test(before) ? roughnessParameters : ["machined", "unmachined", "lay", "cutoff", "stock"]),
    );
  if (/\|[^|\d]*$/.test(rest) && /\d/.test(rest)) return offerDatums(scope, written);
  if (callout === undefined) return undefined;

  const inCallout =
    offerThreads(callout) ??
    (/^(?:fit|shaft|hole|tab|slot|length)$/.test(keyword) ? offerClasses(keyword, callout, scope.part) : undefined);
  if (inCallout) return inCallout;
  if (keyword === "fit")
    return /^[\p{L}\p{N}_.\s/]*$/u.test(callout) && !/^[\dØ]/.test(callout) ? names(wanted.mating) : undefined;
  return kindOf(keyword) === "feature" && /\S\s+$/.test(before) && !before.trimEnd().endsWith("=")
    ? offer(words(clausesOf(keyword), "keyword"))
    : undefined;
}

/** The items, and where the text that they replace starts. */
export function completeAt({ file, tree, scopes }: Analysis, offset: number): { start: number; items: Completion[] } {
  const around = statementsAt(tree.statements, offset);
  const isInBlock = (statement: Statement): boolean => {
    const block = blockOf(statement);
    return !!block && block.start < offset && (offset < block.end || file.text.charAt(block.end - 1) !== "}");
  };
  const owners = around.filter(isInBlock);
  const scope = owners.reduce((outer, statement) => scopeInside(statement, outer), scopes[0] as Scope);
  const owner = ownerOf(owners.at(-1));
  const line = lineBefore(file.text, offset, around[owners.length]);
  if (line === undefined) return { start: offset, items: [] };
  const [, first = "", rest] = /^([\p{L}-]*|\S)(?:(?:\s+|(?<![\p{L}-]))(?<!^)([^]*))?$/u.exec(line) ?? [];
  const keyword = typeBySpelling.get(first.toLowerCase()) === T.Parameter ? "roughness" : first.toLowerCase();
  const written = file.text.slice(Math.max(0, offset - 200), offset);
  const offer =
    rest === undefined
      ? { typed: first, items: statementWords(owner) }
      : offerAfter(keyword, rest, written, scope, owner);
  return { start: offset - (offer?.typed.length ?? 0), items: offer?.items ?? [] };
}
