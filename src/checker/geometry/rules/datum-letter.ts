import { toLatin } from "../../../parser/lookalikes.js";
import type { GeometryRule } from "../rule.js";

export const datumLetter: GeometryRule = {
  severity: "warning",
  summary: "A datum’s name is easy to misread.",
  reason:
    "A datum is one or two capitals, or three under ISO, and never I, O or Q. ISO also leaves out X, and GOST " +
    "Й, О, Х, Ъ, Ы and Ь. Under ASME this is an error.",
  wrong: `face base { datum O; flatness 0.02 }
face top { parallelism 0.1 | O }`,
  right: `face base { datum A; flatness 0.02 }
face top { parallelism 0.1 | A }`,
  datum({ standard }, datum, flag) {
    const { letter } = datum;
    const longest = standard === "ISO" ? 3 : 2;
    const banned = { ASME: /[IOQ]/, ISO: /[IOQX]/, GOST: /[IOQXЙЪЫЬ]/ }[standard].exec(toLatin(letter));
    const fault = banned
      ? `has the letter ${letter[banned.index]}, which ${standard} leaves out`
      : letter.length > longest || letter !== letter.toUpperCase() || /[\d_]/.test(letter)
        ? `is not one to ${longest} capital letters`
        : undefined;
    if (fault)
      flag(
        datum,
        `datum ${letter} ${fault}`,
        /\d$/.test(letter) ? `write \`target ${letter}\` for a datum target` : "take another letter",
        standard === "ASME" ? "error" : "warning",
      );
  },
};
