import type { Reporter } from "../../reporter.ts";

export const specReporters: Reporter[] = [];
