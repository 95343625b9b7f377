/** The report as one page that needs no other file and no network, with the verdict first. */
import type { Finding } from "../../checker/findings.js";
import type { Inspection } from "../../checker/inspection/model.js";
import { addTo } from "../../checker/lists.js";
import type { Model } from "../../checker/model.js";
import { histogramDiagram } from "../diagrams/histogram.js";
import { canDraw, type Picture, pictures, stemOf } from "../drawings.js";
import { glyphDefinitions, toSvg } from "../scene/svg.js";
import { excerptOf } from "../text/findings.js";
import { batchText } from "../text/inspection.js";
import { counted, printable } from "../text/terminal.js";
import { checklistCard, gaugeCard, inspectedCard } from "./inspection.js";
import { type Content, Html, markup } from "./markup.js";
import { partTable } from "./parts.js";
import { processCard } from "./processes.js";
import { chainCard, fastenerTable, fitCard, overview } from "./relations.js";
import { styleSheet } from "./style.js";

/** Names in a message stand between backquotes. */
const withCode = (text: string): Content =>
  printable(text)
    .split("`")
    .map((part, index) => (index % 2 ? markup`<code>${part}</code>` : part));

function findingCard(finding: Finding): Html {
  const { severity, code, message, hints, file } = finding;
  const { line, column, before, marked, after } = excerptOf(finding);
  return markup`<div class="finding ${severity}"><p><strong>${severity}</strong> ${withCode(message)}</p>
<p class="place">${file.path}:${line}:${column} · ${code}</p>
<pre>${line} | ${printable(before)}<mark>${printable(marked)}</mark>${printable(after)}</pre>${hints.map((hint) => markup`<p>Hint: ${withCode(hint)}</p>`)}</div>\n`;
}

function verdict(model: Model, name: string): Html {
  const { findings, parts } = model;
  const [errors = 0, warnings = 0] = ["error", "warning"].map(
    (level) => findings.filter(({ severity }) => severity === level).length,
  );
  const judged = {
    fit: parts.flatMap(({ fits }) => fits),
    chain: parts.flatMap(({ chains }) => chains),
    fastener: parts.flatMap(({ fasteners }) => fasteners),
    plan: parts.flatMap(({ processes }) => processes),
  };
  const tallies = Object.entries(judged).flatMap(([noun, items]) => {
    const failed = items.filter(({ ok }) => !ok).length;
    return items.length === 0 ? [] : [`${counted(items.length, noun)}${failed > 0 ? ` (${failed} failing)` : ""}`];
  });
  return markup`<header class="${errors > 0 ? "error" : warnings > 0 ? "warning" : "ok"}">
<h1>${name} ${errors > 0 ? "fails" : warnings > 0 ? "passes with warnings" : "passes"}</h1>
<p>${[counted(errors, "error"), counted(warnings, "warning"), ...tallies].join(", ")}.${model.inspection && ` ${batchText(model.inspection)}`}</p>
${!model.inspection && !canDraw(model) && markup`<p>There are no sheets, since an error may have left a callout wrong.</p>`}</header>`;
}

/** Collects the pictures while they are written, so that none is laid out twice. */
export class HtmlReport {
  private readonly glyphs = new Set<string>();
  private readonly sheets: Html[] = [];
  private readonly diagrams = new Map<string, Html>();

  private readonly checklists: Html[] = [];
  private readonly sketches = new Map<string, Html[]>();

  constructor(private readonly model: Model) {}

  figure({ scene }: Pick<Picture, "scene">): Html {
    return markup`<figure>${new Html(toSvg(scene, this.glyphs))}</figure>`;
  }

  add(picture: Picture): void {
    const { kind, id, scene } = picture;
    if (kind === "diagram") this.diagrams.set(id, this.figure(picture));
    else if (kind === "operation") {
      const plan = id.replace(/\.(?:blank|[\d.,]+)$/, "");
      addTo(this.sketches, plan, this.figure(picture));
    } else if (kind !== "annotation") {
      const sheet = markup`<figure class="sheet"><figcaption><h3>${id}</h3></figcaption>${new Html(toSvg(scene, this.glyphs))}</figure>\n`;
      if (picture.part) this.checklists.push(checklistCard(picture.part, sheet));
      else this.sheets.push(sheet);
    }
  }

  private inspected({ results, confidence }: Inspection): Html[] {
    return results.map((result) => {
      const scene = histogramDiagram(result);
      return inspectedCard(result, confidence, scene && this.figure({ scene }));
    });
  }

  private sections(): [title: string, content: Content[]][] {
    const { parts, findings, inspection } = this.model;
    const gauged = parts.flatMap(({ features }) => features.filter(({ gauges }) => gauges));
    return [
      ["Findings", findings.map(findingCard)],
      ["Inspection", inspection ? this.inspected(inspection) : []],
      ["Sheets", this.sheets],
      ["Fits", parts.flatMap(({ fits }) => fits).map((fit) => fitCard(fit, this.diagrams.get(fit.id)))],
      ["Chains", parts.flatMap(({ chains }) => chains).map((chain) => chainCard(chain, this.diagrams.get(chain.id)))],
      ["Fasteners", [fastenerTable(parts.flatMap(({ fasteners }) => fasteners))]],
      [
        "Plans",
        parts
          .flatMap(({ processes }) => processes)
          .map((plan) => processCard(plan, this.diagrams.get(plan.id), this.sketches.get(plan.id))),
      ],
      ["Gauges", gauged.map((feature) => gaugeCard(feature, this.diagrams.get(feature.id)))],
      ["Checklists", this.checklists],
      ["Tables", parts.map(partTable)],
    ];
  }

  toString(): string {
    const name = this.model.inspection
      ? stemOf(this.model.inspection.path)
      : `${stemOf(this.model.files[0]?.path ?? "")}.tol`;
    const sections = this.sections().filter(([, content]) => content.some(Boolean));
    return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${name}: tolc report</title><style>${new Html(styleSheet)}</style></head>
<body>${verdict(this.model, name)}${overview(this.model)}
<nav>${sections.map(([title]) => markup`<a href="#${title.toLowerCase()}">${title}</a>`)}</nav>
<svg width="0" height="0" aria-hidden="true" style="position: absolute">${new Html(glyphDefinitions(this.glyphs))}</svg>
${sections.map(([title, content]) => markup`<section id="${title.toLowerCase()}"><h2>${title}</h2>\n${content}</section>\n`)}</body></html>
`.source;
  }
}

export function toHtml(model: Model): string {
  const page = new HtmlReport(model);
  for (const picture of pictures(model)) page.add(picture);
  return page.toString();
}
