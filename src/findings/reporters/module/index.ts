import type { Reporter } from "../../reporter.ts";
import { exposureReporters } from "./exposure.ts";
import { undeclaredReporter } from "./undeclared.ts";
import { writeReporters } from "./writes.ts";

export const moduleReporters: Reporter[] = [undeclaredReporter, ...writeReporters, ...exposureReporters];
