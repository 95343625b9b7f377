/** The `tolc` command. Each command's code is loaded only when it runs. */
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { printable } from "../emit/text/terminal.js";
import { choices } from "../parser/vocabulary.js";
import type { BuildOptions } from "./commands/build.js";
import { Failure } from "./failure.js";
import { print, printError } from "./streams.js";
import { formats, type ReportOptions } from "./verdict.js";

function reporting(command: Command): Command {
  return command
    .addOption(new Option("--format <format>", "what to print").choices(formats).default("text"))
    .option("--strict", "fail on warnings too");
}

function threadCount(written: string): number {
  if (/^\d+$/.test(written) && Number(written) >= 1 && Number(written) <= 256) return Number(written);
  throw new InvalidArgumentError("Write a whole number from 1 to 256.");
}

const sheetFormats = ["pdf", "dxf"] as const;

export type SheetFormat = (typeof sheetFormats)[number];

function sheetList(written: string): SheetFormat[] {
  const names = written.toLowerCase().split(/\s*,\s*/);
  if (names.every((name) => [...sheetFormats, "svg", "none"].includes(name)))
    return sheetFormats.filter((format) => names.includes(format));
  throw new InvalidArgumentError("Write pdf, dxf, pdf,dxf or none.");
}

function checking(command: Command): Command {
  return reporting(command)
    .argument("<paths...>", ".tol files, folders, or - for standard input")
    .option("--notes", "also note sizes, fits and roughness values that are not preferred")
    .option("--threads <count>", "for Monte Carlo; by default all cores on a long run", threadCount);
}

function defineCommands(finish: (status: number) => void): Command {
  const program = new Command("tolc")
    .description("Checks the sizes, fits, geometric tolerances and chains of .tol specs, and draws them.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: printError })
    .showHelpAfterError("run `tolc --help` for the commands and their options");

  checking(program.command("check").description("check specs, and print findings, fits and chains")).action(
    async (paths: string[], options: ReportOptions) =>
      finish((await import("./commands/check.js")).runCheck(paths, options)),
  );

  checking(program.command("build").description("check specs, and write their reports and drawings"))
    .option("-o, --out <folder>", "where to write", "out")
    .addOption(
      new Option("--sheets <formats>", "the formats of the sheets besides SVG: pdf, dxf or none")
        .argParser(sheetList)
        .default(sheetFormats, "pdf,dxf"),
    )
    .action(async (paths: string[], options: BuildOptions) =>
      finish(await (await import("./commands/build.js")).runBuild(paths, options)),
    );

  reporting(program.command("limits").description("print the limits of callouts, without a file"))
    .argument("<callouts...>", 'such as 30H7/g6, M10-6g or "25 +0.1"')
    .addOption(new Option("--units <units>", "of numbers that have none").choices(choices.units).default("mm"))
    .addOption(new Option("--standard <standard>", "whose tables apply").choices(choices.standard).default("ISO"))
    .action(async (words: string[], options: ReportOptions) =>
      finish((await import("./commands/limits.js")).runLimits(words, options)),
    );

  program
    .command("explain")
    .description("explain a rule with a wrong and a right example, or list the rules")
    .argument("[rule]", "a diagnostic's name, such as undefined-class")
    .action(async (rule: string | undefined) => finish((await import("./commands/explain.js")).runExplain(rule)));
  return program;
}

/** Runs the command with the words after `tolc`, and returns its exit status. */
export async function main(words: string[]): Promise<number> {
  let status = 0;
  try {
    await defineCommands((result) => (status = result)).parseAsync(words, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const failure =
      error instanceof Failure
        ? error
        : new Failure(`internal fault: ${String(error)}`, "this is a bug in tolc; please report it with the spec");
    printError(`error: ${printable(failure.message)}\n${failure.hint ? `hint: ${failure.hint}\n` : ""}`);
    return 2;
  }
}
