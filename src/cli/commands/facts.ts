import { join } from "node:path";
import type { Command } from "commander";
import { plural } from "../../findings/names.ts";
import { writeAtomically } from "../../workspace/files.ts";
import { type AnalysisOptions, present, requestOf, withProgramOptions } from "../options.ts";
import { notify, perform } from "../terminal.ts";

export function addFacts(program: Command): void {
  const command = program
    .command("facts")
    .description("write the input relations, as Soufflé reads them")
    .argument("[paths...]", "files or folders (default: the configured paths, or .)")
    .requiredOption("-o, --output <folder>", "the folder for the .facts files");
  withProgramOptions(command).action(async (paths: string[], options: AnalysisOptions & { output: string }) => {
    const { files, problems } = await perform<typeof import("../../jobs/facts.ts")>("facts", requestOf(paths, options));
    for (const { name, content } of files) writeAtomically(process.cwd(), join(options.output, name), content);
    if (problems.findings.length > 0) await present(problems, { format: "text" });
    notify(`wrote ${options.output}: the facts of ${plural(problems.summary.files, "file")}`);
  });
}
