import type { Characteristic } from "../model.js";

export type Family = "form" | "profile" | "orientation" | "location" | "runout";

export const familyOf: Record<Characteristic, Family> = {
  straightness: "form",
  flatness: "form",
  roundness: "form",
  cylindricity: "form",
  "section-profile": "form",
  "line-profile": "profile",
  profile: "profile",
  parallelism: "orientation",
  perpendicularity: "orientation",
  angularity: "orientation",
  position: "location",
  coaxiality: "location",
  symmetry: "location",
  intersection: "location",
  runout: "runout",
  "total-runout": "runout",
};

/** Profile and position may stand alone; form never has a datum, and the rest always do. */
export function datumUse(characteristic: Characteristic): "forbidden" | "optional" | "required" {
  const family = familyOf[characteristic];
  if (family === "form") return "forbidden";
  return family === "profile" || characteristic === "position" ? "optional" : "required";
}
