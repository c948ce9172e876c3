import type { Reporter } from "../../reporter.ts";

export const moduleReporters: Reporter[] = [];
