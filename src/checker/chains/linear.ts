/** The exact worst case and the RSS of a linear chain. */
import type { Bounded, Part, Quantity } from "../model.js";
import { scaleOf } from "../numbers.js";
import type { ChainResult, Link, Variable } from "./model.js";
import type { Linear } from "./terms.js";

function newLink(variable: Variable, sensitivity: number, quantity: Quantity, part: Part): Link {
  const { source } = variable;
  const size = source.size as Bounded;
  const gain = sensitivity * (scaleOf(quantity) / scaleOf(size.quantity));
  const id = source.part === part ? source.name : source.id;
  return {
    id,
    variable,
    size,
    mean: (size.min + size.max) / 2,
    sigma: (size.max - size.min) / 6,
    sensitivity,
    gain,
    share: 0,
  };
}

export function analyseLinear(term: Linear, quantity: Quantity, part: Part): ChainResult {
  const constant = term.constant * scaleOf(quantity);
  let [nominal, min, max, mean, variance] = [constant, constant, constant, constant, 0];
  const links: Link[] = [];
  for (const [variable, coefficient] of term.coefficients) {
    const link = newLink(variable, coefficient, quantity, part);
    const { gain, size } = link;
    nominal += gain * size.nominal;
    min += gain * (gain < 0 ? size.max : size.min);
    max += gain * (gain < 0 ? size.min : size.max);
    mean += gain * link.mean;
    variance += (gain * link.sigma) ** 2;
    links.push(link);
  }
  for (const link of links) link.share = variance > 0 ? (link.gain * link.sigma) ** 2 / variance : 0;
  const sigma = Math.sqrt(variance);
  return {
    links,
    nominal: Math.round(nominal),
    worstCase: { min: Math.round(min), max: Math.round(max) },
    rss: { mean, sigma, min: Math.round(mean - 3 * sigma), max: Math.round(mean + 3 * sigma) },
  };
}
