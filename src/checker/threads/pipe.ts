/** Pipe threads: the parallel `G1/2 A` and the tapered `1/4-18 NPT`. */
import type { Text } from "../../parser/syntax.js";
import { taperPipeSizes } from "../../standards/asme-b1.20.1.js";
import { pipeBasic, pipeLimits, pipeSizes } from "../../standards/iso228.js";
import { INCH, MM } from "../../standards/units.js";
import { Scope } from "../scope.js";
import { basicThread, type Designation, fractionText, inchesOf, inchSize, nearestRow } from "./family.js";

const parallel = new RegExp(String.raw`^G ?(${inchSize})"?(?:[- ]?LH)?(?:[- ]?([A-KM-Z]))?(?:[- ]?LH)?$`, "i");
const tapered = new RegExp(String.raw`^(${inchSize})"?(?:-(\d+(?:\.\d+| 1/2)?))?[- ]?(NPTF?)(?:[- ]LH)?$`, "i");

export function readParallelPipe(scope: Scope, written: Text, text: string): Designation | undefined {
  const [, size, letter] = parallel.exec(text) ?? [];
  if (size === undefined) return undefined;
  const row = nearestRow(pipeSizes.rows, "size", inchesOf(size));
  if (row.size !== inchesOf(size))
    scope.refuse(
      "invalid-thread",
      written,
      `ISO 228 has no G${size}`,
      `the nearest size is G${fractionText(row.size ?? 0)}`,
    );
  const basic = pipeBasic(row);
  const thread = basicThread("pipe", text.toUpperCase(), basic.major, Math.round((row.pitch ?? 0) * MM), basic);
  return {
    thread,
    classes: letter ? [letter.toUpperCase()] : [],
    // ISO 228 writes an internal thread with no class.
    usual: { nut: "", bolt: undefined },
    withClass(name) {
      if (name === "") return { ...thread, internal: true, limits: pipeLimits(row, undefined) };
      if (name === "A" || name === "B")
        return { ...thread, className: name, internal: false, limits: pipeLimits(row, name) };
      return scope.refuse(
        "undefined-thread-class",
        written,
        `${name} is not a class of pipe threads`,
        "an external thread takes A or B, and an internal one none",
      );
    },
  };
}

export function readTaperPipe(scope: Scope, written: Text, text: string): Designation | undefined {
  const [, size, perInch, series = ""] = tapered.exec(text) ?? [];
  if (size === undefined) return undefined;
  const { size: listed = 0, tpi = 1, outside = 0 } = nearestRow(taperPipeSizes.rows, "size", inchesOf(size));
  if (listed !== inchesOf(size) || (perInch && inchesOf(perInch) !== tpi))
    scope.refuse(
      "invalid-thread",
      written,
      `there is no ${text}`,
      `write ${fractionText(listed)}-${tpi} ${series.toUpperCase()}`,
    );
  const thread = basicThread(
    "taper-pipe",
    text.toUpperCase(),
    Math.round(outside * INCH),
    Math.round(INCH / tpi),
    undefined,
  );
  return { thread, classes: [], usual: { nut: undefined, bolt: undefined }, withClass: () => thread };
}
