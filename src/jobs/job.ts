import type { OnProgress, Progress } from "../analysis/progress.ts";
import { Thread } from "../workspace/threads.ts";

/** How a job reaches the user while it runs. */
export interface Channel {
  progress: OnProgress;
  /** Text for standard output that should not wait for the result. */
  print(text: string): void;
}

/** The work of one command. Its request and its result are plain data. */
export type Job<Request, Result> = (request: Request, channel: Channel) => Promise<Result>;

export type JobEvent = { progress: Progress } | { text: string };

export type JobService = {
  run(call: { name: string; request: unknown }, emit: (event: JobEvent) => void): Promise<unknown>;
};

/** What a worker of the command line is told as it starts. */
export interface EarlyStart {
  /** It need not name a job. */
  likelyJob: string | undefined;
}

let waiting: Thread<JobService> | undefined;

/** Starts the worker of the next job, for a process that is ownlint's own. Gives what stops it if no job comes. */
export function startEarly(likelyJob: string | undefined): () => void {
  waiting = new Thread("job-worker", { likelyJob } satisfies EarlyStart);
  return () => waiting?.stop();
}

/**
 * Runs the default export of src/jobs/NAME.ts in a worker. A worker's stack and heap can be sized with no flag, and
 * the main thread stays free for the progress bar and Ctrl-C.
 */
export async function runJob<Module extends { default: Job<never, unknown> }>(
  name: string,
  request: Parameters<Module["default"]>[0],
  channel?: Channel,
): Promise<Awaited<ReturnType<Module["default"]>>> {
  const thread = waiting ?? new Thread<JobService>("job-worker");
  waiting = undefined;
  try {
    const result = await thread.call("run", { name, request }, (event) =>
      "text" in event ? channel?.print(event.text) : channel?.progress(event.progress),
    );
    return result as Awaited<ReturnType<Module["default"]>>;
  } finally {
    thread.stop();
  }
}
