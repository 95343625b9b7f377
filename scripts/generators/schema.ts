import { createGenerator } from "ts-json-schema-generator";

/** The report's JSON Schema, from its types. Unknown fields are allowed, since later versions add them. */
export function generateSchema(): string {
  const config = { path: "src/emit/report/types.ts", type: "Report", additionalProperties: true, skipTypeCheck: true };
  return JSON.stringify({ title: "tolc report", ...createGenerator(config).createSchema(config.type) }, undefined, 2);
}
