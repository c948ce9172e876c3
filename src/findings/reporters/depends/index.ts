import type { Reporter } from "../../reporter.ts";

export const dependsReporters: Reporter[] = [];
