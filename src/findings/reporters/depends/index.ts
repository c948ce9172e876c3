import type { Reporter } from "../../reporter.ts";
import { consistencyReporter } from "./consistency.ts";
import { definitionReporters } from "./definition.ts";
import { modularityReporters } from "./modularity.ts";

export const dependsReporters: Reporter[] = [...modularityReporters, consistencyReporter, ...definitionReporters];
