/** The report's sections on fits, chains and fasteners. */
import type { Chain } from "../../checker/chains/model.js";
import { fitCallout } from "../../checker/fits/sides.js";
import type { Fastener, Fit, Model } from "../../checker/model.js";
import { show, showRange, unitOf } from "../../checker/numbers.js";
import { sizeText } from "../../checker/sizes/notation.js";
import { decimal } from "../../standards/units.js";
import { chainDetails, fitDetails, percent } from "../text/details.js";
import { fitRows } from "../text/limits.js";
import { chainRow, fitRow } from "../text/summary.js";
import { badge, facts, lines, markup, table, type Content, type Html } from "./markup.js";

const notResolved = markup`<p>Not resolved; see the findings.</p>`;

export function fitCard(fit: Fit, figure: Content): Html {
  const body = fit.sides
    ? markup`<div class="pair">${figure}<div>${facts(fitRows(fit))}${!figure && lines(fitDetails(fit))}</div></div>`
    : notResolved;
  return markup`<div class="card"><h3>${fit.id}: ${fitCallout(fit) ?? fit.text} ${badge(fit.ok, fit.require !== undefined)}</h3>${fit.note && markup`<p>${fit.note}</p>`}${body}</div>\n`;
}

const causes = {
  open: "Its lengths do not join end to end.",
  "off-centre": "The spread would fit, but it lies to one side of the requirement.",
  infeasible: "The spread is wider than the requirement, wherever it is centred.",
};

export function chainCard(chain: Chain, figure: Content): Html {
  const { id, text, note, result, require, part, quantity, method, cause } = chain;
  const unit = quantity === "length" ? ` ${unitOf(part)}` : "";
  const links = result?.links.map(({ id, size, sensitivity, distribution, share }) => [
    id,
    sizeText(size),
    showRange(size, part, size.quantity),
    decimal(sensitivity, 4),
    distribution,
    percent(share),
  ]);
  const summary = result && [
    ["nominal", show(result.nominal, part, quantity) + unit] as const,
    ["worst case", showRange(result.worstCase, part, quantity) + unit] as const,
    ...(require ? [[`required by ${method}`, showRange(require, part, quantity) + unit] as const] : []),
  ];
  return markup`<div class="card"><h3>${id} ${badge(chain.ok, require !== undefined)}</h3>
<p><code>${text}</code> ${note} ${cause ? causes[cause] : ""}</p>${summary ? facts(summary) : notResolved}${lines(chainDetails(chain))}${figure}</div>
${table(["Link", "Size", "Limits", "Sensitivity", "Distribution", "Share"], links ?? [])}`;
}

export const fastenerTable = (fasteners: Fastener[]): Html | undefined =>
  table(
    ["Fastener", "Verdict", "Type", "Clearance to use", "Used by position tolerances"],
    fasteners.map(({ id, ok, type, allowed, used, part }) => [
      id,
      badge(ok),
      type,
      ...[allowed, used].map((value) => (value === undefined ? "not resolved" : show(value, part))),
    ]),
  );

/** Each fit and chain in a line, the failing ones first. */
export function overview({ parts }: Model): Html | undefined {
  const rows = parts.flatMap(({ fits, chains }) => [...fits, ...chains]).sort((a, b) => Number(a.ok) - Number(b.ok));
  return table(
    ["", "Name", "Result"],
    rows.map((item) => {
      const [, id, ...result] = item.entity === "fit" ? fitRow(item) : chainRow(item);
      return [badge(item.ok, item.require !== undefined), id, result.filter(Boolean).join("; ")];
    }),
  );
}
