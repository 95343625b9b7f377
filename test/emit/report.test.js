import Ajv from "ajv";
import { expect, it } from "vitest";
import { rules } from "../../src/checker/rules/index.ts";
import { compile, emitJson, emitText } from "../../src/index.ts";
import { compileFile, read, samples } from "../helpers.js";

it("follows its schema, and prints as the same JSON, with errors too", () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read("schema/report.schema.json")));
  const examples = Object.values(rules).flatMap(({ wrong, right }) => [compile(wrong), compile(right)]);
  for (const report of [...samples.map((file) => compileFile(file)), ...examples]) {
    const printed = JSON.parse(emitJson(report));
    expect(printed).toEqual(report);
    expect(validate(printed) ? [] : validate.errors).toEqual([]);
  }
});

it("prints limits as exact decimals", () => {
  expect(emitJson(compile("shaft s = Ø30 f7"))).toContain('"min":29.959,"max":29.98,"tolerance":0.021');
});

it("shows a finding with its source line and the place underlined", () => {
  expect(emitText(compile("length a = 5 ±1\nshaft pin = Ø20 t7", { file: "pin.tol" }))).toContain(
    [
      "error[undefined-class]: t7 is not defined up to 24 mm, and this size is 20 mm",
      " --> pin.tol:2:17",
      "2 | shaft pin = Ø20 t7",
      "  |                 ^^",
      "  = hint: use u7 (+0.062/+0.041), or write the deviations",
    ].join("\n"),
  );
});

it("keeps a spec's control characters from the terminal", () => {
  expect(emitText(compile("length a = 5 # \u001b[2J"))).not.toContain("\u001b");
});
