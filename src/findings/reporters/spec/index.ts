import type { Reporter } from "../../reporter.ts";
import { frameReporter } from "./frame.ts";
import { hidingReporters } from "./hiding.ts";

export const specReporters: Reporter[] = [...hidingReporters, frameReporter];
