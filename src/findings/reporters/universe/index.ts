import type { Reporter } from "../../reporter.ts";

export const universeReporters: Reporter[] = [];
