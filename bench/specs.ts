/** Generated specs with the mix of statements that real ones have. Sizes vary, so that no cache can answer them all. */

const LINES_PER_PART = 25;

function part(index: number): string {
  const d = 20 + (index % 180);
  const l = 30 + (index % 70);
  return `part shaft${index} "Shaft ${index}" {
  material "42CrMo4"
  general ISO 2768-mK
  roughness Ra 6.3  # all other surfaces
  faces left, shoulder, collar, right
  length total = ${3 * l} from left to right
  length seat = ${l} +0.1/0 from left to shoulder
  length width = ${l}.5 ±0.05 from shoulder to collar
  shaft journal = Ø${d} k6 from left to shoulder {
    datum A
    cylindricity 0.002
    roughness Ra 0.4 "ground"
  }
  shaft boss = Ø${d + 10} h9 from shoulder to collar {
    runout 0.03 | A; Ra 1.6
  }
  thread tail = M${[12, 16, 20][index % 3]}x1.5-6g from collar to right
  hole pins = 4x Ø3.4 H13 depth 8 around Ø${d + 5} { position Ø0.2 (M) | A }
  chamfer lead = 1x45° on journal at left
  fit ring = Ø${d} H7/k6 { require transition }
  chain rest = total - seat - width {
    require ${l - 2} .. ${l + 1}
  }
}

`;
}

export function specOf(lines: number): string {
  return Array.from({ length: Math.ceil(lines / LINES_PER_PART) }, (_, index) => part(index)).join("");
}
