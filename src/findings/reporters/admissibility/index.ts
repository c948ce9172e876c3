import type { Reporter } from "../../reporter.ts";

export const admissibilityReporters: Reporter[] = [];
