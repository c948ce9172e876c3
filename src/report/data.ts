// What a report embeds, and its script reads.
import type { Step } from "../explain/derivation.ts";
import type { Finding } from "../findings/finding.ts";
import type { Summary } from "../findings/result.ts";
import type { Atlas } from "../graph/atlas.ts";

export const DATA_ELEMENT = "report-data";

export interface ReportFinding extends Omit<Finding, "cause" | "fingerprint" | "cuts"> {
  /** The index of the first step of its derivation. */
  derivation?: number;
  /** It has a derivation, for which the report had no room. */
  isUnexplained?: boolean;
}

/** A line of source. Of a very long one it is a part, which starts after `skipped` characters. */
export type SourceLine = [line: number, text: string, skipped?: number];

export interface ReportData {
  title: string;
  version: string;
  summary: Summary;
  /** In the order of the atlas's marks. */
  findings: ReportFinding[];
  steps: Step[];
  /** The sentence that says what each reported rule reports. */
  rules: [rule: string, summary: string][];
  /** Only the lines that are shown. */
  sources: [file: string, lines: SourceLine[]][];
  atlas: Atlas;
}
