import type { Command } from "commander";
import {
  type AnalysisOptions,
  present,
  type ResultOptions,
  requestOf,
  withAnalysisOptions,
  withResultOptions,
} from "../options.ts";
import { perform } from "../terminal.ts";

export function addCheck(program: Command): void {
  const command = program
    .command("check")
    .description("report ownership, order and specification faults")
    .argument("[paths...]", "files or folders (default: the configured paths, or .)");
  withAnalysisOptions(withResultOptions(command)).action(
    async (paths: string[], options: AnalysisOptions & ResultOptions) => {
      await present(perform<typeof import("../../jobs/check.ts")>("check", requestOf(paths, options)), options);
    },
  );
}
