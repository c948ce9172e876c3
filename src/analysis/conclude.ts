import { type RuleDiagnosis, toFindings } from "../findings/collect.ts";
import { compareFindings, type Finding } from "../findings/finding.ts";
import type { CheckResult } from "../findings/result.ts";
import { groupOf } from "../findings/selection.ts";
import { Suppressions } from "../findings/suppression.ts";
import type { Analysis } from "./analyze.ts";
import { applyBaseline, DEFAULT_BASELINE } from "./baseline.ts";

const INCOMPLETE = new Set(["source/syntax", "source/limit", "source/unreadable"]);

export interface BaselineOptions {
  /** `false` turns the configured one off. */
  baseline?: string | false;
  writeBaseline?: boolean;
  pruneBaseline?: boolean;
}

/**
 * From diagnoses to what the user sees: selection, generated code, suppressions, the baseline. `verified` holds the
 * SMT pass's diagnoses where it ran.
 */
export async function conclude(
  analysis: Analysis,
  options: BaselineOptions = {},
  verified?: RuleDiagnosis[],
): Promise<CheckResult> {
  const { places, selection, results, configuration } = analysis;
  const didRun = (rule: string): boolean =>
    selection.has(rule) && (verified !== undefined || groupOf(rule) !== "verify");
  const generated = new Set(analysis.generated);
  const isWritten = (finding: Finding): boolean =>
    finding.members
      ? finding.related.some(({ file }) => !generated.has(file)) || !generated.has(finding.file)
      : !generated.has(finding.file);

  const found = toFindings([...analysis.diagnoses, ...(verified ?? [])], places, selection).filter(isWritten);
  const suppressions = new Suppressions(
    results.filter(({ path }) => !generated.has(path)),
    places,
    selection,
  );
  const unsuppressed = found.filter((finding) => !suppressions.suppresses(finding));
  const all = [...unsuppressed, ...toFindings(suppressions.complaints(didRun), places, selection)].sort(
    compareFindings,
  );

  const incomplete = new Set(
    results.filter(({ problems }) => problems.some(({ rule }) => INCOMPLETE.has(rule))).map(({ path }) => path),
  );
  const complete = new Set(results.map(({ path }) => path).filter((path) => !incomplete.has(path)));
  const update = options.writeBaseline ? "write" : options.pruneBaseline ? "prune" : undefined;
  const path = options.baseline ?? configuration.baseline ?? (update && DEFAULT_BASELINE);
  const wasChecked = (rule: string, file: string): boolean => didRun(rule) && complete.has(file);
  const { findings, baselined, stale, updated } = path
    ? await applyBaseline({ cwd: analysis.request.cwd, path, update, wasChecked }, all)
    : { findings: all, baselined: 0, stale: 0, updated: undefined };

  const errors = findings.filter(({ severity }) => severity === "error").length;
  const shown = new Set(findings.flatMap(({ file, related }) => [file, ...related.map((place) => place.file)]));
  return {
    findings,
    summary: {
      files: results.length,
      errors,
      warnings: findings.length - errors,
      suppressed: found.length - unsuppressed.length,
      baselined,
      staleBaselineEntries: stale,
      generatedFiles: generated.size,
      incompleteFiles: incomplete.size,
    },
    sources: new Map([...shown].map((file) => [file, places.lines(file).text])),
    notices: updated === undefined ? [] : [updated],
  };
}
