// The inner loops of Monte Carlo, in AssemblyScript. `npm run generate` compiles them to WebAssembly, which has
// 64-bit integers and SIMD, and gives the same bits on every machine. A column is `bytes` of doubles at an address,
// in whole fours.

// Marsaglia and Tsang's ziggurat: layers of equal area under the normal curve, of which the lowest holds the tail.
const LAYERS = 1024;
const TAIL_START = 4.038849846109505;
const LAYER_AREA = 0.001226324646353088;
/** A draw takes 32 bits: 10 pick the layer, and 22 are a signed place across it. */
const PLACES: f64 = 2097152;

const WIDTHS = memory.data(8 * LAYERS, 16);
const HEIGHTS = memory.data(8 * (LAYERS + 1), 16);
/** The places of a layer below this lie wholly under the curve. */
const CORES = memory.data(4 * LAYERS, 16);

const density = (x: f64): f64 => Math.exp(-0.5 * x * x);

/** Fills the tables, and returns the first free address. */
export function prepare(): usize {
  let edge = LAYER_AREA / density(TAIL_START);
  for (let layer = 0; layer < LAYERS; layer++) {
    let next = TAIL_START;
    if (layer == LAYERS - 1) next = 0;
    else if (layer > 0) next = Math.sqrt(-2 * Math.log(LAYER_AREA / edge + density(edge)));
    store<f64>(WIDTHS + 8 * layer, edge / PLACES);
    store<i32>(CORES + 4 * layer, i32((next / edge) * PLACES));
    store<f64>(HEIGHTS + 8 * (layer + 1), density(next));
    edge = next;
  }
  return (__heap_base + 63) & ~63;
}

// Blackman and Vigna's xoshiro256++ gives the draws, and SplitMix64 seeds it and serves the ziggurat's rare cases.
let s0: u64, s1: u64, s2: u64, s3: u64, counter: u64;

function splitMix(): u64 {
  counter += (u64(0x9e3779b9) << 32) | 0x7f4a7c15;
  let z = counter;
  z = (z ^ (z >> 30)) * ((u64(0xbf58476d) << 32) | 0x1ce4e5b9);
  z = (z ^ (z >> 27)) * ((u64(0x94d049bb) << 32) | 0x133111eb);
  return z ^ (z >> 31);
}

/** Each share of a run has its own stream, so the result does not depend on which thread draws it. */
export function seed(value: f64, share: i32): void {
  counter = u64(value);
  counter = splitMix() ^ u64(share);
  counter = splitMix();
  s0 = splitMix();
  s1 = splitMix();
  s2 = splitMix();
  s3 = splitMix();
}

/** Above 0 and up to 1. */
const spare = (): f64 => f64(i64(splitMix() >> 11) + 1) / 9007199254740992;

function outsideCore(bits: i32): f64 {
  while (true) {
    const layer = bits & (LAYERS - 1);
    const x = (f64(bits >> 10) + 0.5) * load<f64>(WIDTHS + 8 * layer);
    if (layer == 0) {
      if (abs(x) < TAIL_START) return x;
      let beyond: f64;
      do beyond = -Math.log(spare()) / TAIL_START;
      while (-2 * Math.log(spare()) < beyond * beyond);
      return copysign(TAIL_START + beyond, x);
    }
    const bottom = load<f64>(HEIGHTS + 8 * layer);
    if (bottom + spare() * (load<f64>(HEIGHTS + 8 * layer, 8) - bottom) < density(x)) return x;
    bits = i32(splitMix());
  }
}

function standardNormal(bits: i32): f64 {
  const layer = bits & (LAYERS - 1);
  const place = bits >> 10;
  if ((place ^ (place >> 31)) >= load<i32>(layer << 2, CORES)) return outsideCore(bits);
  return (f64(place) + 0.5) * load<f64>(layer << 3, WIDTHS);
}

// The two loops below each hold the generator in locals: through the globals it is half as fast.
export function normal(out: usize, bytes: usize, mean: f64, sigma: f64): void {
  let a = s0,
    b = s1,
    c = s2,
    d = s3;
  for (const end = out + bytes; out < end; out += 16) {
    const bits = rotl(a + d, 23) + a;
    const shifted = b << 17;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = rotl(d, 45);
    store<f64>(out, mean + sigma * inline.always(standardNormal(i32(bits))));
    store<f64>(out, mean + sigma * inline.always(standardNormal(i32(bits >> 32))), 8);
  }
  s0 = a;
  s1 = b;
  s2 = c;
  s3 = d;
}

/** Strictly between `mean - width / 2` and `mean + width / 2`. */
export function uniform(out: usize, bytes: usize, mean: f64, width: f64): void {
  let a = s0,
    b = s1,
    c = s2,
    d = s3;
  const step = f64x2.splat(width / 4294967296);
  const middle = f64x2.splat(mean + width / 8589934592);
  for (const end = out + bytes; out < end; out += 16) {
    const bits = rotl(a + d, 23) + a;
    const shifted = b << 17;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = rotl(d, 45);
    v128.store(out, f64x2.add(middle, f64x2.mul(step, f64x2.convert_low_i32x4_s(i64x2.splat(bits)))));
  }
  s0 = a;
  s1 = b;
  s2 = c;
  s3 = d;
}

export function fill(out: usize, bytes: usize, value: f64): void {
  for (let i: usize = 0; i < bytes; i += 16) v128.store(out + i, f64x2.splat(value));
}

export function addScaled(out: usize, bytes: usize, a: usize, weight: f64): void {
  const factor = f64x2.splat(weight);
  for (let i: usize = 0; i < bytes; i += 16)
    v128.store(out + i, f64x2.add(v128.load(out + i), f64x2.mul(factor, v128.load(a + i))));
}

export function multiply(out: usize, bytes: usize, a: usize, b: usize): void {
  for (let i: usize = 0; i < bytes; i += 16) v128.store(out + i, f64x2.mul(v128.load(a + i), v128.load(b + i)));
}

export function divide(out: usize, bytes: usize, a: usize, b: usize): void {
  for (let i: usize = 0; i < bytes; i += 16) v128.store(out + i, f64x2.div(v128.load(a + i), v128.load(b + i)));
}

export function least(out: usize, bytes: usize, a: usize, b: usize): void {
  for (let i: usize = 0; i < bytes; i += 16) v128.store(out + i, f64x2.min(v128.load(a + i), v128.load(b + i)));
}

export function most(out: usize, bytes: usize, a: usize, b: usize): void {
  for (let i: usize = 0; i < bytes; i += 16) v128.store(out + i, f64x2.max(v128.load(a + i), v128.load(b + i)));
}

export function hypot(out: usize, bytes: usize, a: usize, b: usize): void {
  for (let i: usize = 0; i < bytes; i += 16) {
    const x = v128.load(a + i),
      y = v128.load(b + i);
    v128.store(out + i, f64x2.sqrt(f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y))));
  }
}

export function root(out: usize, bytes: usize, a: usize): void {
  for (let i: usize = 0; i < bytes; i += 16) v128.store(out + i, f64x2.sqrt(v128.load(a + i)));
}

export function magnitude(out: usize, bytes: usize, a: usize): void {
  for (let i: usize = 0; i < bytes; i += 16) v128.store(out + i, f64x2.abs(v128.load(a + i)));
}

const DEGREES = 180 / Math.PI;

/** The sine's series, from the 19th power down. Within 90° of zero it is right to the last bits. */
const SERIES = memory.data<f64>([
  -1.0 / 121645100408832000,
  1.0 / 355687428096000,
  -1.0 / 1307674368000,
  1.0 / 6227020800,
  -1.0 / 39916800,
  1.0 / 362880,
  -1.0 / 5040,
  1.0 / 120,
  -1.0 / 6,
  1,
]);

/** Of degrees plus `phase`. Four values at a time, since each term must wait for the one before. */
function sine(out: usize, bytes: usize, a: usize, phase: f64): void {
  const shift = f64x2.splat(phase),
    perHalfTurn = f64x2.splat(1.0 / 180),
    halfTurn = f64x2.splat(180),
    radians = f64x2.splat(1 / DEGREES);
  // Adding this rounds to a whole number, whose lowest bit then tells an odd count of half turns.
  const rounder = f64x2.splat(6755399441055744);
  for (let i: usize = 0; i < bytes; i += 32) {
    const p = f64x2.add(v128.load(a + i), shift),
      q = f64x2.add(v128.load(a + i, 16), shift);
    const turnsP = f64x2.add(f64x2.mul(p, perHalfTurn), rounder),
      turnsQ = f64x2.add(f64x2.mul(q, perHalfTurn), rounder);
    const x = f64x2.mul(f64x2.sub(p, f64x2.mul(f64x2.sub(turnsP, rounder), halfTurn)), radians);
    const y = f64x2.mul(f64x2.sub(q, f64x2.mul(f64x2.sub(turnsQ, rounder), halfTurn)), radians);
    const xx = f64x2.mul(x, x),
      yy = f64x2.mul(y, y);
    let sumX = v128.load64_splat(SERIES),
      sumY = sumX;
    for (let term: usize = 8; term < 80; term += 8) {
      const coefficient = v128.load64_splat(term, SERIES);
      sumX = f64x2.add(f64x2.mul(sumX, xx), coefficient);
      sumY = f64x2.add(f64x2.mul(sumY, yy), coefficient);
    }
    v128.store(out + i, v128.xor(f64x2.mul(sumX, x), i64x2.shl(turnsP, 63)));
    v128.store(out + i, v128.xor(f64x2.mul(sumY, y), i64x2.shl(turnsQ, 63)), 16);
  }
}

export function sin(out: usize, bytes: usize, a: usize): void {
  sine(out, bytes, a, 0);
}

export function cos(out: usize, bytes: usize, a: usize): void {
  sine(out, bytes, a, 90);
}

export function tan(out: usize, bytes: usize, a: usize): void {
  for (let i: usize = 0; i < bytes; i += 8) store<f64>(out + i, Math.tan(load<f64>(a + i) / DEGREES));
}

export function asin(out: usize, bytes: usize, a: usize): void {
  for (let i: usize = 0; i < bytes; i += 8) store<f64>(out + i, DEGREES * Math.asin(load<f64>(a + i)));
}

export function acos(out: usize, bytes: usize, a: usize): void {
  for (let i: usize = 0; i < bytes; i += 8) store<f64>(out + i, DEGREES * Math.acos(load<f64>(a + i)));
}

export function atan(out: usize, bytes: usize, a: usize): void {
  for (let i: usize = 0; i < bytes; i += 8) store<f64>(out + i, DEGREES * Math.atan(load<f64>(a + i)));
}

export function atan2(out: usize, bytes: usize, a: usize, b: usize): void {
  for (let i: usize = 0; i < bytes; i += 8)
    store<f64>(out + i, DEGREES * Math.atan2(load<f64>(a + i), load<f64>(b + i)));
}

/** Turns uniform draws on 0 .. 1 into Rayleigh's, in place. */
export function rayleigh(out: usize, bytes: usize, start: f64, scale: f64): void {
  for (const end = out + bytes; out < end; out += 8)
    store<f64>(out, start + scale * Math.sqrt(-2 * Math.log(load<f64>(out))));
}

/**
 * Adds a column to the totals at `totals`: the sum and the sum of squares about `centre`, the least and the greatest
 * value, the count outside `lower .. upper`, and the count with no value. `bins` counts follow them.
 */
export function tally(
  values: usize,
  bytes: usize,
  totals: usize,
  centre: f64,
  lower: f64,
  upper: f64,
  start: f64,
  binWidth: f64,
  bins: i32,
): void {
  let sum: f64 = 0,
    squares: f64 = 0,
    outside = 0,
    missing = 0;
  let smallest = load<f64>(totals, 16),
    largest = load<f64>(totals, 24);
  const perBin = 1 / binWidth;
  for (const end = values + bytes; values < end; values += 8) {
    const value = load<f64>(values);
    if (!isFinite(value)) {
      missing++;
      continue;
    }
    sum += value - centre;
    squares += (value - centre) * (value - centre);
    if (value < smallest) smallest = value;
    if (value > largest) largest = value;
    outside += i32(value < lower) + i32(value > upper);
    const bin = totals + 8 * min(max(i32((value - start) * perBin), 0), bins - 1);
    store<f64>(bin, load<f64>(bin, 48) + 1, 48);
  }
  store<f64>(totals, load<f64>(totals) + sum);
  store<f64>(totals, load<f64>(totals, 8) + squares, 8);
  store<f64>(totals, smallest, 16);
  store<f64>(totals, largest, 24);
  store<f64>(totals, load<f64>(totals, 32) + outside, 32);
  store<f64>(totals, load<f64>(totals, 40) + missing, 40);
}
