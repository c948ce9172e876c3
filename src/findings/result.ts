import type { Finding } from "./finding.ts";

export interface Summary {
  files: number;
  errors: number;
  warnings: number;
  /** Findings that an `ownlint-ignore` comment hides. */
  suppressed: number;
  /** Findings that the baseline accepts. */
  baselined: number;
  /** Entries of the baseline that accept nothing any more. */
  staleBaselineEntries: number;
  /** Files that were read, but in which nothing is reported because a tool wrote them. */
  generatedFiles: number;
  /** Files that could not be read or parsed whole, whether or not `source/*` is selected. */
  incompleteFiles: number;
}

export interface MethodResult {
  name: string;
  file: string;
  line: number;
  status: "proved" | "failed" | "unknown" | "unsupported";
  /** The user's axioms that a proof rests on. */
  axioms?: string[];
}

export interface CheckResult {
  findings: Finding[];
  /** From `verify` alone. */
  methods?: MethodResult[];
  summary: Summary;
  /** The text of each file that a finding points into. */
  sources: Map<string, string>;
  /** What the run did besides checking, for standard error. */
  notices: string[];
}
