/**
 * The tail of a sum of independent links, from their real distributions. The sum's Laplace transform is the product of
 * the links'. It is inverted along the line through its saddle point, where the integrand neither cancels nor swings,
 * so a part per billion is as accurate as a half.
 */
import { normalTail } from "./normal.js";
import { RAYLEIGH_MEAN, RAYLEIGH_SIGMA, sigmasInTolerance, type Spread } from "./spread.js";

export interface Addend extends Spread {
  gain: number;
}

/** A sum about its mean: a normal part, uniform parts by their half-widths, and Rayleigh parts by their signed scales. */
interface Sum {
  variance: number;
  uniforms: number[];
  rayleighs: number[];
}

/** A complex logarithm. */
type Log = [size: number, angle: number];

/** Rayleigh's density as a polygon with this many corners per unit of scale, up to where it is 1e-14. */
const CORNERS = 64;
let corners: number[] | undefined;

/** Of sinh(z) / z for z = c + it, the transform of a uniform part. */
function logUniform(c: number, t: number): Log {
  if (Math.hypot(c, t) < 1e-4) return [(c * c - t * t) / 6, (c * t) / 3];
  const fade = Math.exp(-2 * c);
  const [re, im] = [(1 - fade) * Math.cos(t), (1 + fade) * Math.sin(t)];
  return [c + Math.log(Math.hypot(re, im) / (2 * Math.hypot(c, t))), Math.atan2(im, re) - Math.atan2(t, c)];
}

function logRayleigh(c: number, t: number): Log {
  corners ??= Array.from(
    { length: 8.25 * CORNERS },
    (_, k) => ((k + 1) / CORNERS ** 2) * Math.exp(-0.5 * ((k + 1) / CORNERS) ** 2),
  );
  // Horner's scheme, from the end at which the powers shrink.
  const way = c > 0 ? -1 : 1;
  const fade = Math.exp(-Math.abs(c) / CORNERS);
  const [x, y] = [fade * Math.cos(t / CORNERS), way * fade * Math.sin(t / CORNERS)];
  let [re, im] = [0, 0];
  for (let k = 0; k < corners.length; k++) {
    const next = re * x - im * y + (corners[way < 0 ? k : corners.length - 1 - k] as number);
    im = re * y + im * x;
    re = next;
  }
  const offset = (way < 0 ? corners.length : 1) / CORNERS - RAYLEIGH_MEAN;
  const [size, angle] = logUniform(Math.abs(c) / (2 * CORNERS), (-way * t) / (2 * CORNERS));
  return [Math.log(Math.hypot(re, im)) + c * offset + 2 * size, Math.atan2(im, re) + t * offset + 2 * angle];
}

/** Of the transform times exp(-zx) / z, whose inverse is the chance of exceeding x. */
function logIntegrand({ variance, uniforms, rayleighs }: Sum, x: number, c: number, t: number): Log {
  const total: Log = [
    (variance * (c * c - t * t)) / 2 - c * x - Math.log(Math.hypot(c, t)),
    variance * c * t - t * x - Math.atan2(t, c),
  ];
  const add = ([size, angle]: Log): void => void ((total[0] += size), (total[1] += angle));
  for (const half of uniforms) add(logUniform(c * half, t * half));
  for (const scale of rayleighs) add(logRayleigh(c * scale, t * scale));
  return total;
}

function saddleOf(height: (c: number) => number): number {
  let [low, high] = [-25, 25];
  while (high - low > 0.01) {
    const middle = (low + high) / 2;
    if (height(Math.exp(middle + 1e-3)) > height(Math.exp(middle))) high = middle;
    else low = middle;
  }
  return Math.exp(low);
}

function invert(sum: Sum, x: number): number {
  const height = (c: number): number => logIntegrand(sum, x, c, 0)[0];
  const c = saddleOf(height);
  const peak = height(c);
  const width = Math.sqrt(Math.max(1, (height(1.01 * c) - 2 * peak + height(0.99 * c)) / 1e-4)) / c;
  const step = (2 * Math.PI) / (30 * width);
  // A slight blur ends the integral, which for one or two uniform links would fade only slowly.
  const blur = width / 500;
  let total = 0.5;
  for (let t = step, faint = 0; t * blur < 6 && faint < 20; t += step) {
    const [size, angle] = logIntegrand(sum, x, c, t);
    const weight = Math.exp(size - peak - (t * blur) ** 2 / 2);
    total += weight * Math.cos(angle);
    faint = weight < 1e-9 ? faint + 1 : 0;
  }
  return Math.min(1, Math.max(0, (Math.exp(peak) * total * step) / Math.PI));
}

/** The chance that the sum lies more than `excess` above its mean, or with `side` -1, below it. */
export function tailOfSum(addends: readonly Addend[], excess: number, side: 1 | -1): number {
  let variance = 0;
  for (const { gain, sigma } of addends) variance += (gain * sigma) ** 2;
  if (variance === 0) return excess < -0.5 ? 1 : 0;
  const unit = Math.sqrt(variance);
  if (addends.every(({ distribution }) => distribution === "normal")) return normalTail(excess / unit);
  if (excess < 0) return 1 - tailOfSum(addends, -excess, side > 0 ? -1 : 1);

  const sum: Sum = { variance: 0, uniforms: [], rayleighs: [] };
  let reach = 0;
  for (const { distribution, gain, sigma } of addends) {
    const own = (side * gain * sigma) / unit;
    const half = (Math.abs(own) * sigmasInTolerance[distribution]) / 2;
    if (own === 0) continue;
    if (distribution === "normal") sum.variance += own * own;
    else if (distribution === "rayleigh") sum.rayleighs.push(own / RAYLEIGH_SIGMA);
    // A triangular link is the sum of two uniform ones.
    else sum.uniforms.push(...(distribution === "uniform" ? [half] : [half / 2, half / 2]));
    if (distribution === "rayleigh")
      reach += (Math.abs(own) / RAYLEIGH_SIGMA) * (own < 0 ? RAYLEIGH_MEAN : 8.25 - RAYLEIGH_MEAN);
    else if (distribution !== "normal") reach += half;
  }
  return excess / unit >= reach + 30 * Math.sqrt(sum.variance) - 1e-9 ? 0 : invert(sum, excess / unit);
}
