import type { Finding, Place } from "../findings/finding.ts";
import { UserError } from "../support/user-error.ts";

export interface Target {
  file: string;
  line: number;
  column?: number;
}

const SUGGESTED_LINES = 5;

/** `FILE:LINE` or `FILE:LINE:COLUMN`, as findings are printed. */
export function parseTarget(text: string): Target | undefined {
  const [, file, line, column] = text.match(/^(.+?):(\d+)(?::(\d+))?:?$/s) ?? [];
  return file === undefined ? undefined : { file, line: Number(line), column: column ? Number(column) : undefined };
}

/** The findings that start at the target or, failing that, those that span its line or point to it. */
export function findingsAt(findings: readonly Finding[], { file, line, column }: Target): Finding[] | undefined {
  const spans = (place: Place) => place.file === file && place.line <= line && line <= place.endLine;
  const starts = (place: Place) => place.file === file && place.line === line;
  return [
    findings.filter((finding) => starts(finding) && finding.column === column),
    findings.filter(starts),
    findings.filter((finding) => spans(finding) || finding.related.some(starts)),
  ].find((candidates) => candidates.length > 0);
}

export function noFindingAt(findings: readonly Finding[], { file, line }: Target): UserError {
  const lines = [...new Set(findings.filter((finding) => finding.file === file).map((finding) => finding.line))]
    .sort((left, right) => Math.abs(left - line) - Math.abs(right - line))
    .slice(0, SUGGESTED_LINES)
    .sort((left, right) => left - right);
  const hint =
    lines.length > 0
      ? `the nearest are on line${lines.length > 1 ? "s" : ""} ${lines.join(", ")}`
      : "the file has none";
  return new UserError(`there is no finding at ${file}:${line}; ${hint}`);
}
