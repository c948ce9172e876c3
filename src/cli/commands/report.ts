import type { Command } from "commander";
import { plural } from "../../findings/names.ts";
import type { ReportRequest } from "../../jobs/report.ts";
import { requestOf, withAnalysisOptions } from "../options.ts";
import { deliver, notify, perform } from "../terminal.ts";

type ReportOptions = Omit<ReportRequest, "cwd" | "paths"> & { output: string };

export function addReport(program: Command): void {
  const command = program
    .command("report")
    .description("write the findings and graphs as one HTML file that works offline")
    .argument("[paths...]", "files or folders (default: the configured paths, or .)")
    .option("-o, --output <file>", "the file to write, or - for standard output", "ownlint-report.html")
    .option("--title <text>", "the report's heading (default: the name of the folder)")
    .option("--baseline <file>", "report only findings that this file does not accept")
    .option("--no-baseline", "disregard the configured baseline");
  withAnalysisOptions(command).action(async (paths: string[], options: ReportOptions) => {
    const { html, summary } = await perform<typeof import("../../jobs/report.ts")>("report", requestOf(paths, options));
    process.exitCode = summary.errors > 0 ? 1 : 0;
    deliver(html, options.output);
    const counts = `${plural(summary.errors, "error")} and ${plural(summary.warnings, "warning")} in ${plural(summary.files, "file")}`;
    if (options.output !== "-") notify(`wrote ${options.output}: ${counts}`);
  });
}
