import type { Reporter } from "../../reporter.ts";

export const initCycleReporters: Reporter[] = [];
