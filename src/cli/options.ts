import { type Command, InvalidArgumentError, Option } from "commander";
import type { AnalysisRequest } from "../analysis/analyze.ts";
import type { BaselineOptions } from "../analysis/conclude.ts";
import type { CheckResult } from "../findings/result.ts";
import { deliver, notify, usesColor } from "./terminal.ts";

export type AnalysisOptions = Omit<AnalysisRequest, "cwd" | "paths" | "overlay">;

export interface ResultOptions extends BaselineOptions {
  format: "text" | "json" | "sarif" | "github";
  output?: string;
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError("It must be a whole number above 0.");
  return Number(text);
}

function names(text: string, earlier: string[] = []): string[] {
  const listed = text
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);
  if (listed.length === 0) throw new InvalidArgumentError("It must name a rule or a group.");
  return [...earlier, ...listed];
}

/** The options of every command that reads a program. */
export function withProgramOptions(command: Command): Command {
  return command
    .option("--config <file>", "the configuration (default: the nearest ownlint.config.json)")
    .option("--jobs <count>", "the most threads to use (default: one for each core)", positiveInteger)
    .option("--no-cache", "neither read nor write the cache");
}

/** The options of a command that applies the selected rules. */
export function withAnalysisOptions(command: Command): Command {
  return withProgramOptions(command)
    .option("--select <rules>", "run only these rules or groups, comma-separated", names)
    .option("--ignore <rules>", "do not run these rules or groups, comma-separated", names)
    .addOption(new Option("--engine <name>", "the Datalog engine").choices(["builtin", "souffle"]).default("builtin"));
}

/** The options of a command that prints findings. */
export function withResultOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--format <format>", "the output format").choices(["text", "json", "sarif", "github"]).default("text"),
    )
    .option("-o, --output <file>", "write the result to this file")
    .option("--baseline <file>", "report only findings that this file does not accept")
    .option("--no-baseline", "disregard the configured baseline")
    .option("--write-baseline", "accept all present findings (default file: ownlint.baseline.json)")
    .addOption(
      new Option("--prune-baseline", "drop the entries that accept nothing any more").conflicts("writeBaseline"),
    );
}

export function requestOf<Options extends AnalysisOptions>(
  paths: string[],
  options: Options,
): Options & AnalysisRequest {
  return { ...options, cwd: process.cwd(), paths };
}

async function formatterFor({ format, output }: ResultOptions): Promise<(result: CheckResult) => string> {
  switch (format) {
    case "text": {
      const { formatText } = await import("../findings/formats/text.ts");
      return (result) => formatText(result, output === undefined && usesColor());
    }
    case "json":
      return (await import("../findings/formats/json.ts")).formatJson;
    case "sarif":
      return (await import("../findings/formats/sarif.ts")).formatSarif;
    case "github":
      return (await import("../findings/formats/github.ts")).formatGithub;
  }
}

/** Prints the findings and sets the exit status. The format is loaded while they are awaited. */
export async function present(pending: CheckResult | Promise<CheckResult>, options: ResultOptions): Promise<void> {
  const [result, format] = await Promise.all([pending, formatterFor(options)]);
  process.exitCode = result.summary.errors > 0 ? 1 : 0;
  deliver(format(result), options.output);
  for (const notice of result.notices) notify(notice);
}
