/** Size, thread and fit callouts. */
import { fitCallout } from "../../checker/fits/sides.js";
import type { Fit, Notation, Recess, Size, Thread } from "../../checker/model.js";
import { type Box, column, framed, indented, raised, row } from "../scene/box.js";
import { textWidth } from "../scene/font.js";
import { H, lettering, signBox, SMALL } from "../scene/lettering.js";
import { line } from "../scene/scene.js";
import { circledLetter, statisticalSign } from "../scene/symbols.js";
import { drawnPrefix, equalPlaces, isZero, printedTolerance, type Style, styled, timesSign } from "./style.js";

export const WORD_GAP = 0.35 * H;

export function modifierBox(name: string): Box {
  if (name === "ST") return signBox(statisticalSign(H), H);
  return name.length === 1 ? signBox(circledLetter(name, H), H) : lettering(name);
}

/** One number above the other with their decimal marks in line; the lower one is on the baseline. */
function stacked(upper: string, lower: string, height: number): Box {
  const whole = (text: string): number => textWidth(/^[+−]?\d*/.exec(text)?.[0] ?? "", height);
  const widest = Math.max(whole(upper), whole(lower));
  const pitch = 1.4 * height;
  const [top, bottom] = [upper, lower].map((text) => indented(lettering(text, height), widest - whole(text))) as [
    Box,
    Box,
  ];
  return raised(column([top, bottom], pitch - top.descent - bottom.ascent), pitch);
}

function deviationsBox(upper: string, lower: string, style: Style): Box {
  if (style.standard !== "GOST") return stacked(styled(upper, style), styled(lower, style), H);
  // GOST prints deviations smaller, about the middle of the size, and leaves a zero out.
  const [top, bottom] = [upper, lower].map((digits) => (isZero(digits) ? "" : styled(digits, style))) as [
    string,
    string,
  ];
  return raised(stacked(top, bottom, SMALL), -0.45 * SMALL);
}

function parenthesised(box: Box): Box {
  const height = (box.ascent + box.descent) / 1.45;
  const bracket = (text: string): Box => raised(lettering(text, height), 0.22 * height - box.descent);
  return row([bracket("("), box, bracket(")")]);
}

function notationBox(notation: Notation, style: Style): Box {
  const head = (nominal: string): Box => {
    const name = notation.className ? `${style.standard === "GOST" ? "" : " "}${notation.className}` : "";
    return lettering(`${drawnPrefix(notation.prefix)}${styled(nominal, style)}${name}`);
  };
  const beside = (nominal: string, tolerance: Box): Box =>
    row(
      [head(nominal), notation.className ? parenthesised(tolerance) : tolerance],
      style.standard === "GOST" ? 0.1 * H : WORD_GAP,
    );
  switch (notation.form) {
    case "plain":
      return head(notation.nominal);
    case "basic":
      return framed(head(notation.nominal), 0.35 * H);
    case "reference":
      return row([lettering("("), head(notation.nominal), lettering(")")]);
    case "max":
    case "min":
      return row(
        [head(notation.nominal), lettering(style.standard === "ASME" ? notation.form.toUpperCase() : notation.form)],
        WORD_GAP,
      );
    case "symmetric": {
      const [nominal, half = ""] = printedTolerance(notation.nominal, [notation.half], style);
      return beside(nominal, lettering(`±${styled(half, style)}`));
    }
    case "deviations": {
      const [nominal, upper = "", lower = ""] = printedTolerance(
        notation.nominal,
        [notation.upper, notation.lower],
        style,
      );
      return beside(nominal, deviationsBox(upper, lower, style));
    }
    case "limits": {
      const [max = "", min = ""] = equalPlaces([notation.max, notation.min], style).map((digits) =>
        styled(digits, style),
      );
      return row(
        [notation.prefix !== "" && raised(lettering(drawnPrefix(notation.prefix)), 0.7 * H), stacked(max, min, H)],
        0.1 * H,
      );
    }
  }
}

export function sizeBox(size: Size, style: Style): Box {
  return row([notationBox(size.notation, style), ...size.modifiers.map(modifierBox)], WORD_GAP);
}

/** A designation's hyphens are not minus signs, and an inch thread keeps its decimal point. */
export function designation(text: string, thread: Pick<Thread, "family">, style: Style): string {
  const isMetric = thread.family === "metric" || thread.family === "trapezoidal";
  const marked = isMetric && style.standard !== "ASME" ? text.replaceAll(".", ",") : text;
  return marked.replace(/(?<=\d)x/g, "×");
}

export function depthBox(depth: Size | "thru", style: Style): Box {
  return depth === "thru"
    ? lettering(style.standard === "GOST" ? "сквозн." : "THRU")
    : row([lettering("↧"), sizeBox(depth, style)], 0.15 * H);
}

export function recessBox({ kind, diameter, depth, angle }: Recess, style: Style): Box {
  const sign = lettering(kind === "counterbore" ? "⌴" : "⌵");
  const rest = [depth && depthBox(depth, style), angle && lettering(timesSign(style)), angle && sizeBox(angle, style)];
  return row([sign, sizeBox(diameter, style), ...rest], WORD_GAP);
}

function fraction(top: Box, bottom: Box): Box {
  const gap = 0.5 * H;
  const body = indented(column([top, bottom], gap, "centre"), 0.15 * H);
  const [width, bar] = [body.width + 0.15 * H, top.descent + 0.3 * gap];
  return raised({ ...body, width, shapes: [...body.shapes, line("symbol", [0, bar], [width, bar])] }, bar + H / 2);
}

/** `Ø30` with the hole's class over the shaft's; for sides without classes, one size over the other. */
export function fitBox(fit: Fit): Box {
  const { sides, thread, part } = fit;
  const callout = fitCallout(fit);
  if (thread || !sides) return lettering(designation(callout ?? fit.text, thread ?? { family: "metric" }, part));
  const { hole, shaft } = sides;
  if (!callout) return fraction(sizeBox(hole.size, part), sizeBox(shaft.size, part));
  const { prefix, nominal } = hole.size.notation;
  return row(
    [
      lettering(drawnPrefix(prefix) + styled(nominal, part)),
      fraction(lettering(hole.className ?? ""), lettering(shaft.className ?? "")),
    ],
    WORD_GAP,
  );
}
