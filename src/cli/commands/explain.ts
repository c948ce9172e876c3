import type { Command } from "commander";
import { type AnalysisOptions, positiveInteger, requestOf, withAnalysisOptions } from "../options.ts";
import { deliver, perform, usesColor } from "../terminal.ts";
import { withProofOptions } from "./verify.ts";

const WIDEST_TEXT = 120;

interface ExplainOptions extends AnalysisOptions {
  steps?: number;
  full?: boolean;
}

export function addExplain(program: Command): void {
  const command = program
    .command("explain")
    .description("show a rule's page, or why a finding holds")
    .argument("[subject]", "RULE, GROUP or FILE:LINE (default: list the rules)")
    .argument("[paths...]", "the files or folders to check (default: the configured paths, or .)")
    .option("--steps <count>", "about how many steps of a derivation to show (default: 100)", positiveInteger)
    .option("--full", "show every premise, and the Datalog rule behind each step");
  withAnalysisOptions(withProofOptions(command)).action(
    async (subject: string | undefined, paths: string[], options: ExplainOptions) => {
      const width = Math.min(process.stdout.columns || WIDEST_TEXT, WIDEST_TEXT);
      const request = { ...requestOf(paths, options), subject, color: usesColor(), width };
      deliver(await perform<typeof import("../../jobs/explain.ts")>("explain", request));
    },
  );
}
