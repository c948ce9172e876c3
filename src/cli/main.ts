#!/usr/bin/env node
import { startEarly } from "../jobs/job.ts";

// The worker starts and loads the command's job while this thread reads the command line.
const stopWorker = startEarly(process.argv[2]);
await (await import("./program.ts")).runCommandLine();
stopWorker();
