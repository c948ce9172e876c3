import type { Reporter } from "../../reporter.ts";

export const leakReporters: Reporter[] = [];
