import type { Reporter } from "../reporter.ts";
import { admissibilityReporters } from "./admissibility/index.ts";
import { cycleReporter } from "./cycle.ts";
import { dependsReporters } from "./depends/index.ts";
import { initCycleReporters } from "./init-cycle/index.ts";
import { layerReporter } from "./layer.ts";
import { leakReporters } from "./leak/index.ts";
import { moduleReporters } from "./module/index.ts";
import { specReporters } from "./spec/index.ts";
import { universeReporters } from "./universe/index.ts";

export const REPORTERS: readonly Reporter[] = [
  cycleReporter,
  layerReporter,
  ...initCycleReporters,
  ...dependsReporters,
  ...moduleReporters,
  ...universeReporters,
  ...admissibilityReporters,
  ...specReporters,
  ...leakReporters,
];
