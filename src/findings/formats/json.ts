import type { Finding } from "../finding.ts";
import type { CheckResult, MethodResult, Summary } from "../result.ts";

/** What `--format json` prints and the API returns. */
export interface Results {
  version: 1;
  findings: Omit<Finding, "cause" | "isPath">[];
  methods?: MethodResult[];
  summary: Summary;
}

/** A cause names relations that are not public, so it stays out. */
export function publicResults({ findings, methods, summary }: CheckResult): Results {
  return {
    version: 1,
    findings: findings.map(({ cause: _cause, isPath: _isPath, ...finding }) => finding),
    methods,
    summary,
  };
}

export function formatJson(result: CheckResult): string {
  return `${JSON.stringify(publicResults(result), null, 2)}\n`;
}
