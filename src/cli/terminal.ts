import type { Progress } from "../analysis/progress.ts";
import { type Channel, type Job, runJob } from "../jobs/job.ts";
import { printable } from "../support/terminal-text.ts";
import { writeAtomically } from "../workspace/files.ts";

const QUIET_MILLISECONDS = 700;
const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

let barIsShown = false;

function drawBar({ stage, done = 0, total }: Progress): void {
  const filled = total ? Math.round((BAR_WIDTH * done) / total) : 0;
  const bar = total ? `[${"=".repeat(filled).padEnd(BAR_WIDTH)}] ${done}/${total} ` : "";
  process.stderr.write(CLEAR_LINE + `${bar}${printable(stage)}`.slice(0, (process.stderr.columns || 80) - 1));
  barIsShown = true;
}

export function clearBar(): void {
  if (barIsShown) process.stderr.write(CLEAR_LINE);
  barIsShown = false;
}

export function usesColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY === true && TERM !== "dumb";
}

/** A line for the user that is no part of the result. */
export function notify(text: string): void {
  clearBar();
  process.stderr.write(`${text.split("\n").map(printable).join("\n")}\n`);
}

/** Writes a result to the file, or with none or `-` to standard output. */
export function deliver(content: string, file?: string): void {
  clearBar();
  if (file === undefined || file === "-") process.stdout.write(content);
  else writeAtomically(process.cwd(), file, content);
}

/** Runs a job, with a progress bar where it takes long and standard error is a terminal. */
export async function perform<Module extends { default: Job<never, unknown> }>(
  name: string,
  request: Parameters<Module["default"]>[0],
): Promise<Awaited<ReturnType<Module["default"]>>> {
  const shown = process.stderr.isTTY && process.env.TERM !== "dumb";
  const channel: Channel = {
    print: deliver,
    progress: (progress) => void (shown && performance.now() > QUIET_MILLISECONDS && drawBar(progress)),
  };
  try {
    return await runJob<Module>(name, request, channel);
  } finally {
    clearBar();
  }
}
