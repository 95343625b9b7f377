/** The report's sections on gauges, check lists and measured parts. */
import { calloutText } from "../../checker/callouts.js";
import { rejectText } from "../../checker/inspection/conclude.js";
import type { Inspected } from "../../checker/inspection/model.js";
import type { Feature, Part } from "../../checker/model.js";
import { checklistHead, checklistRows } from "../checklist/rows.js";
import { gaugeRows } from "../text/gauges.js";
import { capabilityRows, outcomeText } from "../text/inspection.js";
import { badge, type Content, facts, type Html, lines, markup, table } from "./markup.js";

export const gaugeCard = (feature: Feature, figure: Content): Html =>
  markup`<div class="card"><h3>${feature.id}: ${calloutText(feature)}</h3>${figure ?? facts(gaugeRows(feature))}</div>\n`;

export function checklistCard(part: Part, sheet: Content): Html {
  const { number, revision } = part.fields;
  return markup`${sheet}<h3>${part.title ?? part.id}</h3><p>Part number: ${number ?? "none"}. Revision: ${revision ?? "none"}. Serial number: ____________</p>
${table(
  checklistHead,
  checklistRows(part).map((cells) => cells.with(-1, "________")),
)}`;
}

export function inspectedCard(result: Inspected, confidence: number, figure: Content): Html {
  const { tally } = result;
  const { id, text } = tally.characteristic;
  return markup`<div class="card"><h3>${id}: ${text} ${badge(tally.rejected === 0)}</h3><p>${outcomeText(tally)}.</p>
<div class="pair">${figure}<div>${facts(capabilityRows(result, confidence))}${lines(tally.rejects.slice(0, 20).map((reject) => rejectText(reject, tally)))}</div></div></div>\n`;
}
