import { limitsText, valueText } from "../../checker/inspection/characteristics.js";
import type { Inspected } from "../../checker/inspection/model.js";
import { styled } from "../annotations/style.js";
import { boxAround } from "../scene/geometry.js";
import type { Scene, Shape } from "../scene/scene.js";
import { line, rectangle } from "../scene/scene.js";
import { caption, colours, diagram } from "./page.js";

const [BAR, HEIGHT] = [5.5, 30];

/** The measured values against their limits. */
export function histogramDiagram({ tally, capability }: Inspected): Scene | undefined {
  if (!capability) return undefined;
  const { characteristic, histogram } = tally;
  const { id, min, max, part, bonusFrom } = characteristic;
  const { start, binWidth, counts } = histogram;
  const x = (value: number): number => BAR * Math.max(0, Math.min(counts.length, (value - start) / binWidth));
  const tallest = Math.max(...counts);
  const bars = counts.flatMap((count, bin): Shape[] => {
    const middle = start + (bin + 0.5) * binWidth;
    const isOut = middle < (min ?? -Infinity) || middle > (max ?? Infinity);
    const height = Math.max(0.4, (HEIGHT * count) / tallest);
    return count === 0
      ? []
      : [
          rectangle(
            "thin",
            bin * BAR,
            -height,
            BAR,
            height,
            !isOut ? colours.hole : bonusFrom ? colours.shaft : colours.reject,
          ),
        ];
  });
  const limits = [min, max].flatMap((limit) =>
    limit === null
      ? []
      : [
          line("outline", [x(limit), 2], [x(limit), -HEIGHT - 3]),
          ...caption(styled(valueText(limit, characteristic), part), x(limit), 4.5, 0.5),
        ],
  );
  const mean = [
    line("centre", [x(capability.mean), 0], [x(capability.mean), -HEIGHT - 4]),
    ...caption("mean", x(capability.mean), -HEIGHT - 6.5, 0.5),
  ];
  const axis = [
    line("thin", [0, 0], [counts.length * BAR, 0]),
    line("thin", [-1, -HEIGHT], [0, -HEIGHT], [0, 0]),
    ...caption(String(tallest), -2, -HEIGHT, 1),
  ];
  const remark = `Limits ${styled(limitsText(characteristic), part)}${bonusFrom ? ", before the bonus" : ""}. The outermost bars hold all that lies beyond.`;
  return diagram(id, [boxAround([...bars, ...limits, ...mean, ...axis])], [remark]);
}
