/**
 * The `tolc` command. Each command's code is loaded only when it runs, except that of `check`: the bundler turns the
 * constants of a module that is loaded late into variables, which V8 cannot fold into the code that uses them.
 */
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { choices } from "../parser/vocabulary.js";
import type { BuildOptions } from "./commands/build.js";
import { runCheck } from "./commands/check.js";
import type { FmtOptions } from "./commands/fmt.js";
import type { InspectOptions } from "./commands/inspect.js";
import { isEncoding } from "./decode.js";
import { print, printError, printFailure } from "./streams.js";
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

const numberWithin =
  (least: number, most: number) =>
  (written: string): number => {
    const value = /^-?\d+(?:[.,]\d+)?$/.test(written) ? Number(written.replace(",", ".")) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Write a number from ${least} to ${most}.`);
  };

const sheetFormats = ["pdf", "dxf"] as const;

export type SheetFormat = (typeof sheetFormats)[number];

function sheetList(written: string): SheetFormat[] {
  const names = written.toLowerCase().split(/\s*,\s*/);
  if (names.every((name) => [...sheetFormats, "svg", "none"].includes(name)))
    return sheetFormats.filter((format) => names.includes(format));
  throw new InvalidArgumentError("Write pdf, dxf, pdf,dxf or none.");
}

function encodingName(written: string): string {
  if (isEncoding(written)) return written;
  throw new InvalidArgumentError("Write a name such as utf-8, utf-16le, windows-1252 or windows-1251.");
}

const reading = (command: Command): Command =>
  command.option("--encoding <name>", "of files with no byte-order mark; by default it is detected", encodingName);

const textOrJson = (): Option =>
  new Option("--format <format>", "what to print").choices(["text", "json"]).default("text");

function checking(command: Command): Command {
  return reading(reporting(command))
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
    (paths: string[], options: ReportOptions) => finish(runCheck(paths, options)),
  );

  checking(program.command("build").description("check specs, and write their reports and drawings"))
    .option("-o, --out <folder>", "where to write", "out")
    .option("--inspection", "also write each part's ballooned sheet and check list")
    .option("--watch", "build again whenever a spec changes")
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
  reading(reporting(program.command("inspect").description("judge measured parts against a spec")))
    .argument("<spec>", "a .tol file")
    .argument("<data>", "a CSV or xlsx file, or - for standard input")
    .option("--temperature <celsius>", "of the parts; their sizes are corrected to 20 °C", numberWithin(-100, 200))
    .option(
      "--gauge-temperature <celsius>",
      "of the steel instrument, if that is not at 20 °C",
      numberWithin(-100, 200),
    )
    .option("--confidence <percent>", "of the interval of each mean", numberWithin(50, 99.999), 95)
    .option("-o, --out <folder>", "also write the report as HTML and JSON")
    .action(async (spec: string, data: string, options: InspectOptions) =>
      finish(await (await import("./commands/inspect.js")).runInspect(spec, data, options)),
    );

  program
    .command("blocks")
    .description("print the stack of fewest gauge blocks for each size")
    .argument("<sizes...>", "in millimetres")
    .action(async (sizes: string[]) => finish((await import("./commands/blocks.js")).runBlocks(sizes)));

  reading(program.command("fmt").description("format specs in place, or standard input to standard output"))
    .argument("<paths...>", ".tol files, folders, or - for standard input")
    .option("--check", "change nothing, and fail if a file is not formatted")
    .action(async (paths: string[], options: FmtOptions) =>
      finish((await import("./commands/fmt.js")).runFmt(paths, options)),
    );

  reading(program.command("diff").description("tell which limits, fits and verdicts a change moves"))
    .argument("<old>", "a .tol file, a JSON report or a folder")
    .argument("<new>", "the same after the change")
    .addOption(textOrJson())
    .action(async (before: string, after: string, options: ReportOptions) =>
      finish((await import("./commands/diff.js")).runDiff(before, after, options)),
    );

  program
    .command("lsp")
    .description("run the language server on standard input and output")
    .addOption(new Option("--stdio").hideHelp())
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .action(async () => (await import("./commands/lsp.js")).runLsp());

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
    printFailure(error);
    return 2;
  }
}
