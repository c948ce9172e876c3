import { type Command, Option } from "commander";
import { plural } from "../../findings/names.ts";
import type { RunResult } from "../../jobs/run.ts";
import { positiveInteger, requestOf } from "../options.ts";
import { deliver, notify, perform, usesColor } from "../terminal.ts";

interface RunOptions {
  entry?: string;
  maxSteps: number;
  contracts: boolean;
  trace?: boolean;
  format: "text" | "json";
  config?: string;
}

async function asText(result: RunResult): Promise<string> {
  const { formatText } = await import("../../findings/formats/text.ts");
  if (result.execution === undefined) return formatText(result, usesColor());
  const { entry, steps, result: value, stack } = result.execution;
  const ending = stack ? "aborted" : value === undefined ? "ended" : `returned ${value}`;
  return `${result.findings.length > 0 ? formatText(result, usesColor()) : ""}${entry} ${ending} after ${plural(steps, "step")}\n`;
}

async function asJson(result: RunResult): Promise<string> {
  const { publicResults } = await import("../../findings/formats/json.ts");
  return `${JSON.stringify({ ...publicResults(result), run: result.execution }, null, 2)}\n`;
}

export function addRun(program: Command): void {
  program
    .command("run")
    .description("execute a Mojave program under the run-time checks")
    .argument("[paths...]", "files or folders (default: the configured paths, or .)")
    .option("--entry <name>", "the procedure or static method to start (default: START.Main, or main)")
    .option("--trace", "show each module that is loaded and each change of an si")
    .option("--max-steps <count>", "abort after this many steps", positiveInteger, 10_000_000)
    .option("--no-contracts", "check no clause of a method, loop invariant or type invariant")
    .addOption(new Option("--format <format>", "the output format").choices(["text", "json"]).default("text"))
    .option("--config <file>", "the configuration (default: the nearest ownlint.config.json)")
    .action(async (paths: string[], options: RunOptions) => {
      const trace = options.trace ? (options.format === "json" ? "collect" : "print") : undefined;
      const result = await perform<typeof import("../../jobs/run.ts")>("run", { ...requestOf(paths, options), trace });
      process.exitCode = result.summary.errors > 0 ? 1 : 0;
      deliver(await (options.format === "json" ? asJson : asText)(result));
      for (const notice of result.notices) notify(notice);
    });
}
