import { stackText } from "../../emit/text/gauges.js";
import { gaugeBlocks } from "../../standards/gauge-blocks.js";
import { MM, mm } from "../../standards/units.js";
import { Failure } from "../failure.js";
import { print } from "../streams.js";

export function runBlocks(sizes: string[]): number {
  const lengths = sizes.map((size) => {
    if (!/^\d*[.,]?\d+$/.test(size))
      throw new Failure(`\`${size}\` is not a size`, "write millimetres, as in `tolc blocks 48.357`");
    return Math.round(Number(size.replace(",", ".")) * MM);
  });
  for (const length of lengths)
    print(
      `${mm(length)} ${gaugeBlocks(length) ? `= ${stackText(length)}` : "cannot be made: the 88-piece set has steps of 0.0005 from about 3 mm up to 645 mm"}\n`,
    );
  return lengths.every(gaugeBlocks) ? 0 : 1;
}
