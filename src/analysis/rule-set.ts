import { pathToFileURL } from "node:url";
import type { CompiledProgram } from "../datalog/api.ts";
import { loadCompiled } from "../datalog/load.ts";
import { RULES, type Severity } from "../findings/catalog.ts";
import type { Reporter } from "../findings/reporter.ts";
import { REPORTERS } from "../findings/reporters/index.ts";
import { packageFile } from "../support/package-files.ts";

export interface RuleSet {
  program: CompiledProgram;
  /** Every rule's default severity. */
  severities: Record<string, Severity>;
  reporters: readonly Reporter<string>[];
}

export async function builtInRules(): Promise<RuleSet> {
  const compiled = await import(pathToFileURL(packageFile("dist/rules.js")).href);
  return { program: loadCompiled(compiled.default), severities: RULES, reporters: REPORTERS };
}
