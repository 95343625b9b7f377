import type { Standard } from "../../model.js";
import { show } from "../../numbers.js";
import { modifierText } from "../../sizes/notation.js";
import type { GeometryRule } from "../rule.js";

const gost: Standard[] = ["GOST"];
const gostZones = ["R", "T", "T/2"];
const gostCharacteristics = ["section-profile", "intersection"];

const modifierOwners = new Map<string, Standard[]>([
  ["U", ["ASME"]],
  ["UZ", ["ISO", "GOST"]],
  ["CZ", ["ISO", "GOST"]],
  ["SZ", ["ISO", "GOST"]],
  ["R", ["ISO", "GOST"]],
]);

export const foreignNotation: GeometryRule = {
  severity: "error",
  summary: "A sign belongs to another standard.",
  reason:
    "Ⓤ is ASME’s; UZ, CZ, SZ and Ⓡ are ISO’s; the zones R, T and T/2, section profile and intersection are " +
    "GOST’s. A workshop that follows the stated standard would misread them. Ⓘ and AVG under ISO, and Ⓔ under " +
    "ASME, give a warning.",
  wrong: `face base { datum A; flatness 0.02 }
surface lip { profile 0.4 (U) 0.1 | A }`,
  right: `face base { datum A; flatness 0.02 }
surface lip { profile 0.4 UZ -0.1 | A }`,
  frame({ frame, standard }, flag) {
    const refuse = (standards: Standard[] | undefined, text: string, other?: string): void => {
      if (standards && !standards.includes(standard))
        flag(
          frame,
          `${text} is ${standards[0]} notation, and this part follows ${standard}`,
          `${other ? `write ${other}, or ` : ""}write \`standard ${standards[0]}\``,
        );
    };
    if (gostCharacteristics.includes(frame.characteristic)) refuse(gost, frame.characteristic);
    if (gostZones.includes(frame.zone)) refuse(gost, `the zone ${frame.zone}`);
    for (const { name, figure } of frame.modifiers) {
      const half = frame.tolerance.value / 2;
      const other =
        figure &&
        (name === "U"
          ? `UZ ${show(figure.value - half, { inch: false })} mm`
          : name === "UZ"
            ? `(U) ${show(figure.value + half, { inch: false })} mm`
            : undefined);
      refuse(modifierOwners.get(name), modifierText(name), other);
    }
  },
  feature({ feature, standard }, flag) {
    for (const name of feature.size?.modifiers ?? []) {
      if (standard === "ASME" ? name !== "E" : standard === "GOST" || (name !== "I" && name !== "AVG")) continue;
      const hint = name === "AVG" ? "write (F), or `standard ASME`" : `remove it: ${standard} means this by default`;
      flag(feature, `${modifierText(name)} is not ${standard} notation`, hint, "warning");
    }
  },
};
