import { Command, CommanderError } from "commander";
import { messageOf, UserError } from "../support/user-error.ts";
import { version } from "../support/version.ts";
import { reasonOf } from "../workspace/files.ts";
import { addCheck } from "./commands/check.ts";
import { addExplain } from "./commands/explain.ts";
import { addFacts } from "./commands/facts.ts";
import { addGraph } from "./commands/graph.ts";
import { addInfer } from "./commands/infer.ts";
import { addReport } from "./commands/report.ts";
import { addRun } from "./commands/run.ts";
import { addVerify } from "./commands/verify.ts";
import { clearBar, notify } from "./terminal.ts";

const FAILURE = 2;
const SIGNAL_STATUS = { SIGINT: 130, SIGTERM: 143 };

function fail(error: unknown): void {
  process.exitCode = FAILURE;
  if (error instanceof UserError) notify(`error: ${error.message}`);
  else if (process.env.OWNLINT_DEBUG && error instanceof Error) notify(error.stack ?? error.message);
  else
    notify(`error: ownlint failed: ${messageOf(error)}\nThis is a bug. Set OWNLINT_DEBUG=1 to see where it happened.`);
}

function endCleanly(): void {
  // A reader that has seen enough, such as `head`, is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") fail(new UserError(`cannot write the output: ${reasonOf(error)}`));
    process.exit();
  });
  process.stderr.on("error", () => {});

  // With a handler, a signal waits for a write of this thread to finish.
  for (const [signal, status] of Object.entries(SIGNAL_STATUS)) {
    process.on(signal, () => {
      clearBar();
      process.exit(status);
    });
  }
}

export async function runCommandLine(): Promise<void> {
  endCleanly();
  const program = new Command("ownlint")
    .description("Ownership and architecture analysis for Java and Mojave")
    .version(version())
    .exitOverride();
  for (const add of [addCheck, addVerify, addGraph, addReport, addExplain, addInfer, addFacts, addRun]) add(program);

  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : FAILURE;
    else fail(error);
  }
}
