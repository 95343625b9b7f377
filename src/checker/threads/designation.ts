import { toLatin } from "../../parser/lookalikes.js";
import type { Text } from "../../parser/syntax.js";

/**
 * A designation in one spelling: Latin letters, `-`, `x`, decimal points, and no space around the signs. Other spaces
 * stay, because `M12x1.5 6g` must not become `M12x1.56g`.
 */
export function tidyDesignation(written: Text): string {
  return toLatin(written.text)
    .replace(/\s+/g, " ")
    .replace(/ ?[-\u2010-\u2015−] ?/g, "-")
    .replace(/(?<=[\d)]) ?[xX×*] ?/g, "x")
    .replace(/ ?\/ ?/g, "/")
    .replace(/ ?\( ?/g, "(")
    .replace(/ \)/g, ")")
    .replace(/(?<=\d),(?=\d)/g, ".");
}
