/** Random parts of 2 to 30 features, with short steps and long callouts. */
import { seeded } from "../random.js";

const longNote = '"grind after hardening, and keep the centres for later inspection"';

function head({ pick, chance }) {
  return [
    `standard ${pick(["ISO", "ASME", "GOST"])}`,
    "general ISO 2768-mK",
    chance(0.5) && "roughness Ra 6.3",
    chance(0.5) && `note ${longNote}`,
  ];
}

const blockOf = (statements) => `{ ${statements.filter(Boolean).join("; ")} }`;
const partOf = (lines) => `part p "Random part" {\n${lines.filter(Boolean).join("\n")}\n}`;

export function randomShaft(seed) {
  const random = seeded(seed);
  const { whole, pick, chance } = random;
  const wanted = whole(2, 30);
  const steps = Math.max(1, Math.floor(wanted / pick([2, 3, 4])));
  const lengths = Array.from({ length: steps }, () => pick([1, 2, 3, 5, whole(8, 20), whole(20, 90), whole(20, 60)]));
  const features = [];
  const isHollow = chance(0.35);
  for (const [i, length] of lengths.entries()) {
    const fromLeft = chance(0.4);
    const size = fromLeft ? lengths.slice(0, i + 1).reduce((a, b) => a + b) : length;
    const tolerance = pick(["", " ±0.05", " +0.2/0", " h11", " +0.25/-0.125", ` ±0.1 ${longNote}`, ""]);
    features.push(`length l${i} = ${size}${tolerance} from f${fromLeft ? 0 : i} to f${i + 1}`);
    const extent = `from f${i} to f${i + 1}`;
    const block = blockOf([
      i === 0 && "datum A",
      i === 2 && "datum B",
      i > 0 && chance(0.4) && pick(["runout 0.05 | A", "total-runout 0.04 | A", "position Ø0.1 (M) | A"]),
      chance(0.3) && "cylindricity 0.004",
      chance(0.5) && pick(["Ra 0.8", 'Ra 0.4, Rz 2 "ground" lay C']),
    ]);
    const callout = `Ø${whole(24, 70)} ${pick(["k6", "h9", "g6", "+0.03/+0.01", `h7 ${longNote}`])}`;
    features.push(
      i > 0 && chance(0.15) ? `thread d${i} = M24x1.5-6g ${extent}` : `shaft d${i} = ${callout} ${extent} ${block}`,
    );
  }
  const extras = [
    isHollow && `hole bore = Ø${whole(4, 10)} H8 from f0 to f${whole(1, steps)} { Ra 1.6 }`,
    isHollow &&
      chance(0.6) &&
      `hole pins = ${whole(2, 8)}x Ø2 H12 thru around Ø17 start ${pick([0, 15, 45])}° { position Ø0.2 | A }`,
    ...lengths.flatMap((_, i) => [
      chance(0.5) && `face f${i} ${blockOf(["runout 0.03 | A", chance(0.5) && "Ra 1.6"])}`,
      chance(0.5) && `${pick([`chamfer c${i} = 0.5x45°`, `radius r${i} = R0.5`])} on d${i} at f${i + whole(0, 1)}`,
    ]),
  ].filter(Boolean);
  const faces = `faces ${[0, ...lengths].map((_, i) => `f${i}`).join(", ")}`;
  return partOf([...head(random), faces, ...features, ...extras.slice(0, wanted - features.length)]);
}

export function randomPlate(seed) {
  const random = seeded(seed);
  const { whole, pick, chance } = random;
  const wanted = whole(2, 30);
  const [columns, rows, pitch] = [whole(3, 12), whole(2, 8), pick([14, 20, 35])];
  const cells = Array.from({ length: columns * rows }, (_, i) => [next(i % columns), next(Math.floor(i / columns))]);
  function next(index) {
    return (index + 0.5) * pitch;
  }
  const features = [
    `length width = ${columns * pitch} ±0.2 from left to right`,
    `length height = ${rows * pitch} +0.3/0 from bottom to top`,
    `length thickness = ${pick([2, 6, 12, 40])} h11 from back to front`,
    "face back { datum A; flatness 0.05; Ra 1.6 }",
    "face bottom { datum B; perpendicularity 0.1 | A }",
    "face left { datum C; perpendicularity 0.1 | A | B; Ra 3.2 }",
  ].slice(0, wanted);
  while (features.length < wanted && cells.length > 0) {
    const points = Array.from(
      { length: Math.min(cells.length, pick([1, 1, 2, 4])) },
      () => cells.splice(whole(0, cells.length - 1), 1)[0],
    );
    const callout = pick([
      "hole h# = Ø6.6 H13 thru",
      "hole h# = Ø5 +0.1/0 depth 1.5",
      "thread h# = M6-6H thru",
      `hole h# = Ø4 H7 thru ${longNote}`,
    ]);
    const block = blockOf([
      chance(0.3) && pick(["counterbore Ø11 H13 depth 1", "countersink Ø8 x 90°"]),
      chance(0.7) && pick(["position Ø0.3 | A | B | C", "position Ø0.5 (M) | A | B | C"]),
      chance(0.3) && "Ra 1.6",
    ]);
    features.push(
      `${callout.replace("#", features.length)} at ${points.map((point) => `(${point.join(", ")})`).join(", ")} ${block}`,
    );
  }
  const faces = ["faces left, right", "faces bottom, top along y", wanted > 2 && "faces back, front along z"];
  return partOf([...head(random), ...faces, ...features]);
}
