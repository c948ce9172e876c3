import { type Command, InvalidArgumentError, Option } from "commander";
import type { VerifyRequest } from "../../jobs/verify.ts";
import { present, type ResultOptions, requestOf, withAnalysisOptions, withResultOptions } from "../options.ts";
import { perform } from "../terminal.ts";

const LONGEST_TIMEOUT = 86_400;

function seconds(text: string): number {
  const value = /^\d*\.?\d+$/.test(text) ? Number(text) : 0;
  if (value <= 0 || value > LONGEST_TIMEOUT) {
    throw new InvalidArgumentError(`It must be a number of seconds above 0 and at most ${LONGEST_TIMEOUT}.`);
  }
  return value;
}

/** The options that a proof's result depends on. */
export function withProofOptions(command: Command): Command {
  const description = "an overflow is a finding, wraps, or cannot occur (default: safe for Java, bigint for Mojave)";
  return command
    .addOption(new Option("--code-math <mode>", description).choices(["safe", "java", "bigint"]))
    .option("--timeout <seconds>", "the solver's time for each method (default: 20)", seconds);
}

export function addVerify(program: Command): void {
  const command = withProofOptions(program.command("verify"))
    .description("check, and then prove each method against its specification")
    .argument("[paths...]", "files or folders (default: the configured paths, or .)")
    .option("--emit-smt <folder>", "write each method's verification condition there, as SMT-LIB");
  withAnalysisOptions(withResultOptions(command)).action(
    async (paths: string[], options: Omit<VerifyRequest, "cwd" | "paths"> & ResultOptions) => {
      await present(perform<typeof import("../../jobs/verify.ts")>("verify", requestOf(paths, options)), options);
    },
  );
}
