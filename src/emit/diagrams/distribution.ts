/** How a chain's result is distributed, over the ranges that are required and that each method gives. */
import type { Chain, ChainResult } from "../../checker/chains/model.js";
import { showRange } from "../../checker/numbers.js";
import { tailOfSum } from "../../checker/statistics/tail.js";
import { styled } from "../annotations/style.js";
import type { Box } from "../scene/box.js";
import { boxAround } from "../scene/geometry.js";
import { line, polygon, rectangle, type Point, type Shape } from "../scene/scene.js";
import { roundedRange } from "../text/details.js";
import { caption, colours } from "./page.js";

const [WIDTH, HEIGHT, ROW, BINS] = [105, 26, 5.5, 48];

/** The chance of a result above a value: as sampled, or else from the links' own distributions. */
function tailOf({ monteCarlo, links, rss }: ChainResult): (value: number) => number {
  if (monteCarlo) {
    const { start, binWidth, counts } = monteCarlo.histogram;
    const above = [...counts, 0];
    for (let bin = counts.length - 1; bin >= 0; bin--) above[bin] = (above[bin] as number) + (above[bin + 1] as number);
    return (value) => {
      const place = Math.max(0, Math.min(counts.length - 1e-9, (value - start) / binWidth));
      return (
        ((above[Math.floor(place)] as number) - (place % 1) * (counts[Math.floor(place)] as number)) /
        monteCarlo.samples
      );
    };
  }
  const independent = Math.sqrt(links.reduce((sum, { gain, sigma }) => sum + (gain * sigma) ** 2, 0));
  const isPlainSum = links.length <= 12 && Math.abs(independent - rss.sigma) <= 1;
  const addends = isPlainSum ? links : [{ distribution: "normal" as const, gain: 1, ...rss }];
  return (value) => tailOfSum(addends, value - rss.mean, 1);
}

/** The density as points of a value and a height of at most 1. */
function curveOf(result: ChainResult, from: number, to: number): Point[] {
  const [tail, step] = [tailOf(result), (to - from) / BINS];
  const tails = Array.from({ length: BINS + 1 }, (_, index) => tail(from + index * step));
  const masses = tails.slice(1).map((next, index) => Math.max(0, (tails[index] as number) - next));
  const most = Math.max(...masses) || 1;
  return [[from, 0], ...masses.map((mass, index): Point => [from + (index + 0.5) * step, mass / most]), [to, 0]];
}

function partOf(curve: Point[], from: number, to: number): Point[] {
  const heightAt = (value: number): number => {
    const next = curve.findIndex(([x]) => x >= value);
    const [a, b] = [curve[next - 1], curve[next]];
    return a && b ? a[1] + ((b[1] - a[1]) * (value - a[0])) / (b[0] - a[0]) : 0;
  };
  return [[from, 0], [from, heightAt(from)], ...curve.filter(([x]) => x > from && x < to), [to, heightAt(to)], [to, 0]];
}

export function distributionBox(chain: Chain, result: ChainResult): Box {
  const { require, part, quantity } = chain;
  const { mean, sigma } = result.monteCarlo ?? result.rss;
  const ranges = Object.entries({
    required: require,
    "worst case": result.worstCase,
    RSS: roundedRange(result.rss, chain),
    "modified RSS": roundedRange(result.mrss, chain),
    "over temperature": result.overTemperature,
  }).flatMap(([name, range]) => (range ? [{ name, min: range.min, max: range.max }] : []));
  const [from, to] = [mean - 4.2 * sigma, mean + 4.2 * sigma];
  const values = [from, to, ...ranges.flatMap(({ min, max }) => [min, max])].filter((value) => value !== null);
  const pad = 0.05 * (Math.max(...values) - Math.min(...values)) || 1;
  const [low, high] = [Math.min(...values) - pad, Math.max(...values) + pad];
  const x = (value: number): number => (WIDTH * (value - low)) / (high - low);

  const shapes: Shape[] = [];
  const curve = sigma >= 1 ? curveOf(result, from, to) : [];
  const area = (start: number, end: number, colour: string): void => {
    const points = partOf(curve, Math.max(from, start), Math.min(to, end));
    if (curve.length > 0 && Math.max(from, start) < Math.min(to, end))
      shapes.push(
        polygon(
          "hatch",
          points.map(([value, height]) => [x(value), -HEIGHT * height]),
          colour,
        ),
      );
  };
  area(from, to, colours.hole);
  area(from, require?.min ?? from, colours.reject);
  area(require?.max ?? to, to, colours.reject);
  if (curve.length === 0) shapes.push(line("outline", [x(mean), 0], [x(mean), -HEIGHT]));
  shapes.push(line("thin", [0, 0], [WIDTH, 0]));
  for (const [index, { name, min, max }] of ranges.entries()) {
    const [y, start, end] = [(index + 1) * ROW, x(min ?? low), x(max ?? high)];
    shapes.push(
      ...caption(name, -28, y),
      rectangle("arrow", start, y - 1.25, end - start, 2.5, name === "required" ? "#fff" : colours.neutral),
      ...caption(styled(showRange({ min, max }, part, quantity), part), WIDTH + 3, y),
    );
  }
  for (const limit of [require?.min, require?.max])
    if (typeof limit === "number")
      shapes.push(line("hidden", [x(limit), -HEIGHT - 2], [x(limit), ranges.length * ROW + 2.5]));
  return boxAround(shapes);
}
