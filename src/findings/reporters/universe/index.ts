import type { Reporter } from "../../reporter.ts";
import { declarationReporters } from "./declarations.ts";
import { effectReporters } from "./effects.ts";
import { flowReporters } from "./flows.ts";

export const universeReporters: Reporter[] = [...flowReporters, ...effectReporters, ...declarationReporters];
