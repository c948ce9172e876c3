import type { CompiledProgram } from "../datalog/api.ts";
import { readCompiled } from "../datalog/load.ts";
import { RULES, type Severity } from "../findings/catalog.ts";
import type { Reporter } from "../findings/reporter.ts";
import { REPORTERS } from "../findings/reporters/index.ts";
import { readPackageFile } from "../support/package-files.ts";
import type { Configuration } from "../workspace/configuration.ts";
import { readText } from "../workspace/files.ts";

export interface RuleSet {
  program: CompiledProgram;
  /** Every rule's default severity. */
  severities: Record<string, Severity>;
  reporters: readonly Reporter<string>[];
}

/** The built-in rules and the user's own. */
export async function rulesFor(cwd: string, { customRules = [] }: Configuration): Promise<RuleSet> {
  const builtIn = builtInRules();
  if (customRules.length === 0) return builtIn;
  const { withCustomRules } = await import("../custom/rules.ts");
  const { program, reporters } = withCustomRules(builtIn.program, customRules, (path) => readText(cwd, path));
  return {
    program,
    severities: { ...builtIn.severities, ...Object.fromEntries(reporters.map(({ rule }) => [rule, "error"])) },
    reporters: [...builtIn.reporters, ...reporters],
  };
}

export function builtInRules(): RuleSet {
  return { program: readCompiled(readPackageFile("dist/rules.jsonl")), severities: RULES, reporters: REPORTERS };
}
