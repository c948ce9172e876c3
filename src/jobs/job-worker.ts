import { pathToFileURL } from "node:url";
import { packageFile } from "../support/package-files.ts";
import { serve } from "../workspace/threads.ts";
import type { Job, JobService } from "./job.ts";

const MILLISECONDS_BETWEEN_UPDATES = 50;

serve({
  async run({ name, request }, emit) {
    const job: Job<unknown, unknown> = (await import(pathToFileURL(packageFile(`dist/job-${name}.js`)).href)).default;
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
