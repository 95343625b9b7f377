/** A chain's loop: a row a link, with its arrow and its share of the variance. */
import type { Chain, ChainResult, Link } from "../../checker/chains/model.js";
import { showRange } from "../../checker/numbers.js";
import { sizeText } from "../../checker/sizes/notation.js";
import { decimal } from "../../standards/units.js";
import { styled } from "../annotations/style.js";
import type { Box } from "../scene/box.js";
import { boxAround } from "../scene/geometry.js";
import { lettering, SMALL } from "../scene/lettering.js";
import { arrowhead, line, rectangle, type Shape } from "../scene/scene.js";
import { percent } from "../text/details.js";
import { caption, colours } from "./page.js";

const [ROW, LOOP_WIDTH, BAR_WIDTH, MOST_ROWS] = [6, 75, 22, 40];

interface Leg {
  name: string;
  size: string;
  /** Signed: an increasing link points to the right. */
  length: number;
  isIncreasing: boolean;
  share?: number;
}

const shortened = (name: string): string => ([...name].length > 40 ? `…${[...name].slice(-39).join("")}` : name);

function legsOf({ part }: Chain, { links, nominal, isLinear }: ChainResult): Leg[] {
  const rising = links.filter(({ gain }) => gain >= 0).length;
  // The links of a formula do not add up, so they are only sorted by their effect.
  const lengthOf = ({ gain, size }: Link): number =>
    isLinear ? gain * size.nominal : gain >= 0 ? 1 / rising : -0.7 / (links.length - rising);
  const legOf = (link: Link): Leg => ({
    name: shortened(link.id),
    size: styled(
      `${Math.abs(link.sensitivity) === 1 ? "" : `${decimal(Math.abs(link.sensitivity), 4)} × `}${sizeText(link.size).replace(/ ([^ (]+\/\S+)/, " ($1)")}`,
      part,
    ),
    length: lengthOf(link),
    isIncreasing: link.gain >= 0,
    share: link.share,
  });
  const shown = new Set(links.toSorted((a, b) => b.share - a.share).slice(0, MOST_ROWS));
  const legs = links.filter((link) => shown.has(link)).map(legOf);
  const rest = links.filter((link) => !shown.has(link));
  const total = (of: Link[], value: (link: Link) => number): number => of.reduce((sum, link) => sum + value(link), 0);
  const lumped = (name: string, length: number, share?: number): number =>
    legs.push({ name, size: "", length, isIncreasing: length >= 0, share });
  if (rest.length > 0)
    lumped(
      `${rest.length} more`,
      total(rest, lengthOf),
      total(rest, ({ share }) => share),
    );
  const constant = isLinear ? nominal - total(links, lengthOf) : 0;
  if (Math.abs(constant) > 1) lumped("constant", constant);
  return legs.sort((a, b) => Number(b.isIncreasing) - Number(a.isIncreasing));
}

function arrowBetween(from: number, to: number, y: number, pointsRight: boolean, colour: string): Shape[] {
  const way = pointsRight ? 1 : -1;
  const shaft = rectangle("arrow", Math.min(from, to), y - 0.5, Math.max(0, Math.abs(to - from)), 1, colour);
  const head = { ...arrowhead([to, y], pointsRight ? 0 : 180, 2.5, 2.6), fill: colour };
  const [start, end] = [from, to - way * 2.5];
  return Math.abs(to - from) > 2.5
    ? [rectangle("arrow", Math.min(start, end), y - 0.5, Math.abs(end - start), 1, colour), head]
    : [shaft, head];
}

export function loopBox(chain: Chain, result: ChainResult): Box {
  const legs = legsOf(chain, result);
  const stops = [0];
  for (const { length } of legs) stops.push((stops.at(-1) as number) + length);
  const [low, high] = [Math.min(...stops), Math.max(...stops)];
  const closing = {
    name: shortened(chain.name),
    size: styled(showRange(result.worstCase, chain.part, chain.quantity), chain.part),
  };
  const widest = (texts: string[]): number => Math.max(...texts.map((text) => lettering(text, SMALL).width), 10) + 4;
  const sizesAt = widest([...legs, closing].map(({ name }) => name));
  const loopAt = sizesAt + widest([...legs, closing].map(({ size }) => size)) + 2;
  const barsAt = loopAt + LOOP_WIDTH + 8;
  const x = (stop: number): number => loopAt + (LOOP_WIDTH * (stop - low)) / (high - low || 1);
  const shapes = [
    ...caption("link", 0, -ROW),
    ...caption("size", sizesAt, -ROW),
    ...caption(`increasing right, decreasing left${result.isLinear ? "" : "; not to scale"}`, loopAt, -ROW),
    ...caption("share of the variance", barsAt, -ROW),
    line("thin", [0, -ROW / 2], [barsAt + BAR_WIDTH + 12, -ROW / 2]),
  ];
  const [first, last, bottom] = [x(0), x(stops.at(-1) as number), legs.length * ROW];
  shapes.push(line("hatch", [first, -1.5], [first, bottom + 1.5]));
  for (const [index, { name, size, isIncreasing, share }] of legs.entries()) {
    const [y, from, to] = [index * ROW, x(stops[index] as number), x(stops[index + 1] as number)];
    shapes.push(
      ...caption(name, 0, y),
      ...caption(size, sizesAt, y),
      line("hatch", [to, y - 1.5], [to, y + ROW + 1.5]),
    );
    shapes.push(
      ...arrowBetween(from, to, y, to === from ? isIncreasing : to > from, isIncreasing ? colours.hole : colours.shaft),
    );
    if (share === undefined) continue;
    shapes.push(rectangle("arrow", barsAt, y - 1.5, BAR_WIDTH * share, 3, colours.neutral));
    shapes.push(...caption(styled(percent(share), chain.part), barsAt + BAR_WIDTH * share + 1.5, y));
  }
  shapes.push(...caption(closing.name, 0, bottom), ...caption(closing.size, sizesAt, bottom));
  shapes.push(rectangle("outline", Math.min(first, last), bottom - 1, Math.abs(last - first), 2, "#000"));
  shapes.push(...caption("closing link", barsAt, bottom));
  return boxAround(shapes);
}
