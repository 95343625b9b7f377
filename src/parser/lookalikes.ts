// Cyrillic н, т and в are left out on purpose: they look like small capitals, so they could stand for a hole or a shaft.
const foreign = "АВСЕНКМОРТХУЅЈасекморхуѕјΑΒΕΖΗΚΜΝΟΡΤΥΧμ";
const latin = "ABCEHKMOPTXYSJacekmopxysjABEZHKMNOPTYXµ";
const lookalike = new RegExp(`[${foreign}]`, "g");

export function isAscii(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 127) return false;
  return true;
}

/** Replaces the Cyrillic and Greek letters that look like Latin ones, as typed in `М12х1,5-6Н`. */
export function toLatin(text: string): string {
  return isAscii(text) ? text : text.replace(lookalike, (letter) => latin.charAt(foreign.indexOf(letter)));
}
