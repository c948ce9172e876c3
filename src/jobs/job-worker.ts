import { pathToFileURL } from "node:url";
import { workerData } from "node:worker_threads";
import { packageFile } from "../support/package-files.ts";
import { tuneEngine } from "../workspace/engine-flags.ts";
import { serve } from "../workspace/threads.ts";
import type { EarlyStart, Job, JobService } from "./job.ts";

const MILLISECONDS_BETWEEN_UPDATES = 50;

async function loadJob(name: string): Promise<Job<unknown, unknown>> {
  return (await import(pathToFileURL(packageFile(`dist/job-${name}.js`)).href)).default;
}

const early: EarlyStart | undefined = workerData;
if (early) {
  // Not sooner: under other flags Node cannot use its own compiled code, and a worker starts slowly.
  tuneEngine(early.likelyJob === "verify");
  if (/^[a-z]+$/.test(early.likelyJob ?? "")) loadJob(early.likelyJob!).catch(() => {});
}

serve({
  async run({ name, request }, emit) {
    const job = await loadJob(name);
    let last = { stage: "", time: 0 };
    return job(request, {
      print: (text) => emit({ text }),
      progress(progress) {
        if (progress.stage === last.stage && Date.now() - last.time < MILLISECONDS_BETWEEN_UPDATES) return;
        last = { stage: progress.stage, time: Date.now() };
        emit({ progress });
      },
    });
  },
} satisfies JobService);
